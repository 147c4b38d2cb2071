import { pipeline, Readable } from "node:stream";
import { constants, createGzip, gzip } from "node:zlib";
import { EVENTS_TYPE, FULL_LENGTH_HEADER } from "@trexkit/contract";
import type { FastifyReply, FastifyRequest } from "fastify";

/** Below this an answer fits one packet anyway. */
const LEAST_LENGTH = 1_024;
const COMPRESSIBLE = /^(text\/|application\/(json|x-ndjson))/;
/** On records the quickest level saves nearly as much as the usual one, in a third of the time. */
const OPTIONS = { level: constants.Z_BEST_SPEED, chunkSize: 128 * 1024 };

function acceptsGzip(header = ""): boolean {
  const weightOf = (coding: RegExp): number | undefined => {
    const match = coding.exec(header);
    return match ? Number(match[1] ?? 1) : undefined;
  };
  const named = weightOf(/(?:^|,)\s*gzip\s*(?:;\s*q=([\d.]+)\s*)?(?:,|$)/i);
  return (named ?? weightOf(/(?:^|,)\s*\*\s*(?:;\s*q=([\d.]+)\s*)?(?:,|$)/) ?? 0) > 0;
}

/** An `onSend` hook. Node compresses in its thread pool, so the event loop is not held. */
export function compress(
  request: FastifyRequest,
  reply: FastifyReply,
  payload: unknown,
  done: (error: Error | null, payload?: unknown) => void,
): void {
  const isText = typeof payload === "string";
  // The answer to a batch is a fraction of the batch, so compressing it costs more time than it saves.
  const least = Math.max(LEAST_LENGTH, Number(request.headers["content-length"] ?? 0));
  if (isText ? payload.length < least : !(payload instanceof Readable)) return void done(null, payload);
  const type = String(reply.getHeader("Content-Type"));
  const length = reply.getHeader("Content-Length");
  if (!COMPRESSIBLE.test(type) || Number(length) < LEAST_LENGTH) return void done(null, payload);
  reply.header("Vary", [reply.getHeader("Vary") ?? [], "Accept-Encoding"].flat().join(", "));
  if (!acceptsGzip(request.headers["accept-encoding"])) return void done(null, payload);

  reply.header("Content-Encoding", "gzip").removeHeader("Content-Length");
  if (length !== undefined) reply.header(FULL_LENGTH_HEADER, length);
  if (isText) gzip(payload, OPTIONS, done);
  else if (payload instanceof Readable) {
    // Each line of progress must leave at once. Fastify hears of a failure from the last stream.
    const flush = type.startsWith(EVENTS_TYPE) ? constants.Z_SYNC_FLUSH : constants.Z_NO_FLUSH;
    done(
      null,
      pipeline(payload, createGzip({ ...OPTIONS, flush }), () => undefined),
    );
  }
}
