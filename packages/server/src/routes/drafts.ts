import type { KeptDraft } from "@trexkit/contract";
import { pagesOf, sendListInPages } from "../http/json-stream";
import type { Context } from "./context";

export function draftRoutes({ serve, store: { drafts } }: Context): void {
  serve("POST /api/v1/datasets/:id/drafts/query", async ({ caller, params: { id }, body }, reply) => {
    const kept = await drafts.list(caller, id, body.zone);
    return sendListInPages<{ drafts: KeptDraft[] }, "drafts">(reply, "drafts", pagesOf(kept, 1), {});
  });

  serve("PUT /api/v1/datasets/:id/drafts/:draftId", ({ caller, params: { id, draftId }, body }) =>
    drafts.keep(caller, id, draftId, body),
  );
}
