import { z } from "zod";
import { BODY_LIMITS, LIMITS } from "../constants/limits";
import {
  Change,
  ChangesPage,
  ChangesQuery,
  ChangesResult,
  RecordHistory,
  RecordPage,
  RecordQuery,
  RestoreRequest,
  RestoreResult,
} from "../wire";
import type { Routes } from "./route";

export const RECORD_ROUTES = {
  "POST /api/v1/datasets/:id/changes": {
    summary: "Insert, update and delete records, all or none",
    access: "dataset:write",
    headers: z.object({
      "idempotency-key": z
        .string()
        .min(1)
        .max(255)
        .optional()
        .describe("A repeat with this key gets the first answer"),
    }),
    body: z.object({
      changes: z
        .array(Change)
        .max(LIMITS.changesPerBatch, `Send at most ${LIMITS.changesPerBatch} changes in a batch`),
    }),
    bodyLimit: BODY_LIMITS.changes,
    answer: ChangesResult,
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
