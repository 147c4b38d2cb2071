import type { Quirks } from "../environment";

const SLOW_MS = 30;
const GATHERING_MS = 30;

/** The library starts to listen only when these are answered, and would miss what happened while they were held. */
const NEVER_HELD = ["initialize-extension", "display-dialog"];

export const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Holds answers back. Nothing here is random, so that a failure that it causes can be repeated. */
export class Pacing {
  private gathered: (() => void)[] = [];

  async hold(verb: string, { slowAnswers, unorderedAnswers }: Quirks): Promise<void> {
    if (NEVER_HELD.includes(verb)) return;
    if (slowAnswers) await pause(SLOW_MS);
    if (unorderedAnswers) await this.gather();
  }

  /** The answers that fall due within a moment of each other leave together, the newest first. */
  private gather(): Promise<void> {
    return new Promise((resolve) => {
      if (this.gathered.unshift(resolve) > 1) return;
      setTimeout(() => {
        for (const release of this.gathered.splice(0)) release();
      }, GATHERING_MS);
    });
  }
}
