import { type WriteBackClient, WriteBackError } from "@trexkit/api-client/write-back";
import type { Identity } from "@trexkit/contract";
import { connectionTo, OWN_SERVER } from "@trexkit/editing";
import { explanationText } from "@trexkit/ui/core";
import { explainServerError } from "@trexkit/write-back-ui";
import { createContext, useContext } from "react";
import { EntryError } from "./entry-error";

export const site = new URLSearchParams(location.search).get("site") || OWN_SERVER.site;

/** The console lies at console/ on its server, which may be under a sub-path. */
export const connection = connectionTo({ server: new URL("..", location.href).href, site });

export type Request<T> = (client: WriteBackClient) => Promise<T>;

export const ask = <T>(request: Request<T>): Promise<T> => connection.call(request);

export const IdentityContext = createContext<Identity>({ username: "", site, admin: false, role: "member" });

export const useIdentity = (): Identity => useContext(IdentityContext);

/** The server's refusals are in English, and name their remedy, so they are shown as they are. */
export function failureText(error: unknown): string {
  if (error instanceof EntryError) return error.message;
  if (!(error instanceof WriteBackError)) return String(error);
  const refused = error.status >= 400 && error.status < 500 && error.status !== 401;
  return refused ? error.message : explanationText(explainServerError(error, connection.host));
}
