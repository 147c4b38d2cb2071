// How text is protected on its way out, and recognised on its way back in.

const TOTAL_WORD =
  "(?:grand |sub[ -]?|sous-)?tota(?:ls?|le|al|ux)(?: g[ée]n[ée]ral)?|sum|(?:zwischen|gesamt)?summe|(?:gesamt|teil)?ergebnis|gesamt|insgesamt";
const TOTAL = new RegExp(`(?:^|\\s)(?:${TOTAL_WORD})(?=$|[\\s:])|合計|総計|小計|集計`, "i");
const LONGEST_LABEL = 80;
const FORMULA = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r])/;
const BEYOND_LATIN = /[\u0300-\uffff]/;

/** Whether the text may label a row of totals: "Total", "East Total", "Summe Nord". */
export const isTotalLabel = (text: string): boolean => text.length < LONGEST_LABEL && TOTAL.test(text);

/** What a total's label says besides: "East" for "East Total", and nothing for "Grand Total:". */
export const totalOf = (label: string): string => label.replace(TOTAL, "").replace(/^[\s:]+|[\s:]+$/g, "");

/** Joins the accents that macOS stores apart from their letters. */
const compose = (text: string): string => (BEYOND_LATIN.test(text) ? text.normalize("NFC") : text);

export const tidy = (text: string): string => compose(text.trim());

/** Whether an import would trim or skip this text, or take it for NULL, unless it is in quotes. */
export const needsQuotes = (text: string): boolean =>
  text === "" || text.trim() !== text || isTotalLabel(text);

/** A formula, or text whose loose accents an import would join. Also either one behind apostrophes. */
export const needsGuard = (text: string): boolean => FORMULA.test(text) || compose(text) !== text;

/** Undoes the apostrophe that an export puts before a text that needs a guard. */
export const unguard = (text: string): string =>
  text.startsWith("'") && needsGuard(text) ? text.slice(1) : compose(text);
