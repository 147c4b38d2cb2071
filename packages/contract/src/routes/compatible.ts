import { z } from "zod";
import { BODY_LIMITS } from "../constants/limits";
import { AppendRequest, Credentials, Session } from "../wire";
import type { Routes } from "./route";

/** The documented calls of Xpand IT's Write-Back, so that scripts written for it carry over. */
export const COMPATIBLE_ROUTES = {
  "POST /twbe/api/user/login": {
    summary: "Sign in with form data",
    access: "public",
    consumes: ["application/x-www-form-urlencoded", "multipart/form-data"],
    body: Credentials,
    answer: Session,
  },
  "POST /twbe/api/dataset/appendData": {
    summary: "Add rows to a dataset, or merge them into its records",
    access: "dataset:write",
    datasetInBody: "widgetId",
    body: AppendRequest,
    bodyLimit: BODY_LIMITS.changes,
    answer: z.object({ code: z.literal("SUCCESS"), records: z.int() }),
  },
} satisfies Routes;
