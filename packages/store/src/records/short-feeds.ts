import type { ChangesQuery, CommittedChange } from "@trexkit/contract";
import { ownValue } from "@trexkit/dataset";
import type { Sight } from "../access/guard";
import type { DatasetEntry, DatasetState } from "../catalog/catalog";
import type { ChangeFeed } from "./feed";

/** The most changes of an answer that is shared. */
export const SHORT_FEED = 500;
/** Long enough for every open page to have polled once. */
const KEPT_MS = 2_000;
/** Changes in all kept answers together. */
const MOST_KEPT = 10_000;

/** An answer of the feed that fits one page, with the changes of all records, whoever may see them. */
export interface ShortFeed extends Pick<ChangeFeed, "seq" | "more"> {
  changes: CommittedChange[];
}

const keyOf = ({ head }: DatasetState, { since, limit, most }: ChangesQuery): string =>
  [head.seq, since, limit, most].join();

/** After a save, every page that watches the dataset asks the same question. Commits never change, so one read serves all. */
export class ShortFeeds {
  private count = 0;
  /** By entry, so that nothing outlives a change of the fields. */
  private readonly kept = new WeakMap<DatasetEntry, Map<string, ShortFeed>>();

  find(state: DatasetState, query: ChangesQuery): ShortFeed | undefined {
    return this.kept.get(state.entry)?.get(keyOf(state, query));
  }

  keep(state: DatasetState, query: ChangesQuery, feed: ShortFeed): void {
    if (this.count + feed.changes.length > MOST_KEPT) return;
    this.count += feed.changes.length;
    const feeds = this.kept.get(state.entry) ?? new Map<string, ShortFeed>();
    const key = keyOf(state, query);
    this.kept.set(state.entry, feeds.set(key, feed));
    setTimeout(() => {
      feeds.delete(key);
      this.count -= feed.changes.length;
    }, KEPT_MS).unref();
  }
}

/** What one reader may see of it. */
export function feedWithin(
  { changes, seq, more }: ShortFeed,
  { dataset }: DatasetEntry,
  sight: Sight,
): ChangeFeed {
  const isSeen = ({ values }: CommittedChange): boolean =>
    sight.sees(dataset.keys.map(({ name }) => ownValue(values, name) ?? null));
  const seen = changes.filter(isSeen);
  return { seq, more, pages: seen.length > 0 ? [seen] : [] };
}
