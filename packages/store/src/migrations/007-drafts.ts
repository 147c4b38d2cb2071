import type { Transaction } from "../database/database";
import { createIndex, createTable } from "../database/ddl";

export async function drafts(tx: Transaction): Promise<void> {
  await createTable(tx, "trexkit_draft", {
    ID: { type: "name", primary: true },
    PART: { type: "integer", primary: true },
    USER_ID: { type: "name" },
    DATASET_ID: { type: "name" },
    ZONEKEY: { type: "name" },
    REVISION: { type: "integer" },
    CHARACTERS: { type: "integer" },
    WRITTEN_UTC: { type: "timestamp" },
    DRAFT_ID: { type: "text" },
    CONTENT: { type: "text" },
  });
  await createIndex(tx, "trexkit_draft", ["USER_ID"]);
}
