import { z } from "zod";
import { BODY_LIMITS } from "../constants/limits";
import { DatasetRights, Lock, NewLock, RightsChange } from "../wire";
import type { Routes } from "./route";

const access = "dataset:manage";

export const RIGHTS_ROUTES = {
  "GET /api/v1/datasets/:id/rights": {
    summary: "Read a dataset's owner and grants",
    access,
    answer: DatasetRights,
  },
  "PUT /api/v1/datasets/:id/rights": {
    summary: "Replace a dataset's grants, or hand it to another owner",
    access,
    body: RightsChange,
    bodyLimit: BODY_LIMITS.definition,
    answer: DatasetRights,
  },
  "GET /api/v1/datasets/:id/locks": {
    summary: "List a dataset's locks",
    access,
    answer: z.object({ locks: z.array(Lock) }),
  },
  "POST /api/v1/datasets/:id/locks": {
    summary: "Lock a dataset, or the records that meet conditions",
    access,
    body: NewLock,
    status: 201,
    answer: Lock,
  },
  "DELETE /api/v1/datasets/:id/locks/:lockId": { summary: "Lift a lock", access },
} satisfies Routes;
