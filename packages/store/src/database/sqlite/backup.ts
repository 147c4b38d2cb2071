import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import Sqlite from "better-sqlite3";

function checkTarget(source: string, out: string, replace: boolean): void {
  if (!existsSync(out)) return;
  if (statSync(out).isDirectory()) throw new Error(`${out} is a folder. Name a file in it.`);
  const own = ["", "-wal", "-shm"].map((suffix) => realpathSync(source) + suffix);
  if (own.includes(realpathSync(out))) throw new Error(`${out} is the database itself. Name another file.`);
  if (!replace) throw new Error(`${out} already exists. Name another file, or add --force to replace it.`);
  if (existsSync(`${out}-wal`)) throw new Error(`${out} is in use as a database. Name another file.`);
}

/**
 * Copies a SQLite database as of one moment, while a server goes on writing. The source is neither created nor migrated,
 * and the copy gets its name only when it is whole.
 */
export function backUpSqlite(source: string, target: string, { replace = false } = {}): void {
  const out = resolve(target);
  if (!existsSync(source)) throw new Error(`There is no database at ${resolve(source)}. Check --data-dir.`);
  checkTarget(source, out, replace);
  const partial = `${out}.${randomUUID()}.partial`;
  let handle: Sqlite.Database | undefined;
  try {
    mkdirSync(dirname(out), { recursive: true });
    // It holds password hashes.
    writeFileSync(partial, "", { mode: 0o600 });
    handle = new Sqlite(source, { fileMustExist: true });
    handle.pragma("synchronous = FULL");
    // SQLite's backup API would start again after each write by the server, and so might never end.
    handle.prepare("vacuum into ?").run(partial);
    renameSync(partial, out);
  } catch (cause) {
    if (existsSync(partial)) rmSync(partial);
    const advice = "Check both paths, their permissions and the free space.";
    throw new Error(`Cannot copy ${resolve(source)} to ${out}: ${(cause as Error).message}. ${advice}`, {
      cause,
    });
  } finally {
    handle?.close();
  }
}
