import type { Role } from "@trexkit/contract";

export const DEFAULT_SITE = "default";

/** Who reads or changes something: the name that the audit trail records, and what rights are granted to. */
export interface Actor {
  site: string;
  username: string;
  system: "Server" | "Desktop" | "direct_call";
  /** Default: member. */
  role?: Role;
  /** The user's id. */
  id?: string;
  groupIds?: readonly string[];
  /** The only datasets that the token in use reaches. */
  datasetIds?: readonly string[];
  /** The token in use. A write checks it again, since it may have been revoked while the request waited. */
  tokenId?: string;
}

/** A command or job of the server itself. It can open the database, so no right is kept from it. Locks still hold. */
export function operator(site: string, username = "trexkit"): Actor {
  return { site, username, system: "direct_call", role: "admin" };
}
