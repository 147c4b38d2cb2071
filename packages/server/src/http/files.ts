import { mkdtemp, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { EVENTS_TYPE, type FileProgress, type ImportEvent, type ImportReport } from "@trexkit/contract";
import type { FastifyReply } from "fastify";
import { HttpError, toHttpError } from "./errors";

/** A private path to write to, removed when the answer has ended, and a signal that tells of that end. */
export async function scratchFor({ raw, log }: FastifyReply): Promise<{ path: string; signal: AbortSignal }> {
  const folder = await mkdtemp(join(tmpdir(), "trexkit-transfer-"));
  const abort = new AbortController();
  const end = (): void => {
    abort.abort(new HttpError(400, "ERR_CANCELLED", "The caller has gone."));
    rm(folder, { recursive: true, force: true, maxRetries: 5 }).catch((err) =>
      log.warn({ err }, `Could not remove ${folder}.`),
    );
  };
  if (raw.closed) end();
  else raw.once("close", end);
  return { path: join(folder, "file"), signal: abort.signal };
}

/** Takes the last bytes off a file, and gives them. */
export async function cutTail(path: string, length: number): Promise<Buffer> {
  const file = await open(path, "r+");
  try {
    const start = (await file.stat()).size - length;
    if (start < 0) throw new HttpError(400, "ERR_INVALID_INPUT", "extraBytes is more than the body holds.");
    const { buffer } = await file.read(Buffer.alloc(length), 0, length, start);
    await file.truncate(start);
    return buffer;
  } finally {
    await file.close();
  }
}

/** Answers with a line of JSON for each step, and last the report or the error. */
export function sendEvents(
  reply: FastifyReply,
  work: (onProgress: (progress: FileProgress) => void) => Promise<ImportReport>,
): FastifyReply {
  const events = new PassThrough();
  const line = (event: ImportEvent): string => `${JSON.stringify(event)}\n`;
  work((progress) => events.writableNeedDrain || events.write(line({ progress }))).then(
    (report) => events.end(line({ report })),
    (err: Error) => {
      if (events.destroyed) return;
      const { status, code, message, extras } = toHttpError(err, reply.request);
      if (status >= 500) reply.log.error({ err }, "An import failed.");
      events.end(line({ error: { status, code, message, details: extras.details } }));
    },
  );
  return reply.type(EVENTS_TYPE).header("X-Accel-Buffering", "no").send(events);
}

export function attachment(name: string): string {
  const safe = name.replace(/[\p{Cc}\\/:*?"<>|]/gu, "_");
  const encoded = encodeURIComponent(safe).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${safe.replace(/[^ -~]|[%;]/g, "_")}"; filename*=UTF-8''${encoded}`;
}
