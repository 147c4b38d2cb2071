import { type CompiledQuery, type DatabaseConnection, DummyDriver, Kysely, type QueryResult } from "kysely";
import { awaitedLater } from "../core/async";
import { NamedTurns, Turns } from "../core/turns";
import type { Database, Scope, Transaction } from "./database";
import type { Queries } from "./dialect";
import { type Engine, POOL_SIZE, type Purpose, resultsOf, type Session, type Statement } from "./engine";
import { DatabaseError } from "./faults";
import { SENDERS } from "./look-up";
import { StatementQueue } from "./statement-queue";
import type { Tables } from "./tables";

const READERS_A_SUBJECT = 3;
/** Work that may be long leaves the rest of the pool to look-ups, sign-ins and short saves. */
const LONG_WORK = POOL_SIZE - 3;
/** Copying takes a round trip more than statements do, and pays for it from about this many rows. */
const COPY_FROM_ROWS = 100;

/** Kysely only builds the statements; `send` decides where they go. */
function queryBuilder(
  { adapter, compiler }: Engine,
  send: (statement: Statement) => Promise<QueryResult<unknown>>,
): Queries {
  const unsupported = (): never => {
    throw new Error("Use Database.write for a transaction, and read in pages.");
  };
  const connection: DatabaseConnection = {
    executeQuery: <R>({ sql, parameters }: CompiledQuery) =>
      send({ text: sql, values: parameters }) as Promise<QueryResult<R>>,
    streamQuery: unsupported,
  };
  const driver = Object.assign(new DummyDriver(), {
    acquireConnection: async () => connection,
    beginTransaction: unsupported,
  });
  const db = new Kysely<Tables>({
    dialect: {
      createAdapter: () => adapter,
      createQueryCompiler: () => compiler,
      createDriver: () => driver,
      createIntrospector: unsupported,
    },
  });
  SENDERS.set(db, send);
  return db;
}

const isLost = (error: unknown): boolean => error instanceof DatabaseError && error.fault === "unreachable";

