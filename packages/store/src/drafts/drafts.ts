import { type DraftWrite, type KeptDraft, LIMITS } from "@trexkit/contract";
import type { Gate } from "../access/gate";
import type { Actor } from "../core/actor";
import { allInOrder } from "../core/async";
import { StoreError } from "../core/errors";
import { fromSqlTime, parseSqlTime, toSqlTime } from "../core/time";
import { databaseTime } from "../database/clock";
import type { Database, Scope } from "../database/database";
import { emptyDrafts, insertDraft, rowIdOf, zoneKeyOf } from "./rows";

type Author = Actor & { id: string };

const scopeOf = ({ id }: Author): Scope => `drafts ${id}`;

const sum = (lengths: readonly number[]): number => lengths.reduce((total, length) => total + length, 0);

/** Takes the lengths of the drafts that a user would have. */
function checkRoom(lengths: readonly number[]): void {
  const { draftsPerUser, draftLengthPerUser } = LIMITS;
  if (lengths.filter((length) => length > 0).length <= draftsPerUser && sum(lengths) <= draftLengthPerUser)
    return;
  const message = `The server keeps at most ${draftsPerUser} drafts for you, with ${draftLengthPerUser} characters in all. Save or discard some of your unsaved work.`;
  throw new StoreError("invalid", "ERR_TOO_MANY_DRAFTS", message);
}

/** Unsaved work, which only its user can read. It is no part of a dataset: no lock, commit or audit row concerns it. */
export class Drafts {
  constructor(
    private readonly database: Database,
    private readonly gate: Gate,
  ) {}

  /** By when they were last written, oldest first. */
  async list(author: Author, datasetId: string, zone: string): Promise<KeptDraft[]> {
    await this.gate.demand(author, datasetId, "read");
    // One statement, so that a write cannot come between two parts.
    const parts = await this.database
      .readerOf(scopeOf(author))
      .db.selectFrom("trexkit_draft")
      .select(["DRAFT_ID", "REVISION", "PART", "WRITTEN_UTC", "CONTENT"])
      .where("USER_ID", "=", author.id)
      .where("DATASET_ID", "=", datasetId)
      .where("ZONEKEY", "=", zoneKeyOf(zone))
      .where("CHARACTERS", ">", 0)
      .execute();
    const drafts = new Map<string, KeptDraft>();
    for (const { DRAFT_ID, REVISION, WRITTEN_UTC, CONTENT } of parts.sort((a, b) => a.PART - b.PART)) {
      const draft = drafts.get(DRAFT_ID) ?? {
        id: JSON.parse(DRAFT_ID),
        revision: REVISION,
        content: "",
        at: fromSqlTime(WRITTEN_UTC),
      };
      draft.content += JSON.parse(CONTENT);
      drafts.set(DRAFT_ID, draft);
    }
    return [...drafts.values()].sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
  }

  /** Does nothing, and replaces nothing, unless the revision is higher than the stored one. */
  async keep(author: Author, datasetId: string, draftId: string, draft: DraftWrite): Promise<void> {
    await this.gate.demand(author, datasetId, "read");
    const name = { userId: author.id, datasetId, draftId };
    const id = rowIdOf(name);
    const replaced = new Map(
      draft.replaces?.map((other) => [rowIdOf({ ...name, draftId: other.id }), other.revision]),
    );
    const isReplaced = ({ ID, REVISION }: { ID: string; REVISION: number }): boolean =>
      REVISION <= (replaced.get(ID) ?? -1);
    await this.database.write(scopeOf(author), async (tx) => {
      const [now, stored] = await allInOrder([
        databaseTime(tx),
        tx.db
          .selectFrom("trexkit_draft")
          .select(["ID", "REVISION", "CHARACTERS", "WRITTEN_UTC"])
          .where("USER_ID", "=", author.id)
          .where("PART", "=", 0)
          .orderBy("WRITTEN_UTC", "desc")
          .execute(),
      ]);
      if (stored.some(({ ID, REVISION }) => ID === id && REVISION >= draft.revision)) return;
      const others = stored.filter(({ ID }) => ID !== id);
      const staying = others.filter((other) => !isReplaced(other));
      checkRoom([draft.content.length, ...staying.map(({ CHARACTERS }) => CHARACTERS)]);

      // Writes keep their order even within one millisecond.
      const afterLast = stored[0] ? parseSqlTime(stored[0].WRITTEN_UTC) + 1 : 0;
      const at = toSqlTime(new Date(Math.max(parseSqlTime(now.utc), afterLast)));
      const surplus = staying.filter(({ CHARACTERS }) => CHARACTERS === 0).slice(LIMITS.draftsPerUser);
      await tx.db
        .deleteFrom("trexkit_draft")
        .where("ID", "in", [id, ...surplus.map(({ ID }) => ID)])
        .execute();
      const taken = others.filter((other) => isReplaced(other) && other.CHARACTERS > 0);
      await emptyDrafts(
        tx,
        taken.map(({ ID }) => ID),
        at,
      );
      await insertDraft(tx, name, draft, at);
    });
  }
}
