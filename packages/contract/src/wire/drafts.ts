import { z } from "zod";
import { LIMITS } from "../constants/limits";
import { draftId } from "../pieces";

export const DraftWrite = z.strictObject({
  zone: z.string().max(LIMITS.zoneLength).describe("Where the draft was typed. Drafts are listed by it"),
  content: z
    .string()
    .max(LIMITS.draftLength, `A draft holds at most ${LIMITS.draftLength} characters. Save some of it`)
    .describe("Any text; the server does not read it. Empty text ends the draft"),
  revision: z.int().min(0).describe("Rises with each write. A write whose revision is not higher is ignored"),
  replaces: z
    .array(z.strictObject({ id: draftId, revision: z.int() }))
    .max(LIMITS.draftsPerUser)
    .optional()
    .describe(
      "The caller's drafts that this one has taken over. Each is emptied, unless it has a higher revision by now",
    ),
});
export type DraftWrite = z.infer<typeof DraftWrite>;

export const KeptDraft = z.object({
  id: z.string(),
  revision: z.int(),
  content: z.string(),
  at: z.string().describe("When it was last written, as an ISO instant in UTC"),
});
export type KeptDraft = z.infer<typeof KeptDraft>;
