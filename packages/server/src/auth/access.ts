import { LIMITS, ROLES, type Role } from "@trexkit/contract";
import type { Access, Route } from "@trexkit/contract/routes";
import type { Need, Store } from "@trexkit/store";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { HttpError } from "../http/errors";
import { type Caller, siteOf, systemOf, tokenOf } from "./caller";

/** Rejects to refuse. The store confines every call to the caller's site, and holds each record to the row rules. */
type Rule = (caller: Caller, store: Store, datasetId?: string) => Promise<unknown>;

const roles =
  (allowed: readonly Role[], refusal = ""): Rule =>
  async ({ role, datasetIds }) => {
    const limited = "This token is limited to the records of certain datasets. Use another token.";
    if (datasetIds || !allowed.includes(role))
      throw new HttpError(403, "ERR_FORBIDDEN", datasetIds ? limited : refusal);
  };

const onDataset =
  (need: Need): Rule =>
  (caller, { gate }, datasetId) => {
    if (datasetId === undefined) throw new Error("The route names no dataset.");
    return gate.demand(caller, datasetId, need);
  };

const RULES: Record<Exclude<Access, "public">, Rule> = {
  /** Also a token that is limited to datasets, which every other rule but `dataset:read` and `dataset:write` refuses. */
  "any-token": async () => undefined,
  "signed-in": roles(ROLES),
  "site:author": roles(
    ["admin", "author"],
    "Only an author or an admin can do this. Ask an admin for the author role.",
  ),
  "site:admin": roles(["admin"], "Only an admin of this site can do this. Ask one."),
  "dataset:read": onDataset("read"),
  "dataset:write": onDataset("write"),
  "dataset:manage": onDataset("manage"),
};

declare module "fastify" {
  interface FastifyContextConfig {
    /** Who may call the route. One that does not say is refused to all. */
    access?: Access;
    /** The property of the body that holds the dataset's id. Without it, the id is the path's `:id`. */
    datasetInBody?: string;
    /** The route's entry in the contract. Pages and files have none. */
    contract?: Route;
  }
  interface FastifyRequest {
    /** Set on every route that is not public. */
    caller: Caller;
  }
}

function unauthorized(message: string): HttpError {
  return new HttpError(401, "ERR_UNAUTHORIZED", message, { headers: { "WWW-Authenticate": "Bearer" } });
}

async function identify(request: FastifyRequest, { tokens }: Store, recent: boolean): Promise<Caller> {
  const token = tokenOf(request);
  if (!token) throw unauthorized('Sign in, and send the token as "Authorization: Bearer TOKEN".');
  const user = await (recent ? tokens.recentUserOf(token) : tokens.userOf(token));
  if (!user)
    throw unauthorized("The token has expired, was revoked or is not from this server. Sign in again.");
  const site = siteOf(request);
  if (user.site !== site) {
    throw unauthorized(
      `The token is for the site "${user.site}", not "${site}". Sign in to "${site}", or correct the ExtensionSite header.`,
    );
  }
  // V8 is slow to add members after a spread.
  return { token, system: systemOf(request), ...user };
}

/** The one place that lets a request in. Where the body names the dataset, `demandDataset` must follow. */
export async function admit(request: FastifyRequest, store: Store): Promise<void> {
  const { config, url } = request.routeOptions;
  const { access, datasetInBody, contract } = config;
  if (request.is404 || access === "public") return;
  if (!access) throw new Error(`The route ${url} does not set config.access.`);
  const recent = contract?.polled === true && (request.query as { recent?: unknown }).recent === "true";
  request.caller = await identify(request, store, recent);
  if (!datasetInBody && !recent)
    await RULES[access](request.caller, store, (request.params as { id?: string }).id);
}

/** Holds the caller to the route's rule for the dataset that an unchecked body names, and gives that dataset's id. */
export async function demandDataset(request: FastifyRequest, store: Store, body: unknown): Promise<string> {
  const { access = "public", datasetInBody = "" } = request.routeOptions.config;
  const id: unknown = Object(body)[datasetInBody];
  if (typeof id !== "string" || id.length > LIMITS.nameLength) {
    throw new HttpError(400, "ERR_INVALID_INPUT", `${datasetInBody}: Give the dataset's id, as text.`);
  }
  if (access !== "public") await RULES[access](request.caller, store, id);
  return id;
}

export function enforceAccess(app: FastifyInstance, store: Store): void {
  app.decorateRequest("caller");
  app.addHook("onRequest", (request) => admit(request, store));
}
