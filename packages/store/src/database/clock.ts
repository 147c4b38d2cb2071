import { parseSqlTime, type Stamp, stamp } from "../core/time";
import type { Reader } from "./database";

/** Servers' clocks may differ, so what must keep an order is timed by the database's. */
export async function databaseTime({ db, dialect }: Reader): Promise<Stamp> {
  const { now } = await db.selectNoFrom(dialect.now.as("now")).executeTakeFirstOrThrow();
  return stamp(new Date(parseSqlTime(now)));
}
