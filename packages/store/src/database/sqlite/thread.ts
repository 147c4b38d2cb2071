import { createRequire } from "node:module";
import { type MessagePort, Worker } from "node:worker_threads";
import type { Statement } from "../engine";
import { type Connection, type ConnectionOptions, openConnection, type RawOutcome } from "./connection";

/** Runs in the thread. Null closes the connection. */
function serve(port: MessagePort, connection: Connection): void {
  port.on("message", (statements: Statement[] | null) => {
    if (statements) return port.postMessage(connection.run(statements));
    connection.close();
    port.close();
  });
}

// The thread gets its code as text, so it starts alike from the sources and from the bundle. Some compilers wrap each
// function in `__name`.
const PROGRAM = `const __name = (fn) => fn;
const { parentPort, workerData } = require("node:worker_threads");
(${serve})(parentPort, (${openConnection})(require(workerData.driver), workerData.options));`;

/** A connection in a thread of its own: the driver blocks while it works, and the event loop must not. */
export class ConnectionThread {
  /** Why the thread has ended, if it has. */
  failure: Error | undefined;
  private readonly worker: Worker;
  private readonly ended: Promise<void>;
  private caller: { resolve(outcome: RawOutcome): void; reject(error: Error): void } | undefined;

  constructor(options: ConnectionOptions) {
    const driver = createRequire(import.meta.url).resolve("better-sqlite3");
    this.worker = new Worker(PROGRAM, {
      eval: true,
      execArgv: [],
      workerData: { driver, options },
      resourceLimits: { maxYoungGenerationSizeMb: 6 },
    });
    this.worker.on("message", (outcome: RawOutcome) => {
      this.worker.unref();
      this.caller?.resolve(outcome);
    });
    this.worker.on("error", (error: Error) => {
      this.failure = error;
    });
    this.ended = new Promise((resolve) =>
      this.worker.on("exit", () => {
        this.failure ??= new Error("The database has been closed.");
        this.caller?.reject(this.failure);
        resolve();
      }),
    );
    this.worker.unref();
  }

  /** One call at a time. */
  run(statements: readonly Statement[]): Promise<RawOutcome> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw this.failure;
      this.caller = { resolve, reject };
      this.worker.postMessage(statements);
      this.worker.ref();
    });
  }

  close(): Promise<void> {
    this.worker.postMessage(null);
    this.worker
      .removeAllListeners("message")
      .on("message", (outcome: RawOutcome) => this.caller?.resolve(outcome));
    this.worker.ref();
    return this.ended;
  }
}
