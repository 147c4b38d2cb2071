import type { Value } from "@trexkit/contract";
import type { View } from "../rights/guard";
import type { RowQuery, RowTable } from "./rows";

const PAGE_SIZE = 2_000;

/** Hands over every current record that the view lets through, oldest first. The next page is read while `onPage` works. */
export async function scanRecords(
  table: RowTable,
  view: View,
  authors: boolean,
  onPage: (records: Value[][]) => Promise<void> | void,
): Promise<void> {
  const after =
    (id: string) =>
    (query: RowQuery): RowQuery =>
      query.where("ISACTIVE", "=", 1).where("RECORD_ID", ">", id).orderBy("RECORD_ID").limit(PAGE_SIZE);
  const handOver = async (records: Value[][]): Promise<void> => {
    const seen = view.seesAll ? records : records.filter((cells) => view.sees(cells));
    if (seen.length > 0) await onPage(seen);
  };
  for (let page = await table.selectCells(after(""), authors); page.cells.length > 0; ) {
    if (page.cells.length < PAGE_SIZE) return handOver(page.cells);
    [page] = await Promise.all([table.selectCells(after(page.lastId), authors), handOver(page.cells)]);
  }
}
