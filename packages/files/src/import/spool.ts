import { createReadStream } from "node:fs";
import { appendFile, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** JSON values that wait on disk, to be read back in order. */
export interface Spool<T> {
  add(value: T): Promise<void>;
  read(): AsyncIterable<T>;
}

async function* readLines<T>(path: string): AsyncGenerator<T> {
  let rest = "";
  for await (const text of createReadStream(path, { encoding: "utf8", highWaterMark: 256 * 1024 })) {
    const lines = (text as string).split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() as string;
    for (const line of lines) yield JSON.parse(line) as T;
  }
}

/** The spool is private to this user, and removed when `work` ends. */
export async function withSpool<T, Result>(work: (spool: Spool<T>) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), "trexkit-import-"));
  const path = join(folder, "rows");
  try {
    await appendFile(path, "");
    return await work({
      add: (value) => appendFile(path, `${JSON.stringify(value)}\n`),
      read: () => readLines(path),
    });
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
