import { open } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { setImmediate } from "node:timers/promises";
import { HttpError } from "../http/errors";
import { arrivingPieces } from "./arrival";
import type { Intake } from "./intake";
import type { Place, Room } from "./room";

const MIB = 1024 ** 2;

/** A body up to this size never waits. */
const SMALL_BYTES = MIB / 4;

/** All callers without a token count as one holder. */
export const ANYONE = "anyone";

/** One request's body. It keeps its room until `release`, since what is made of it takes memory for as long. */
export class IncomingBody {
  private readonly place: Place;
  private readonly declared: number | undefined;
  private room: Room | undefined;

  constructor(
    private readonly intake: Intake,
    private readonly raw: IncomingMessage,
    private readonly limit: number,
    holders: string[],
  ) {
    const length = raw.headers["content-length"];
    this.declared = length === undefined ? undefined : Number(length);
    this.place = { bytes: this.declared ?? limit, holders };
  }

  get isEmpty(): boolean {
    return !this.declared && this.raw.headers["transfer-encoding"] === undefined;
  }

  async read(): Promise<Buffer> {
    const { raw, declared } = this;
    if (declared !== undefined && declared <= SMALL_BYTES) {
      // Most bodies come in one packet with their headers, and Node has parsed the rest of it a moment later.
      if (!raw.complete) await setImmediate();
      if (raw.complete && !raw.destroyed) return raw.read() ?? Buffer.alloc(0);
    }
    const pieces: Buffer[] = [];
    let whole: Buffer | undefined;
    const size = await this.receive(this.intake.memory, "Send it in smaller parts.", (piece, offset) => {
      if (declared === undefined) return void pieces.push(piece);
      // Copying piece by piece spares one long copy at the end.
      whole ??= Buffer.allocUnsafe(declared);
      piece.copy(whole, offset);
    });
    return whole?.subarray(0, size) ?? Buffer.concat(pieces);
  }

  async saveAs(path: string): Promise<void> {
    const file = await open(path, "wx");
    try {
      const remedy = 'Split the file, or use "trexkit dataset import".';
      await this.receive(this.intake.disk, remedy, (piece) => file.appendFile(piece));
    } finally {
      await file.close();
    }
  }

  addHolder(holder: string): void {
    this.room?.addHolder(this.place, holder);
  }

  release(): void {
    this.room?.leave(this.place);
  }

  /** Gives the body's size. */
  private async receive(
    room: Room,
    remedy: string,
    take: (piece: Buffer, offset: number) => void | Promise<void>,
  ): Promise<number> {
    const { raw, limit, intake } = this;
    const allow = async (bytes: number): Promise<void> => {
      if (bytes > limit) {
        const message = `The request is over this route's limit of ${limit / MIB} MiB. ${remedy}`;
        throw new HttpError(413, "ERR_TOO_LARGE", message);
      }
      if (bytes <= SMALL_BYTES || this.room) return;
      intake.refuseIfClosed();
      this.room = room;
      await room.enter(this.place);
    };
    let size = 0;
    try {
      await allow(this.declared ?? 0);
      for await (const piece of arrivingPieces(raw, intake.limits.stallMs, intake.refuseIfClosed)) {
        await allow(size + piece.length);
        await take(piece, size);
        size += piece.length;
      }
    } catch (error) {
      // Many clients read no answer until they have sent everything.
      raw.resume();
      throw error;
    }
    this.room?.shrink(this.place, size);
    return size;
  }
}
