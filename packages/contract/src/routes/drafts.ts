import { z } from "zod";
import { BODY_LIMITS } from "../constants/limits";
import { draftId } from "../pieces";
import { DraftWrite, KeptDraft } from "../wire";
import type { Routes } from "./route";

export const DRAFT_ROUTES = {
  // A zone can be too long for a URL.
  "POST /api/v1/datasets/:id/drafts/query": {
    summary: "Read your own drafts of a zone",
    access: "dataset:read",
    body: DraftWrite.pick({ zone: true }),
    answer: z.object({ drafts: z.array(KeptDraft).describe("Oldest first") }),
  },
  "PUT /api/v1/datasets/:id/drafts/:draftId": {
    summary: "Keep unsaved work, which only you can read",
    access: "dataset:read",
    params: z.object({ draftId }),
    body: DraftWrite,
    bodyLimit: BODY_LIMITS.draft,
  },
} satisfies Routes;
