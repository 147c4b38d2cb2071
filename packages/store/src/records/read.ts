import type { Dataset, DatasetRecord, HistoryEntry, RecordPage, RecordQuery, Value } from "@trexkit/contract";
import type { Sight } from "../access/guard";
import type { Commit } from "../commits/history";
import { SLICE } from "../core/async";
import { decodeCursor, encodeCursor, unknownCursor } from "../core/paging";
import type { Reader } from "../database/database";
import { describeEvent, keyHashOf, type RecordEvent, toRecord } from "../sources/record";
import type { PageRequest, RecordSource } from "../sources/source";
import { checkKeyFilter } from "./check";
import { unknownRecord } from "./plan";

const DEFAULT_PAGE_SIZE = 1_000;

/** One reader's way to one dataset's records. */
export interface Reading {
  reader: Reader;
  dataset: Dataset;
  source: RecordSource;
  sight: Sight;
}

function orderAfter(cursor: string | undefined): number {
  const order = cursor === undefined ? "0" : decodeCursor(cursor);
  if (/^\d{1,15}$/.test(order)) return Number(order);
  throw unknownCursor();
}

/** Pages follow the order in which records were first committed, so none is missed or repeated while others write. */
export async function readPage(
  { reader, dataset, source, sight }: Reading,
  { seq, lastChange }: Commit,
  { limit = DEFAULT_PAGE_SIZE, cursor, keys, username }: RecordQuery,
): Promise<RecordPage> {
  const keyHashes = keys && checkKeyFilter(dataset, keys).map((cells) => keyHashOf(dataset, cells));
  const request: PageRequest = {
    through: lastChange,
    after: orderAfter(cursor),
    limit: 0,
    rowRules: sight.rowRules,
    keyHashes,
    username,
  };
  const records: DatasetRecord[] = [];
  let lastOrder = 0;
  let hasMore = false;
  for (let more = keyHashes?.length !== 0; more && !hasMore; ) {
    // Slices keep a large page from holding up the event loop. After a short one, more is asked for than is needed.
    request.limit = request.limit === 0 ? Math.min(limit + 1, SLICE + 1) : SLICE;
    const read = await source.page(reader, request);
    for (const record of read.filter(({ cells }) => sight.sees(cells))) {
      hasMore = records.length === limit;
      if (hasMore) break;
      records.push(toRecord(dataset, record));
      lastOrder = record.order;
    }
    request.after = read.at(-1)?.order ?? 0;
    more = read.length === request.limit;
  }
  return { records, next: hasMore ? encodeCursor(String(lastOrder)) : null, seq };
}

/** Every record as of a commit, oldest first, as lists of values. The next page is read while the caller works on one. */
export async function scanRecords(
  { reader, source, sight }: Reading,
  { lastChange }: Commit,
  authors: boolean,
  onPage: (records: Value[][]) => Promise<void> | void,
): Promise<void> {
  const read = (after: number): ReturnType<RecordSource["pageOfCells"]> =>
    source.pageOfCells(
      reader,
      { through: lastChange, after, limit: SLICE, rowRules: sight.rowRules },
      authors,
    );
  const handOver = async (records: Value[][]): Promise<void> => {
    const seen = sight.seesAll ? records : records.filter((cells) => sight.sees(cells));
    if (seen.length > 0) await onPage(seen);
  };
  let page = await read(0);
  while (page.cells.length === SLICE)
    [page] = await Promise.all([read(page.lastOrder), handOver(page.cells)]);
  await handOver(page.cells);
}

/** Oldest first; never empty. */
export async function readEvents(
  { reader, source, sight }: Reading,
  recordId: string,
): Promise<RecordEvent[]> {
  const events = (await source.history(reader, recordId)).filter(({ record }) => sight.sees(record.cells));
  if (events.length === 0) throw unknownRecord(recordId);
  return events;
}

export async function readHistory(reading: Reading, recordId: string): Promise<HistoryEntry[]> {
  return (await readEvents(reading, recordId)).map((event) => {
    const { op, version, values, username, at } = describeEvent(reading.dataset, event);
    return { version, action: op, values, username, at };
  });
}
