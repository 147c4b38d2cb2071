import type { FileRemark } from "@trexkit/contract";
import type { Assumption } from "@trexkit/dataset";

type ColumnCode = "months" | "buddhist-years" | "utc" | "milliseconds" | "merged-filled" | "merged-once";
type PlacesRemark = Extract<FileRemark, { places: string[] }>;

const PLACES_NAMED = 10;
const COLUMN_CODES = {
  month: "months",
  "buddhist-year": "buddhist-years",
  utc: "utc",
  milliseconds: "milliseconds",
} as const;

/** The least and greatest year of each century, such as "1955–1991". */
function spans(years: ReadonlySet<number>): string[] {
  const sorted = [...years].sort((a, b) => a - b);
  return [sorted.filter((year) => year < 2000), sorted.filter((year) => year >= 2000)]
    .filter((century) => century.length > 0)
    .map((century) => [...new Set([century[0], century.at(-1)])].join("–"));
}

/** Gathers what is noticed in a table's rows as a few remarks, however many rows there are and however often they are read. */
export class Findings {
  private readonly others = new Map<string, FileRemark>();
  private readonly places = new Map<string, { remark: PlacesRemark; lastRow: number }>();
  private readonly years = new Map<string, Set<number>>();

  noteColumn(code: ColumnCode, name: string): void {
    this.others.set(`${code} ${name}`, { code, name });
  }

  /** A row, or a cell if `letters` names its column. Places must come from the top down. */
  notePlace(code: PlacesRemark["code"], row: number, letters = ""): void {
    const found = this.places.get(code) ?? { remark: { code, places: [], count: 0 }, lastRow: 0 };
    this.places.set(code, found);
    if (row <= found.lastRow) return;
    found.lastRow = row;
    if (++found.remark.count <= PLACES_NAMED) found.remark.places.push(`${letters}${row}`);
  }

  /** Only the first such row is named. */
  noteTotalKept(row: number): void {
    if (!this.others.has("total-kept")) this.others.set("total-kept", { code: "total-kept", row });
  }

  noteAssumed(name: string, assumptions: readonly Assumption[] | undefined): void {
    if (!assumptions) return;
    for (const assumption of assumptions) {
      if (assumption.code !== "century") this.noteColumn(COLUMN_CODES[assumption.code], name);
      else this.years.set(name, (this.years.get(name) ?? new Set<number>()).add(assumption.year));
    }
  }

  remarks(): FileRemark[] {
    return [
      ...[...this.places.values()].map(
        ({ remark }): FileRemark =>
          remark.code === "totals-rows" && remark.count === 1
            ? { code: "totals-row", row: Number(remark.places[0]) }
            : remark,
      ),
      ...this.others.values(),
      ...[...this.years].map(
        ([name, years]): FileRemark => ({ code: "centuries", name, years: spans(years) }),
      ),
    ];
  }
}
