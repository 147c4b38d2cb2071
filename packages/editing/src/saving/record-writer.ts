import type { WriteBackClient } from "@trexkit/api-client/write-back";
import type { RestoreRequest } from "@trexkit/contract";
import { randomId } from "../connection/random-id";
import { isRefusal, type SaverContext } from "./saver";

export type RecordOutcome =
  | { status: "done" }
  /** Something newer is stored, and the cache has it. */
  | { status: "conflict" }
  | { status: "failed"; error: unknown }
  /** No answer came. The cache will show the result when the server can be reached. */
  | { status: "unknown"; error: unknown };

/** Deletes or restores one whole record at once, without a draft. */
export class RecordWriter {
  constructor(private readonly context: Omit<SaverContext, "onSending">) {}

  delete(key: string): Promise<RecordOutcome> {
    const { draft, dataset } = this.context;
    const { id = "", version = 0 } = draft.records.record(key) ?? {};
    const changes = [{ op: "delete" as const, id, version }];
    return this.write(
      key,
      async (client) => {
        const { seq } = await client.applyChanges(dataset().id, changes, { idempotencyKey: randomId() });
        draft.records.putSaved(key, seq, undefined);
      },
      () => !draft.records.record(key),
    );
  }

  restore(key: string, recordId: string, request: RestoreRequest): Promise<RecordOutcome> {
    const { draft, dataset, username } = this.context;
    return this.write(
      key,
      (client) => client.restoreRecord(dataset().id, recordId, request),
      () => {
        const record = draft.records.record(key);
        return (
          record?.id === recordId &&
          record.version === request.currentVersion + 1 &&
          record.username === username
        );
      },
    );
  }

  /** `isAsWanted` tells from the cache whether the record is as the request would leave it. */
  private async write(
    key: string,
    request: (client: WriteBackClient) => Promise<unknown>,
    isAsWanted: () => boolean,
  ): Promise<RecordOutcome> {
    const { call, draft, loader, dataset, onChanged } = this.context;
    const undisputed = dataset().fields.filter((field) => !draft.inConflict(key, field));
    const failure = await call(request).then(
      () => undefined,
      (error: unknown) => ({ error }),
    );
    const refused = isRefusal(failure?.error) ? failure.error : undefined;
    if (refused && refused.code !== "ERR_CONFLICT") return { status: "failed", error: refused };
    const read = await loader.readRecords([key]).then(
      () => true,
      () => false,
    );
    const asWanted = isAsWanted();
    // What the person has typed there is no conflict with their own action.
    if (asWanted) for (const field of undisputed) draft.keepMine({ key, field });
    onChanged([key]);
    if (!failure || (read && asWanted && (!refused || !draft.records.record(key)))) return { status: "done" };
    return refused ? { status: "conflict" } : { status: "unknown", error: failure.error };
  }
}
