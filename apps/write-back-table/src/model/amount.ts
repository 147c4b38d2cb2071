import type { FieldDefinition, Value } from "@trexkit/contract";
import { type Digits, decimalShape, readDigits } from "@trexkit/dataset";

/** Totals are whole numbers of 10^-18, the finest step of a decimal field, so adding never rounds. */
export const SCALE = 18;
const CENTS = 2;
const STEPS = Array.from({ length: SCALE + 1 }, (_, decimals) => BigInt(`1${"0".repeat(SCALE - decimals)}`));

function stepOf(decimals: number): bigint {
  return STEPS[decimals] ?? 1n;
}

/** How many decimals a number field can hold. */
export function scaleOf(field: FieldDefinition): number {
  if (field.type === "decimal") return decimalShape(field).scale;
  // A double keeps 15 digits, and the rest of them are left for the whole part.
  return field.type === "integer" ? 0 : 6;
}

export function fromDigits({ negative, whole, fraction }: Digits): bigint {
  const amount = BigInt(whole + fraction.slice(0, SCALE).padEnd(SCALE, "0"));
  return negative ? -amount : amount;
}

export function toDigits(amount: bigint): Digits {
  const digits = String(amount < 0n ? -amount : amount).padStart(SCALE, "0");
  return {
    negative: amount < 0n,
    whole: digits.slice(0, -SCALE),
    fraction: digits.slice(-SCALE).replace(/0+$/, ""),
  };
}

/** An empty cell counts as zero. */
export function amountOf(value: Value): bigint {
  if (value === null) return 0n;
  if (Number.isSafeInteger(value)) return BigInt(value) * stepOf(0);
  const text = String(value);
  // Nearly every value has this form, and a large paste reads two for each cell.
  if (/^-?\d+\.\d{1,18}$/.test(text))
    return BigInt(text.replace(".", "")) * stepOf(text.length - text.indexOf(".") - 1);
  const digits = readDigits(text);
  return digits ? fromDigits(digits) : 0n;
}

export function sum(amounts: Iterable<bigint>): bigint {
  let total = 0n;
  for (const amount of amounts) total += amount;
  return total;
}

/** Halves go away from zero. */
export function round(amount: bigint, decimals: number): bigint {
  const step = stepOf(decimals);
  return ((amount + (amount < 0n ? -step : step) / 2n) / step) * step;
}

/**
 * Parts in the proportions of `present` that add up to `total` exactly. They are in cents, or finer where
 * the figures already are. Undefined when the total has more than `scale` decimals.
 */
export function spread(total: bigint, present: readonly bigint[], scale: number): bigint[] | undefined {
  if (total % stepOf(scale) !== 0n) return undefined;
  let decimals = Math.min(CENTS, scale);
  for (const amount of [total, ...present]) {
    while (decimals < scale && amount % stepOf(decimals) !== 0n) decimals++;
  }
  const step = stepOf(decimals);
  const weight = sum(present);
  if (weight !== 0n) return apportion(total / step, present).map((steps) => steps * step);
  // Figures that cancel out have no proportions, so each gains an equal share.
  const kept = present.map((amount) => amount / step);
  const shares = apportion(
    total / step - sum(kept),
    present.map(() => 1n),
  );
  return shares.map((share, index) => (share + (kept[index] ?? 0n)) * step);
}

/** Rounds each share down, and gives what is left to those that lost most by it. */
function apportion(units: bigint, weights: readonly bigint[]): bigint[] {
  const weight = sum(weights);
  const sign = weight < 0n ? -1n : 1n;
  const divisor = weight * sign;
  const shares = weights.map((own) => {
    const exact = units * own * sign;
    const lost = ((exact % divisor) + divisor) % divisor;
    return { units: (exact - lost) / divisor, lost };
  });
  const left = Number(units - sum(shares.map((share) => share.units)));
  const byLoss = [...shares].sort((a, b) => (a.lost === b.lost ? 0 : a.lost > b.lost ? -1 : 1));
  for (const share of byLoss.slice(0, left)) share.units++;
  return shares.map((share) => share.units);
}
