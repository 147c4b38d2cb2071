import { FileAction, ProcedureAction, RefreshAction, WebhookAction } from "@trexkit/contract/wire";
import { z } from "zod";

const { name } = FileAction.shape;
const place = { dataset: name, site: name.optional() };

export const procedureName = ProcedureAction.shape.procedure;
export const webhookSecret = WebhookAction.shape.secret;

/** An entry under `actions` in the settings file. */
export const configuredAction = z.discriminatedUnion("type", [
  FileAction.extend(place),
  ProcedureAction.extend(place),
  WebhookAction.extend({ ...place, secretEnv: z.string().min(1).optional() }),
  RefreshAction.extend(place),
]);
