import type { Dataset, Field, FileRefusal, ImportReport } from "@trexkit/contract";
import { FileError, list, quote } from "../common/errors";
import type { Origin } from "../common/origin";
import { columnLetters } from "../read/cell";
import { looseName } from "../read/header";
import type { Source } from "../read/source";

/** A key or field, and the place of its column in the file. */
export type MatchedColumn = Field & { index: number };

export const mismatch = (message: string, refusal?: FileRefusal): FileError =>
  new FileError("ERR_FILE_COLUMNS", message, refusal && { refusal });

/** The key or field that a header's text stands for. */
export type Naming = (header: string) => Field | undefined;

/** `exported` are the fields as an export of this dataset called them. They may have been renamed since. */
export function namingOf({ keys, fields }: Dataset, exported: Origin["fields"] = []): Naming {
  const all: Field[] = [...keys, ...fields];
  return (header) => {
    const former = exported.find(({ name }) => name === header);
    return former ? all.find(({ id }) => id === former.id) : fieldFor(header, all);
  };
}

function fieldFor(header: string, all: Field[]): Field | undefined {
  const exact = all.find(({ name }) => name === header);
  if (exact || header === "") return exact;
  for (const property of ["name", "column"] as const) {
    const found = all.filter((field) => looseName(field[property]) === looseName(header));
    if (found.length === 1) return found[0];
    if (found.length > 1) {
      throw mismatch(
        `The column ${quote(header)} could be ${list(found.map(({ name }) => name))}. Spell it as one of them.`,
      );
    }
  }
  return undefined;
}

/** Pairs the file's columns with the dataset's, in the dataset's order, and notes those left over. */
export function matchColumns(
  { name, keys, fields, mode }: Dataset,
  { header, remarks }: Source,
  naming: Naming,
): { matched: MatchedColumn[]; columns: ImportReport["columns"] } {
  const all: Field[] = [...keys, ...fields];
  const targets = header.map(naming);
  const matched = all.flatMap((field) => {
    const [index, last] = [targets.indexOf(field), targets.lastIndexOf(field)];
    if (index !== last) {
      throw mismatch(
        `Columns ${columnLetters(index)} and ${columnLetters(last)} are both ${quote(field.name)}. Remove or rename one.`,
      );
    }
    return index < 0 ? [] : [{ ...field, index }];
  });

  const absent = (among: Field[]): string[] =>
    among.filter((field) => !targets.includes(field)).map((field) => field.name);
  const needed = absent([...keys, ...(mode === "many" ? fields.filter(needsValue) : [])]);
  const absentFields = absent(fields);
  if (needed.length > 0 || absentFields.length === fields.length) {
    const wanted = needed.length > 0 ? list(needed) : `any of ${list(absentFields)}`;
    const orAcross =
      absent(keys).length === 1 ? ", or give --across if the columns are that key's values" : "";
    throw mismatch(
      `The file has no column for ${wanted}, which ${quote(name)} needs. Its header reads ${list(header)}. Add or rename columns${orAcross}.`,
      { code: "needed-columns", names: needed.length > 0 ? needed : absentFields },
    );
  }

  const columns = header
    .map((text, index) => ({ header: text, field: targets[index]?.name ?? null }))
    .filter((column) => column.header !== "");
  const unknown = columns.filter(({ field }) => field === null).map((column) => column.header);
  if (unknown.length > 0) remarks.push({ code: "unknown-columns", names: unknown });
  if (absentFields.length > 0) remarks.push({ code: "absent-columns", names: absentFields });
  return { matched, columns };
}

/** Whether a new record cannot do without this field. */
export const needsValue = (field: Field): boolean =>
  Boolean(field.required) && (field.default ?? null) === null;
