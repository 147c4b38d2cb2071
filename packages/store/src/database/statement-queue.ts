import type { QueryResult } from "kysely";
import { awaitedLater, letOthersRun } from "../core/async";
import type { Session, Statement } from "./engine";

/** A long series of statements is sent in parts of about this many values. */
const VALUES_A_PART = 8_000;

interface Waiting {
  work: Statement | (() => Promise<unknown>);
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/**
 * The statements of one transaction. It keeps their order, and sends together those that are waiting together. After one
 * fails none runs, since some databases have then rolled back, and would commit each later statement on its own.
 */
export class StatementQueue {
  private waiting: Waiting[] = [];
  private draining: Promise<void> | undefined;
  private open = true;
  /** Later statements get the cause too, so that it is reported whichever of them is awaited first. */
  private failure: Error | undefined;

  constructor(
    private readonly session: Session,
    private readonly translate: (cause: unknown) => Error,
  ) {}

  send(statement: Statement): Promise<QueryResult<unknown>> {
    return this.add(statement);
  }

  /** Runs one of the session's other methods in its turn. */
  call<T>(work: () => Promise<T>): Promise<T> {
    return this.add(work);
  }

  /** The database works on one part while the next is made. */
  async sendAll(statements: Iterable<Statement>): Promise<void> {
    let earlier: Promise<unknown> | undefined;
    let part: Promise<unknown>[] = [];
    let values = 0;
    for (const statement of statements) {
      part.push(awaitedLater(this.send(statement)));
      values += statement.size ?? statement.values?.length ?? 0;
      if (values < VALUES_A_PART) continue;
      await earlier;
      earlier = awaitedLater(Promise.all(part));
      part = [];
      values = 0;
      await letOthersRun();
    }
    await earlier;
    await Promise.all(part);
  }

  /** Refuses all that has not begun, and resolves once the session is idle. */
  async close(): Promise<void> {
    this.open = false;
    await this.draining;
  }

  private add<T>(work: Waiting["work"]): Promise<T> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ work, resolve, reject });
      this.draining ??= this.drain();
    });
  }

  private async drain(): Promise<void> {
    // A tick comes after all pending promise callbacks, so everyone who is about to send something has done so.
    await new Promise((resolve) => process.nextTick(resolve));
    while (this.open && this.waiting.length > 0) {
      const firstCall = this.waiting.findIndex(({ work }) => typeof work === "function");
      await this.run(this.waiting.splice(0, firstCall === -1 ? this.waiting.length : Math.max(firstCall, 1)));
    }
    for (const { reject } of this.waiting.splice(0))
      reject(this.failure ?? new Error("The transaction has ended."));
    this.draining = undefined;
  }

  private async run(batch: Waiting[]): Promise<void> {
    const { work } = batch[0] as Waiting;
    const { results, error } = await (typeof work === "function"
      ? work().then((result) => ({ results: [result], error: undefined }))
      : this.session.run(batch.map((waiting) => waiting.work as Statement))
    ).catch((cause: unknown) => ({ results: [], error: cause }));
    const failure = error === undefined ? undefined : this.translate(error);
    for (const [index, { resolve, reject }] of batch.entries()) {
      if (index < results.length) resolve(results[index]);
      else reject(failure);
    }
    if (!failure) return;
    this.open = false;
    this.failure = failure;
  }
}
