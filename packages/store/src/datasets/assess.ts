import type { AlterationEffect, Dataset, Field, InputProblem, Key, Value } from "@trexkit/contract";
import { checkValue, convertValue, describeProblem } from "@trexkit/dataset";
import type { DatasetEntry } from "../catalog/catalog";
import { LARGE_SLICE, SLICE } from "../core/async";
import { MAX_REPORTED, StoreError } from "../core/errors";
import type { Reader } from "../database/database";
import type { StoredRecord } from "../sources/record";
import type { PageRequest, RecordSource } from "../sources/source";
import { sourceOf } from "../sources/versioned/table";
import { type Alteration, type FieldChange, typeOf } from "./patch";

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

function recordName(dataset: Dataset, { id, cells }: StoredRecord): string {
  const keys = dataset.keys.map(({ name }, index) => `${name} = ${JSON.stringify(cells[index])}`);
  return keys.length > 0 ? `${keys.join(", ")} (${id})` : id;
}

type Range = Pick<PageRequest, "through" | "madeAfter">;

/** The dataset with only these of its columns, which are so much quicker to read. */
function narrowed(reader: Reader, stored: DatasetEntry, keys: Key[], fields: Field[]): RecordSource {
  return sourceOf(reader.dialect, { ...stored, dataset: { ...stored.dataset, keys, fields }, removed: [] });
}

/** The first records whose values would not convert, by name. */
async function nameFailures(
  reader: Reader,
  stored: DatasetEntry,
  retyped: FieldChange[],
  range: Range,
  after: number,
): Promise<InputProblem[]> {
  const { dataset } = stored;
  const source = narrowed(
    reader,
    stored,
    dataset.keys,
    retyped.map(({ before }) => before),
  );
  const problems: InputProblem[] = [];
  for (let more = true; more && problems.length < MAX_REPORTED; ) {
    const page = await source.page(reader, { ...range, after, limit: SLICE });
    for (const record of page) {
      for (const [index, { after: field }] of retyped.entries()) {
        const value = record.cells[dataset.keys.length + index] ?? null;
        const converted = convertValue(value, field);
        if (converted.ok) continue;
        const shown = JSON.stringify(value).slice(0, 60);
        const message = `For ${recordName(dataset, record)}, "${field.name}" is ${shown} but ${describeProblem(converted.problem)}.`;
        problems.push({ recordId: record.id, field: field.name, message, problem: converted.problem });
      }
    }
    after = page.at(-1)?.order ?? 0;
    more = page.length === SLICE;
  }
  return problems.slice(0, MAX_REPORTED);
}

/** By field, how many records have a value, and how many break its new rules. Throws if a value would not convert. */
async function countValues(
  reader: Reader,
  stored: DatasetEntry,
  { dropped, restored, changed }: Alteration,
  range: Range,
): Promise<Record<"filled" | "outside", Map<Field, number>>> {
  const fields = [...new Set([...changed.map(({ before }) => before), ...dropped, ...restored])];
  const source = narrowed(reader, stored, [], fields);
  const filled = new Map<Field, number>();
  const outside = new Map<Field, number>();
  const tally = (counts: Map<Field, number>, field: Field): unknown =>
    counts.set(field, (counts.get(field) ?? 0) + 1);

  function converts(cells: readonly Value[]): boolean {
    let all = true;
    for (const [index, field] of fields.entries()) {
      const [value = null, change] = [cells[index], changed[index]];
      if (value !== null) tally(filled, field);
      if (!change) continue;
      const converted = change.retyped ? convertValue(value, change.after) : ({ ok: true, value } as const);
      if (!converted.ok) all = false;
      else if (!checkValue(change.after, converted.value).ok) tally(outside, field);
    }
    return all;
  }

  let failed = 0;
  let soundThrough = 0;
  for (let after = 0, more = fields.length > 0; more; ) {
    const { cells, lastOrder } = await source.pageOfCells(
      reader,
      { ...range, after, limit: LARGE_SLICE },
      false,
    );
    for (const record of cells) if (!converts(record)) failed++;
    after = lastOrder;
    if (failed === 0) soundThrough = after;
    more = cells.length === LARGE_SLICE;
  }
  if (failed === 0) return { filled, outside };
  const retyped = changed.filter((change) => change.retyped);
  throw unconvertible(await nameFailures(reader, stored, retyped, range, soundThrough), failed);
}

/** What an alteration does to the records in the range. Throws, naming them, if any value would not convert. */
export async function assess(
  reader: Reader,
  stored: DatasetEntry,
  alteration: Alteration,
  range: Range,
): Promise<AlterationEffect[]> {
  const { entry, added, restored, dropped, changed } = alteration;
  const { dataset } = stored;
  const { filled, outside } = await countValues(reader, stored, alteration, range);
  const effects: AlterationEffect[] = [];
  const tell = (
    action: AlterationEffect["action"],
    field: string | undefined,
    message: string,
    count = 0,
  ): unknown => effects.push({ action, field, message, records: count });
  const { name } = entry.dataset;
  if (name !== dataset.name)
    tell(
      "renameDataset",
      undefined,
      `The dataset is renamed to "${name}". Its table stays ${dataset.table}.`,
    );
  for (const field of restored) {
    const held = filled.get(field) ?? 0;
    tell("addColumn", field.name, `"${field.name}" comes back, with its values in ${records(held)}.`, held);
  }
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
  for (const field of added) {
    const namesake = entry.removed.findLast((each) => each.name.toLowerCase() === field.name.toLowerCase());
    const apart = namesake ? ` The values of the removed "${namesake.name}" stay in ${namesake.column}.` : "";
    tell(
      "addColumn",
      field.name,
      `"${field.name}" is added as the column ${field.column}, empty in stored records.${apart}`,
    );
  }
  return effects;
}
