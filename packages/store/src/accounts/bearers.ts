import type { Actor } from "../core/actor";
import { StoreError } from "../core/errors";
import { stamp } from "../core/time";
import type { Reader } from "../database/database";
import { type ListLookUpParts, listLookUp } from "../database/look-up";
import { listsBy } from "./shared";
import { toUser, type User } from "./users";

/** A user as a token presents them. */
export type Bearer = User & Pick<Actor, "groupIds" | "datasetIds" | "tokenId">;

export const parseIds = (json: string | null): string[] | undefined =>
  json === null ? undefined : JSON.parse(json);

const rowsBy = (column: "ID" | "TOKENHASH") =>
  listLookUp(({ db, isListed, argument }: ListLookUpParts) =>
    db
      .selectFrom("trexkit_token as token")
      .innerJoin("trexkit_user as owner", "owner.ID", "token.USER_ID")
      .leftJoin("trexkit_member as link", "link.USER_ID", "owner.ID")
      .select([`token.${column} as WANTED`, "token.ID as TOKEN_ID", "token.DATASETS", "link.GROUP_ID"])
      .select(["owner.ID", "owner.SITE", "owner.USERNAME", "owner.ISADMIN", "owner.ISAUTHOR"])
      .where(isListed(`token.${column}`))
      .where("token.EXPIRES_UTC", ">", argument(0))
      .where("owner.DISABLED", "=", 0),
  );
const ROWS = { ID: rowsBy("ID"), TOKENHASH: rowsBy("TOKENHASH") };

/** The users of those tokens that are live, by the value that finds each. */
export async function bearersBy(
  reader: Reader,
  column: keyof typeof ROWS,
  wanted: readonly string[],
): Promise<Map<string, Bearer>> {
  const rows = await ROWS[column](reader, wanted, stamp().utc);
  const groups = listsBy(
    rows,
    (row) => row.WANTED,
    (row) => row.GROUP_ID,
  );
  const bearers = new Map<string, Bearer>();
  for (const row of rows) {
    if (bearers.has(row.WANTED)) continue;
    const groupIds = groups.get(row.WANTED);
    bearers.set(row.WANTED, {
      ...toUser(row),
      groupIds,
      datasetIds: parseIds(row.DATASETS),
      tokenId: row.TOKEN_ID,
    });
  }
  return bearers;
}

/** Gives an actor with the role and groups that they have by now. Throws if their token has ended. */
export type ConfirmActor = (actor: Actor) => Actor;

/** A request may have waited long since its caller was identified. */
export async function confirmActors(reader: Reader, actors: readonly Actor[]): Promise<ConfirmActor> {
  const tokenIds = new Set(actors.flatMap(({ tokenId }) => tokenId ?? []));
  const bearers = await bearersBy(reader, "ID", [...tokenIds]);
  return (actor) => {
    if (actor.tokenId === undefined) return actor;
    const bearer = bearers.get(actor.tokenId);
    if (bearer) return { ...actor, role: bearer.role, groupIds: bearer.groupIds };
    const message = "Your sign-in ended before this could be saved, so nothing was. Sign in again.";
    throw new StoreError("unauthorized", "ERR_UNAUTHORIZED", message);
  };
}
