import { type CellAddress, cellProblem } from "@trexkit/editing";
import { cellProblemText, changedByText, theirText, valueText } from "@trexkit/write-back-ui";
import { seriesOf } from "../model/layout";
import type { Position } from "../model/range";
import { SAVE_RULES, type Sheet } from "../model/sheet";
import { t } from "../texts";

export type CellState = "plain" | "locked" | "changed" | "bad" | "conflict";

/** A record that nobody has edited is not being saved, so nothing is wrong with it. */
function problemText({ layout, draft }: Sheet, address: CellAddress): string | undefined {
  const problem = draft.edits.hasKey(address.key) && cellProblem(layout.dataset, draft, address, SAVE_RULES);
  return problem ? cellProblemText(address.field, problem) : undefined;
}

export function cellState(sheet: Sheet, at: Position): CellState {
  const address = sheet.address(at);
  if (address) {
    const { key, field } = address;
    if (problemText(sheet, address)) return "bad";
    if (sheet.draft.edit(key, field)) return sheet.draft.inConflict(key, field) ? "conflict" : "changed";
  }
  return sheet.lock(at) === undefined ? "plain" : "locked";
}

/** A cell's row and column, in words. */
export function cellName({ layout }: Sheet, { row, column }: Position): string {
  const own = layout.columns[column];
  const down = layout.rows[row]?.labels ?? [t("total")];
  const across = own?.kind === "total" ? [t("total")] : (own?.member.labels ?? []);
  return [...down, ...across, own && seriesOf(own)?.name].filter(Boolean).join(" · ");
}

/** What there is to say about a cell: what is wrong with it, why it is read-only, or how to fill it. */
export function cellNote(sheet: Sheet, at: Position): string {
  const { draft } = sheet;
  const address = sheet.address(at);
  if (!address) return sheet.lock(at) ?? t("spreadHint");
  const { key, field } = address;
  const options =
    field.options &&
    t("options", { options: field.options.slice(0, 20).join(", ") + (field.options.length > 20 ? "…" : "") });
  const problem = problemText(sheet, address);
  if (problem) return [problem, options].filter(Boolean).join(" ");
  if (draft.inConflict(key, field)) return theirText(draft, address);
  const { value } = draft.entry(key, field);
  // 03/04 is March in one country and April in another, so a date is spelled out as it was understood.
  const spelled = field.type.startsWith("date") && value !== null && valueText(field, value);
  const stored = draft.stored(key, field);
  const was = draft.edit(key, field) && stored !== null && t("was", { value: valueText(field, stored) });
  const lock = sheet.lock(at);
  const notes = lock === undefined ? [spelled, was, field.help, options] : [lock];
  return [changedByText(draft, address), ...notes].filter(Boolean).join(" · ");
}
