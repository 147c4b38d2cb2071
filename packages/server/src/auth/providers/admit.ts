import type { Role } from "@trexkit/contract";
import { type Store, StoreError, type User } from "@trexkit/store";
import type { ProviderSettings } from "../../config/sign-in";
import type { Offered } from "./load";
import { type Profile, SignInError } from "./provider";

const fold = (name: string): string => name.normalize("NFC").toLowerCase();

function isIn({ groups }: Profile, wanted: readonly string[] = []): boolean {
  const names = new Set(wanted.map(fold));
  return groups.some((group) => names.has(fold(group)));
}

/** Nothing when the settings leave roles to the site's admins. */
function roleOf(profile: Profile, { adminGroups, authorGroups }: ProviderSettings): Role | undefined {
  if (!adminGroups && !authorGroups) return undefined;
  if (isIn(profile, adminGroups)) return "admin";
  return isIn(profile, authorGroups) ? "author" : "member";
}

/** Turns a provider's word into a user of the site, with the groups and role that they have now. */
export async function admit(
  store: Store,
  { id, settings }: Offered,
  site: string,
  profile: Profile,
): Promise<User> {
  const role = roleOf(profile, settings);
  if (settings.allowGroups && !isIn(profile, settings.allowGroups) && (role ?? "member") === "member") {
    const groups = profile.groups.join(", ") || "none";
    throw new SignInError(
      "not-allowed",
      `${profile.username} is in none of allowGroups. Their groups: ${groups}.`,
    );
  }
  try {
    return await store.users.provide({ ...profile, site, provider: id, role });
  } catch (error) {
    if (!(error instanceof StoreError)) throw error;
    if (error.kind === "forbidden") throw new SignInError("not-allowed", error.message);
    throw error.kind === "invalid" ? new SignInError("invalid", error.message) : error;
  }
}
