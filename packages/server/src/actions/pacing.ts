import type { Action } from "@trexkit/contract";

const LONGEST_REST_MS = 900_000;

/** Has a costly action rest in proportion to its last run, so that steady saves cannot keep this server at it. */
export class Pacing {
  /** By action, when its rest ends. */
  private readonly rests = new Map<string, number>();
  /** Actions that an admin has asked to run. A run that was under way by then does not count as that. */
  private readonly asked = new Set<string>();

  /** `restFactor` is how many times as long as a run the rest after it is. */
  constructor(private readonly restFactor: number) {}

  async run<Result>(actionId: string, work: () => Promise<Result>): Promise<Result> {
    const start = performance.now();
    const result = await work();
    const now = Date.now();
    for (const [id, end] of this.rests) if (end <= now) this.rests.delete(id);
    this.rests.set(actionId, now + Math.min((performance.now() - start) * this.restFactor, LONGEST_REST_MS));
    return result;
  }

  isResting(actionId: string): boolean {
    return this.endOfRest(actionId) > Date.now();
  }

  skipRest(actionId: string): void {
    this.asked.add(actionId);
  }

  noteClaim(actionId: string): void {
    this.asked.delete(actionId);
  }

  /** The action, with the time at which this server will really run it. */
  withRest(action: Action): Action {
    const { nextRunAt } = action.state;
    const end = this.endOfRest(action.id);
    if (nextRunAt === null || Date.parse(nextRunAt) >= end) return action;
    return { ...action, state: { ...action.state, nextRunAt: new Date(end).toISOString() } };
  }

  private endOfRest(actionId: string): number {
    return this.asked.has(actionId) ? 0 : (this.rests.get(actionId) ?? 0);
  }
}
