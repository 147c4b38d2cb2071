// Only types come from the contract's routes: its schemas would bring zod into every extension's page.
import type { Params, Received, RouteName, Sent } from "@trexkit/contract/routes";
import type { WriteBackClientOptions } from "./options";

export type { RouteName };

/** A member that may be left out when nothing in it is required. */
type Member<Name extends string, Content> = undefined extends Content
  ? { [Key in Name]?: Content }
  : Record<never, never> extends Content
    ? { [Key in Name]?: Content }
    : { [Key in Name]: Content };

/** What a route takes, as the contract has it. */
export type Input<Name extends RouteName> = AnyInput &
  Member<"params", Params<Name>> &
  Member<"query", Received<Name, "query">> &
  Member<"headers", Sent<Name, "headers">> &
  Member<"body", Sent<Name, "body">>;

export type Answer<Name extends RouteName> = Received<Name, "answer">;

/** Calls a route of the contract. */
export type Call = <Name extends RouteName>(name: Name, input: Input<Name>) => Promise<Answer<Name>>;

/** Whom a call goes to, and as whom. */
export interface Connection extends Omit<WriteBackClientOptions, "token"> {
  token?: string;
}

export interface AnyInput {
  params?: Record<string, string>;
  query?: object;
  headers?: Record<string, string | undefined>;
  body?: unknown;
  /** Lets the request outlive its page. */
  keepalive?: boolean;
}

export const withoutSlash = (baseUrl: string): string => baseUrl.replace(/\/+$/, "");

/** Members that are undefined or empty are left out. */
export function withQuery(path: string, query: object = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== "");
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return given.length > 0 ? `${path}?${search}` : path;
}

function headersOf(
  { token, site, system }: Connection,
  own: AnyInput["headers"] = {},
): Record<string, string> {
  const headers: Record<string, string> = {};
  for (const [name, value] of Object.entries(own)) if (value) headers[name] = value;
  if (token) headers.Authorization = `Bearer ${token}`;
  // A header holds Latin-1 only, and a site's name may not.
  if (site) headers.ExtensionSite = encodeURIComponent(site);
  if (system) headers.ExtensionSystem = system;
  return headers;
}

export function startCall(
  connection: Connection,
  name: RouteName,
  { params = {}, query, headers }: AnyInput,
  init: Pick<RequestInit, "body" | "signal" | "keepalive">,
): Promise<Response> {
  const [method, pattern = ""] = name.split(" ");
  const path = pattern.replace(/:(\w+)/g, (_, part: string) => encodeURIComponent(String(params[part])));
  return fetch(withoutSlash(connection.baseUrl) + withQuery(path, query), {
    ...init,
    method,
    headers: headersOf(connection, headers),
    credentials: "omit",
  });
}
