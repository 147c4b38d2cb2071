import { mkdtemp, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { EVENTS_TYPE, type FileProgress, type ImportEvent, type ImportReport } from "@trexkit/contract";
import type { FastifyReply, FastifyRequest } from "fastify";
import { HttpError, toHttpError } from "./errors";

const MIB = 1024 ** 2;
const UPLOAD_LIMIT = 256 * MIB;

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

/** A file is read several times, and a slow upload must not hold up other people's saves; so it goes to disk. */
export async function saveUpload({ raw, headers }: FastifyRequest, path: string): Promise<void> {
  const checkSize = (bytes: number): void => {
    if (bytes <= UPLOAD_LIMIT) return;
    const message = `The file is over ${UPLOAD_LIMIT / MIB} MiB. Split it, or use "trexkit dataset import".`;
    throw new HttpError(413, "ERR_TOO_LARGE", message);
  };
  checkSize(Number(headers["content-length"] ?? 0));
  if (headers["content-type"]?.startsWith("multipart/")) {
    const message = "Send the file itself as the body, not a form. With curl, use --data-binary @FILE.";
    throw new HttpError(400, "ERR_INVALID_INPUT", message);
  }
  const file = await open(path, "wx");
  try {
    let size = 0;
    for await (const piece of raw.iterator({ destroyOnReturn: false })) {
      size += piece.length;
      checkSize(size);
      await file.appendFile(piece);
    }
  } catch (error) {
    throw raw.errored ? new HttpError(400, "ERR_CANCELLED", "The upload broke off. Send it again.") : error;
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
