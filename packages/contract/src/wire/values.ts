import { z } from "zod";
import { FIELD_TYPES } from "../constants/names";
import { bound } from "../pieces";

export const FieldType = z.enum(FIELD_TYPES);
export type FieldType = z.infer<typeof FieldType>;

/**
 * In canonical form a decimal is a string with exactly `scale` digits after the point, a date is `YYYY-MM-DD`, and a
 * datetime is `YYYY-MM-DDTHH:mm:ss`, with `.SSS` only when that is not zero.
 */
export const Value = z
  .union([z.string(), z.number(), z.boolean(), z.null()])
  .describe("Decimals are text. Dates and datetimes are ISO text without a zone");
export type Value = z.infer<typeof Value>;

/** A name may be `__proto__` or `constructor`, so read with `ownValue`. */
export const Values = z.record(z.string(), Value).describe("Values by display name");
export type Values = z.infer<typeof Values>;

export const Problem = z
  .discriminatedUnion("code", [
    z.object({ code: z.literal("required") }),
    z.object({ code: z.literal("wrong-type"), type: FieldType }),
    z.object({ code: z.literal("too-small"), min: bound }),
    z.object({ code: z.literal("too-large"), max: bound }),
    z.object({ code: z.literal("too-long"), maxLength: z.int(), length: z.int() }),
    z.object({ code: z.literal("too-many-decimals"), scale: z.int() }),
    z.object({ code: z.literal("too-many-digits"), digits: z.int() }),
    z.object({ code: z.literal("not-an-option") }),
    z.object({ code: z.literal("bad-character") }),
  ])
  .describe("Why a value was refused, as data that an extension can word in the viewer's language");
export type Problem = z.infer<typeof Problem>;
