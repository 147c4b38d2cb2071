import type { Change, RestoreRequest } from "@trexkit/contract";
import { ownValue } from "@trexkit/dataset";
import type { Actor } from "../actor";
import { StoreError } from "../errors";
import { Guard } from "../rights/guard";
import type { Save } from "./batch";
import { readHistory } from "./read";
import type { RowTable } from "./rows";

/** The save that makes an old version's values the record's newest, whether or not the record has been deleted. */
export async function restoration(
  table: RowTable,
  actor: Actor,
  id: string,
  { version, currentVersion }: RestoreRequest,
): Promise<Save> {
  const history = await readHistory(table, new Guard(table.entry, actor, "write"), id);
  const wanted = history.find((entry) => entry.version === version);
  const latest = history.at(-1);
  if (!wanted || !latest) {
    throw new StoreError(
      "not-found",
      "ERR_RECORD_NOT_FOUND",
      `The record has no version ${version}. Read its history to find one.`,
    );
  }
  const { values } = wanted;
  if (latest.action !== "delete") {
    // Values that stay as they are need not meet rules that were added since.
    const differing = Object.entries(values).filter(
      ([name, value]) => value !== ownValue(latest.values, name),
    );
    const update: Change = {
      op: "update",
      id,
      version: currentVersion,
      values: Object.fromEntries(differing),
    };
    return { actor, changes: [update] };
  }
  if (currentVersion !== latest.version) {
    const message = `The record was deleted at version ${latest.version}, not ${currentVersion}. Read its history again.`;
    throw new StoreError("conflict", "ERR_CONFLICT", message, {
      conflicts: [{ record: 0, current: null }],
      current: null,
    });
  }
  const author = history.at(-2)?.username ?? null;
  if (table.dataset.mode === "one-per-user" && author !== actor.username) {
    throw new StoreError(
      "forbidden",
      "ERR_FORBIDDEN",
      "The record is someone else's. In this dataset people restore only their own.",
    );
  }
  return {
    actor,
    changes: [{ op: "insert", values }],
    revives: { id, version: latest.version + 1, writer: author },
  };
}
