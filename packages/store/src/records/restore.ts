import type { RestoreRequest } from "@trexkit/contract";
import { ownValue } from "@trexkit/dataset";
import type { Actor } from "../core/actor";
import { StoreError } from "../core/errors";
import { type RecordEvent, valuesOf } from "../sources/record";
import { type Reading, readEvents } from "./read";
import type { Save } from "./save";

/** The save that makes an old version's values the record's newest, whether or not the record has been deleted. */
export async function restoration(
  reading: Reading,
  actor: Actor,
  id: string,
  { version, currentVersion }: RestoreRequest,
): Promise<Save> {
  const { dataset } = reading;
  const events = await readEvents(reading, id);
  const wanted = events.find((event) => event.version === version);
  const latest = events.at(-1) as RecordEvent;
  if (!wanted) {
    throw new StoreError(
      "not-found",
      "ERR_RECORD_NOT_FOUND",
      `The record has no version ${version}. Read its history to find one.`,
    );
  }
  const values = valuesOf(dataset, wanted.record.cells);
  if (latest.op !== "delete") {
    // Values that stay as they are need not meet rules that were added since.
    const current = valuesOf(dataset, latest.record.cells);
    const differing = Object.entries(values).filter(([name, value]) => value !== ownValue(current, name));
    return {
      actor,
      changes: [{ op: "update", id, version: currentVersion, values: Object.fromEntries(differing) }],
    };
  }
  if (currentVersion !== latest.version) {
    const message = `The record was deleted at version ${latest.version}, not ${currentVersion}. Read its history again.`;
    throw new StoreError("conflict", "ERR_CONFLICT", message, {
      conflicts: [{ record: 0, current: null }],
      current: null,
    });
  }
  if (dataset.mode === "one-per-user" && latest.record.username !== actor.username) {
    throw new StoreError(
      "forbidden",
      "ERR_FORBIDDEN",
      "The record is someone else's. In this dataset people restore only their own.",
    );
  }
  return { actor, changes: [{ op: "insert", values }], revives: latest.record };
}
