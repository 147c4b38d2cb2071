import { HttpError } from "../http/errors";

const RETRY_AFTER_SECONDS = 5;

export function busy(why: string, headers: Record<string, string> = {}): HttpError {
  return new HttpError(503, "ERR_BUSY", `${why} Nothing was stored. Send the request again shortly.`, {
    headers: { ...headers, "Retry-After": String(RETRY_AFTER_SECONDS) },
  });
}

const full = (): HttpError => busy("The server is busy with other large requests.");

/** One body's place in a `Room`. */
export interface Place {
  bytes: number;
  /** Whom it counts against, such as its caller and its dataset. */
  holders: string[];
}

interface Waiter {
  place: Place;
  settle(refusal?: HttpError): void;
}

/** Bounds the bytes of the large bodies that are being handled at once. No holder gets more than half. */
export class Room {
  private readonly places = new Set<Place>();
  private readonly waiters = new Set<Waiter>();

  constructor(
    private readonly bytes: number,
    private readonly waitMs: number,
  ) {}

  /** Waits until the place fits, and rejects if that takes too long. A smaller one that fits goes ahead. */
  async enter(place: Place): Promise<void> {
    if (this.admit(place)) return;
    await new Promise<void>((resolve, reject) => {
      const timer = setTimeout(() => waiter.settle(full()), this.waitMs);
      const waiter: Waiter = {
        place,
        settle: (refusal) => {
          clearTimeout(timer);
          this.waiters.delete(waiter);
          if (refusal) reject(refusal);
          else resolve();
        },
      };
      this.waiters.add(waiter);
    });
  }

  /** Adds a holder that only the body could name. It cannot wait, since it is in the room already. */
  addHolder(place: Place, holder: string): void {
    if (this.places.has(place) && !this.hasShare(holder, place.bytes)) throw full();
    place.holders.push(holder);
  }

  /** Gives back what a body of unknown length did not need. */
  shrink(place: Place, bytes: number): void {
    place.bytes = bytes;
    this.admitWaiters();
  }

  leave(place: Place): void {
    if (this.places.delete(place)) this.admitWaiters();
  }

  refuseWaiters(refusal: HttpError): void {
    for (const waiter of this.waiters) waiter.settle(refusal);
  }

  private admitWaiters(): void {
    for (const waiter of this.waiters) if (this.admit(waiter.place)) waiter.settle();
  }

  private admit(place: Place): boolean {
    const { bytes, holders } = place;
    const fits = this.used() + bytes <= this.bytes && holders.every((holder) => this.hasShare(holder, bytes));
    if (fits) this.places.add(place);
    return fits;
  }

  private hasShare(holder: string, bytes: number): boolean {
    return this.used(holder) + bytes <= this.bytes / 2;
  }

  private used(holder?: string): number {
    let sum = 0;
    for (const { bytes, holders } of this.places) if (!holder || holders.includes(holder)) sum += bytes;
    return sum;
  }
}
