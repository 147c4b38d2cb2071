// No SQL Server runs in CI. These tests check what the store would send: against the limits that Microsoft documents,
// and with a T-SQL parser that is not ours.
import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { FIELD_TYPES } from "@trexkit/contract";
import { TYPES } from "tedious";
import { expect, onTestFinished, test } from "vitest";
import { parameterOf, readCell } from "../src/database/mssql/link";
import { storeOn } from "../src/store";
import { standIn } from "./mssql-stand-in";
import { ana, ben, PLAN } from "./support";

const hasParser = spawnSync("which", ["sqlfluff"]).status === 0;
/** Documented T-SQL that Debian 12's SQLFluff does not know yet. */
const NEWER_THAN_PARSER =
  /^set lock_timeout \d+;$|^alter table \S+ add \S+ as .*| offset \d+ rows fetch next \S+ rows only$/;

/** Uses every part of the store that words SQL. */
async function wholeJob() {
  const recorded = await standIn();
  const {
    users,
    groups,
    tokens,
    datasets,
    records,
    rights,
    actions,
    outbox,
    audit,
    reports,
    signIns,
    heads,
    drafts,
    prune,
  } = await storeOn(recorded.database);
  const user = await users.add({ site: "default", username: "mia", passwordHash: null }, ben);
  await groups.create(ben, { name: "West", memberIds: [user.id] });
  const mia = { ...ana, ...(await tokens.userOf((await tokens.issue(user, "api", 60_000)).token)) };
  await signIns.swap("key", () => ({ value: 1, expires: Date.now() + 1_000 }));

  const { id, fields } = await datasets.create(ana, {
    ...PLAN,
    keys: [...PLAN.keys, { name: "Month", type: "date" }],
    fields: [...PLAN.fields, { name: "Amount", type: "decimal" }],
  });
  const where = [
    { key: "Region", in: ["West", null] },
    { key: "Month", from: "2027-01-01" },
  ];
  await rights.set(ana, id, { grants: [{ to: "everyone", access: "write", where }] });
  await actions.create(ana, id, {
    type: "procedure",
    name: "Load",
    procedure: "dbo.load",
    arguments: [{ field: "Plan" }],
    delaySeconds: 0,
  });
  const added = ["West", null].map((Region) => ({
    op: "insert" as const,
    values: { Region, Month: "2027-02-01", Plan: 1 },
  }));
  const [first, second] = (await records.apply(mia, id, added, { idempotencyKey: "once" })).records;
  await records.apply(mia, id, [
    { op: "update", ...first, values: { Plan: 2 } },
    { op: "delete", ...second },
  ]);
  recorded.handle.exec(`insert into sales_plan (surrogateKey, ISACTIVE, TIMESTAMP_LOCAL, TIMESTAMP_UTC)
    values ('by hand', 1, '2020-01-01', '2020-01-01')`);

  expect((await records.query(mia, id, { asOf: new Date().toISOString() })).records).toHaveLength(1);
  await records.query(mia, id, { keys: [{ Region: "West", Month: null }], seq: 1 });
  await records.history(mia, id, second.id);
  for await (const page of (await records.changes(mia, id, { since: 0 })).pages) expect(page).toHaveLength(4);
  await records.settle(mia, id, "lost");
  await heads.read(mia, id, { recent: true });
  await drafts.keep(mia, id, "old", { zone: "Table", content: "1", revision: 1 });
  await drafts.keep(mia, id, "new", {
    zone: "Table",
    content: "2",
    revision: 1,
    replaces: [{ id: "old", revision: 1 }],
  });
  expect(await drafts.list(mia, id, "Table")).toMatchObject([{ content: "2" }]);
  const grid = await records.grid(mia, id, { rows: [["West", "2027-02-01"]], versions: true });
  expect(grid.versions).toEqual([2]);
  await reports.browse(ana, id, { sort: fields[2].id, search: "1", deleted: true });
  await reports.summaries("default", {});
  await reports.readerSql("default", "tableau");
  await reports.activity("default", {
    datasetId: id,
    edges: ["2020-01-01T00:00:00Z", "2021-01-01T00:00:00Z", "2022-01-01T00:00:00Z"],
  });
  await audit.query("default", { datasetId: id, cursor: (await audit.query("default", { limit: 1 })).next });
  const delivery = await outbox.claim((await outbox.due())[0], 60_000);
  await outbox.callProcedure(delivery);
  await outbox.finish(delivery, { result: "done" });

  const patch = {
    fields: [
      { id: fields[0].id, name: "Plan", type: "text" as const },
      ...fields.slice(1),
      { name: "Due", type: "date" as const },
    ],
  };
  await datasets.preview("default", id, patch);
  await datasets.update(ana, id, patch);
  // Without its head and commits, the dataset is upgraded like one from before them.
  recorded.handle.exec("delete from trexkit_head; delete from trexkit_commit");
  await storeOn(recorded.database);
  const { table } = await datasets.archive(ana, id);
  const beforePurge = recorded.sent.length;
  await datasets.purge(ana, id, table);
  await prune();
  return { ...recorded, beforePurge };
}

