import { type Actor, type Bearer, DEFAULT_SITE } from "@trexkit/store";
import type { FastifyRequest } from "fastify";
import { HttpError } from "../http/errors";

/** Who sent a request. It also serves the store as the actor of a change. */
export interface Caller extends Bearer, Pick<Actor, "system"> {
  token: string;
}

export function siteOf({ headers }: FastifyRequest): string {
  // Write-Back's manual spells the header both ways.
  const site = headers.extensionsite || headers.exntensionsite;
  try {
    return site ? decodeURIComponent(String(site)) : DEFAULT_SITE;
  } catch {
    throw new HttpError(400, "ERR_INVALID_INPUT", "The ExtensionSite header must be percent-encoded UTF-8.");
  }
}

export function systemOf({ headers: { extensionsystem: system } }: FastifyRequest): Actor["system"] {
  return system === "Server" || system === "Desktop" ? system : "direct_call";
}

export function tokenOf({ headers }: FastifyRequest): string | undefined {
  return /^Bearer +(\S+)$/i.exec(headers.authorization ?? "")?.[1];
}
