import type { ExtensionInfo } from "@trexkit/manifest";
import type { FastifyInstance } from "fastify";
import type { Pacing } from "../actions/pacing";
import type { SignInContext } from "../auth/context";
import type { Intake } from "../requests/intake";
import type { Serve } from "./serve";

/** What every route module is given. */
export interface Context extends SignInContext {
  /** Adds a route of the contract. */
  serve: Serve;
  /** For pages and files, which are no part of the contract. */
  app: FastifyInstance;
  intake: Intake;
  pacing: Pacing;
  /** Each folder in it that holds an extension.json is served. */
  extensionsDir: string;
  extensions: ExtensionInfo[];
  /** Lets anyone on this machine in without a password, as the user `demo` or the one named. No setting reaches this. */
  demo?: boolean | { username: string };
}

export type RouteModule = (context: Context) => void | Promise<void>;
