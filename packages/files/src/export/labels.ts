import type { TableHeading, Value } from "@trexkit/contract";
import { tidy } from "../common/text";

const LONGEST_LABEL = 500;

/** Hands out texts that differ from each other in more than letter case, which Excel's comparisons ignore. */
export class DistinctTexts {
  private readonly taken = new Set<string>();

  constructor(reserved: readonly string[] = []) {
    for (const text of reserved) this.taken.add(plain(text).toLowerCase());
  }

  /** `detail` is added if the text is taken. */
  add(text: string, detail = ""): string {
    const first = plain(text);
    const stem = detail === "" ? first : plain(`${first} (${plain(detail)})`);
    let free = first === "" || this.taken.has(first.toLowerCase()) ? stem : first;
    for (let copy = 2; free === "" || this.taken.has(free.toLowerCase()); copy++)
      free = `${stem} ${copy}`.trim();
    this.taken.add(free.toLowerCase());
    return free;
  }
}

/** A text that every spreadsheet program, and then an import, leaves as it is. */
function plain(text: string): string {
  return tidy(text.slice(0, LONGEST_LABEL * 3).replace(/[\s\p{Cc}\p{Cs}]+/gu, " "));
}

/**
 * A label is all that tells an import which row or column it has, so each key value gets one of its own. Tableau may show
 * "January" for two years.
 */
export function withDistinctLabels(headings: TableHeading[], reserved: readonly string[]): TableHeading[] {
  const keys = (headings[0]?.values ?? []).map(() => ({
    texts: new DistinctTexts(reserved),
    labels: new Map<Value, string>(),
  }));
  return headings.map(({ values, labels: shown }) => ({
    values,
    labels: keys.map(({ texts, labels }, at) => {
      const value = values[at] ?? null;
      const detail = value === null ? "Null" : String(value).slice(0, LONGEST_LABEL).trim() || "empty";
      const label = labels.get(value) ?? texts.add((shown[at] ?? "").slice(0, LONGEST_LABEL), detail);
      labels.set(value, label);
      return label;
    }),
  }));
}
