// A small plan and its table.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { CellChange, DatasetDefinition, TableColumn, TableView, Value } from "@trexkit/contract";
import type { Actor } from "@trexkit/store";
import { exportTable } from "../src";
import { ANA, scratch, setUp } from "./support";

export const BO = { ...ANA, username: "bo", role: "admin" } as const;
export const [JAN, FEB, MAR] = ["2026-01-01", "2026-02-01", "2026-03-01"];
export const AMOUNT = { name: "Amount", type: "decimal", scale: 2 } as const;

export const PLAN: DatasetDefinition = {
  name: "Plan",
  mode: "one",
  keys: [
    { name: "Product", type: "text" },
    { name: "Month", type: "date" },
  ],
  fields: [AMOUNT],
};

export const heading = (value: Value, label = String(value)) => ({ values: [value], labels: [label] });

/** Tent is row 2, Stove row 3 and Rope, shown as "Climbing rope", row 4. The months are B to D; Rope has only January. */
export async function setUpPlan(
  definition: Partial<DatasetDefinition> = {},
  kind?: Parameters<typeof setUp>[2],
) {
  const figures = { Tent: [10, 11, 12], Stove: [20, 21, 22], Rope: [30] };
  const records = Object.entries(figures).flatMap(([Product, amounts]) =>
    amounts.map((Amount, at) => ({ Product, Month: [JAN, FEB, MAR][at], Amount })),
  );
  const stage = await setUp({ ...PLAN, ...definition }, records, kind);
  const { store, id } = stage;
  const { dataset } = await store.datasets.get(ANA.site, id);
  const cells = {
    acrossKeyId: dataset.keys[1].id,
    rows: [heading("Tent"), heading("Stove"), heading("Rope", "Climbing rope")],
    members: [heading(JAN, "Jan 2026"), heading(FEB, "Feb 2026"), heading(MAR, "Mar 2026")],
  };
  const entries = cells.members.map(
    (_, member): TableColumn => ({ kind: "entry", member, fieldId: dataset.fields[0].id }),
  );
  const view: TableView = {
    ...cells,
    columns: [...entries, { kind: "total", parts: [0, 1, 2] }],
    totalsRow: true,
  };
  return {
    ...stage,
    dataset,
    view,
    table: { ...cells, fieldIds: [dataset.fields[0].id] },
    async exported(changed: Partial<TableView> = {}, actor: Actor = ANA) {
      const path = join(scratch(), "plan.xlsx");
      await exportTable(store, actor, id, path, { ...view, ...changed });
      return readFileSync(path);
    },
    /** Saves as the grid does. Null deletes the record. */
    async enter(
      Product: string,
      Month: string,
      values: Record<string, Value> | number | null,
      actor: Actor = BO,
    ) {
      const [record] = (await store.records.query(actor, id, { keys: [{ Product, Month }] })).records;
      const own = typeof values === "number" ? { Amount: values } : values;
      await store.records.apply(actor, id, [
        !record
          ? { op: "insert", values: { Product, Month, ...own } }
          : own
            ? { op: "update", id: record.id, version: record.version, values: own }
            : { op: "delete", id: record.id, version: record.version },
      ]);
    },
    /** Each product's amounts, by month. */
    async amounts() {
      const amounts: Record<string, (number | null)[]> = {};
      for (const [product, month, amount] of await stage.stored()) {
        amounts[String(product)] ??= [null, null, null];
        amounts[String(product)][Number(String(month).slice(5, 7)) - 1] =
          amount === null ? null : Number(amount);
      }
      return amounts;
    },
  };
}

export const lines = (cells: CellChange[]) =>
  cells.map(
    ({ column, row, keys, saved, value }) =>
      `${column}${row} ${Object.values(keys).join(" ")}: ${saved} > ${value}`,
  );
