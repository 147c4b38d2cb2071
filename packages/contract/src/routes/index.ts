import type { z } from "zod";
import { ACCOUNT_ROUTES } from "./accounts";
import { ACTION_ROUTES } from "./actions";
import { COMPATIBLE_ROUTES } from "./compatible";
import { DATASET_ROUTES } from "./datasets";
import { DRAFT_ROUTES } from "./drafts";
import { FILE_ROUTES } from "./files";
import { HEALTH_ROUTES } from "./health";
import { RECORD_ROUTES } from "./records";
import { REPORT_ROUTES } from "./reports";
import { RIGHTS_ROUTES } from "./rights";
import { SIGN_IN_ROUTES } from "./sign-in";

export type { Access, Method, Route } from "./route";

/** The whole API. The server checks requests against it and describes it as OpenAPI; the client imports only its type. */
export const ROUTES = {
  ...HEALTH_ROUTES,
  ...SIGN_IN_ROUTES,
  ...ACCOUNT_ROUTES,
  ...DATASET_ROUTES,
  ...RIGHTS_ROUTES,
  ...RECORD_ROUTES,
  ...DRAFT_ROUTES,
  ...FILE_ROUTES,
  ...ACTION_ROUTES,
  ...REPORT_ROUTES,
  ...COMPATIBLE_ROUTES,
};

export type RouteName = keyof typeof ROUTES;

type Part = "query" | "headers" | "body" | "answer";

type SchemaOf<Name extends RouteName, Which extends Part> =
  (typeof ROUTES)[Name] extends Record<Which, infer Schema extends z.ZodType> ? Schema : z.ZodUndefined;

/** A part of a route as its sender may give it. */
export type Sent<Name extends RouteName, Which extends Part> = z.input<SchemaOf<Name, Which>>;

/** A part of a route once it has been checked: with defaults, and with a query's text read as numbers and truths. */
export type Received<Name extends RouteName, Which extends Part> = z.output<SchemaOf<Name, Which>>;

type ParamNames<Path> = Path extends `${string}/:${infer Rest}`
  ? Rest extends `${infer Name}/${infer After}`
    ? Name | ParamNames<`/${After}`>
    : Rest
  : never;

/** The parts of a route's path that begin with a colon. */
export type Params<Name extends RouteName> = Record<ParamNames<Name>, string>;
