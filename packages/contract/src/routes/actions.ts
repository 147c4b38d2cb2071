import { z } from "zod";
import { Action, ActionDefinition, ActionOptions } from "../wire";
import type { Routes } from "./route";

const access = "site:admin";
const actions = z.object({ actions: z.array(Action) });

export const ACTION_ROUTES = {
  "GET /api/v1/actions/options": {
    summary: "Read what actions this server allows",
    access,
    answer: ActionOptions,
  },
  "GET /api/v1/actions": { summary: "List the site's actions with their states", access, answer: actions },
  "GET /api/v1/datasets/:id/actions": {
    summary: "List a dataset's actions with their states",
    access,
    answer: actions,
  },
  "POST /api/v1/datasets/:id/actions": {
    summary: "Add an action",
    access,
    body: ActionDefinition,
    status: 201,
    answer: Action,
  },
  "PUT /api/v1/datasets/:id/actions/:actionId": {
    summary: "Replace an action's definition",
    access,
    body: ActionDefinition,
    answer: Action,
  },
  "DELETE /api/v1/datasets/:id/actions/:actionId": {
    summary: "Remove an action, with its pending changes",
    access,
  },
  "POST /api/v1/datasets/:id/actions/:actionId/run": {
    summary: "Make an action due now",
    access,
    answer: Action,
  },
  "POST /api/v1/datasets/:id/actions/:actionId/discard": {
    summary: "Give up on an action's pending changes",
    access,
    answer: Action,
  },
} satisfies Routes;
