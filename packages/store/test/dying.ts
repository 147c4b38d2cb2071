import type { Database, Transaction } from "../src/database/database";

/** The database as a process sees it that dies after so many statements. What MySQL has committed by then stays. */
export function dyingAfter(database: Database, statements: number): Database {
  let left = statements;
  const live = <T>(value: T): T => {
    if (left-- <= 0) throw new Error("died");
    return value;
  };
  const plugin = { transformQuery: ({ node }) => live(node), transformResult: async ({ result }) => result };
  const dying = (tx: Transaction): Transaction => ({
    ...tx,
    db: tx.db.withPlugin(plugin),
    insertRows: async (...args) => tx.insertRows(...live(args)),
    updateRows: async (...args) => tx.updateRows(...live(args)),
  });
  return { ...database, write: (scope, work) => database.write(scope, (tx) => work(dying(tx))) };
}
