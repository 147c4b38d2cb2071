import { z } from "zod";
import { BODY_LIMITS } from "../constants/limits";
import { archivedQuery } from "../pieces";
import { AlterationEffect, Dataset, DatasetDefinition, DatasetPatch, Field, Key } from "../wire";
import type { Routes } from "./route";

const access = "dataset:manage";
const bodyLimit = BODY_LIMITS.definition;
const answer = Dataset.required({ access: true });

/** Keys and fields that were read can be sent back as they are; the server chooses these two itself. */
const chosen = { id: true, column: true } as const;

export const DATASET_ROUTES = {
  "GET /api/v1/datasets": {
    summary: "List the datasets that you can read",
    access: "any-token",
    query: archivedQuery,
    answer: z.object({ datasets: z.array(answer) }),
  },
  "POST /api/v1/datasets": {
    summary: "Create a dataset and its table",
    access: "site:author",
    body: DatasetDefinition.extend({
      keys: z.array(Key.partial(chosen)),
      fields: z.array(Field.partial(chosen)),
    }),
    bodyLimit,
    status: 201,
    answer,
  },
  "GET /api/v1/datasets/:id": { summary: "Read a dataset's definition", access: "dataset:read", answer },
  "PATCH /api/v1/datasets/:id": {
    summary: "Rename a dataset or change its fields",
    access,
    body: DatasetPatch,
    bodyLimit,
    answer,
  },
  "DELETE /api/v1/datasets/:id": { summary: "Archive a dataset; its table stays", access, answer },
  "GET /api/v1/datasets/:id/removed-fields": {
    summary: "List the removed fields, whose columns still hold values, in the order of their removal",
    access,
    answer: z.object({ fields: z.array(Field) }),
  },
  "POST /api/v1/datasets/:id/preview": {
    summary: "Say what a PATCH would do, without doing it",
    access,
    body: DatasetPatch,
    bodyLimit,
    answer: z.object({ effects: z.array(AlterationEffect) }),
  },
  "POST /api/v1/datasets/:id/restore": {
    summary: "Take an archived dataset back into use",
    access,
    body: z.strictObject({ name: z.string().optional() }).nullish(),
    answer,
  },
  "POST /api/v1/datasets/:id/purge": {
    summary: "Drop an archived dataset's table for good",
    access: "site:admin",
    body: z.strictObject({ confirm: z.string().describe("The table's name") }),
  },
} satisfies Routes;
