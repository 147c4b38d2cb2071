import { z } from "zod";
import type { Routes } from "./route";

const probe = { access: "public", answer: z.object({ status: z.string() }) } as const;

export const HEALTH_ROUTES = {
  "GET /healthz": { ...probe, summary: "Check that the server is running" },
  "GET /readyz": { ...probe, summary: "Check that the server can take requests" },
} satisfies Routes;
