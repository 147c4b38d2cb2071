import { BODY_LIMITS } from "../constants/limits";
import { EVENTS_TYPE } from "../constants/names";
import { ExportQuery, FileHints, ImportReport } from "../wire";
import type { Routes } from "./route";

const upload = {
  description: `The body is a CSV, TSV or xlsx file. With "Accept: ${EVENTS_TYPE}" the answer tells of progress.`,
  access: "dataset:write",
  query: FileHints,
  consumes: ["application/octet-stream"],
  bodyLimit: BODY_LIMITS.file,
  answer: ImportReport,
} as const;

export const FILE_ROUTES = {
  "POST /api/v1/datasets/:id/import/preview": { ...upload, summary: "Say what importing a file would do" },
  "POST /api/v1/datasets/:id/import": { ...upload, summary: "Import a file's rows, all or none" },
  "GET /api/v1/datasets/:id/export": {
    summary: "Download the records as a file",
    access: "dataset:read",
    query: ExportQuery,
    answer: "file",
  },
} satisfies Routes;
