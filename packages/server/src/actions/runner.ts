import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Delivery, Outcome, Store } from "@trexkit/store";
import type { FastifyBaseLogger, FastifyInstance } from "fastify";
import type { Config } from "../config/schema";
import { ConfiguredActions } from "./configured";
import { Deliverer } from "./deliver";
import { keepLease } from "./lease";
import type { Pacing } from "./pacing";
import { retryDelay } from "./retry";

export interface ActionTiming {
  /** How often the outbox is looked at. */
  pollMs: number;
  /** How long after a server's last sign of life another takes over its run. */
  leaseMs: number;
  /** The wait after a first failure. It doubles with each further one. */
  retryMs: number;
  /** How many times as long as writing a file took its action then rests. */
  restFactor: number;
}

export const USUAL_ACTION_TIMING: ActionTiming = {
  pollMs: 500,
  leaseMs: 15_000,
  retryMs: 2_000,
  restFactor: 9,
};
/** Runs that only wait, for another host or for their dataset, cost little more than a socket. */
const MAX_RUNS = 500;
/** Claims are made one after another, to spare the database. One that takes longer is waiting for its dataset. */
const PROMPT_CLAIM_MS = 25;
const MAX_ERROR_LENGTH = 2_000;

/** Runs the actions that are due. Any number of servers may do so on one store. */
class Runner {
  private readonly running = new Map<string, Promise<void>>();

  constructor(
    private readonly outbox: Store["outbox"],
    private readonly deliverer: Deliverer,
    private readonly pacing: Pacing,
    private readonly timing: ActionTiming,
    private readonly log: FastifyBaseLogger,
    private readonly stopping: AbortSignal,
  ) {}

  async startDue(): Promise<void> {
    for (const id of await this.outbox.due()) {
      if (this.stopping.aborted || this.running.size >= MAX_RUNS) return;
      if (this.running.has(id) || this.pacing.isResting(id)) continue;
      const claim = this.claim(id);
      const run = this.drain(id, claim)
        .catch((error) =>
          this.log.warn({ err: error }, "An action's state could not be stored. It will run again."),
        )
        .finally(() => this.running.delete(id));
      this.running.set(id, run);
      await Promise.race([claim.catch(() => undefined), sleep(PROMPT_CLAIM_MS)]);
    }
  }

  async ended(): Promise<void> {
    await Promise.all(this.running.values());
  }

  private claim(id: string): Promise<Delivery | undefined> {
    this.pacing.noteClaim(id);
    return this.outbox.claim(id, this.timing.leaseMs);
  }

  /** A backlog goes out without waiting for the next poll, unless other actions may need the place. */
  private async drain(id: string, claim: Promise<Delivery | undefined>): Promise<void> {
    for (let delivery = await claim; delivery; delivery = await this.claim(id)) {
      await this.run(delivery);
      if (this.stopping.aborted || this.running.size >= MAX_RUNS || this.pacing.isResting(id)) return;
      if (!(await this.outbox.due()).includes(id)) return;
    }
  }

  private async run(delivery: Delivery): Promise<void> {
    const { outbox, stopping } = this;
    const lease = keepLease(outbox, delivery, this.timing.leaseMs);
    // AbortSignal.any would leave something on the server's signal for each run.
    const ended = new AbortController();
    const end = (): void => ended.abort();
    if (stopping.aborted) end();
    for (const signal of [stopping, lease.lost]) signal.addEventListener("abort", end);
    const outcome = await this.deliverer.deliver(delivery, ended.signal).then(
      (result): Outcome => ({ result }),
      (error: Error) => (ended.signal.aborted ? undefined : this.failure(delivery, error)),
    );
    stopping.removeEventListener("abort", end);
    await lease.stopRenewing();
    // A run that was cut short is handed back, and counts as no failure.
    await (outcome ? outbox.finish(delivery, outcome) : outbox.renew(delivery, 0));
  }

  private failure({ site, dataset, definition, failures }: Delivery, error: Error): Outcome {
    const message = error.message.slice(0, MAX_ERROR_LENGTH).replaceAll("\0", "");
    this.log.warn({ site, dataset: dataset.name, action: definition.name }, `An action failed. ${message}`);
    return { error: message, retryInMs: retryDelay(error, failures, this.timing.retryMs) };
  }
}

/** Brings in the settings' actions now, and delivers for as long as the server listens. */
export async function runActions(
  app: FastifyInstance,
  { store, config, pacing }: { store: Store; config: Config; pacing: Pacing },
  times: ActionTiming,
): Promise<void> {
  const stop = new AbortController();
  // Each run listens for the stop.
  setMaxListeners(0, stop.signal);
  const configured = new ConfiguredActions(store, config, (message) => app.log.warn(message));
  await configured.load();
  const deliverer = new Deliverer(store, config, pacing, stop.signal);
  const runner = new Runner(store.outbox, deliverer, pacing, times, app.log, stop.signal);

  let timer: NodeJS.Timeout | undefined;
  let polling: Promise<void> | undefined;
  let failing = false;
  async function poll(): Promise<void> {
    try {
      await configured.attach();
      await runner.startDue();
      failing = false;
    } catch (error) {
      if (!failing) app.log.warn({ err: error }, "Actions wait until the database can be read.");
      failing = true;
    }
    if (!stop.signal.aborted) timer = setTimeout(start, times.pollMs).unref();
  }
  function start(): void {
    polling = poll();
  }

  app.addHook("onListen", async () => start());
  app.addHook("onClose", async () => {
    stop.abort();
    clearTimeout(timer);
    await polling;
    await runner.ended();
    await deliverer.close();
  });
}
