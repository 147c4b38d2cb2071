const MONTH_AND_TWO_DIGITS = /^(\p{L}{3,10})\.?[ /-](\d\d)$/u;
const MONTHS = 12;
const FEWEST_DAYS = 28;

/** Tells from a whole column whether the number in cells such as Jan-26 is a year, or may be a day. */
export class ShortMonths {
  private readonly months = new Set<string>();
  private readonly numbers = new Set<number>();
  private first?: { row: number; text: string };

  add(text: string, row: number): void {
    const [, month, digits] = MONTH_AND_TWO_DIGITS.exec(text) ?? [];
    if (month === undefined) return;
    this.first ??= { row, text };
    if (this.months.size < MONTHS) this.months.add(month.toLowerCase());
    this.numbers.add(Number(digits));
  }

  /** A list of months has more months than years. Jan-14, Jan-15, Jan-16 may as well be three days. */
  firstUnclear(): { row: number; text: string } | undefined {
    const { months, numbers } = this;
    if ([...numbers].some((number) => number < 1 || number > 31)) return undefined;
    const mayBeDays = months.size < MONTHS ? numbers.size > months.size : numbers.size >= FEWEST_DAYS;
    return mayBeDays ? this.first : undefined;
  }
}
