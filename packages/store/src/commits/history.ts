import { setTimeout as delay } from "node:timers/promises";
import type { Catalog, Head } from "../catalog/catalog";
import { invalidInput } from "../core/errors";
import { parseInstant } from "../core/paging";
import { fromSqlTime, parseSqlTime, toSqlTime } from "../core/time";
import { type Database, datasetScope } from "../database/database";
import { lookUp } from "../database/look-up";
import type { Tables } from "../database/tables";

/** A caller whose clock is ahead by up to this much means an instant that has passed, so the read waits until it has. */
const CLOCK_TOLERANCE_MS = 5_000;
const COMMITS_A_PAGE = 1_000;

export type Commit = Pick<Head, "seq" | "lastChange">;

/** Which state of a dataset to read. With neither, the newest. */
export interface Moment {
  asOf?: string;
  seq?: number;
}

type CommitRow = Tables["trexkit_commit"];

const toCommit = ({ SEQ, LAST_CHANGE }: Pick<CommitRow, "SEQ" | "LAST_CHANGE">): Commit => ({
  seq: SEQ,
  lastChange: LAST_CHANGE,
});

const commitRow = lookUp(({ db, argument }) =>
  db
    .selectFrom("trexkit_commit")
    .select(["SEQ", "LAST_CHANGE", "AT_UTC"])
    .where("DATASET_ID", "=", argument(0))
    .where("SEQ", "=", argument(1).$castTo<number>()),
);

/** Finds a dataset's commits by number and by instant. Once made, a commit never changes. */
export class CommitHistory {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
  ) {}

  async find(site: string, datasetId: string, head: Head, { asOf, seq }: Moment): Promise<Commit> {
    if (asOf !== undefined && seq !== undefined)
      throw invalidInput([{ message: "Give asOf or seq, not both." }]);
    if (asOf === undefined) return this.numbered(datasetId, head, seq ?? head.seq, "seq");
    const instant = parseSqlTime(parseInstant(asOf, "asOf"));
    if (instant > head.now + CLOCK_TOLERANCE_MS && instant >= head.earliest) return head;
    const last = instant < head.earliest ? head : await this.closeThrough(site, datasetId, instant, head);
    // Instants never fall as seq rises.
    let [low, high] = [0, last.seq];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (parseSqlTime((await this.row(datasetId, middle)).AT_UTC) <= instant) low = middle;
      else high = middle - 1;
    }
    return this.numbered(datasetId, last, low, "seq");
  }

  /** In UTC. Undefined if the dataset has no such commit. */
  async instantOf(datasetId: string, head: Head, seq: number): Promise<string | undefined> {
    if (!Number.isInteger(seq) || seq < 0 || seq > head.seq) return undefined;
    return fromSqlTime((await this.row(datasetId, seq)).AT_UTC);
  }

  /** `name` is what the caller calls the number. */
  async numbered(datasetId: string, head: Head, seq: number, name: string): Promise<Commit> {
    if (seq === head.seq) return head;
    if (Number.isInteger(seq) && seq >= 0 && seq < head.seq) return toCommit(await this.row(datasetId, seq));
    throw invalidInput([
      { message: `${name} must be a commit of this dataset, from 0 to ${head.seq}. Read its records again.` },
    ]);
  }

  /** The commits after `from`, up to `head`, that together have at most `changes` changes. The first counts whatever its size. */
  async following(datasetId: string, from: Commit, head: Head, changes: number): Promise<Commit[]> {
    if (from.seq === head.seq) return [];
    const rows = await this.database.read((db) =>
      db
        .selectFrom("trexkit_commit")
        .select(["SEQ", "LAST_CHANGE"])
        .where("DATASET_ID", "=", datasetId)
        .where("SEQ", ">", from.seq)
        .where("SEQ", "<=", Math.min(head.seq, from.seq + COMMITS_A_PAGE))
        .orderBy("SEQ")
        .execute(),
    );
    return rows
      .map(toCommit)
      .filter(({ lastChange }, index) => index === 0 || lastChange - from.lastChange <= changes);
  }

  private async row(datasetId: string, seq: number): Promise<Omit<CommitRow, "DATASET_ID">> {
    const { dialect } = this.database;
    const [row] = await this.database.read((db) => commitRow({ db, dialect }, datasetId, String(seq)));
    if (!row) throw new Error(`Commit ${seq} of the dataset ${datasetId} is missing from trexkit_commit.`);
    return row;
  }

  /**
   * Makes sure that no commit up to the instant is still to come: it waits for a write in progress, and leaves a note
   * that keeps later ones after the instant, even if the clock is set back.
   */
  private async closeThrough(site: string, datasetId: string, instant: number, { now }: Head): Promise<Head> {
    if (instant >= now) await delay(instant - now + 1);
    return this.database.write(datasetScope(datasetId), async ({ db }) => {
      const { head } = await this.catalog.state(db, site, datasetId);
      if (instant < head.earliest) return head;
      await db
        .updateTable("trexkit_head")
        .set({ EARLIEST_UTC: toSqlTime(new Date(Math.max(instant + 1, head.now))) })
        .where("DATASET_ID", "=", datasetId)
        .execute();
      return head;
    });
  }
}
