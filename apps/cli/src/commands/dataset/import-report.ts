import type { CellChange, ImportReport, Value, Values } from "@trexkit/contract";
import { figure } from "./progress";

/** `--json` has the first 1,000. */
const LISTED = 50;

/** Quoted, and without characters that a terminal would obey. */
const shown = (value: Value): string =>
  value === null ? "empty" : JSON.stringify(value).replace(/\p{Cc}/gu, "?");
const keysText = (keys: Values): string => Object.values(keys).map(shown).join(", ");
const byWhom = ({ username, at }: Pick<CellChange, "username" | "at">): string =>
  at === null ? "" : ` (${username === null ? "SQL" : shown(username)}, ${at})`;

const place = ({ column, row, keys, field }: CellChange): string =>
  `${column}${row}  ${keysText(keys)}  ${shown(field)}`;

export const conflictLine = (cell: CellChange): string =>
  `${place(cell)}: mine ${shown(cell.value)}, theirs ${shown(cell.saved)}${byWhom(cell)}${cell.own ? ", which you saved" : ""}`;

function section(title: string, lines: string[], count: number): string[] {
  if (count === 0) return [];
  const more = count > LISTED ? [`and ${figure(count - LISTED)} more`] : [];
  return [`${title}:`, ...[...lines.slice(0, LISTED), ...more].map((line) => `  ${line}`)];
}

/** What a dry run would change, old beside new. */
export function changeLines({ changes, changeCount, conflicts, conflictCount }: ImportReport): string[] {
  const changed = changes.map((cell) => `${place(cell)}: ${shown(cell.saved)} -> ${shown(cell.value)}`);
  return [
    ...section("Changes", changed, changeCount),
    ...section("Conflicts", conflicts.map(conflictLine), conflictCount),
  ];
}

export function warningLines({ origin, replaced, unmatched, newerCount }: ImportReport): string[] {
  const strays = unmatched.map(({ row, column, keys, suggestion }) => {
    const meant = suggestion === undefined ? "" : ` Did you mean ${shown(suggestion)}?`;
    return `warning: Row ${row}, column ${column}: ${keysText(keys)} matches no cell.${meant}`;
  });
  // An export that knows its commit replaces only what its author saw.
  const writers = (origin ? [] : replaced).map(
    (own) => `warning: Values that someone else saved are replaced: ${figure(own.cells)}${byWhom(own)}.`,
  );
  const kept =
    newerCount > 0
      ? [`note: Cells that were changed only in the dataset stay as they are: ${figure(newerCount)}.`]
      : [];
  return [...kept, ...strays.slice(0, LISTED), ...writers];
}

export function summary(
  { inserted, updated, deleted, unchanged, seq }: ImportReport,
  dryRun?: boolean,
): string {
  const [added, changed, removed, same] = [inserted, updated, deleted, unchanged].map(figure);
  return dryRun
    ? `Compared with commit ${seq}.\nWould insert ${added}, update ${changed}${deleted > 0 ? `, delete ${removed}` : ""} and leave ${same} unchanged. Nothing was saved.`
    : `Inserted ${added}, updated ${changed}${deleted > 0 ? `, deleted ${removed}` : ""} and left ${same} unchanged.`;
}
