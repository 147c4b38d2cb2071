import type { DraftWrite } from "@trexkit/contract";
import { digest } from "../core/ids";
import { toSqlTime } from "../core/time";
import type { Transaction } from "../database/database";
import type { SqlValue } from "../database/dialect";

declare module "../database/tables" {
  interface Tables {
    /** A row for each part of a draft. Each repeats what is known of the whole, so one statement can end a draft. */
    trexkit_draft: {
      /** A digest of user, dataset and the id that the page chose. */
      ID: string;
      PART: number;
      USER_ID: string;
      DATASET_ID: string;
      ZONEKEY: string;
      REVISION: number;
      /** Of the whole draft. One that was emptied stays for a while, so that a late write cannot bring it back. */
      CHARACTERS: number;
      WRITTEN_UTC: string;
      /** This and CONTENT are JSON strings, since not every database can hold NUL or half a surrogate pair. */
      DRAFT_ID: string;
      CONTENT: string;
    };
  }
}

/** At six bytes a character at most, a part is well within the smallest usual max_allowed_packet of MySQL. */
const PART_LENGTH = 250_000;
const DAY_MS = 86_400_000;
const KEPT_DAYS = 90;
const EMPTY_KEPT_DAYS = 1;

const COLUMNS = [
  "ID",
  "PART",
  "USER_ID",
  "DATASET_ID",
  "ZONEKEY",
  "REVISION",
  "CHARACTERS",
  "WRITTEN_UTC",
  "DRAFT_ID",
  "CONTENT",
];

export interface DraftName {
  userId: string;
  datasetId: string;
  draftId: string;
}

export const rowIdOf = ({ userId, datasetId, draftId }: DraftName): string =>
  digest(JSON.stringify([userId, datasetId, draftId]));

export const zoneKeyOf = (zone: string): string => digest(JSON.stringify(zone));

export async function insertDraft(
  tx: Transaction,
  name: DraftName,
  { zone, content, revision }: DraftWrite,
  atUtc: string,
): Promise<void> {
  const whole = [name.userId, name.datasetId, zoneKeyOf(zone), revision, content.length, atUtc];
  for (let part = 0; part === 0 || part * PART_LENGTH < content.length; part++) {
    const text = content.slice(part * PART_LENGTH, (part + 1) * PART_LENGTH);
    const row: SqlValue[] = [
      rowIdOf(name),
      part,
      ...whole,
      JSON.stringify(name.draftId),
      JSON.stringify(text),
    ];
    await tx.insertRows("trexkit_draft", COLUMNS, [row]);
  }
}

/** They keep their revisions. */
export async function emptyDrafts({ db }: Transaction, ids: readonly string[], atUtc: string): Promise<void> {
  if (ids.length === 0) return;
  await db.deleteFrom("trexkit_draft").where("ID", "in", ids).where("PART", ">", 0).execute();
  await db
    .updateTable("trexkit_draft")
    .set({ CHARACTERS: 0, CONTENT: JSON.stringify(""), WRITTEN_UTC: atUtc })
    .where("ID", "in", ids)
    .execute();
}

export async function deleteDraftsOf({ db }: Transaction, datasetId: string): Promise<void> {
  await db.deleteFrom("trexkit_draft").where("DATASET_ID", "=", datasetId).execute();
}

/** Also those of disabled users, and any that was written while its dataset was being purged. */
export async function pruneDrafts({ db }: Transaction): Promise<void> {
  const daysAgo = (days: number): string => toSqlTime(new Date(Date.now() - days * DAY_MS));
  await db
    .deleteFrom("trexkit_draft")
    .where((where) =>
      where.or([
        where("WRITTEN_UTC", "<", daysAgo(KEPT_DAYS)),
        where("WRITTEN_UTC", "<", daysAgo(EMPTY_KEPT_DAYS)).and("CHARACTERS", "=", 0),
        where("USER_ID", "in", db.selectFrom("trexkit_user").select("ID").where("DISABLED", "=", 1)),
        where("DATASET_ID", "in", db.selectFrom("widget_config").select("ID").where("PURGED", "=", 1)),
      ]),
    )
    .execute();
}
