import { plainCharacters } from "./characters";
import { type Digits, readDigits, writeDigits } from "./decimal";
import { perLocale } from "./per-locale";

const symbolsOf = perLocale((locale) => {
  const parts = new Intl.NumberFormat(locale, {
    numberingSystem: "latn",
  } as Intl.NumberFormatOptions).formatToParts(1234567.5);
  const symbol = (type: string): string => parts.find((part) => part.type === type)?.value ?? "";
  return { decimal: symbol("decimal"), group: symbol("group") };
});

const wholeFormatOf = perLocale(
  (locale) => new Intl.NumberFormat(locale, { numberingSystem: "latn" } as Intl.NumberFormatOptions),
);

// Groups of three, or of two as in India. Anything else, such as "1.5" in German, is a slip, not fifteen.
const GROUPED = /^[1-9]\d{0,2}(?:(?:_\d{3})*|(?:_\d{2})+)_\d{3}(?!\d)[^_]*$/;
// Without its sign, 5¢ would be five dollars.
const CURRENCY = /(?:US|CA|AU|NZ|HK|MX|[ACRS])?(?![¢￠])\p{Sc}|\b(?:USD|EUR|GBP|CHF|JPY|kr\.?)(?![a-z])|円/u;
const PART_OF_NUMBER = /[\d.,]/;
const LONGEST_TEXT = 1_000;

/** Drops one currency that stands before or after the number. One inside it stays, and spoils it. */
function withoutCurrency(text: string): string {
  const match = CURRENCY.exec(text);
  if (!match || text.includes("%")) return text;
  const [before, after] = [text.slice(0, match.index), text.slice(match.index + match[0].length)];
  return PART_OF_NUMBER.test(before) && PART_OF_NUMBER.test(after) ? text : (before + after).trim();
}

/** Reads a number as people type or paste it: separators, currency, percent, brackets for a negative. */
export function parseNumber(text: string, locale: string): Digits | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const { decimal, group } = symbolsOf(locale);
  const bare = withoutCurrency(plainCharacters(text));
  const signed = /^\((.*)\)$/.exec(bare) ?? /^-(.*)$/.exec(bare) ?? /^(.*)-$/.exec(bare);
  const unsigned = (signed?.[1] ?? bare.replace(/^\+/, "")).trim();
  const percent = unsigned.endsWith("%") || unsigned.endsWith("٪");
  const body = percent ? unsigned.slice(0, -1).trim() : unsigned;
  if (/^[+-]|_/.test(body)) return undefined;

  // Where thousands are spaced, as in French, a point may be either mark: "1.5" is clear and "1.234" is not.
  const pointGroups = decimal === "," && (group === "." || body.includes(","));
  if (decimal === "," && !pointGroups && /^[1-9]\d{0,2}\.\d{3}$/.test(body)) return undefined;
  let groupMark: string | undefined;
  // The last two are the Arabic decimal and thousands marks.
  const marked = body.replace(/[ '’.,\u066b\u066c]/g, (mark) => {
    if (mark === decimal || mark === "\u066b") return ".";
    if (mark !== group && (mark === "," || (mark === "." && !pointGroups))) return mark;
    groupMark ??= mark;
    // "1,234 567" is two numbers.
    return mark === groupMark ? "_" : "__";
  });
  if (groupMark && !GROUPED.test(marked)) return undefined;
  return readDigits(`${signed ? "-" : ""}${marked.replaceAll("_", "")}`, percent ? -2 : 0);
}

/** Writes every digit, with at least `scale` decimals; `parseNumber` reads it back exactly. */
export function formatNumber(digits: Digits, locale: string, scale = 0): string {
  const [, fraction] = writeDigits(digits, scale).split(".");
  const whole = wholeFormatOf(locale).format(BigInt(digits.whole || "0"));
  return `${digits.negative ? "-" : ""}${whole}${fraction ? symbolsOf(locale).decimal + fraction : ""}`;
}
