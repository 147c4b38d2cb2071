// Parts of schemas that have no name of their own in the API.
import { z } from "zod";
import { LIMITS } from "../constants/limits";

export const bound = z.union([z.string(), z.number()]);

export const nullableText = z.string().nullable();

export const accountId = z
  .string()
  .max(LIMITS.nameLength)
  .regex(/^\P{Cc}*$/u, "An id has no control characters");

export const draftId = z.string().min(1).max(LIMITS.nameLength);

export const idempotencyKey = z.string().min(1).max(255);

export const instant = z.iso.datetime({
  offset: true,
  error: "Give an instant with its zone, such as 2027-01-31T17:00:00Z; in a URL, write + as %2B",
});

/** A URL holds it as text. Empty text is refused, since it would otherwise be read as 0. */
export const wholeNumber = (least: number, most: number): z.ZodType<number, number> =>
  z.preprocess(
    (input: number) => (typeof input === "string" && /^\s*[+-]?\d/.test(input) ? Number(input) : input),
    z.int().min(least).max(most),
  );

export const commitNumber = wholeNumber(0, Number.MAX_SAFE_INTEGER);

export const paging = {
  limit: wholeNumber(1, LIMITS.recordsPerPage).optional(),
  cursor: z.string().optional().describe('The "next" of the page before'),
};

export const nextCursor = nullableText.describe("The cursor of the next page, or null on the last");

export const pastMoment = {
  asOf: instant.optional().describe("Reads the records as they stood at this instant"),
  seq: commitNumber.optional().describe("Reads the records as they stood after this commit; not with asOf"),
};

export const archivedQuery = z.object({
  archived: z.stringbool().optional().describe("Lists the archived ones instead"),
});
