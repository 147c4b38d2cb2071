import { z } from "zod";
import { BODY_LIMITS } from "../constants/limits";
import { EVENTS_TYPE } from "../constants/names";
import { idempotencyKey } from "../pieces";
import { ExportQuery, ImportQuery, ImportReport, TableView } from "../wire";
import type { Routes } from "./route";

const upload = {
  description: `The body is a CSV, TSV or xlsx file. With "Accept: ${EVENTS_TYPE}" the answer tells of progress.`,
  access: "dataset:write",
  query: ImportQuery,
  consumes: ["application/octet-stream"],
  bodyLimit: BODY_LIMITS.file,
  answer: ImportReport,
} as const;

export const FILE_ROUTES = {
  "POST /api/v1/datasets/:id/import/preview": { ...upload, summary: "Say what importing a file would do" },
  "POST /api/v1/datasets/:id/import": {
    ...upload,
    summary: "Import a file's changes, all or none",
    headers: z.object({
      "idempotency-key": idempotencyKey.optional().describe("A repeat with this key gets the first answer"),
    }),
  },
  "GET /api/v1/datasets/:id/export": {
    summary: "Download the records as a file",
    access: "dataset:read",
    query: ExportQuery,
    answer: "file",
  },
  "POST /api/v1/datasets/:id/export": {
    summary: "Download a table as an xlsx file, laid out as it is shown",
    access: "dataset:read",
    body: TableView,
    bodyLimit: BODY_LIMITS.changes,
    answer: "file",
  },
} satisfies Routes;
