import type { IncomingMessage } from "node:http";
import { HttpError } from "../http/errors";

/** 8 kB a second. Slower than that, a body uses up the time for which it may stall. */
const LEAST_BYTES_A_MS = 8;
const CHECKS_A_STALL = 60;
const EVENTS = ["readable", "end", "close"] as const;

function nextEvent(raw: IncomingMessage, withinMs: number): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      for (const event of EVENTS) raw.off(event, end);
      resolve();
    };
    const timer = setTimeout(end, withinMs);
    for (const event of EVENTS) raw.on(event, end);
  });
}

/**
 * The pieces of a body as they arrive. It throws when the sender stalls, trickles or goes, and with whatever
 * `check` throws, which is called regularly while nothing comes.
 */
export async function* arrivingPieces(
  raw: IncomingMessage,
  stallMs: number,
  check: () => void,
): AsyncGenerator<Buffer> {
  const checkMs = stallMs / CHECKS_A_STALL;
  let patienceMs = stallMs;
  for (;;) {
    const piece: Buffer | null = raw.read();
    if (piece) {
      patienceMs = Math.min(stallMs, patienceMs + piece.length / LEAST_BYTES_A_MS);
      yield piece;
      continue;
    }
    if (raw.readableEnded || (raw.complete && !raw.destroyed)) return;
    if (raw.destroyed) throw new HttpError(400, "ERR_CANCELLED", "The upload broke off. Send it again.");
    check();
    if (patienceMs <= 0) {
      const message =
        "The request's body stopped arriving, so nothing was stored. Check the connection and send it again.";
      throw new HttpError(408, "ERR_REQUEST_TIMEOUT", message, { headers: { Connection: "close" } });
    }
    const start = performance.now();
    await nextEvent(raw, checkMs);
    // Time beyond that is the server's own delay, not the sender's.
    patienceMs -= Math.min(checkMs, performance.now() - start);
  }
}
