import type { FastifyRequest } from "fastify";
import { LOOPBACK_HOST } from "../config/loopback";
import type { Config } from "../config/schema";
import { HttpError } from "./errors";

/** Where Tableau finds this server: `publicUrl`, or else the address that the request came to. */
export function baseUrlOf({ protocol, host }: FastifyRequest, { publicUrl }: Config): string {
  if (publicUrl) return publicUrl;
  // A manifest may use plain http only with the name localhost.
  const address = `${protocol}://${host.replace(LOOPBACK_HOST, "localhost")}`;
  if (URL.canParse(address)) return new URL(address).origin;
  throw new HttpError(400, "ERR_INVALID_INPUT", "The Host header is not a host name.");
}
