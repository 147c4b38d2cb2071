// What an xlsx export remembers of itself. It lies in a hidden sheet, which every spreadsheet program keeps.
import { deflateSync, inflateSync } from "node:zlib";
import { z } from "zod";

export const ORIGIN_SHEET = "Trexkit origin";

const EXPLANATION = "Trexkit reads this sheet to import only what you changed. Leave it as it is.";
const CHARACTERS_A_CELL = 8_000;
const MOST_BYTES = 128 * 1024 ** 2;

const value = z.union([z.string(), z.number(), z.boolean(), z.null()]);
const bound = z.union([z.string(), z.number()]).optional();
const headings = z.array(z.object({ values: z.array(value), labels: z.array(z.string()) }));
const names = z.array(z.object({ id: z.string(), name: z.string() }));
const condition = z.object({ key: z.string(), in: z.array(value).optional(), from: bound, to: bound });

/** Users keep these files, so a later version may add members but must go on reading these. */
const Origin = z.object({
  version: z.literal(1),
  datasetId: z.string(),
  seq: z.int(),
  /** The commit's instant. A database restored from a backup gives the same numbers to other commits. */
  committedAt: z.string(),
  username: z.string(),
  exportedAt: z.string(),
  /** The exporter saw the records that meet all conditions of one of these. */
  rowRules: z.array(z.array(condition)),
  /** As the file's header calls them. */
  keys: names,
  fields: names,
  /** How many rows a file of the long form had. */
  records: z.int().optional(),
  /** Its key values that an import would trim. LibreOffice drops the mark that says not to. */
  exactTexts: z.array(z.string()).optional(),
  /** The labels are those in the file. */
  table: z
    .object({
      acrossKeyId: z.string().optional(),
      rows: headings,
      members: headings,
      fieldIds: z.array(z.string()),
      measures: z.array(z.string()),
      totalLabel: z.string(),
    })
    .optional(),
});
export type Origin = z.infer<typeof Origin>;

/** The texts of the sheet's first column. They are packed, so that no program tidies a label inside them. */
export function encodeOrigin(origin: Origin): string[] {
  const packed = deflateSync(JSON.stringify(origin)).toString("base64url");
  return [EXPLANATION, ...(packed.match(new RegExp(`.{1,${CHARACTERS_A_CELL}}`, "g")) ?? [])];
}

/** Undefined if the texts have been altered. */
export function decodeOrigin(texts: readonly string[]): Origin | undefined {
  try {
    const packed = Buffer.from(texts.slice(1).join(""), "base64url");
    return Origin.parse(JSON.parse(inflateSync(packed, { maxOutputLength: MOST_BYTES }).toString()));
  } catch {
    return undefined;
  }
}
