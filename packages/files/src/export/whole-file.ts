import { chmod, mkdtemp, open, readdir, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { FileError } from "../common/errors";
import type { Write } from "./sheet";

const DRAFT_PREFIX = ".trexkit-draft-";
const ABANDONED_AFTER_MS = 86_400_000;
const IN_USE =
  "you may not write there, or another program holds the file. Close it, or choose another place";
const REASONS: Record<string, string> = {
  ENOENT: "its folder does not exist. Create it first",
  ENOTDIR: "its folder is a file. Check the path",
  ENOSPC: "the disk is full. Free some space",
  EROFS: "the disk is read-only. Choose another place",
  EACCES: IN_USE,
  EPERM: IN_USE,
  EBUSY: IN_USE,
};

const unwritable = (path: string, reason: string): FileError =>
  new FileError("ERR_FILE_UNWRITABLE", `Cannot write ${path}: ${reason}.`);

/** A process that was killed leaves its draft behind. */
async function removeAbandonedDrafts(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const path = join(folder, name);
    if (name.startsWith(DRAFT_PREFIX) && Date.now() - (await stat(path)).mtimeMs > ABANDONED_AFTER_MS) {
      await rm(path, { recursive: true, force: true });
    }
  }
}

/** Has `make` write a draft beside the file, then swaps it in. A reader sees the old file or the whole new one. */
export async function writeWhole(path: string, make: (draft: string) => Promise<void>): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  if (old && !old.isFile()) throw unwritable(path, "it is a folder or a device. Name a file");
  const target = old ? await realpath(path) : resolve(path);
  let folder: string | undefined;
  try {
    folder = await mkdtemp(join(dirname(target), DRAFT_PREFIX));
    const draft = join(folder, "draft");
    await make(draft);
    const file = await open(draft, "r+");
    await file.sync().finally(() => file.close());
    if (old) await chmod(draft, old.mode);
    await rename(draft, target);
    // Another account's drafts may be out of reach, and the file is written anyway.
    await removeAbandonedDrafts(dirname(target)).catch(() => {});
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ""];
    throw reason ? unwritable(path, reason) : error;
  } finally {
    if (folder) await rm(folder, { recursive: true, force: true });
  }
}

/** As `writeWhole`, for a writer that hands over its bytes. */
export function writeInPieces(path: string, make: (write: Write) => Promise<void>): Promise<void> {
  return writeWhole(path, async (draft) => {
    const file = await open(draft, "wx");
    await make((data) => file.appendFile(data)).finally(() => file.close());
  });
}
