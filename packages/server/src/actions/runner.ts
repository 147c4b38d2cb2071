import type { Delivery, Outcome, Store } from "@trexkit/store";
import type { FastifyBaseLogger, FastifyInstance } from "fastify";
import type { Config } from "../config/schema";
import { ConfiguredActions } from "./configured";
import { Deliverer } from "./deliver";
import { keepLease } from "./lease";
import { retryDelay } from "./retry";

export interface ActionTiming {
  /** How often the outbox is looked at. */
  pollMs: number;
  /** How long after a server's last sign of life another takes over its run. */
  leaseMs: number;
  /** The wait after a first failure. It doubles with each further one. */
  retryMs: number;
}

const TIMING: ActionTiming = { pollMs: 500, leaseMs: 15_000, retryMs: 2_000 };
/** Each may hold a connection to the database, and saves need the others. */
const MAX_RUNS = 4;
const MAX_ERROR_LENGTH = 2_000;

/** Runs the actions that are due. Any number of servers may do so on one store. */
class Runner {
  private readonly running = new Map<string, Promise<void>>();

  constructor(
    private readonly outbox: Store["outbox"],
    private readonly deliverer: Deliverer,
    private readonly timing: ActionTiming,
    private readonly log: FastifyBaseLogger,
    private readonly stopping: AbortSignal,
  ) {}

  async startDue(): Promise<void> {
    for (const id of await this.outbox.due()) {
      if (this.stopping.aborted || this.running.size >= MAX_RUNS) return;
      if (this.running.has(id)) continue;
      const run = this.drain(id)
        .catch((error) =>
          this.log.warn({ err: error }, "An action's state could not be stored. It will run again."),
        )
        .finally(() => this.running.delete(id));
      this.running.set(id, run);
    }
  }

  async ended(): Promise<void> {
    await Promise.all(this.running.values());
  }

  /** A backlog goes out without waiting for the next poll, unless other actions may need the place. */
  private async drain(id: string): Promise<void> {
    do {
      const delivery = await this.outbox.claim(id, this.timing.leaseMs);
      if (!delivery) return;
      await this.run(delivery);
    } while (
      !this.stopping.aborted &&
      this.running.size < MAX_RUNS &&
      (await this.outbox.due()).includes(id)
    );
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
  { store, config }: { store: Store; config: Config },
  timing?: Partial<ActionTiming>,
): Promise<void> {
  const times = { ...TIMING, ...timing };
  const stop = new AbortController();
  const configured = new ConfiguredActions(store, config, (message) => app.log.warn(message));
  await configured.load();
  const deliverer = new Deliverer(store, config, stop.signal);
  const runner = new Runner(store.outbox, deliverer, times, app.log, stop.signal);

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
