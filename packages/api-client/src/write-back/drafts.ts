import type { DraftWrite, KeptDraft } from "@trexkit/contract";
import type { Call } from "./call";

/** Unsaved work that the server keeps for the caller alone. A `WriteBackClient` has one as `drafts`. */
export class DraftsClient {
  private readonly call: Call;

  /** @internal */
  constructor(call: Call) {
    this.call = call;
  }

  /** Oldest first. */
  async list(datasetId: string, zone: string): Promise<KeptDraft[]> {
    const input = { params: { id: datasetId }, body: { zone } };
    return (await this.call("POST /api/v1/datasets/:id/drafts/query", input)).drafts;
  }

  /** With `keepalive`, a write of up to 64 KiB is sent even if the page closes meanwhile. */
  async keep(
    datasetId: string,
    draftId: string,
    draft: DraftWrite,
    { keepalive }: { keepalive?: boolean } = {},
  ): Promise<void> {
    await this.call("PUT /api/v1/datasets/:id/drafts/:draftId", {
      params: { id: datasetId, draftId },
      body: draft,
      keepalive,
    });
  }
}
