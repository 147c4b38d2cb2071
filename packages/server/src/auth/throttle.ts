import { setTimeout } from "node:timers/promises";
import type { Expiring, SignInState } from "@trexkit/store";
import { NamedTurns } from "@trexkit/store";
import { HttpError } from "../http/errors";

const WINDOW_MS = 5 * 60_000;
/** A check that has not ended by then was cut short with its server, and counts as failed. */
const LONGEST_CHECK_MS = 60_000;
const LOOK_AGAIN_MS = 50;
/** Of one subject's checks, on one server. */
const CHECKS_AT_ONCE = 16;

/** How many attempts of each kind one subject may have without success in five minutes. */
const LIMITS = {
  /** Passwords for one name from one address. */
  name: 10,
  /** Passwords for any names from one address. */
  address: 100,
  /** Hand-over codes for one user. */
  code: 10,
  /** Sign-in windows opened from one address. */
  window: 300,
} as const;

type Kind = keyof typeof LIMITS;

interface Tally {
  failed: number;
  /** Checks under way on any server, and when the last of them began. */
  open: number;
  openedAt: number;
}

const EMPTY: Tally = { failed: 0, open: 0, openedAt: 0 };

const keyOf = (kind: Kind, subject: string): string => `attempts/2 ${kind} ${subject}`;

class TooManyAttempts extends HttpError {
  constructor(until: number) {
    const seconds = Math.max(1, Math.ceil((until - Date.now()) / 1000));
    const message = `Too many failed sign-ins. Try again in ${Math.ceil(seconds / 60)} min.`;
    super(429, "ERR_TOO_MANY_ATTEMPTS", message, { headers: { "Retry-After": String(seconds) } });
  }
}

/**
 * Limits failed sign-ins. No more checks are under way than may still fail, so that guesses sent at once cannot slip
 * through; the others wait for those to end, so that right ones sent at once are not refused.
 */
export class Throttle {
  private readonly checks = new NamedTurns(CHECKS_AT_ONCE);
  /** One subject's changes would only wait for each other in the database, each holding a connection. */
  private readonly changes = new NamedTurns(1);

  constructor(private readonly state: SignInState) {}

  /** Runs a check, which fails by giving nothing or by throwing. Another subject's refusal is no failure. */
  check<Result>(
    kind: Kind,
    subject: string,
    work: () => Promise<Result | undefined>,
  ): Promise<Result | undefined> {
    const key = keyOf(kind, subject);
    return this.checks.run(key, async () => {
      await this.begin(kind, key, (tally) => ({ ...tally, open: tally.open + 1, openedAt: Date.now() }));
      let failedAfter = (failed: number): number => failed + 1;
      try {
        const result = await work();
        // The right password clears its name's failures, but not those of others at its address.
        if (result !== undefined) failedAfter = (failed) => (kind === "name" ? 0 : failed);
        return result;
      } catch (error) {
        if (error instanceof TooManyAttempts) failedAfter = (failed) => failed;
        throw error;
      } finally {
        await this.change(key, ({ failed, open, openedAt }) => ({
          failed: failedAfter(failed),
          open: Math.max(0, open - 1),
          openedAt,
        }));
      }
    });
  }

  /** For an attempt whose outcome another request brings. It counts as failed until it is forgiven. */
  attempt(kind: Kind, subject: string): Promise<void> {
    return this.begin(kind, keyOf(kind, subject), (tally) => ({ ...tally, failed: tally.failed + 1 }));
  }

  async forgive(kind: Kind, subject: string): Promise<void> {
    await this.change(keyOf(kind, subject), (tally) => ({ ...tally, failed: Math.max(0, tally.failed - 1) }));
  }

  private async begin(kind: Kind, key: string, count: (tally: Tally) => Tally): Promise<void> {
    const isFull = ({ failed, open }: Tally): boolean => failed + open >= LIMITS[kind];
    for (;;) {
      // Reading first keeps a flood of refused attempts from writing.
      let before = await this.state.read<Tally>(key);
      if (!before || !isFull(before.value)) {
        before = await this.change(key, (tally) => (isFull(tally) ? tally : count(tally)));
      }
      if (!before || !isFull(before.value)) return;
      const { failed, openedAt } = before.value;
      if (failed >= LIMITS[kind] || Date.now() - openedAt > LONGEST_CHECK_MS) {
        throw new TooManyAttempts(before.expires);
      }
      await setTimeout(LOOK_AGAIN_MS);
    }
  }

  /** Gives the entry as it was. */
  private change(key: string, next: (tally: Tally) => Tally): Promise<Expiring<Tally> | undefined> {
    return this.changes.run(key, () =>
      this.state.swap<Tally>(key, (entry) => {
        const value = next(entry?.value ?? EMPTY);
        if (value === entry?.value) return entry;
        if (value.failed + value.open === 0) return undefined;
        return { value, expires: entry?.expires ?? Date.now() + WINDOW_MS };
      }),
    );
  }
}
