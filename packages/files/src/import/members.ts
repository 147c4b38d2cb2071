import type { Key, Value } from "@trexkit/contract";
import { isTemporal } from "@trexkit/dataset";
import { isTotalLabel } from "../common/text";
import { type FileCell, textOf } from "../read/cell";
import type { Findings } from "../read/findings";
import { type CellLocales, readMoment, readValue } from "../read/value";
import type { KnownKeys } from "./known-keys";

/** Q1, H2 2026, FY26, YTD: beside months, such a column adds them up. */
const LONGER_PERIOD = /^(?:\d{4}\W*)?(?:[QTH][1-4]|FY|YTD)(?:\W*\d{2,4})?$/i;

/** Reads the cells of a header as values of the key that runs across. */
export class MemberReader {
  /** Whether a month has been left out for want of a year. */
  lacksYear = false;
  /** For each series, its last month without a year, and how often December has been followed by January. */
  private readonly runs = new Map<string, { given: string; month: string; turns: number }>();

  constructor(
    private readonly key: Key,
    private readonly known: KnownKeys,
    private readonly locales: CellLocales,
    /** Whether any text is a member, since the person has named the key. */
    private readonly takesAnyText: boolean,
    private readonly findings: Findings,
  ) {}

  /** Undefined for a header that is not a member. `year` is that of the first month in its series, if one is given. */
  read(cell: FileCell, series: string, year?: string): Value | undefined {
    const { key } = this;
    const { labels, values } = this.known.of(key);
    const text = textOf(cell);
    const labelled = labels.get(text);
    if (labelled !== undefined) return labelled;
    if (values.has(text)) return text;
    if (text === "" || isTotalLabel(text)) return undefined;
    if (key.type === "text") return this.readText(text);
    if (isTemporal(key.type) && LONGER_PERIOD.test(text)) return undefined;
    const month = isTemporal(key.type) ? this.monthOf(text) : undefined;
    if (month && year) return this.read(`${this.yearOf(month, series, year)}-${month}-01`, series);
    if (month) {
      // Stored records may be last year's, so only a table's columns can lend a year.
      const shown = this.known.areShown ? this.only((own) => own.slice(5, 7) === month) : undefined;
      this.lacksYear ||= shown === undefined;
      return shown;
    }
    const checked = readValue(key, cell, this.locales);
    if (!checked.ok) return undefined;
    // A value that is in use needs no second look.
    const guesses = values.has(checked.value)
      ? []
      : checked.assumptions?.filter(({ code }) => code !== "month");
    this.findings.noteAssumed(key.name, guesses);
    return checked.value;
  }

  private yearOf(month: string, series: string, given: string): number {
    const run = this.runs.get(series);
    const turns = run?.given === given ? run.turns + Number(run.month === "12" && month === "01") : 0;
    this.runs.set(series, { given, month, turns });
    return Number(given) + turns;
  }

  /** Any other heading, such as Comment, must not become a month. */
  private readText(text: string): Value | undefined {
    const [month, moment] = [this.monthOf(text), this.momentOf(text)];
    const same = month
      ? this.only((own) => this.monthOf(own) === month)
      : moment && this.only((own) => this.momentOf(own) === moment);
    if (same) return same;
    const isNear = this.known.of(this.key).nearest(text) !== undefined;
    return this.takesAnyText || month || moment || isNear ? text : undefined;
  }

  /** 01 for Jan, January or Januar. */
  private monthOf(text: string): string | undefined {
    if (!/^[\p{L}\p{M}]+\.?$/u.test(text)) return undefined;
    return this.momentOf(`1 ${text} 2001`)?.slice(5, 7);
  }

  private momentOf(text: string): string | undefined {
    return readMoment(text, this.locales)?.value;
  }

  private only(fits: (own: string) => boolean): Value | undefined {
    const found = [...this.known.of(this.key).values].filter((own) => typeof own === "string" && fits(own));
    return found.length === 1 ? found[0] : undefined;
  }
}
