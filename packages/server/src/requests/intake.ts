import { BODY_LIMITS } from "@trexkit/contract";
import type { HttpError } from "../http/errors";
import { busy, Room } from "./room";

export interface BodyLimits {
  /** How long a body may make no progress. */
  stallMs: number;
  /** After a body has taken this long, its caller is identified again. */
  slowMs: number;
  /** How long a large body waits for room. */
  waitMs: number;
  /** How long a closing server waits for what its callers are still sending or reading. */
  closingMs: number;
  /** The room for bodies that are read into memory. Half of it must hold the largest. */
  memoryBytes: number;
  /** The same for uploaded files, which go to disk. */
  diskBytes: number;
}

export const USUAL_BODY_LIMITS: BodyLimits = {
  stallMs: 30_000,
  slowMs: 250,
  waitMs: 60_000,
  closingMs: 3_000,
  memoryBytes: 2.5 * BODY_LIMITS.changes,
  diskBytes: 8 * BODY_LIMITS.file,
};

const shuttingDown = (): HttpError => busy("The server is shutting down.", { Connection: "close" });

/** What all of a server's bodies share: the room that they take, and the time that they may. */
export class Intake {
  readonly memory: Room;
  readonly disk: Room;
  private closesAt = Number.POSITIVE_INFINITY;

  constructor(readonly limits: BodyLimits) {
    this.memory = new Room(limits.memoryBytes, limits.waitMs);
    this.disk = new Room(limits.diskBytes, limits.waitMs);
  }

  close(): void {
    this.closesAt = performance.now() + this.limits.closingMs;
    const refuse = (): void => {
      for (const room of [this.memory, this.disk]) room.refuseWaiters(shuttingDown());
    };
    setTimeout(refuse, this.limits.closingMs).unref();
  }

  readonly refuseIfClosed = (): void => {
    if (performance.now() >= this.closesAt) throw shuttingDown();
  };
}
