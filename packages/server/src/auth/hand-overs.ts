import { hash, randomBytes, randomInt, timingSafeEqual } from "node:crypto";
import {
  HAND_OVER_CODE_LENGTH,
  type HandOver,
  type HandOverProgress,
  type SignInFailure,
} from "@trexkit/contract";
import type { SignInState, User } from "@trexkit/store";
import { HttpError } from "../http/errors";
import type { SignInContext } from "./context";
import { SignInError, type Trip } from "./providers/provider";
import type { Throttle } from "./throttle";

const LIFETIME_MS = 10 * 60_000;

export const HAND_OVER_ID = /^[\da-f]{32}$/;

/** What a window asked for when it opened. */
export interface Opening {
  provider: string;
  site: string;
  language: string;
}

type Stage =
  | ({ stage: "away" } & Trip)
  | { stage: "back" }
  | { stage: "failed"; failure: SignInFailure }
  | { stage: "ready"; userId: string; username: string; codeHash: string };

type Entry = Opening & Stage & Pick<Trip, "state">;

const random = (bytes: number): string => randomBytes(bytes).toString("base64url");
const idOf = (secret: string): string => hash("sha256", secret).slice(0, 32);
const keyOf = (id: string): string => `hand-over/1 ${id}`;
const keyOfTrip = (state: string): string => keyOf(state.slice(0, 32));
const hashOf = (state: string, code: string): string => hash("sha256", `${state} ${code}`);

const expired = (reason: string): SignInError => new SignInError("expired", reason);

/**
 * Carries a sign-in from a window, which may be in another browser, to the page that began it. The token takes two things:
 * the secret, which only that page has, and a code, which only the window shows and only after the sign-in. Whoever sends
 * their link to someone else so lacks the code, and whoever receives a link lacks the secret.
 */
export class HandOvers {
  private readonly entries: SignInState;
  private readonly throttle: Throttle;

  constructor({ store, throttle }: Pick<SignInContext, "store" | "throttle">) {
    this.entries = store.signIns;
    this.throttle = throttle;
  }

  /** The id is the secret's hash, so a page can have its link ready for a click without anything being stored. */
  create(): HandOver {
    const secret = random(32);
    return { id: idOf(secret), secret };
  }

  /** Opening a link again starts over. */
  async leave(id: string, opening: Opening): Promise<Trip> {
    // SAML allows 80 bytes of state.
    const trip = { state: id + random(24), verifier: random(32) };
    const value: Entry = { ...opening, ...trip, stage: "away" };
    await this.entries.swap(keyOf(id), () => ({ value, expires: Date.now() + LIFETIME_MS }));
    return trip;
  }

  /** Succeeds once for a trip, on whichever server. */
  async comeBack(provider: string, state: string): Promise<Opening & Trip> {
    const isAwaited = (entry?: Entry): entry is Entry & { stage: "away" } =>
      entry?.stage === "away" && entry.state === state && entry.provider === provider;
    // Reading first keeps made-up answers away from the lock that saves need.
    const known = isAwaited((await this.entries.read<Entry>(keyOfTrip(state)))?.value);
    const before = known ? await this.advance(state, "away", { stage: "back" }) : undefined;
    if (isAwaited(before)) return before;
    throw expired(
      "The answer belongs to no sign-in under way. It came twice, came late, or was begun at the provider.",
    );
  }

  async fail(state: string, from: "away" | "back", failure: SignInFailure): Promise<void> {
    await this.advance(state, from, { stage: "failed", failure });
  }

  /** Gives the code for the window to show. */
  async succeed(state: string, { id: userId, username }: User): Promise<string> {
    const code = String(randomInt(10 ** HAND_OVER_CODE_LENGTH)).padStart(HAND_OVER_CODE_LENGTH, "0");
    const ready = { stage: "ready", userId, username, codeHash: hashOf(state, code) } as const;
    if (await this.advance(state, "back", ready)) return code;
    throw expired("The sign-in was started over, or ran out of time, while its answer was checked.");
  }

  async progress(secret: string): Promise<HandOverProgress> {
    const entry = (await this.entries.read<Entry>(keyOf(idOf(secret))))?.value;
    if (entry?.stage === "failed") return { status: "failed", failure: entry.failure };
    return { status: !entry ? "none" : entry.stage === "ready" ? "ready" : "pending" };
  }

  /** Ends the hand-over, and tells who signed in. */
  async confirm(secret: string, site: string, code: string): Promise<{ userId: string; username: string }> {
    const key = keyOf(idOf(secret));
    const entry = (await this.entries.read<Entry>(key))?.value;
    if (entry?.site !== site) throw expired("No such hand-over.");
    const wrong = new HttpError(
      400,
      "ERR_WRONG_CODE",
      "That is not the code. The sign-in window shows it once you have signed in.",
    );
    if (entry.stage !== "ready") throw wrong;
    // Counted for the user, since a new hand-over is free.
    const isRight = timingSafeEqual(Buffer.from(hashOf(entry.state, code)), Buffer.from(entry.codeHash));
    if (!(await this.throttle.check("code", entry.userId, async () => isRight || undefined))) throw wrong;
    const before = await this.entries.swap<Entry>(key, (now) =>
      now?.value.state === entry.state ? undefined : now,
    );
    if (before?.value.state !== entry.state) throw expired("The hand-over was confirmed twice.");
    return entry;
  }

  /** Gives the entry as it was, unless the trip is not at the stage `from`. */
  private async advance(state: string, from: Stage["stage"], to: Stage): Promise<Entry | undefined> {
    const fits = (entry?: Entry): boolean => entry?.state === state && entry.stage === from;
    const before = await this.entries.swap<Entry>(keyOfTrip(state), (now) => {
      if (!now || !fits(now.value)) return now;
      const { provider, site, language } = now.value;
      return { value: { provider, site, language, state, ...to }, expires: Date.now() + LIFETIME_MS };
    });
    return fits(before?.value) ? before?.value : undefined;
  }
}
