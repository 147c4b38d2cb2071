import type { CommittedChange } from "@trexkit/contract";
import type { Commit } from "../commits/history";
import { SLICE } from "../core/async";
import { describeEvent } from "../sources/record";
import type { Reading } from "./read";

export const DEFAULT_FEED_SIZE = 10_000;

/** The changes of some whole commits. One commit can be a whole import, so they come in pages. */
export interface ChangeFeed {
  /** The last of the commits; ask again from this. */
  seq: number;
  more: boolean;
  /** Set when the one commit was too large, and is left out. */
  skipped?: true;
  pages: Iterable<CommittedChange[]> | AsyncIterable<CommittedChange[]>;
}

/** `commits` follow `from` without a gap. */
export async function* readChanges(
  { reader, dataset, source, sight }: Reading,
  from: Commit,
  commits: readonly Commit[],
): AsyncGenerator<CommittedChange[]> {
  const end = (commits.at(-1) ?? from).lastChange;
  let index = 0;
  for (let after = from.lastChange; after < end; after += SLICE) {
    const page: CommittedChange[] = [];
    for (const event of await source.changes(reader, after, Math.min(after + SLICE, end), sight.rowRules)) {
      while ((commits[index] as Commit).lastChange < event.number) index++;
      if (sight.sees(event.record.cells))
        page.push({ ...describeEvent(dataset, event), seq: (commits[index] as Commit).seq });
    }
    if (page.length > 0) yield page;
  }
}
