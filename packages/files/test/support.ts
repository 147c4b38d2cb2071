import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { DatasetDefinition, Values } from "@trexkit/contract";
import type { Actor } from "@trexkit/store";
import { AVAILABLE, newStore } from "@trexkit/store/testing";
import fc from "fast-check";
import { onTestFinished } from "vitest";
import { type ExportOptions, exportToFile, type ImportOptions, importFile } from "../src";

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "trexkit-files-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function fileOf(content: string | Uint8Array) {
  const path = join(scratch(), "data");
  writeFileSync(path, content);
  return path;
}

export const ANA = { site: "default", username: "ana", system: "direct_call" } as const;

export const EVERY_TYPE: DatasetDefinition = {
  name: "Every type: [a/b]",
  mode: "one",
  keys: [{ name: "Id", type: "integer" }],
  fields: [
    { name: '=Note, "long"', type: "text" },
    { name: "Money", type: "decimal", scale: 3 },
    { name: "Ratio", type: "number" },
    { name: "Done", type: "boolean" },
    { name: "Day", type: "date" },
    { name: "Größe", type: "datetime" },
    { name: "__proto__", type: "choice", options: ["-1", " a", "A"] },
  ],
};

export async function setUp(definition: DatasetDefinition, records: Values[] = [], kind = AVAILABLE[0]) {
  const { store, sql } = await newStore(kind);
  const { id } = await store.datasets.create(ANA, definition);
  if (records.length > 0)
    await store.records.apply(
      ANA,
      id,
      records.map((values) => ({ op: "insert", values })),
    );
  return {
    store,
    sql,
    id,
    load: (content: string | Uint8Array, options: ImportOptions = {}, actor: Actor = ANA) =>
      importFile(store, actor, id, fileOf(content), options),
    save: (path: string, options: ExportOptions) => exportToFile(store, ANA, id, path, options),
    stored: async () =>
      (await store.records.query(ANA, id, { limit: 10_000 })).records.map(({ values }) =>
        Object.values(values),
      ),
  };
}

const AWKWARD = [
  "",
  " ",
  "=1+1",
  "'=1",
  "''@x",
  "'",
  " -x",
  "\t=x",
  "a\r\nb\r",
  '"',
  "a;=b",
  "e\u0301, x",
  "'e\u0301",
  "007",
  "_x0041_",
  "_x005F_x0041_",
  "\x01\uffff",
  "👩‍💻",
  "\\.",
  "```",
  "\ufeffa",
  "NULL",
  "Total",
];

/** Records of EVERY_TYPE: awkward texts and the limits of each type, among seeded random values. */
export function awkwardRecords(count: number): Values[] {
  const orNull = <T>(values: fc.Arbitrary<T>, ...edges: T[]) =>
    fc.oneof(values, fc.constantFrom(null, ...edges));
  const moment = fc
    .date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true })
    .map((date) => date.toISOString());
  const text = fc.array(
    fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: "grapheme", maxLength: 3 })),
    { maxLength: 3 },
  );
  const row = fc.tuple(
    orNull(text.map((parts) => parts.join("").replaceAll("\0", ""))),
    orNull(
      fc.integer().map((mills) => (mills / 1000).toFixed(3)),
      "1.234",
      "0",
      "999999999999999.999",
      "-999999999999999.999",
    ),
    orNull(fc.double({ noNaN: true, noDefaultInfinity: true }), 1.234, 0.1 + 0.2, 1.234e-7, 1e21, 5e-324),
    orNull(fc.boolean()),
    orNull(
      moment.map((iso) => iso.slice(0, 10)),
      "1900-02-28",
      "1900-03-01",
      "1900-03-02",
      "1582-10-10",
    ),
    orNull(moment, "2026-03-29T00:00:00", "9999-12-31T23:59:59.999"),
    fc.constantFrom(null, "-1", " a", "A"),
  );
  const names = [...EVERY_TYPE.keys, ...EVERY_TYPE.fields].map(({ name }) => name);
  return fc.sample(row, { seed: 8, numRuns: count }).map(([note, ...rest], index) => {
    const cells = [index % 2 ? index : Number.MAX_SAFE_INTEGER - index, AWKWARD[index] ?? note, ...rest];
    return Object.fromEntries(names.map((name, at) => [name, cells[at]]));
  });
}
