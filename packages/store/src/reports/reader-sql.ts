import { randomBytes } from "node:crypto";
import type { ReaderSql } from "@trexkit/contract";
import { invalidInput } from "../core/errors";
import type { Reader } from "../database/database";

/** Writes the SQL, and runs none of it. */
export async function readerSql(
  { db, dialect: { readerAccounts } }: Reader,
  account: string,
  tables: readonly string[],
): Promise<ReaderSql> {
  // A grant to "public" would reach every account.
  if (!/^[a-z][a-z0-9_]{0,31}$/.test(account) || account === "public") {
    const message =
      'Name the account with up to 32 lower-case letters, digits and underscores, starting with a letter. It cannot be "public".';
    throw invalidInput([{ message }]);
  }
  // Only a file has no accounts.
  if (!readerAccounts) return { kind: "sqlite", account, create: [], grant: [] };
  const [place] = (await readerAccounts.place.execute(db)).rows as { db: string; space: string }[];
  const statements = readerAccounts.statements({
    database: String(place?.db),
    schema: String(place?.space),
    account,
    // The ending meets the password rules of SQL Server and MySQL.
    password: `${randomBytes(18).toString("base64url")}-Tk1`,
    objects: tables.flatMap((table) => [table, `${table}_current`]),
  });
  return { kind: readerAccounts.kind, account, ...statements };
}
