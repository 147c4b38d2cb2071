import type { FieldDefinition, Value } from "@trexkit/contract";
import { expect, test } from "vitest";
import { ana, ben, insert, onEachDatabase, remove, setUp, update } from "./support";

onEachDatabase((kind) => {
  test("an edit and a delete overwrite nothing, and each row is audited", async () => {
    const { apply, sql, store, dataset } = await setUp(kind);
    const [first] = await apply([insert("West", 5)]);
    const [second] = await apply([update(first, { Plan: 7 })], ben);
    expect(await sql(`select region, "plan", note, "USERNAME" from sales_plan_current`)).toEqual([
      ["West", 7, "none", "ben"],
    ]);
    await apply([remove(second)]);

    expect(await sql(`select "plan", "ISACTIVE" from sales_plan order by "RECORD_VERSION"`)).toEqual([
      [5, 0],
      [7, 0],
    ]);
    expect(
      await sql(
        `select "ACTIONNAME", a."USERNAME", "SYSTEM", "plan" from historical_audit a left join sales_plan on "DATASETKEY" = "surrogateKey" order by "ID"`,
      ),
    ).toEqual([
      ["CREATE_DATASET", "ana", "Desktop", null],
      ["INSERT_DATA", "ana", "Desktop", 5],
      ["EDIT_DATA", "ben", "Desktop", 7],
      ["DELETE_DATA", "ana", "Desktop", 7],
    ]);
    expect((await store.records.history(ana, dataset.id, String(first?.id))).history).toMatchObject([
      { version: 1, action: "insert", username: "ana", values: { Plan: 5 } },
      { version: 2, action: "update", username: "ben", values: { Plan: 7 } },
      { version: 3, action: "delete", username: "ana" },
    ]);
  });

  test("a batch whose audit rows fail leaves nothing, and its retry writes once", async () => {
    const { apply, sql } = await setUp(kind);
    const changes = [update((await apply([insert("West")]))[0], { Plan: 2 }), insert("East")];
    const breakAudit = `alter table historical_audit add constraint broken check ("ACTIONNAME" <> 'EDIT_DATA')`;
    await sql(breakAudit);
    await expect(apply(changes, ana, "key")).rejects.toMatchObject({
      code: "ERR_INSERT_AUDIT",
      vendorCode: {
        sqlite: "SQLITE_CONSTRAINT_CHECK",
        postgres: "23514",
        mysql: expect.stringMatching(/^(4025|3819)$/),
        mssql: "547",
      }[kind],
    });
    expect(await sql(`select region, "plan", "ISACTIVE" from sales_plan`)).toEqual([["West", 1, 1]]);

    await sql("alter table historical_audit drop constraint broken");
    const [one, other] = await Promise.all([apply(changes, ana, "key"), apply(changes, ana, "key")]);
    expect(other).toEqual(one);
    expect(await sql(`select count(*) from sales_plan`)).toEqual([[3]]);
    await expect(apply([insert("North")], ana, "key")).rejects.toMatchObject({
      code: "ERR_IDEMPOTENCY_KEY_REUSED",
    });
    expect(await apply([insert("North")], ben, "key")).toHaveLength(1);
  });

  test("of racing edits exactly one wins", async () => {
    const { apply, values } = await setUp(kind);
    const [record] = await apply([insert("West")]);
    const results = await Promise.allSettled(
      Array.from({ length: 20 }, (_, Plan) => apply([update(record, { Plan })])),
    );
    expect(results.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
    expect(await values()).toMatchObject([
      { Plan: results.findIndex(({ status }) => status === "fulfilled") },
    ]);
  });

  test("each mode holds as many records for a key as it says", async () => {
    const many = await setUp(kind, { mode: "many" });
    expect(await many.apply([insert("West"), insert("West")])).toHaveLength(2);

    const one = await setUp(kind);
    const [held] = await one.apply([
      insert("West"),
      insert("west"),
      insert("West "),
      insert(""),
      insert(null),
    ]);
    await expect(one.apply([insert(null)], ben)).rejects.toMatchObject({ code: "ERR_CONFLICT" });
    await expect(one.apply([insert("East"), insert("East")])).rejects.toMatchObject({
      message: expect.stringMatching(/^Two changes have the same keys/),
      details: { problems: [{ record: 1, otherRecord: 0 }] },
    });
    await one.apply([remove(held), insert("West", 9)]);
    expect(await one.values({ keys: [{ Region: "West" }, { Region: null }] })).toMatchObject([
      { Region: null },
      { Plan: 9 },
    ]);

    const votes = await setUp(kind, { mode: "one-per-user" });
    const [vote] = await votes.apply([insert("West")]);
    await votes.apply([insert("West")], ben);
    await expect(votes.apply([insert("West")])).rejects.toMatchObject({ code: "ERR_CONFLICT" });
    await expect(votes.apply([remove(vote)], ben)).rejects.toMatchObject({ code: "ERR_FORBIDDEN" });
  });

  test("an update cannot move a record to other keys", async () => {
    const { apply } = await setUp(kind);
    const [record] = await apply([insert("West")]);
    await expect(apply([update(record, { Region: "East" })])).rejects.toThrow("keys cannot change");
    expect(await apply([update(record, { Region: "West", Note: null })])).toMatchObject([{ version: 2 }]);
  });

  test.each<[Omit<FieldDefinition, "name">, Value[]]>([
    [{ type: "text" }, ["", "007", "1e3", " a\r\nb ", "😀", "\\N\t\\.", "'); drop table sales_plan; --"]],
    [{ type: "integer" }, [0, -1, Number.MAX_SAFE_INTEGER]],
    [{ type: "decimal" }, ["0.0000", "-0.1000", "99999999999999.9999", "12345678901234.5678"]],
    [{ type: "decimal", scale: 0 }, ["999999999999999999", "-100000000000000001"]],
    [{ type: "number" }, [0, 0.1 + 0.2, 1e308, 5e-324]],
    [{ type: "boolean" }, [true, false]],
    [{ type: "date" }, ["2024-02-29", "0001-01-01", "9999-12-31"]],
    [
      { type: "datetime" },
      ["2027-03-28T02:30:00", "2027-01-01T00:00:00.001", "0001-01-01T00:00:00", "9999-12-31T23:59:59.990"],
    ],
    [{ type: "choice", options: ["1", "01"] }, ["1", "01"]],
  ])("%j comes back exactly, as a key and as a field", async (type, samples) => {
    const { apply, values } = await setUp(kind, {
      mode: "many",
      keys: [{ name: "K", ...type }],
      fields: [{ name: "F", ...type }],
    });
    const rows = [...samples, null].map((value) => ({ K: value, F: value }));
    // A large batch takes another path into the database than a small one.
    const many = Array.from({ length: 10 }, () => rows).flat();
    for (const batch of [rows, many]) await apply(batch.map((row) => ({ op: "insert", values: row })));
    expect(await values()).toEqual([...rows, ...many]);
    for (const row of rows) expect(await values({ keys: [{ K: row.K }] })).toEqual(Array(11).fill(row));
  });

  test("a batch can edit more records than a statement has parameters", async () => {
    const { apply, sql } = await setUp(kind);
    const records = await apply(Array.from({ length: 2_500 }, (_, index) => insert(`r${index}`)));
    await apply(records.map((record) => update(record, { Plan: 2 })));
    expect(await sql(`select count(*) as n, min("plan") as p from sales_plan_current`)).toEqual([[2_500, 2]]);
  });

  test("a row that an admin inserts by SQL is read, found by its key and edited", async () => {
    const { apply, sql, store, dataset, values } = await setUp(kind);
    const byHand = (id: string, region: string) =>
      sql(`insert into sales_plan ("surrogateKey", region, "plan", "ISACTIVE", "TIMESTAMP_LOCAL", "TIMESTAMP_UTC")
      values ('${id}', '${region}', 3, 1, '2019-05-23 14:15:00', '2019-05-23 13:15:00')`);
    await byHand("manual-insert-1", "West");
    await byHand("manual-insert-2", "East");
    expect((await store.records.query(ana, dataset.id, { keys: [{ Region: "West" }] })).records).toEqual([
      {
        id: "manual-insert-1",
        version: 1,
        values: { Region: "West", Plan: 3, Note: null },
        username: null,
        at: "2019-05-23T13:15:00.000Z",
      },
    ]);
    await byHand("manual-insert-3", "North");
    await expect(apply([insert("North")])).rejects.toMatchObject({ code: "ERR_CONFLICT" });
    await apply([update({ id: "manual-insert-3", version: 1 }, { Plan: 4 })]);
    expect((await values()).map(({ Plan }) => Plan)).toEqual([3, 3, 4]);
  });
});
