import type { Field } from "@trexkit/contract";
import { authorshipText, valueText } from "@trexkit/write-back-ui";
import { cellProblem } from "../model/changes";
import type { Draft } from "../model/draft";
import { seriesOf } from "../model/layout";
import type { Position } from "../model/range";
import type { Sheet } from "../model/sheet";
import { t } from "../texts";

export type CellState = "plain" | "locked" | "changed" | "bad" | "conflict";

export function cellState(sheet: Sheet, at: Position): CellState {
  const address = sheet.address(at);
  if (address) {
    const { key, field } = address;
    if (cellProblem(sheet.layout.dataset, sheet.draft, key, field)) return "bad";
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

/** The other side of a conflict. */
export function theirText(draft: Draft, key: string, field: Field): string {
  const record = draft.records.get(key);
  return t("theirs", {
    value: valueText(field, draft.stored(key, field)),
    who: record ? authorshipText(record) : t("deleted"),
  });
}

/** What there is to say about a cell: what is wrong with it, why it is read-only, or how to fill it. */
export function cellNote(sheet: Sheet, at: Position): string {
  const { draft, layout } = sheet;
  const address = sheet.address(at);
  if (!address) return sheet.lock(at) ?? t("spreadHint");
  const { key, field } = address;
  const options =
    field.options &&
    t("options", { options: field.options.slice(0, 20).join(", ") + (field.options.length > 20 ? "…" : "") });
  const problem = cellProblem(layout.dataset, draft, key, field);
  if (problem) return [problem, options].filter(Boolean).join(" ");
  if (draft.inConflict(key, field)) return theirText(draft, key, field);
  const { value } = draft.entry(key, field);
  // 03/04 is March in one country and April in another, so a date is spelled out as it was understood.
  const spelled = field.type.startsWith("date") && value !== null && valueText(field, value);
  const stored = draft.stored(key, field);
  const was = draft.edit(key, field) && stored !== null && t("was", { value: valueText(field, stored) });
  return sheet.lock(at) ?? [spelled, was, field.help, options].filter(Boolean).join(" · ");
}
