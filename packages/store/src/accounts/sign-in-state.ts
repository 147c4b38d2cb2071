import { digest } from "../core/ids";
import { parseSqlTime, stamp, toSqlTime } from "../core/time";
import type { Database } from "../database/database";
import type { Queries } from "../database/dialect";

declare module "../database/tables" {
  interface Tables {
    trexkit_sign_in: { ID: string; CONTENT: string; EXPIRES_UTC: string };
  }
}

export interface Expiring<Value> {
  value: Value;
  /** Milliseconds since 1970. */
  expires: number;
}

async function find<Value>(db: Queries, id: string): Promise<Expiring<Value> | undefined> {
  const row = await db
    .selectFrom("trexkit_sign_in")
    .selectAll()
    .where("ID", "=", id)
    .where("EXPIRES_UTC", ">", stamp().utc)
    .executeTakeFirst();
  return row && { value: JSON.parse(row.CONTENT), expires: parseSqlTime(row.EXPIRES_UTC) };
}

/**
 * Short-lived JSON values that all servers on the database share: sign-ins under way, assertions seen, failures counted.
 * A key begins with its kind and the version of its format, as in `attempts/1 …`. Only its hash is stored.
 */
export class SignInState {
  constructor(private readonly database: Database) {}

  read<Value>(key: string): Promise<Expiring<Value> | undefined> {
    return this.database.read((db) => find<Value>(db, digest(key)));
  }

  /** Replaces an entry in one step, and gives the one before. `next` returns nothing to delete it, or its argument to leave it. */
  swap<Value>(
    key: string,
    next: (current: Expiring<Value> | undefined) => Expiring<Value> | undefined,
  ): Promise<Expiring<Value> | undefined> {
    const ID = digest(key);
    return this.database.write(`sign-in ${ID}`, async ({ db }) => {
      const current = await find<Value>(db, ID);
      const entry = next(current);
      if (entry === current) return current;
      await db.deleteFrom("trexkit_sign_in").where("ID", "=", ID).execute();
      if (entry) {
        const row = {
          ID,
          CONTENT: JSON.stringify(entry.value),
          EXPIRES_UTC: toSqlTime(new Date(entry.expires)),
        };
        await db.insertInto("trexkit_sign_in").values(row).execute();
      }
      return current;
    });
  }

  async prune(): Promise<void> {
    await this.database.write("expired", ({ db }) =>
      db.deleteFrom("trexkit_sign_in").where("EXPIRES_UTC", "<=", stamp().utc).execute(),
    );
  }
}