/** The statements that SQLFluff cannot parse as T-SQL. */
async function unparsable(statements: string[]): Promise<string[]> {
  const dir = mkdtempSync(join(tmpdir(), "trexkit-tsql-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  for (const [index, text] of statements.entries()) writeFileSync(join(dir, `${index}.sql`), `${text}\n`);
  // One cheap rule must be on; only the parser's own findings count.
  const flags = [
    "--dialect",
    "tsql",
    "--templater",
    "raw",
    "--rules",
    "L001",
    "--format",
    "json",
    "--nofail",
  ];
  const { stdout } = await promisify(execFile)("sqlfluff", ["lint", ...flags, "."], { cwd: dir });
  const files: { filepath: string; violations: { code: string }[] }[] = JSON.parse(stdout);
  return files
    .filter(({ violations }) => violations.some(({ code }) => code === "PRS" || code === "LXR"))
    .map(({ filepath }) => statements[Number.parseInt(filepath, 10)]);
}

test.runIf(hasParser || process.env.CI)(
  "an independent parser reads every statement",
  { timeout: 300_000 },
  async () => {
    const { sent } = await wholeJob();
    const statements = [...new Set(sent.map(({ text }) => text.replace(NEWER_THAN_PARSER, "")))];
    expect(statements.length).toBeGreaterThan(100);
    const wrong = "select * from plans limit 1 offset 2";
    expect(await unparsable([...statements, wrong])).toEqual([wrong]);
  },
);

test("the view joins with other tables and keeps its grants, and decimals sort as numbers", async () => {
  const { sent, texts, beforePurge } = await wholeJob();
  for (const view of texts(/^create or alter view/)) {
    expect(view).toContain('"region" COLLATE DATABASE_DEFAULT as "region"');
    expect(view).toContain('"USERNAME" COLLATE DATABASE_DEFAULT as "USERNAME"');
  }
  expect(texts(/^create or alter view .*"due"/)).not.toEqual([]);
  expect(sent.slice(0, beforePurge).filter(({ text }) => text.startsWith("drop"))).toEqual([]);
  expect(texts(/ fetch next /)).toEqual([expect.stringContaining('end, "sales_plan"."amount" asc')]);
});

test.each([
  [{ snapshots: 1, versions: true }, []],
  [{ snapshots: 0, versions: true }, ["ALTER DATABASE [plans] SET ALLOW_SNAPSHOT_ISOLATION ON"]],
  [{ snapshots: 1, versions: false }, ["ALTER DATABASE [plans] SET READ_COMMITTED_SNAPSHOT ON"]],
])("a database with %j is given its remedy at the start", async (settings, remedies) => {
  const { warnings } = await storeOn((await standIn({ settings })).database);
  expect(warnings).toEqual(remedies.map((remedy) => expect.stringContaining(remedy)));
});

test("tables get SQL Server's types, real keys, and unique indexes that skip NULLs", async () => {
  const { database, texts } = await standIn();
  await (await storeOn(database)).datasets.create(ana, {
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
  const { database, sent, texts, handle } = await standIn();
  const { datasets, records } = await storeOn(database);
  const dataset = await datasets.create(ana, {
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
  await records.apply(ana, dataset.id, changes);
  await records.query(ana, dataset.id, { limit: 10 });
  handle.exec("create table narrow (a)");
  await database.write("schema", (tx) => tx.insertRows("narrow", ["a"], Array(1_001).fill([1])));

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
      /^select top\(11\) "region", convert\(varchar\(40\), "amount"\) as "amount", .* order by "FIRST\$CHANGE"$/,
    ),
  ).toHaveLength(1);
  expect([sent[0]?.text, sent[1]?.text, sent.at(-1)?.text]).toEqual([
    "begin transaction;",
    expect.stringContaining("sp_getapplock"),
    expect.stringMatching(/^commit transaction;/),
  ]);
});

test.each([
  [{ code: "EREQUEST", number: 1105 }, "full", "1105", 0],
  [new AggregateError([{ number: 2627 }, { number: 3621 }]), "refused", "2627", 0],
  [{ code: "ESOCKET" }, "unreachable", "ESOCKET", 1],
])("%j is rolled back, or its connection dropped", async (error, fault, vendorCode, dropped) => {
  const { database, texts, links } = await standIn({
    fail(text) {
      if (text.startsWith("insert")) throw error;
    },
  });
  await expect(database.write("schema", (tx) => tx.insertRows("t", ["a"], [[1]]))).rejects.toMatchObject({
    fault,
    vendorCode,
  });
  expect(texts(/rollback/)).toHaveLength(1 - dropped);
  await database.write("schema", async () => {});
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
