import type { AlterationEffect, Dataset, Field, InputProblem, Value } from "@trexkit/contract";
import { checkValue, convertValue, describeProblem } from "@trexkit/dataset";
import type { DatasetEntry } from "../catalog/catalog";
import { SLICE } from "../core/async";
import { MAX_REPORTED, StoreError } from "../core/errors";
import type { Reader } from "../database/database";
import type { StoredRecord } from "../sources/record";
import type { PageRequest } from "../sources/source";
import { sourceOf } from "../sources/versioned/table";
import { type Alteration, typeOf } from "./patch";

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

/** What an alteration does to the records in the range. Throws, naming them, if any value would not convert. */
export async function assess(
  reader: Reader,
  stored: DatasetEntry,
  { entry, added, dropped, changed }: Alteration,
  range: Pick<PageRequest, "through" | "madeAfter">,
): Promise<AlterationEffect[]> {
  const { dataset } = stored;
  const places = new Map(dataset.fields.map((field, index) => [field, dataset.keys.length + index]));
  const filled = new Map<Field, number>();
  const outside = new Map<Field, number>();
  const tally = (counts: Map<Field, number>, field: Field): unknown =>
    counts.set(field, (counts.get(field) ?? 0) + 1);
  const problems: InputProblem[] = [];
  let failed = 0;

  function look(record: StoredRecord): void {
    const storedValue = (field: Field): Value => record.cells[places.get(field) as number] ?? null;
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
      const message = `For ${recordName(dataset, record)}, "${after.name}" is ${shown} but ${describeProblem(converted.problem)}.`;
      problems.push({ recordId: record.id, field: after.name, message, problem: converted.problem });
    }
    if (fails) failed++;
  }
  for (let after = 0, more = dropped.length + changed.length > 0; more; ) {
    const page = await sourceOf(reader.dialect, stored).page(reader, { ...range, after, limit: SLICE });
    page.forEach(look);
    after = page.at(-1)?.order ?? 0;
    more = page.length === SLICE;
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
  if (name !== dataset.name)
    tell(
      "renameDataset",
      undefined,
      `The dataset is renamed to "${name}". Its table stays ${dataset.table}.`,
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
