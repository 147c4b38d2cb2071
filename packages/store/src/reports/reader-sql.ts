import { randomBytes } from "node:crypto";
import type { ReaderSql } from "@trexkit/contract";
import { type RawBuilder, sql } from "kysely";
import type { DatabaseKind, Queries } from "../database/database";
import { quote } from "../database/engine";
import { invalidInput } from "../errors";

export interface ReaderTarget {
  database: string;
  schema: string;
  account: string;
  password: string;
  /** Tables and views. */
  objects: string[];
}

type ServerKind = Exclude<DatabaseKind, "sqlite">;

const backticked = (name: string): string => `\`${name.replaceAll("`", "``")}\``;
const bracketed = (name: string): string => `[${name.replaceAll("]", "]]")}]`;

/** Each grant names one object: a grant on the schema would cover the trexkit_* tables, and other sites' data. */
export const READER_STATEMENTS: Record<
  ServerKind,
  (target: ReaderTarget) => Pick<ReaderSql, "create" | "grant">
> = {
  postgres: ({ database, schema, account, password, objects }) => ({
    create: [`create role ${quote(account)} login password '${password}';`],
    grant: [
      `grant connect on database ${quote(database)} to ${quote(account)};`,
      `grant usage on schema ${quote(schema)} to ${quote(account)};`,
      ...objects.map((name) => `grant select on ${quote(schema)}.${quote(name)} to ${quote(account)};`),
    ],
  }),
  mysql: ({ database, account, password, objects }) => ({
    create: [`create user '${account}'@'%' identified by '${password}';`],
    grant: objects.map(
      (name) => `grant select on ${backticked(database)}.${backticked(name)} to '${account}'@'%';`,
    ),
  }),
  mssql: ({ database, schema, account, password, objects }) => ({
    create: [
      `create login [${account}] with password = '${password}';`,
      `use ${bracketed(database)};`,
      `create user [${account}] for login [${account}];`,
    ],
    grant: [
      `use ${bracketed(database)};`,
      ...objects.map((name) => `grant select on ${bracketed(schema)}.${bracketed(name)} to [${account}];`),
    ],
  }),
};

const PLACE: Record<ServerKind, RawBuilder<{ db: string; space: string }>> = {
  postgres: sql`select current_database() as db, current_schema() as space`,
  mysql: sql`select database() as db, database() as space`,
  mssql: sql`select db_name() as db, schema_name() as space`,
};

/** Writes the SQL, and runs none of it. */
export async function readerSql(
  db: Queries,
  kind: DatabaseKind,
  account: string,
  tables: readonly string[],
): Promise<ReaderSql> {
  // A grant to "public" would reach every account.
  if (!/^[a-z][a-z0-9_]{0,31}$/.test(account) || account === "public") {
    const message =
      'Name the account with up to 32 lower-case letters, digits and underscores, starting with a letter. It cannot be "public".';
    throw invalidInput([{ message }]);
  }
  if (kind === "sqlite") return { kind, account, create: [], grant: [] };
  const [place] = (await PLACE[kind].execute(db)).rows;
  const statements = READER_STATEMENTS[kind]({
    database: String(place?.db),
    schema: String(place?.space),
    account,
    // The ending meets the password rules of SQL Server and MySQL.
    password: `${randomBytes(18).toString("base64url")}-Tk1`,
    objects: tables.flatMap((table) => [table, `${table}_current`]),
  });
  return { kind, account, ...statements };
}
