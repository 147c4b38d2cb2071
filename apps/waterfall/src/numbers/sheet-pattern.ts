import type { Sample } from "../model/series";

/** How to write a number. */
export interface Pattern {
  prefix: string;
  suffix: string;
  /** 100 for percentages, 0.001 for thousands. */
  scale: number;
  decimals: number;
  /** Drops zeros from the end of the decimals. */
  trim: boolean;
  decimal: string;
  thousands: string;
  /** The sizes of the digit groups from the right. */
  grouping: number[];
  /** Writes negative numbers as (5). */
  brackets: boolean;
}

const PARTS = /^(\D*)(\d(?:[\d.,'’\s]*\d)?)(\D*)$/;
const SIGNS = /[-−+]/g;
const SCALES = [1, 100, 1e-3, 1e-6, 1e-9, 1e-12, 1e-4, 1e-8];
const MOST_READINGS = 24;

const plainPatterns = new Map<string, Pattern>();

/** A locale's own way, with up to two decimals. */
export function plainPattern(locale: string): Pattern {
  const known = plainPatterns.get(locale);
  if (known) return known;
  const parts = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).formatToParts(1234567.5);
  const symbol = (type: string): string | undefined => parts.find((part) => part.type === type)?.value;
  const pattern: Pattern = {
    prefix: "",
    suffix: "",
    scale: 1,
    decimals: 2,
    trim: true,
    decimal: symbol("decimal") ?? ".",
    thousands: symbol("group") ?? ",",
    grouping: [3],
    brackets: false,
  };
  plainPatterns.set(locale, pattern);
  return pattern;
}

/** The pattern that turns a sample's value into its text, if there is one. */
function readSample({ value, text }: Sample, plain: Pattern): Pattern | undefined {
  const brackets = value < 0 && /\(.*\d.*\)/.test(text);
  const [, before, digits, after] = PARTS.exec(brackets ? text.replace(/[()]/g, "") : text) ?? [];
  if (before === undefined || digits === undefined || after === undefined) return undefined;
  const [prefix, suffix] = [before.replace(SIGNS, ""), after.replace(SIGNS, "")];
  const runs = digits.split(/\D/);
  const marks: string[] = digits.match(/\D/g) ?? [];
  const lastMark = marks[marks.length - 1];
  const mayBeDecimal = (lastMark === "." || lastMark === ",") && marks.indexOf(lastMark) === marks.length - 1;
  // In "1,234" the comma may be either mark. The value settles it or, where a unit leaves both open, the locale.
  const readings = mayBeDecimal ? [lastMark === plain.decimal, lastMark !== plain.decimal] : [false];
  for (const hasDecimals of readings) {
    const whole = hasDecimals ? runs.slice(0, -1) : runs;
    if (whole.length > 1 && whole[whole.length - 1]?.length !== 3) continue;
    const decimals = hasDecimals ? (runs[runs.length - 1]?.length ?? 0) : 0;
    const shown = Number(runs.join("")) / 10 ** decimals;
    const tolerance = 0.501 / 10 ** decimals + shown * 1e-14;
    const scales = suffix || prefix.includes("%") ? SCALES : [1];
    const scale = scales.find((each) => Math.abs(Math.abs(value) * each - shown) <= tolerance);
    if (scale === undefined) continue;

    const shownThousands = whole.length > 1 ? marks[0] : shown >= 10_000 ? "" : undefined;
    const otherMark = (mark: string): string => (mark === "." ? "," : ".");
    const assumedDecimal = shownThousands === plain.decimal ? otherMark(plain.decimal) : plain.decimal;
    const decimal = hasDecimals && lastMark ? lastMark : assumedDecimal;
    const thousands = shownThousands ?? (decimal === plain.thousands ? otherMark(decimal) : plain.thousands);
    const grouping = whole.length > 2 && whole[1]?.length === 2 ? [3, 2, 2, 2, 2, 2, 2] : [3];
    return { prefix, suffix, scale, decimals, trim: false, decimal, thousands, grouping, brackets };
  }
  return undefined;
}

/** Tableau gives formatted values but not their format, which totals need. This works it out from examples. */
export function sheetPattern(samples: readonly Sample[], locale: string): Pattern {
  const plain = plainPattern(locale);
  const bySize = [...samples].sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
  const negative = bySize.find(({ value }) => value < 0);
  const readings = [...bySize.slice(0, MOST_READINGS), ...(negative ? [negative] : [])].flatMap(
    (sample) => readSample(sample, plain) ?? [],
  );
  const [largest] = readings;
  if (!largest) return plain;
  const alike = readings.filter(({ scale }) => scale === largest.scale);
  const finest = alike.reduce((best, each) => (each.decimals > best.decimals ? each : best));
  return {
    ...largest,
    decimal: finest.decimal,
    decimals: Math.min(finest.decimals, 12),
    trim: alike.some(({ decimals }) => decimals !== finest.decimals),
    brackets: readings.some(({ brackets }) => brackets),
  };
}
