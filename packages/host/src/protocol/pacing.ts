import type { Quirks } from "../environment";

const SLOW_MS = 30;
const GATHERING_MS = 30;

export const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Holds answers back. Nothing here is random, so that a failure that it causes can be repeated. */
export class Pacing {
  private gathered: (() => void)[] = [];

  async hold({ slowAnswers, unorderedAnswers }: Quirks): Promise<void> {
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
