import type { Key, Value } from "@trexkit/contract";
import { isTemporal } from "@trexkit/dataset";
import { isTotalLabel } from "../common/text";
import { type Cell, textOf } from "../read/cell";
import { type CellLocales, readMoment, readValue } from "../read/value";
import type { KnownKeys } from "./known-keys";

/** Q1, H2 2026, FY26, YTD: beside months, such a column adds them up. */
const LONGER_PERIOD = /^(?:\d{4}\W*)?(?:[QTH][1-4]|FY|YTD)(?:\W*\d{2,4})?$/i;

/** Reads the cells of a header as values of the key that runs across. */
export class MemberReader {
  constructor(
    private readonly key: Key,
    private readonly known: KnownKeys,
    private readonly locales: CellLocales,
    /** Whether any text is a member, since the person has named the key. */
    private readonly takesAnyText: boolean,
  ) {}

  /** Undefined for a header that is not a member. `year` stands above it, if one does. */
  read(cell: Cell, year?: string): Value | undefined {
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
    if (month && year) return this.read(`${year}-${month}-01`);
    // Stored records may be last year's, so only a table's columns can lend a year.
    if (month) return this.known.areShown ? this.only((own) => own.slice(5, 7) === month) : undefined;
    const checked = readValue(key, cell, this.locales);
    return checked.ok ? checked.value : undefined;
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
