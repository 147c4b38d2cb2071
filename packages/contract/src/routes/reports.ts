import { z } from "zod";
import { archivedQuery } from "../pieces";
import {
  Activity,
  ActivityQuery,
  AuditPage,
  AuditQuery,
  BrowsePage,
  BrowseQuery,
  DatasetSummary,
  SetupInfo,
} from "../wire";
import type { Routes } from "./route";

const activity = {
  body: ActivityQuery.omit({ datasetId: true }),
  answer: z.object({ periods: z.array(Activity) }),
};

export const REPORT_ROUTES = {
  "GET /api/v1/audit": {
    summary: "Read the site's audit trail, newest first",
    access: "site:admin",
    query: AuditQuery,
    answer: AuditPage,
  },
  "GET /api/v1/datasets/:id/audit": {
    summary: "Read a dataset's audit trail, newest first",
    access: "dataset:manage",
    query: AuditQuery.omit({ datasetId: true }),
    answer: AuditPage,
  },
  "POST /api/v1/audit/activity": {
    ...activity,
    summary: "Count the site's audit rows by period",
    access: "site:admin",
  },
  "POST /api/v1/datasets/:id/audit/activity": {
    ...activity,
    summary: "Count a dataset's audit rows by period",
    access: "dataset:manage",
  },
  "GET /api/v1/summaries": {
    summary: "List the datasets that you manage, with their owners and counts",
    access: "site:author",
    query: archivedQuery,
    answer: z.object({ summaries: z.array(DatasetSummary) }),
  },
  "POST /api/v1/datasets/:id/browse": {
    summary: "Search, sort and count records, and read a numbered page of them",
    access: "dataset:manage",
    body: BrowseQuery,
    answer: BrowsePage,
  },
  "GET /api/v1/setup": {
    summary: "Read the extensions' addresses, and the SQL for Tableau's read-only account",
    access: "site:admin",
    query: z.object({ account: z.string().optional().describe("The database account's name") }),
    answer: SetupInfo,
  },
} satisfies Routes;
