import { setTimeout as delay } from "node:timers/promises";
import { expect, test } from "vitest";
import { storeAt } from "./databases";
import {
  ana,
  ben,
  byId,
  changesOf,
  holdOpen,
  insert,
  onEachDatabase,
  remove,
  replay,
  setUp,
  update,
} from "./support";

const brief = ({ op, values, version, seq }) => `${seq} ${op} ${values.Region} ${values.Plan} v${version}`;

/** An instant that lies strictly between what came before and what comes next. */
async function instantBetween(): Promise<string> {
  await delay(3);
  const instant = new Date().toISOString();
  await delay(3);
  return instant;
}

onEachDatabase((kind) => {
  test("each save is a commit, and the feed has its changes in the order sent", async () => {
    const { store, dataset } = await setUp(kind);
    const save = (changes, actor = ana, idempotencyKey?: string) =>
      store.records.apply(actor, dataset.id, changes, { idempotencyKey });
    expect(await store.records.query(ana, dataset.id)).toEqual({ records: [], next: null, seq: 0 });
    const first = await save([insert("West"), insert("East")], ana, "key");
    const [west, east] = first.records;
    const second = await save(
      [
        update(east, { Plan: 2 }),
        remove(west),
        insert("West", 3),
        update({ ...east, version: 2 }, { Plan: 4 }),
      ],
      ben,
    );
    await expect(save([insert("East")])).rejects.toMatchObject({ code: "ERR_CONFLICT" });
    expect([first.seq, second.seq, (await save([])).seq]).toEqual([1, 2, 2]);
    expect(await save([insert("West"), insert("East")], ana, "key")).toEqual(first);

    const { changes, ...end } = await changesOf(store, ana, dataset.id, { since: 0 });
    expect(end).toEqual({ seq: 2, more: false });
    expect(changes.map(brief)).toEqual([
      "1 insert West 1 v1",
      "1 insert East 1 v1",
      "2 update East 2 v2",
      "2 delete West 1 v2",
      "2 insert West 3 v1",
      "2 update East 4 v3",
    ]);
    expect(changes[3]).toMatchObject({ id: west.id, username: "ben", at: changes[2].at });
    expect(await changesOf(store, ana, dataset.id, { since: 2 })).toEqual({
      changes: [],
      seq: 2,
      more: false,
    });
    for (const query of [
      { seq: 3 },
      { seq: -1 },
      { seq: 1, asOf: changes[0].at },
      { cursor: "YWZ0ZXI6eA" },
    ]) {
      await expect(store.records.query(ana, dataset.id, query)).rejects.toMatchObject({ kind: "invalid" });
    }
    await expect(changesOf(store, ana, dataset.id, { since: 3 })).rejects.toThrow("from 0 to 2");
  });

  test("the feed never splits a commit, and several batches in one transaction are one commit", async () => {
    const { store, dataset, apply } = await setUp(kind);
    await store.records.transaction(ana, dataset.id, async (tx) => {
      for (const part of ["a", "b"])
        await tx.apply(Array.from({ length: 1_300 }, (_, n) => insert(`${part}${n}`)));
    });
    await Promise.all(["x", "y", "z"].map((region) => apply([insert(region)])));
    const sizes = async (since: number) => {
      const { changes, seq, more } = await changesOf(store, ana, dataset.id, { since, limit: 2 });
      return [changes.length, seq, more];
    };
    expect([await sizes(0), await sizes(1), await sizes(3)]).toEqual([
      [2_600, 1, true],
      [2, 3, true],
      [1, 4, false],
    ]);
    const { records, next } = await store.records.query(ana, dataset.id, { limit: 2_602 });
    expect([records.length, records.at(-1).values.Region]).toEqual([2_602, "y"]);
    expect((await store.records.query(ana, dataset.id, { cursor: next })).records).toHaveLength(1);
  });

  test("pages and scans read the records as of a commit or an instant", async () => {
    const { store, dataset, apply, values } = await setUp(kind);
    const instants = [await instantBetween()];
    const [first] = await apply([insert("West", 1)]);
    instants.push(await instantBetween());
    const [second] = await apply([update(first, { Plan: 2 })]);
    instants.push(await instantBetween());
    await apply([remove(second)]);
    instants.push(await instantBetween());

    for (const [seq, plans] of [[], [1], [2], []].entries()) {
      for (const moment of [{ seq }, { asOf: instants[seq] }]) {
        const page = await store.records.query(ana, dataset.id, moment);
        expect([page.seq, page.records.map(({ values }) => values.Plan)]).toEqual([seq, plans]);
        const scanned = [];
        await store.records.scan(
          ana,
          dataset.id,
          (rows) => void scanned.push(...rows.map((row) => row[1])),
          moment,
        );
        expect(scanned).toEqual(plans);
      }
    }
    const { history } = await store.records.history(ana, dataset.id, first.id);
    expect(await values({ asOf: history[1].at })).toMatchObject([{ Plan: 2 }]);
    expect(await values({ asOf: "1999-01-01T00:30:00+01:00" })).toEqual([]);
    expect((await store.records.query(ana, dataset.id, { asOf: "2999-01-01T00:00:00Z" })).seq).toBe(3);
  });

  test("an instant that passes during a write reads the same then and afterwards, on any server", async () => {
    const { store, dataset, url } = await setUp(kind);
    const other = (await storeAt(url)).store;
    const held = await holdOpen(store, dataset.id, [insert("West")]);
    const asOf = await instantBetween();
    const during = [store, other].map(({ records }) => records.query(ana, dataset.id, { asOf }));
    expect((await other.records.query(ana, dataset.id)).records).toEqual([]);
    await held.finish();
    const after = await store.records.query(ana, dataset.id, { asOf });
    expect(await Promise.all(during)).toEqual([after, after]);
  });

  test("a database clock that is set back moves no commit before an earlier one, nor into an instant that was read", async () => {
    const { store, dataset, apply, sql, values } = await setUp(kind);
    const asOf = await instantBetween();
    await values({ asOf });
    const [[earliest]] = await sql(`select "EARLIEST_UTC" from trexkit_head`);
    expect(Date.parse(`${earliest}Z`)).toBeGreaterThan(Date.parse(asOf));
    // As if the clock had stood here until just now.
    await sql(`update trexkit_head set "EARLIEST_UTC" = '2998-01-01 00:00:00.000'`);
    await apply([insert("West")]);
    await store.rights.lock(ana, dataset.id, { reason: "Closed", where: [{ key: "Region", in: ["West"] }] });
    await apply([insert("East")]);
    const { entries } = await store.audit.query("default", { datasetId: dataset.id, limit: 3 });
    expect(entries.map(({ action, at }) => `${action} ${at}`)).toEqual(
      ["INSERT_DATA", "CREATE_LOCK", "INSERT_DATA"].map((action) => `${action} 2998-01-01T00:00:00.000Z`),
    );
    expect(await values({ asOf: "2997-12-31T23:59:59Z" })).toEqual([]);
  });

  test("what is inserted or deactivated by SQL becomes a commit, after those before it", async () => {
    const { store, dataset, apply, sql, values } = await setUp(kind);
    const [west, east] = await apply([insert("West"), insert("East"), insert("South")]);
    const firstPage = await store.records.query(ana, dataset.id, { limit: 1 });
    const asOf = await instantBetween();
    const own = `"ISACTIVE", "TIMESTAMP_LOCAL", "TIMESTAMP_UTC"`;
    const longAgo = "1, '2019-01-01 00:00:00', '2019-01-01 00:00:00'";
    await sql(
      `insert into sales_plan ("surrogateKey", region, "plan", ${own}) values ('0', 'North', 7, ${longAgo})`,
    );
    await sql(
      `insert into sales_plan ("surrogateKey", "RECORD_ID", region, "plan", ${own}) values ('1', '${east.id}', 'East', 8, ${longAgo})`,
    );
    await sql(`update sales_plan set "ISACTIVE" = 0 where "RECORD_ID" = '${west.id}'`);

    expect((await changesOf(store, ana, dataset.id, { since: 1 })).changes.map(brief)).toEqual([
      "2 insert North 7 v1",
      "2 update East 8 v2",
      "2 delete West 1 v2",
    ]);
    expect((await values({ cursor: firstPage.next })).map(({ Region }) => Region)).toEqual([
      "East",
      "South",
      "North",
    ]);
    expect((await values({ asOf })).map(({ Plan }) => Plan)).toEqual([1, 1, 1]);
    const replayed = new Map();
    await replay(store, ana, dataset.id, replayed);
    expect(replayed).toEqual(byId((await store.records.query(ana, dataset.id)).records));
    expect(await sql("select count(*) as n from sales_plan_current")).toEqual([[3]]);
  });

  test("a stale patch is refused, and a change of rights does not make one stale", async () => {
    const { store, dataset } = await setUp(kind);
    const { revision, fields } = dataset;
    const adding = (name: string) => ({ revision, fields: [...fields, { name, type: "text" as const }] });
    await store.rights.set(ana, dataset.id, { grants: [{ to: "everyone", access: "read" }] });
    expect(await store.datasets.update(ana, dataset.id, { revision, fields })).toEqual(dataset);
    const results = await Promise.allSettled(
      ["Mine", "Yours"].map((name) => store.datasets.update(ana, dataset.id, adding(name))),
    );
    expect(results.map((result) => result.reason?.code ?? result.value.revision).sort()).toEqual([
      revision + 1,
      "ERR_DATASET_CHANGED",
    ]);
    await expect(store.datasets.preview("default", dataset.id, adding("Late"))).rejects.toMatchObject({
      kind: "conflict",
    });
    expect((await store.datasets.update(ana, dataset.id, { name: "Budget" })).revision).toBe(revision + 2);
  });

  test("a scan stops when a type changes under it, and goes on when a field is added", async () => {
    const { store, dataset, apply } = await setUp(kind);
    await apply(Array.from({ length: 4_500 }, (_, n) => insert(`r${n}`, n)));
    const scanWhile = async (fields) => {
      let count = 0;
      await store.records.scan(ana, dataset.id, async (page) => {
        if (count === 0) await store.datasets.update(ana, dataset.id, { fields });
        count += page.length;
      });
      return count;
    };
    expect(await scanWhile([...dataset.fields, { name: "Due", type: "date" }])).toBe(4_500);
    const retyped = [{ id: dataset.fields[0].id, name: "Plan", type: "decimal", scale: 1 }];
    await expect(scanWhile(retyped)).rejects.toMatchObject({ code: "ERR_DATASET_CHANGED" });
    const { records } = await store.records.query(ana, dataset.id, { limit: 5_000 });
    expect(records.map(({ values }) => values.Plan)).toEqual(records.map((_, n) => `${n}.0`));
    expect(records).toHaveLength(4_500);
  });
});
