import type { QueryResult } from "kysely";
import pg from "pg";
import { withMilliseconds } from "../../core/time";
import type { Outcome, Statement } from "../engine";

/** The most statements that one connection keeps prepared. */
const MAX_PREPARED = 400;

const { INT8, DATE, TIMESTAMP } = pg.types.builtins;
/** The driver's own would give big integers as text, and make Dates in this process's zone. */
const PARSERS = new Map<number, (text: string) => unknown>([
  [INT8, Number],
  [DATE, String],
  [TIMESTAMP, withMilliseconds],
]);

interface Column {
  name: string;
  parse(text: string): unknown;
}

/** A statement that the connection has prepared. */
interface Prepared {
  name: string;
  columns: Column[];
}

/** What one connection has prepared, by text. */
export class PreparedStatements {
  readonly byText = new Map<string, Prepared>();
  private named = 0;

  /** Empty, for the unnamed statement, once there are enough. */
  nextName(): string {
    return this.named < MAX_PREPARED ? `trexkit_${++this.named}` : "";
  }
}

const asText = (value: unknown): string | null =>
  value === null || value === undefined ? null : String(value);

/**
 * Sends several statements in one round trip, through the driver's interface for custom queries. The driver's own pipeline
 * mode rules out COPY. Outside a transaction the statements form one, also behind a pooler.
 */
class Pipeline implements pg.Submittable {
  private readonly results: QueryResult<unknown>[] = [];
  private readonly sent: Prepared[] = [];
  private rows: Record<string, unknown>[] = [];

  constructor(
    private readonly statements: readonly Statement[],
    private readonly prepared: PreparedStatements | undefined,
    private readonly done: (outcome: Outcome) => void,
  ) {}

  submit(connection: pg.Connection): void {
    connection.stream.cork();
    for (const { text, values = [], repeats } of this.statements) {
      const known = repeats && this.prepared?.byText.get(text);
      const statement = known || { name: (repeats && this.prepared?.nextName()) || "", columns: [] };
      if (!known) connection.parse({ name: statement.name, text, types: [] }, true);
      if (!known && statement.name) this.prepared?.byText.set(text, statement);
      connection.bind({ statement: statement.name, values: values.map(asText) }, true);
      if (!known) connection.describe({ type: "P" }, true);
      connection.execute({}, true);
      this.sent.push(statement);
    }
    connection.sync();
    connection.stream.uncork();
  }

  private get current(): Prepared {
    return this.sent[this.results.length] as Prepared;
  }

  handleRowDescription({ fields }: { fields: pg.FieldDef[] }): void {
    this.current.columns = fields.map(({ name, dataTypeID }) => ({
      name,
      parse: PARSERS.get(dataTypeID) ?? pg.types.getTypeParser(dataTypeID),
    }));
  }

  handleDataRow({ fields }: { fields: (string | null)[] }): void {
    const { columns } = this.current;
    // Copying the row above gives each the same shape, which is faster to fill.
    const row = { ...this.rows[0] };
    for (let index = 0; index < columns.length; index++) {
      const { name, parse } = columns[index] as Column;
      const text = fields[index] ?? null;
      row[name] = text === null ? null : parse(text);
    }
    this.rows.push(row);
  }

  handleCommandComplete({ text }: { text: string }): void {
    this.results.push({ rows: this.rows, numAffectedRows: BigInt(/\d*$/.exec(text)?.[0] ?? 0) });
    this.rows = [];
  }

  handleError(error: Error): void {
    // With every statement answered, it was their transaction that failed as it ended.
    if (this.results.length === this.statements.length) this.results.pop();
    // These may not have been prepared, or no longer fit their table. They get a new name next time.
    for (const { text } of this.statements.slice(this.results.length)) this.prepared?.byText.delete(text);
    this.done({ results: this.results, error });
  }

  handleReadyForQuery(): void {
    this.done({ results: this.results });
  }
}

/** Without `prepared` nothing is left on the connection, as a pooler needs. */
export function runPipeline(
  client: pg.ClientBase,
  statements: readonly Statement[],
  prepared?: PreparedStatements,
): Promise<Outcome> {
  return new Promise((resolve) => client.query(new Pipeline(statements, prepared, resolve)));
}
