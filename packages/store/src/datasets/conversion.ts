import type { AlterationEffect, DatasetRecord, Field, InputProblem, Value } from "@trexkit/contract";
import { checkValue, convertValue, describeProblem, ownValue } from "@trexkit/dataset";
import type { Transaction } from "../database/database";
import { MAX_REPORTED, StoreError } from "../errors";
import { readPage } from "../records/read";
import type { RowTable } from "../records/rows";
import { EVERY_RECORD } from "../rights/guard";
import type { DatasetEntry } from "./catalog";
import { type Alteration, typeOf } from "./patch";
import { untyped } from "./table";

const PAGE_SIZE = 2_000;
const NAMED_IN_MESSAGE = 3;

const records = (count: number): string =>
  `${count.toLocaleString("en-US")} ${count === 1 ? "record" : "records"}`;

function unconvertible(problems: InputProblem[], count: number): StoreError {
  const named = problems
    .slice(0, NAMED_IN_MESSAGE)
    .map(({ message }) => message)
    .join(" ");
  const message = `The type was not changed, because of ${records(count)}. ${named} Correct them first, or add a new field.`;
  return new StoreError("invalid", "ERR_ALTER_DATASET", message, { problems });
}

function recordName(table: RowTable, { id, values }: DatasetRecord): string {
  const keys = table.dataset.keys.map(({ name }) => `${name} = ${JSON.stringify(ownValue(values, name))}`);
  return keys.length > 0 ? `${keys.join(", ")} (${id})` : id;
}

/** What an alteration does to the current records. Throws, naming them, if any value would not convert. */
export async function assess(
  table: RowTable,
  { entry, added, dropped, changed }: Alteration,
): Promise<AlterationEffect[]> {
  const filled = new Map<Field, number>();
  const outside = new Map<Field, number>();
  const tally = (counts: Map<Field, number>, field: Field): unknown =>
    counts.set(field, (counts.get(field) ?? 0) + 1);
  const problems: InputProblem[] = [];
  let failed = 0;

  function look(record: DatasetRecord): void {
    const storedValue = (field: Field): Value => ownValue(record.values, field.name) ?? null;
    for (const field of dropped) if (storedValue(field) !== null) tally(filled, field);
    let fails = false;
    for (const { before, after, retyped } of changed) {
      const value = storedValue(before);
      if (value !== null) tally(filled, before);
      const converted = retyped ? convertValue(value, after) : ({ ok: true, value } as const);
      if (converted.ok) {
        if (!checkValue(after, converted.value).ok) tally(outside, before);
        continue;
      }
      fails = true;
      if (problems.length >= MAX_REPORTED) continue;
      const shown = JSON.stringify(value).slice(0, 60);
      const message = `For ${recordName(table, record)}, "${after.name}" is ${shown} but ${describeProblem(converted.problem)}.`;
      problems.push({ recordId: record.id, field: after.name, message, problem: converted.problem });
    }
    if (fails) failed++;
  }
  for (let cursor: string | undefined, more = dropped.length + changed.length > 0; more; ) {
    const page = await readPage(table, EVERY_RECORD, { cursor, limit: PAGE_SIZE });
    page.records.forEach(look);
    cursor = page.next ?? undefined;
    more = cursor !== undefined;
  }
  if (failed > 0) throw unconvertible(problems, failed);

  const effects: AlterationEffect[] = [];
  const tell = (
    action: AlterationEffect["action"],
    field: string | undefined,
    message: string,
    count = 0,
  ): unknown => effects.push({ action, field, message, records: count });
  const { name } = entry.dataset;
  if (name !== table.dataset.name)
    tell(
      "renameDataset",
      undefined,
      `The dataset is renamed to "${name}". Its table stays ${table.dataset.table}.`,
    );
  for (const { before, after, retyped, modified } of changed) {
    const [held, broken] = [filled.get(before) ?? 0, outside.get(before) ?? 0];
    if (before.name !== after.name)
      tell(
        "renameColumn",
        after.name,
        `"${before.name}" is renamed to "${after.name}". Its column stays ${before.column}.`,
      );
    if (retyped)
      tell(
        "modifyColumn",
        after.name,
        `"${after.name}" changes from ${typeOf(before)} to ${typeOf(after)} in ${records(held)}. The old values are kept in another column.`,
        held,
      );
    if (modified && broken > 0)
      tell(
        "modifyColumn",
        after.name,
        `The new rules of "${after.name}" are not met in ${records(broken)}. Stored values stay as they are.`,
        broken,
      );
    else if (modified && !retyped)
      tell(
        "modifyColumn",
        after.name,
        `The settings of "${after.name}" change. Every stored value still fits.`,
      );
  }
  for (const field of dropped) {
    const held = filled.get(field) ?? 0;
    tell(
      "dropColumn",
      field.name,
      `"${field.name}" is removed. Its values in ${records(held)} stay in the column ${field.column}.`,
      held,
    );
  }
  for (const field of added)
    tell(
      "addColumn",
      field.name,
      `"${field.name}" is added as the column ${field.column}, empty in stored records.`,
    );
  return effects;
}

/**
 * Fills each retyped column from the one that was set aside, in earlier versions too.
 * A value of an earlier version that does not convert is left NULL, and remains in the old column.
 */
export async function convertRows(
  { db, dialect }: Transaction,
  before: DatasetEntry,
  { entry, changed, columns }: Alteration,
): Promise<void> {
  const retyped = changed.filter((change) => change.retyped);
  if (retyped.length === 0) return;
  const columnsOf = ({ dataset, removed }: DatasetEntry): Field[] => [
    ...dataset.keys,
    ...dataset.fields,
    ...removed,
  ];
  const [oldFields, newFields] = [columnsOf(before), columnsOf(entry)];
  const [oldCodec, newCodec] = [dialect.codec(oldFields), dialect.codec(newFields)];
  const written = new Set([
    ...retyped.map(({ after }) => after.column),
    ...Object.keys(dialect.extraColumns),
  ]);
  const { table } = entry.dataset;

  for (let last: unknown = ""; last !== undefined; ) {
    const rows: Record<string, unknown>[] = await untyped(db)
      .selectFrom(table)
      .select(["surrogateKey", ...(newCodec.selections ?? newCodec.columns)])
      .where("surrogateKey", ">", last)
      .orderBy("surrogateKey")
      .limit(PAGE_SIZE)
      .execute();
    for (const row of rows) {
      const asBefore = {
        ...row,
        ...Object.fromEntries(columns.setAside.map(({ column, aside }) => [column, row[aside]])),
      };
      const values = new Map(
        oldCodec.decode(asBefore).map((value, index) => [oldFields[index]?.column, value]),
      );
      if (retyped.every(({ after }) => values.get(after.column) === null)) continue;
      for (const { column, aside } of columns.setAside) values.set(aside, values.get(column) ?? null);
      for (const { after } of retyped) {
        const converted = convertValue(values.get(after.column) ?? null, after);
        values.set(after.column, converted.ok ? converted.value : null);
      }
      const encoded = newCodec.encode(newFields.map(({ column }) => values.get(column) ?? null));
      const update = newCodec.columns
        .map((column, index) => [column, encoded[index]] as const)
        .filter(([column]) => written.has(column));
      await untyped(db)
        .updateTable(table)
        .set(Object.fromEntries(update))
        .where("surrogateKey", "=", row.surrogateKey)
        .execute();
    }
    last = rows[PAGE_SIZE - 1]?.surrogateKey;
  }
}
