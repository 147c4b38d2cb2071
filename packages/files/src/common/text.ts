// How text is protected on its way out, and recognised on its way back in.

const TOTAL =
  /^(?:(?:grand )?totals?|sum|summe|gesamt(?:summe|ergebnis)?|total g[ée]n[ée]ral|合計|総計) ?:?$/i;
const FORMULA = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r])/;
const BEYOND_LATIN = /[\u0300-\uffff]/;

export const isTotalLabel = (text: string): boolean => text.length < 20 && TOTAL.test(text);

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
