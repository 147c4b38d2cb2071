import type { Condition, Dataset, Key, Value } from "@trexkit/contract";
import { type RawBuilder, sql } from "kysely";
import { digest } from "../../core/ids";
import type { Transaction } from "../../database/database";
import type { Dialect, Sql } from "../../database/dialect";
import { isText } from "../../database/values";
import type { RowRules } from "../source";
import { ORDER } from "./columns";
import { indexPrefix } from "./layout";

type Test = RawBuilder<boolean>;

/** Rules with more tests than this are narrowed by fewer, and the rest is left to the caller's own test. */
const MAX_TESTS = 200;
/** Each such list, beside a query's 1,000 keys, stays within what a statement can bind. */
const MAX_BOUND_VALUES = 800;

const anyOf = (tests: Test[]): Test => sql`(${sql.join(tests, sql` or `)})`;

/** Someone in many groups often has one rule from each, all on one key. As one list they follow the index better. */
function merged(rules: NonNullable<RowRules>): (readonly Condition[])[] {
  const lists = new Map<string, Value[]>();
  const others = rules.filter(([first, ...rest]) => {
    if (!first?.in || rest.length > 0) return true;
    lists.set(first.key, [...(lists.get(first.key) ?? []), ...first.in]);
    return false;
  });
  return [...others, ...Array.from(lists, ([key, values]) => [{ key, in: [...new Set(values)] }])];
}

function conditionTest(
  dialect: Dialect,
  key: Key,
  { in: listed, from, to }: Condition,
  bindsLists: boolean,
): Test {
  const codec = dialect.codec([key]);
  const encode = (value: Value): Sql => {
    const [bound] = codec.encode([value]);
    // A decimal is bound as text, which MySQL would compare as a double.
    return key.type === "decimal" ? sql`cast(${bound} as ${dialect.columnType(key)})` : sql`${bound}`;
  };
  const column = sql.id(key.column);
  const values = listed?.filter((value) => value !== null);
  const orNull = (tests: Test[]): Test =>
    anyOf(listed?.includes(null) ? [...tests, sql`${column} is null`] : tests);
  const byDays = key.type === "datetime" && dialect.datetimesAreText;
  const between = (first: Value | undefined, last: Value | undefined): Test => {
    const tests: Test[] = [];
    // A row that was inserted by SQL may spell the time of day in its own way. "~" sorts after any of them.
    const day = (value: Value): string => String(value).slice(0, 10);
    if (first !== undefined) tests.push(sql`${column} >= ${byDays ? day(first) : encode(first)}`);
    if (last !== undefined) tests.push(sql`${column} <= ${byDays ? `${day(last)}~` : encode(last)}`);
    return sql`(${sql.join(tests, sql` and `)})`;
  };

  if (!values) return between(from, to);
  if (values.length === 0) return orNull([]);
  if (byDays) return orNull([between(values.toSorted()[0], values.toSorted().at(-1))]);
  if (!bindsLists) {
    return isText(key.type) && dialect.isIn
      ? orNull([dialect.isIn(column, sql`${JSON.stringify(values)}`)])
      : sql`1 = 1`;
  }
  const indexed = (value: Sql): Sql => (isText(key.type) ? (dialect.indexedText?.(value) ?? value) : value);
  const list = sql.join(values.map((value) => indexed(encode(value))));
  const test: Test = sql`${indexed(column)} in (${list})`;
  return listed?.includes(null) ? anyOf([test, sql`${indexed(column)} is null`]) : test;
}

/** True for every record that meets a rule. It may be true for others: a collation can take "West " for "West". */
export function rowRuleTest(dialect: Dialect, { keys }: Dataset, rowRules: NonNullable<RowRules>): Test {
  let rules = merged(rowRules);
  if (rules.flat().length > MAX_TESTS) rules = merged(rules.map((conditions) => conditions.slice(0, 1)));
  if (rules.length > MAX_TESTS) return sql`1 = 1`;
  const bindsLists = rules.flat().flatMap((condition) => condition.in ?? []).length <= MAX_BOUND_VALUES;
  return anyOf(
    rules.map((conditions): Test => {
      const tests = conditions.flatMap((condition) => {
        const key = keys.find(({ name }) => name === condition.key);
        return key ? [conditionTest(dialect, key, condition, bindsLists)] : [];
      });
      return tests.length > 0 ? sql`(${sql.join(tests, sql` and `)})` : sql`1 = 1`;
    }),
  );
}

/** An index costs every save, so a key gets one only when a rule first tests it. */
export async function indexRuledKeys(
  { db, dialect }: Transaction,
  dataset: Dataset,
  rowRules: RowRules = [],
): Promise<void> {
  const tested = dataset.keys.filter(({ name }) =>
    rowRules.some((rule) => rule.some(({ key }) => key === name)),
  );
  if (tested.length === 0) return;
  const existing = await dialect.objectNames(db);
  const nameOf = ({ column }: Key): string => `${indexPrefix(dataset)}_${digest(column).slice(0, 8)}`;
  const missing = tested.filter((key) => !existing.includes(nameOf(key)));
  for (const key of missing) {
    const part = isText(key.type)
      ? await dialect.textIndexPart(db, dataset.table, key.column)
      : sql.id(key.column);
    await sql`create index ${sql.id(nameOf(key))} on ${sql.id(dataset.table)} (${part}, ${sql.id(ORDER)})`.execute(
      db,
    );
  }
  if (missing.length > 0) await dialect.analyze?.(dataset.table).execute(db);
}
