const DIGIT = /\p{Nd}/u;
const BEYOND_ASCII = /[^ -~]/;
const DIRECTION_MARKS = /(\d[.,'’ ]?)?[\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]+(?=([.,'’ ]?\d|))/g;
const FULL_WIDTH_OFFSET = 0xfee0;

/** Unicode keeps each script's digits together, from zero to nine. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/**
 * The digits of any script, full-width forms, odd spaces and minus signs become ASCII. What merely resembles a digit,
 * such as ², ½ or ①, stays as it is, and so does an invisible mark between two digits.
 */
export function plainCharacters(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.trim();
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/(?!\d)\p{Nd}/gu, digitValue)
    .replace(/\p{Zs}/gu, " ")
    .replace(/[\u2212\u2013]/g, "-")
    .replace(DIRECTION_MARKS, (marks, before = "", after = "") => (before && after ? marks : before))
    .trim();
}
