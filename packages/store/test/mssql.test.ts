// No SQL Server runs in CI. These tests check what the store would send, against the limits that Microsoft documents.
import { FIELD_TYPES } from "@trexkit/contract";
import { TYPES } from "tedious";
import { expect, test } from "vitest";
import { parseAddress } from "../src/database/address";
import { connect } from "../src/database/connect";
import { mssqlEngine } from "../src/database/mssql";
import { parameterOf, readCell } from "../src/database/mssql-link";
import { Catalog, type DatasetEntry } from "../src/datasets/catalog";
import { Datasets } from "../src/datasets/datasets";
import { migrate } from "../src/migrations/migrate";
import { Batch } from "../src/records/batch";
import { readPage } from "../src/records/read";
import { RowTable } from "../src/records/rows";
import { EVERY_RECORD } from "../src/rights/guard";
import { NO_RULES } from "../src/rights/rules";
import { ana } from "./support";

/** A server that holds nothing, and answers each statement with no rows or with what `fail` throws. */
async function recorded(fail: (text: string) => void = () => {}) {
  const sent: { text: string; values: readonly unknown[] }[] = [];
  const links = { opened: 0, closed: 0 };
  const engine = await mssqlEngine(parseAddress("mssql://app:secret@localhost/plans"), async () => {
    links.opened++;
    return {
      async run(text, values = []) {
        sent.push({ text, values });
        fail(text);
        return { rows: [] };
      },
      isOpen: () => true,
      close: () => void links.closed++,
    };
  });
  const texts = (pattern: RegExp) => sent.map(({ text }) => text).filter((text) => pattern.test(text));
  return { database: connect(engine), sent, texts, links };
}

test("tables get SQL Server's types, real keys, and unique indexes that skip NULLs", async () => {
  const { database, texts } = await recorded();
  await migrate(database);
  await new Datasets(database, new Catalog()).create(ana, {
    name: "Plan",
    mode: "one",
    keys: [{ name: "Select", type: "text" }],
    fields: FIELD_TYPES.map((type) => ({ name: type, type, ...(type === "choice" && { options: ["a"] }) })),
  });
  const [table] = texts(/^create table "plan"/);
  for (const column of [
    '"select" NVARCHAR(MAX) COLLATE Latin1_General_100_BIN2',
    '"integer" BIGINT',
    '"decimal" DECIMAL(18,4)',
    '"number" FLOAT(53)',
    '"boolean" BIT',
    '"date" DATE',
    '"datetime" DATETIME2(3)',
    'primary key ("surrogateKey")',
  ]) {
    expect(table).toContain(column);
  }
  expect(texts(/^create table "trexkit_token"/)[0]).toContain(
    'foreign key ("USER_ID") references "trexkit_user" ("ID")',
  );
  expect(texts(/^create unique index .* on "plan"/)).toEqual([
    expect.stringMatching(/where "RECORD_ID" is not null and "RECORD_VERSION" is not null$/),
  ]);
  expect(texts(/\b(limit|returning|if not exists|add column|boolean,|true|false)\b|`|\?/)).toEqual([]);
  // DDL takes no parameters, and a view must stand alone in its batch.
  expect(texts(/^(create|alter) .*[@;]/s)).toEqual([]);
});

test("a large batch binds every value, within 2,100 parameters and 1,000 rows a statement", async () => {
  const { database, sent, texts } = await recorded();
  const dataset = await new Datasets(database, new Catalog()).create(ana, {
    name: "Plan",
    mode: "one",
    keys: [{ name: "Region", type: "text" }],
    fields: [{ name: "Amount", type: "decimal" }],
  });
  sent.length = 0;
  const changes = Array.from({ length: 5_000 }, (_, n) => ({
    op: "insert" as const,
    values: { Region: `O'Hare ${n}`, Amount: "99999999999999.9999" },
  }));
  await database.write(async (tx) => {
    const table = new RowTable(tx.db, tx.dialect, {
      dataset,
      owner: "ana",
      rules: NO_RULES,
      removed: [],
    } as unknown as DatasetEntry);
    await new Batch(tx, table).apply([{ actor: ana, changes }]);
    await readPage(table, EVERY_RECORD, { limit: 10 });
    await tx.insertRows("narrow", ["a"], Array(1_001).fill([1]));
  });

  for (const { text, values } of sent) {
    expect(values.length + 2).toBeLessThanOrEqual(2_100);
    expect(text.match(/@\d+/g) ?? []).toEqual(values.map((_, index) => `@${index + 1}`));
  }
  expect(texts(/O'+Hare|9999\.9999/)).toEqual([]);
  expect(
    sent.flatMap(({ values }) => values).filter((value) => value === "99999999999999.9999"),
  ).toHaveLength(5_000);
  expect(texts(/^insert into "narrow"/).map((text) => text.split("@").length - 1)).toEqual([1_000, 1]);
  expect(
    texts(
      /^select top\(11\) "region", convert\(varchar\(40\), "amount"\) as "amount", .* order by "RECORD_ID"$/,
    ),
  ).toHaveLength(1);
  expect([sent[0]?.text, sent.at(-1)?.text]).toEqual([
    expect.stringMatching(/^begin transaction;.*sp_getapplock/s),
    expect.stringMatching(/^commit transaction;/),
  ]);
});

test.each([
  [{ code: "EREQUEST", number: 1105 }, "full", "1105", 0],
  [new AggregateError([{ number: 2627 }, { number: 3621 }]), "refused", "2627", 0],
  [{ code: "ESOCKET" }, "unreachable", "ESOCKET", 1],
])("%j is rolled back, or its connection dropped", async (error, fault, vendorCode, dropped) => {
  const { database, texts, links } = await recorded((text) => {
    if (text.startsWith("insert")) throw error;
  });
  await expect(database.write((tx) => tx.insertRows("t", ["a"], [[1]]))).rejects.toMatchObject({
    fault,
    vendorCode,
  });
  expect(texts(/rollback/)).toHaveLength(1 - dropped);
  await database.write(async () => {});
  expect(links).toEqual({ opened: 1 + dropped, closed: dropped });
});

test("values are declared to the driver, and read from it, without loss", () => {
  const declared = (value: unknown) => {
    const { type, length } = parameterOf(value);
    return type.declaration({ type, length, value, name: "1", output: false });
  };
  expect([2 ** 53 - 1, 0.5, 1e300, null, "", "x".repeat(4_001)].map(declared)).toEqual([
    "bigint",
    "float",
    "float",
    "nvarchar(4000)",
    "nvarchar(4000)",
    "nvarchar(max)",
  ]);
  const read = (type: { name: string }, value: unknown) =>
    readCell({ value, metadata: { colName: "a", type } });
  expect(read(TYPES.Date, new Date("0001-01-01T00:00:00Z"))).toBe("0001-01-01");
  expect(read(TYPES.DateTime2, new Date("2027-03-28T02:30:00.01Z"))).toBe("2027-03-28 02:30:00.010");
  expect(read(TYPES.BigInt, "9007199254740991")).toBe(2 ** 53 - 1);
  expect(read(TYPES.NVarChar, "007")).toBe("007");
});
