import { hash, randomBytes } from "node:crypto";
import type { IssuedToken, TokenInfo, TokenKind } from "@trexkit/contract";
import type { Actor } from "../core/actor";
import { invalidInput, StoreError } from "../core/errors";
import { gather } from "../core/gather";
import { newId } from "../core/ids";
import { recent } from "../core/recent";
import { fromSqlTime, stamp, toSqlTime } from "../core/time";
import type { Database } from "../database/database";
import { type Bearer, bearersBy, parseIds } from "./bearers";
import { auditAccount, checkName } from "./shared";
import { refuseDisabled, type User, userWithId } from "./users";

export type { TokenKind };

interface TokenOptions {
  name?: string;
  /** Limits the token to these datasets' records. */
  datasetIds?: readonly string[];
  /** Who the audit trail says made it. */
  by?: Actor;
}

// A token is 256 random bits, so a fast hash is enough to make a copy of the table useless.
const hashOf = (token: string): string => hash("sha256", token);

const RECENT_MS = 1_000;

export class Tokens {
  constructor(private readonly database: Database) {}

  /** The only time that the token itself is known. A disabled user gets none. */
  issue(
    user: Pick<User, "id" | "site">,
    kind: TokenKind,
    lifetimeMs: number,
    { name, datasetIds, by }: TokenOptions = {},
  ): Promise<IssuedToken> {
    return this.database.write("accounts", async (tx) => {
      const { db } = tx;
      if (name !== undefined) checkName("token", name);
      const owner = await userWithId(db, user.site, user.id);
      refuseDisabled(owner);
      for (const id of datasetIds ?? []) {
        const dataset = await db
          .selectFrom("widget_config")
          .select("SITE")
          .where("ID", "=", id)
          .executeTakeFirst();
        if (dataset?.SITE === user.site) continue;
        throw invalidInput([
          {
            message: `The site "${user.site}" has no dataset with the id "${id}". List the datasets to find it.`,
          },
        ]);
      }
      const token = `trex_${randomBytes(32).toString("base64url")}`;
      const expires = new Date(Date.now() + lifetimeMs);
      const [id, expiresAt] = [newId(), expires.toISOString()];
      const row = {
        ID: id,
        TOKENHASH: hashOf(token),
        USER_ID: user.id,
        KIND: kind,
        NAME: name ?? null,
        DATASETS: datasetIds ? JSON.stringify(datasetIds) : null,
        CREATED_UTC: stamp().utc,
        EXPIRES_UTC: toSqlTime(expires),
      };
      await db.insertInto("trexkit_token").values(row).execute();
      if (by)
        await auditAccount(tx, by, "CREATE_TOKEN", { id, name, user: owner.USERNAME, datasetIds, expiresAt });
      return { id, token, expiresAt };
    });
  }

  /** The token's user, unless it is unknown, revoked or expired. */
  userOf(token: string): Promise<Bearer | undefined> {
    return this.userByHash(hashOf(token));
  }

  /** The same as it was up to a second ago. Only for polls, which reveal next to nothing. */
  recentUserOf(token: string): Promise<Bearer | undefined> {
    return this.recentUserByHash(hashOf(token));
  }

  private readonly recentUserByHash = recent((hash) => this.userByHash(hash), RECENT_MS);

  private readonly userByHash = gather((hashes) =>
    this.database.read((db) => bearersBy({ db, dialect: this.database.dialect }, "TOKENHASH", hashes)),
  );

  /** The live tokens that the actor may revoke, newest first: their own, or for an admin all of the site's. */
  async list({ site, role, id = "" }: Actor, tokenId?: string): Promise<TokenInfo[]> {
    const rows = await this.database.read((db) => {
      let select = db
        .selectFrom("trexkit_token as token")
        .innerJoin("trexkit_user as owner", "owner.ID", "token.USER_ID")
        .selectAll("token")
        .select("owner.USERNAME")
        .where("owner.SITE", "=", site)
        .where("token.EXPIRES_UTC", ">", stamp().utc);
      if (role !== "admin") select = select.where("owner.ID", "=", id);
      if (tokenId !== undefined) select = select.where("token.ID", "=", tokenId);
      return select.orderBy("token.ID", "desc").execute();
    });
    return rows.map((row) => ({
      id: row.ID,
      kind: row.KIND,
      name: row.NAME,
      userId: row.USER_ID,
      username: row.USERNAME,
      datasetIds: parseIds(row.DATASETS) ?? null,
      createdAt: fromSqlTime(row.CREATED_UTC),
      expiresAt: fromSqlTime(row.EXPIRES_UTC),
    }));
  }

  async revokeById(by: Actor, id: string): Promise<void> {
    const [token] = await this.list(by, id);
    if (!token) {
      const message = `There is no token with the id "${id}" that you can revoke. List the tokens to find it.`;
      throw new StoreError("not-found", "ERR_TOKEN_NOT_FOUND", message);
    }
    await this.database.write("accounts", async (tx) => {
      await tx.db.deleteFrom("trexkit_token").where("ID", "=", id).execute();
      await auditAccount(tx, by, "DELETE_TOKEN", { id, name: token.name, user: token.username });
    });
  }

  async revoke(token: string): Promise<void> {
    await this.database.write("accounts", ({ db }) =>
      db.deleteFrom("trexkit_token").where("TOKENHASH", "=", hashOf(token)).execute(),
    );
  }

  async prune(): Promise<void> {
    await this.database.write("accounts", ({ db }) =>
      db.deleteFrom("trexkit_token").where("EXPIRES_UTC", "<=", stamp().utc).execute(),
    );
  }
}
