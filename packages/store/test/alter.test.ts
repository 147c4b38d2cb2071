import { describe, expect, test } from "vitest";
import { openStore } from "../src";
import { Catalog } from "../src/catalog/catalog";
import { DatasetWriter } from "../src/commits/writer";
import { Datasets } from "../src/datasets/datasets";
import { dyingAfter } from "./dying";
import { ana, ben, insert, onEachDatabase, PLAN, setUp } from "./support";

const noted = (Region, Note) => ({ op: "insert", values: { Region, Plan: 1, Note } });

function datasetsDyingAfter(database, statements) {
  const dying = dyingAfter(database, statements);
  const catalog = new Catalog(database.dialect);
  return new Datasets(dying, catalog, new DatasetWriter(dying, catalog));
}

onEachDatabase((kind) => {
  test("a change of type is refused by record, then converts history too and keeps the column's name", async () => {
    const { store, dataset, apply, values, sql } = await setUp(kind);
    const [, west] = await apply([
      noted("East", " 1234567890123456.78 "),
      noted("West", "about 5"),
      noted("North", ""),
    ]);
    const [plan, note] = dataset.fields;
    const patch = {
      fields: [
        { ...plan, type: "text", min: undefined },
        { id: note.id, name: "Amount", type: "decimal", scale: 2, max: "10" },
      ],
    };
    const refusal = {
      code: "ERR_ALTER_DATASET",
      message: expect.stringContaining('Region = "West"'),
      details: { problems: [{ recordId: west.id }] },
    };
    await expect(store.datasets.preview("default", dataset.id, patch)).rejects.toMatchObject(refusal);
    await expect(store.datasets.update(ana, dataset.id, patch)).rejects.toMatchObject(refusal);

    await apply([{ op: "update", ...west, values: { Note: "5" } }]);
    const effects = await store.datasets.preview("default", dataset.id, patch);
    expect(effects.map(({ action, field, records }) => `${action} ${field} ${records}`)).toEqual([
      "modifyColumn Plan 3",
      "renameColumn Amount 0",
      "modifyColumn Amount 3",
      "modifyColumn Amount 1",
    ]);
    const changed = await store.datasets.update(ana, dataset.id, patch);
    expect(changed.fields.map(({ column }) => column)).toEqual(["plan", "note"]);
    expect((await values()).map(({ Plan, Amount }) => [Plan, Amount])).toEqual([
      ["1", "1234567890123456.78"],
      ["1", "5.00"],
      ["1", null],
    ]);
    expect(
      await sql(`select note_before from sales_plan where region = 'West' order by "RECORD_VERSION"`),
    ).toEqual([["about 5"], ["5"]]);
    expect(await sql("select region from sales_plan_current where note < 10")).toEqual([["West"]]);

    await store.datasets.update(ana, dataset.id, { fields: [{ id: note.id, name: "Amount", type: "text" }] });
    await apply([{ op: "update", id: west.id, version: 2, values: { Amount: "free text" } }]);
    expect((await values()).map(({ Amount }) => Amount)).toEqual(["1234567890123456.78", "free text", null]);
  });

  test("a removed field comes back with its values, also those of records changed meanwhile", async () => {
    const { store, dataset, apply, values, sql } = await setUp(kind);
    const update = (patch) => store.datasets.update(ana, dataset.id, patch);
    const [whole, note] = dataset.fields;
    const [plan] = (await update({ fields: [{ ...whole, type: "decimal", scale: 2 }, note] })).fields;
    const [east] = await apply([
      { op: "insert", values: { Region: "East", Plan: "1234567890123456.78", Note: "7" } },
    ]);
    const told = async (patch) =>
      (await store.datasets.preview("default", dataset.id, patch)).map(({ message }) => message);
    const [other] = (await update({ fields: [{ name: "Other", type: "decimal" }] })).fields;
    await apply([
      { op: "update", ...east, values: { Other: 1 } },
      { op: "insert", values: { Region: "West", Other: 2 } },
    ]);

    expect(await told({ fields: [other, { name: "note", type: "text" }] })).toEqual([
      '"note" is added as the column note_2, empty in stored records. The values of the removed "Note" stay in note.',
    ]);
    await expect(update({ fields: [other, plan] })).rejects.toThrow(/not one of this dataset's fields/);
    await expect(update({ fields: [other], restore: [plan.id] })).rejects.toThrow(/can't be restored/);
    await expect(update({ fields: [other], restore: [other.id] })).rejects.toThrow(/can't be restored/);

    const patch = { fields: [plan, other], restore: [plan.id] };
    expect(await told(patch)).toEqual(['"Plan" comes back, with its values in 1 record.']);
    await update(patch);
    expect(await sql("select region from sales_plan_current where plan > 0")).toEqual([["East"]]);

    // It may change as it comes back.
    await update({
      fields: [plan, other, { id: note.id, name: "Count", type: "integer" }],
      restore: [note.id],
    });
    expect(await values()).toEqual([
      { Region: "East", Plan: "1234567890123456.78", Other: "1.0000", Count: 7 },
      { Region: "West", Plan: null, Other: "2.0000", Count: null },
    ]);
    const { removed } = await store.datasets.get("default", dataset.id);
    expect(removed.map(({ column }) => column)).toEqual(["plan_before", "note_before"]);
  });

  if (kind === "postgres") {
    test("those who could read the view still can after a change", async () => {
      const { store, dataset, sql } = await setUp(kind);
      await sql("grant select on sales_plan_current to pg_monitor");
      await store.datasets.update(ana, dataset.id, { fields: dataset.fields.slice(1) });
      expect(await sql("select has_table_privilege('pg_monitor', 'sales_plan_current', 'select')")).toEqual([
        [true],
      ]);
    });
  }

  test("archive, restore under another name, and purge", async () => {
    const { store, dataset, apply, values, sql } = await setUp(kind);
    const { datasets } = store;
    await apply([insert("East")]);
    await expect(datasets.purge(ana, dataset.id, dataset.table)).rejects.toThrow("Archive it first");
    await datasets.archive(ana, dataset.id);
    await datasets.create(ana, PLAN);
    expect(await datasets.list("default", { archived: true })).toMatchObject([{ id: dataset.id }]);
    await expect(datasets.restore(ana, dataset.id)).rejects.toMatchObject({
      code: "ERR_DATASET_ALREADY_EXISTS_EXCEPTION",
    });
    await datasets.restore(ana, dataset.id, "Old plan");
    expect(await values()).toHaveLength(1);

    await datasets.archive(ana, dataset.id);
    await expect(datasets.purge(ana, dataset.id, "yes")).rejects.toThrow("confirm with its table's name");
    await datasets.purge(ana, dataset.id, dataset.table);
    expect(await datasets.list("default", { archived: true })).toEqual([]);
    await expect(datasets.restore(ana, dataset.id)).rejects.toMatchObject({ code: "ERR_WIDGET_NOT_FOUND" });
    await expect(sql("select * from sales_plan")).rejects.toThrow();
    const { entries } = await store.audit.query("default", { datasetId: dataset.id });
    expect(entries.map(({ action, params }) => `${action} ${params}`)).toEqual(
      [
        "PURGE_DATASET",
        "DELETE_DATASET",
        "RESTORE_DATASET",
        "DELETE_DATASET",
        "INSERT_DATA",
        "CREATE_DATASET",
      ].map((action) => `${action} null`),
    );
    expect((await datasets.create(ana, { ...PLAN, name: "Sales-_Plan" })).table).toBe("sales_plan");
  });

  describe.each(["create", "alter", "purge"])("an interrupted %s", (change) => {
    test("is whole or absent after the next start, wherever it stopped", { timeout: 120_000 }, async () => {
      const { store, database, dataset, apply, url, sql } = await setUp(kind);
      await apply([noted("East", "7")]);
      if (change === "purge") await store.datasets.archive(ana, dataset.id);
      const [plan, note] = dataset.fields;
      const attempt = {
        create: (datasets) => datasets.create(ana, { ...PLAN, name: "Second" }),
        alter: (datasets) =>
          datasets.update(ana, dataset.id, {
            fields: [plan, { id: note.id, name: "Note", type: "integer" }, { name: "New", type: "date" }],
          }),
        purge: (datasets) => datasets.purge(ana, dataset.id, dataset.table),
      }[change];
      const state = async () => ({
        datasets: [
          ...(await store.datasets.list("default")),
          ...(await store.datasets.list("default", { archived: true })),
        ],
        objects: await database.read(async (db) => (await database.dialect.objectNames(db)).sort()),
        rows: await sql("select * from sales_plan").catch(() => "no table"),
        audited: (await store.audit.query("default")).entries.length,
      });
      const before = await state();

      let statements = 0;
      let after = before;
      for (; after.audited === before.audited; statements++) {
        expect(after).toEqual(before);
        await attempt(datasetsDyingAfter(database, statements)).catch((error) =>
          expect(error.message).toBe("died"),
        );
        await (await openStore({ database: url })).close();
        after = await state();
      }
      expect(statements).toBeGreaterThan(3);
      if (change === "create") expect(await sql("select * from second_current")).toEqual([]);
      if (change === "alter")
        expect(await sql("select note, new from sales_plan_current")).toEqual([
          [kind === "sqlite" ? 7 : expect.toSatisfy((value) => Number(value) === 7), null],
        ]);
      if (change === "purge") expect(after).toMatchObject({ datasets: [], rows: "no table" });
    });
  });

  test("an old version and a deleted record come back as new versions", async () => {
    const { store, dataset, apply, values } = await setUp(kind);
    const [{ id }] = await apply([insert("East", 1)]);
    const restore = (version, currentVersion, actor = ben) =>
      store.records.restore(actor, dataset.id, id, { version, currentVersion });
    await apply([{ op: "update", id, version: 1, values: { Plan: 2 } }]);
    await expect(restore(1, 1)).rejects.toMatchObject({ code: "ERR_CONFLICT" });
    await expect(restore(9, 2)).rejects.toMatchObject({ code: "ERR_RECORD_NOT_FOUND" });
    expect(await restore(1, 2)).toEqual({ id, version: 3, seq: 3 });

    const [, successor] = await apply([{ op: "delete", id, version: 3 }, insert("East", 9)]);
    await expect(restore(2, 4)).rejects.toMatchObject({ details: { current: { id: successor.id } } });
    await apply([{ op: "delete", ...successor }]);
    await expect(restore(2, 3)).rejects.toMatchObject({ code: "ERR_CONFLICT" });
    expect(await restore(2, 4)).toEqual({ id, version: 5, seq: 6 });
    expect(await values({ username: "ben" })).toMatchObject([{ Plan: 2 }]);
    expect(await values({ username: "ana" })).toEqual([]);
    const { history } = await store.records.history(ana, dataset.id, id);
    expect(history.map(({ action, values, username }) => `${action} ${values.Plan} ${username}`)).toEqual([
      "insert 1 ana",
      "update 2 ana",
      "update 1 ben",
      "delete 1 ana",
      "insert 2 ben",
    ]);
  });

  test("the audit trail pages by dataset, user, action and time, with rows added by SQL", async () => {
    const { store, dataset, apply, sql } = await setUp(kind);
    await apply([insert("A"), insert("B"), insert("C")]);
    await apply([insert("D")], ben);
    await store.datasets.create({ ...ana, site: "other" }, PLAN);
    for (const id of ["manual-audit-1", "manual-audit-2"]) {
      await sql(
        `insert into historical_audit ("ID", "ACTIONDATE_UTC", "ACTIONNAME", "DATASET", "SYSTEM") values ('${id}', '2019-05-23 13:15:00', 'INSERT_DATA', 'sales_plan', 'manual_insert')`,
      );
    }
    const read = async (query) => {
      const seen = [];
      for (let cursor: string | null | undefined; cursor !== null; ) {
        const page = await store.audit.query("default", { ...query, cursor, limit: 1 });
        seen.push(
          ...page.entries.map(({ id, action, params }) =>
            params ? JSON.parse(params).Region : id.startsWith("manual") ? id : action,
          ),
        );
        cursor = page.next;
      }
      return seen;
    };
    expect(await read({ datasetId: dataset.id })).toEqual([
      "D",
      "C",
      "B",
      "A",
      "CREATE_DATASET",
      "manual-audit-2",
      "manual-audit-1",
    ]);
    expect(await read({ username: "ben" })).toEqual(["D"]);
    expect(await read({ action: "CREATE_DATASET" })).toEqual(["CREATE_DATASET"]);
    expect(await read({ from: "2019-05-23T15:00:00+02:00", to: "2020-01-01T00:00:00Z" })).toHaveLength(2);
  });
});
