import { z } from "zod";
import { LIMITS } from "../constants/limits";
import { Value } from "./values";

const CELLS_OR_ROWS = "Give each mark as a list of {field, value}, or as a list of such lists";

export const AppendCell = z.object({ field: z.string(), value: Value });
export type AppendCell = z.infer<typeof AppendCell>;

export const AppendRequest = z
  .object({
    widgetId: z.string().describe("The dataset's id"),
    system: z.string().optional(),
    records: z
      .array(
        z
          .array(z.union([AppendCell, z.array(AppendCell)], CELLS_OR_ROWS), CELLS_OR_ROWS)
          .refine((mark) => mark.every(Array.isArray) || !mark.some(Array.isArray), CELLS_OR_ROWS),
      )
      .max(LIMITS.changesPerBatch, `Send at most ${LIMITS.changesPerBatch} rows in a call`)
      .describe("Marks. Each is a list of rows, or else the cells of its one row"),
  })
  .describe("As Xpand IT's Write-Back takes it");
export type AppendRequest = z.infer<typeof AppendRequest>;
