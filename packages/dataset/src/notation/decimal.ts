/** A decimal number as its digits, so that no double ever rounds it. No leading or trailing zeros. */
export interface Digits {
  negative: boolean;
  whole: string;
  fraction: string;
}

const NUMBER = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;
const LONGEST_NUMBER = 400;

/** Reads `-1234.5` or `1.2e3`; `shift` moves the point that many places to the right. */
export function readDigits(text: string, shift = 0): Digits | undefined {
  const match = text.length <= LONGEST_NUMBER ? NUMBER.exec(text) : null;
  if (!match) return undefined;
  const [, sign, before = "", after = "", exponent = "0"] = match;
  if (before + after === "") return undefined;
  const point = before.length + Number(exponent) + shift;
  const all = "0".repeat(Math.max(0, -point)) + (before + after).padEnd(point, "0");
  const whole = all.slice(0, Math.max(0, point)).replace(/^0+/, "");
  const fraction = all.slice(Math.max(0, point)).replace(/0+$/, "");
  return { negative: sign === "-" && whole + fraction !== "", whole, fraction };
}

/** Plain notation with at least `scale` digits after the point. */
export function writeDigits({ negative, whole, fraction }: Digits, scale = 0): string {
  const decimals = fraction.padEnd(scale, "0");
  return `${negative ? "-" : ""}${whole || "0"}${decimals && "."}${decimals}`;
}

export function compareDigits(a: Digits, b: Digits): number {
  const scale = Math.max(a.fraction.length, b.fraction.length);
  const scaled = (digits: Digits): bigint => BigInt(writeDigits(digits, scale).replace(".", ""));
  return Math.sign(Number(scaled(a) - scaled(b)));
}