/** Shares out an engine's connections. Whoever waits for a turn here holds none. */
export function connect(engine: Engine): Database {
  const { dialect } = engine;
  const writers = new NamedTurns();
  const readers = new NamedTurns(READERS_A_SUBJECT);
  const longWork = new Turns(LONG_WORK);
  const onlyWriter = engine.singleWriter ? new Turns() : undefined;
  const unfinishedWrites = new Set<Promise<unknown>>();
  /** The last failure to reach the database, and when it came. */
  let outage: { error: DatabaseError; at: number } | undefined;

  const translate = (cause: unknown): DatabaseError => new DatabaseError(engine.diagnose(cause), cause);

  /** `asked` is when the caller began to wait for its turn. */
  async function acquire(purpose: Purpose, asked: number): Promise<Session> {
    // Those who queued behind a failed attempt to connect do not each wait for a time-out of their own.
    if (outage && outage.at > asked) throw outage.error;
    try {
      return await engine.acquire(purpose);
    } catch (cause) {
      const { fault, vendorCode } = engine.diagnose(cause);
      const error = new DatabaseError(
        { fault: fault === "refused" ? "unreachable" : fault, vendorCode },
        cause,
      );
      outage = { error, at: performance.now() };
      throw error;
    }
  }

  // A read holds a connection only for one statement.
  async function readOnce(
    purpose: Purpose,
    statement: Statement,
    asked: number,
  ): Promise<QueryResult<unknown>> {
    const session = await acquire(purpose, asked);
    let broken = false;
    try {
      return resultsOf(await session.run([statement]))[0] as QueryResult<unknown>;
    } catch (cause) {
      const error = translate(cause);
      broken = isLost(error);
      throw error;
    } finally {
      session.release(broken);
    }
  }

  async function transact<T>(
    purpose: "snapshot" | "write",
    asked: number,
    work: (tx: Transaction, queue: StatementQueue) => Promise<T>,
  ): Promise<T> {
    const session = await acquire(purpose, asked);
    const queue = new StatementQueue(session, translate);
    const tx: Transaction = {
      dialect,
      db: queryBuilder(engine, (statement) => queue.send(statement)),
      insertRows(table, columns, rows) {
        const { copyRows } = session;
        return copyRows && rows.length >= COPY_FROM_ROWS
          ? queue.call(() => copyRows(table, columns, rows))
          : queue.sendAll(rows.length > 0 ? engine.inserts(table, columns, rows) : []);
      },
      updateRows: (table, columns, rows) =>
        queue.sendAll(rows.length > 0 ? engine.updates(table, columns, rows) : []),
      lock: (scope) => queue.call(() => session.lock(scope)),
    };
    let broken = false;
    try {
      await queue.call(() => session.begin(purpose));
      const result = await work(tx, queue);
      await queue.call(() => session.end("commit"));
      return result;
    } catch (error) {
      await queue.close();
      broken = isLost(error);
      if (!broken) {
        await session.end("rollback").catch(() => {
          broken = true;
        });
      }
      throw error;
    } finally {
      await queue.close();
      session.release(broken);
    }
  }

  /** Notes a write, so that closing waits for it. */
  function track<T>(write: Promise<T>): Promise<T> {
    const forget = (): boolean => unfinishedWrites.delete(write);
    unfinishedWrites.add(write);
    write.then(forget, forget);
    return write;
  }

  const asReader = <T>(subject: string, work: (asked: number) => Promise<T>): Promise<T> => {
    const asked = performance.now();
    return readers.run(subject, () => longWork.run(() => work(asked)));
  };

  async function writeToFree<T>(
    scopes: readonly Scope[],
    work: (tx: Transaction, held: Promise<Scope[]>) => Promise<T>,
  ): Promise<T> {
    const asked = performance.now();
    const free = scopes.filter((scope) => writers.hasRoom(scope));
    const turns = await Promise.all(free.map((scope) => writers.take(scope)));
    async function lock(queue: StatementQueue): Promise<Scope[]> {
      if (!engine.lockFree) return free;
      const { rows } = await queue.send(engine.lockFree(free));
      return free.filter((_, index) => (rows[index] as { held: boolean }).held);
    }
    const run = (): Promise<T> =>
      transact("write", asked, (tx, queue) => work(tx, awaitedLater(lock(queue))));
    try {
      return await (onlyWriter?.run(run) ?? run());
    } finally {
      for (const end of turns) end();
    }
  }

  const lookUps = queryBuilder(engine, (statement) => readOnce("look-up", statement, performance.now()));
  return {
    dialect,
    warnings: engine.warnings ?? [],
    read: (work) => work(lookUps),
    readerOf: (subject) => ({
      dialect,
      db: queryBuilder(engine, (statement) =>
        asReader(subject, (asked) => readOnce("read", statement, asked)),
      ),
    }),
    snapshot: (subject, work) => asReader(subject, (asked) => transact("snapshot", asked, work)),
    write<T>(scope: Scope, work: (tx: Transaction) => Promise<T>): Promise<T> {
      const asked = performance.now();
      const turns = onlyWriter ?? (scope.startsWith("dataset ") ? longWork : undefined);
      const run = (): Promise<T> =>
        transact("write", asked, async (tx) => {
          await tx.lock(scope);
          return work(tx);
        });
      return track(writers.run(scope, () => turns?.run(run) ?? run()));
    },
    writeToFree:
      engine.lockFree || onlyWriter ? (scopes, work) => track(writeToFree(scopes, work)) : undefined,
    // While the database works on one, the server prepares the other.
    shortWritesAtOnce: onlyWriter ? 1 : engine.lockFree ? 2 : 0,
    async close() {
      while (unfinishedWrites.size > 0) await Promise.allSettled(unfinishedWrites);
      await engine.close();
    },
  };
}
