import { z } from "zod";
import { BODY_LIMITS, LIMITS } from "../constants/limits";
import { idempotencyKey } from "../pieces";
import {
  Change,
  ChangesPage,
  ChangesQuery,
  ChangesResult,
  DatasetHead,
  GridPage,
  GridQuery,
  RecordHistory,
  RecordPage,
  RecordQuery,
  RestoreRequest,
  RestoreResult,
  SaveSettlement,
} from "../wire";
import type { Routes } from "./route";

export const RECORD_ROUTES = {
  "POST /api/v1/datasets/:id/changes": {
    summary: "Insert, update and delete records, all or none",
    access: "dataset:write",
    headers: z.object({
      "idempotency-key": idempotencyKey.optional().describe("A repeat with this key gets the first answer"),
    }),
    body: z.object({
      changes: z
        .array(Change)
        .max(LIMITS.changesPerBatch, `Send at most ${LIMITS.changesPerBatch} changes in a batch`),
    }),
    bodyLimit: BODY_LIMITS.changes,
    answer: ChangesResult,
  },
  "POST /api/v1/datasets/:id/changes/settle": {
    summary: "Find out for good whether a save of yours was stored",
    description:
      "Waits for the save if it is under way. If it was not stored, its key is refused from then on.",
    // Someone whose rights were taken away still has to learn what became of their save.
    access: "any-token",
    body: z.strictObject({ idempotencyKey }),
    answer: SaveSettlement,
  },
  "GET /api/v1/datasets/:id/head": {
    summary: "Read a dataset's newest commit",
    access: "dataset:read",
    polled: true,
    query: z.object({
      recent: z
        .stringbool()
        .optional()
        .describe("Takes an answer from memory, up to 100 ms old. Set it when you ask every second"),
    }),
    answer: DatasetHead,
  },
  "GET /api/v1/datasets/:id/changes": {
    summary: "Read what the commits after a given one did, in order",
    access: "dataset:read",
    query: ChangesQuery,
    answer: ChangesPage,
  },
  "GET /api/v1/datasets/:id/records": {
    summary: "Read a page of records",
    access: "dataset:read",
    query: RecordQuery.omit({ keys: true }),
    answer: RecordPage,
  },
  "POST /api/v1/datasets/:id/records/query": {
    summary: "Read the records that have given keys",
    access: "dataset:read",
    body: RecordQuery,
    bodyLimit: BODY_LIMITS.query,
    answer: RecordPage,
  },
  "POST /api/v1/datasets/:id/records/grid": {
    summary: "Read the records of a table's cells, in a compact form",
    description: "For the modes one and one-per-user, where it reads the caller's own records.",
    access: "dataset:read",
    body: GridQuery,
    bodyLimit: BODY_LIMITS.query,
    answer: GridPage,
  },
  "GET /api/v1/datasets/:id/records/:recordId/history": {
    summary: "Read every version of a record",
    access: "dataset:read",
    answer: RecordHistory,
  },
  "POST /api/v1/datasets/:id/records/:recordId/restore": {
    summary: "Bring back an old version, or a deleted record",
    access: "dataset:write",
    body: RestoreRequest,
    answer: RestoreResult,
  },
} satisfies Routes;
