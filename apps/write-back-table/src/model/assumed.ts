import type { Field } from "@trexkit/contract";
import { isTemporal, parseEntry } from "@trexkit/dataset";
import { currentLocale } from "@trexkit/ui/core";
import { valueText } from "@trexkit/write-back-ui";
import { t } from "../texts";

/** Tells what was assumed in reading typed or pasted dates, with one example for each century and each other kind. */
export class Assumed {
  private readonly examples = new Map<string, string>();
  private guessedCentury = false;

  see(field: Field, text: string): void {
    const parsed = isTemporal(field.type) ? parseEntry(field, text, currentLocale()) : undefined;
    if (!parsed?.ok) return;
    for (const assumption of parsed.assumptions ?? []) {
      const kind = assumption.code === "century" ? String(assumption.year).slice(0, 2) : assumption.code;
      this.guessedCentury ||= assumption.code === "century";
      if (this.examples.has(kind)) continue;
      const isUtc = parsed.assumptions?.some(({ code }) => code === "utc");
      const value = `${valueText(field, parsed.value)}${isUtc ? " UTC" : ""}`;
      this.examples.set(kind, t("readAs", { text: text.trim(), value }));
    }
  }

  warnings(): string[] {
    return [...new Set(this.examples.values()), ...(this.guessedCentury ? [t("fourDigits")] : [])];
  }
}
