import { readFileSync } from "node:fs";
import type { ActionDefinition, ProcedureAction } from "@trexkit/contract";
import { expect, test } from "vitest";
import type { Delivery } from "../src";
import { newStore, storeAt } from "./databases";
import { ana, ben, insert, onEachDatabase, PLAN, setUp } from "./support";

const HOOK: ActionDefinition = { type: "webhook", name: "Hook", url: "http://127.0.0.1/", delaySeconds: 0 };
const MINUTE = 60_000;
const many = (count: number) => Array.from({ length: count }, (_, index) => insert(`r${index}`));

onEachDatabase((kind) => {
  async function withAction(definition: ActionDefinition = HOOK) {
    const opened = await setUp(kind);
    const { store, dataset } = opened;
    const action = await store.actions.create(ana, dataset.id, definition);
    return {
      ...opened,
      action,
      outbox: store.outbox,
      state: async () => (await store.actions.list("default", dataset.id))[0]?.state,
      claim: async (leaseMs = MINUTE) => (await store.outbox.claim(action.id, leaseMs)) as Delivery,
    };
  }

  test("saves are queued with their commit, and a burst is one delivery with each change's own values", async () => {
    const { apply, outbox, claim, state, action, sql } = await withAction();
    await expect(apply([insert("East"), insert("West", -1)])).rejects.toThrow();
    expect(await outbox.due()).toEqual([]);

    const [{ id }] = await apply([insert("East", 1)], ana, "once");
    await apply([insert("East", 1)], ana, "once");
    await apply([{ op: "update", id, version: 1, values: { Plan: 2 } }], ben);
    await apply([{ op: "delete", id, version: 2 }]);
    expect(await state()).toMatchObject({ status: "waiting", pending: 3 });
    expect(await outbox.due()).toEqual([action.id]);

    const delivery = await claim();
    expect(await outbox.changes(delivery)).toMatchObject([
      { op: "insert", id, version: 1, username: "ana", values: { Region: "East", Plan: 1, Note: "none" } },
      { op: "update", id, version: 2, username: "ben", values: { Region: "East", Plan: 2 } },
      { op: "delete", id, version: 3, username: "ana", values: { Plan: 2 } },
    ]);
    await outbox.finish(delivery, { result: "Sent." });
    expect(await state()).toMatchObject({ status: "idle", pending: 0, lastResult: "Sent.", nextRunAt: null });
    expect(await sql("select count(*) from trexkit_outbox")).toEqual([[0]]);
  });

  test("a retry is the same delivery, and a backlog follows in order", async () => {
    const { apply, outbox, claim, state, store, action } = await withAction();
    await apply([insert("first")]);
    await outbox.finish(await claim(), { error: "Down.", retryInMs: MINUTE });
    await apply(many(1_100));
    expect(await state()).toMatchObject({
      status: "retrying",
      failures: 1,
      pending: 1_101,
      lastError: "Down.",
    });
    expect(await claim()).toBeUndefined();

    await store.actions.runNow(ana, action);
    const parts: unknown[][] = [];
    for (let delivery = await claim(); delivery; delivery = await claim()) {
      parts.push((await outbox.changes(delivery)).map(({ values }) => values.Region));
      await outbox.finish(delivery, { result: "Sent." });
    }
    expect(parts.map((part) => part.length)).toEqual([1, 500, 500, 100]);
    expect(parts.flat()).toEqual(["first", ...many(1_100).map(({ values }) => values.Region)]);
    expect(await state()).toMatchObject({ status: "idle", failures: 0, lastError: null });
  });

  test("one server runs an action at a time, and another takes over a lapsed lease", async () => {
    const { apply, outbox, url, action, state, dataset } = await withAction();
    const other = (await storeAt(url)).store;
    await apply([insert("East")]);
    const claims = await Promise.all([outbox, other.outbox].map((one) => one.claim(action.id, MINUTE)));
    const [held, ...rest] = claims.filter(Boolean) as Delivery[];
    expect(rest).toEqual([]);
    await other.records.apply(ana, dataset.id, [insert("West")]);
    expect(await other.outbox.due()).toEqual([]);

    await outbox.renew(held, -1);
    const taken = (await other.outbox.claim(action.id, MINUTE)) as Delivery;
    expect(taken.through).toBe(held.through);
    expect(await outbox.renew(held, MINUTE)).toBe(false);
    await outbox.finish(held, { result: "Too late." });
    expect(await state()).toMatchObject({ status: "running", pending: 2, lastResult: null });
    await other.outbox.finish(taken, { result: "Sent." });
    expect(await outbox.due()).toEqual([action.id]);
  });

  test("while another process imports, a claim waits and reads go on", async () => {
    const { apply, url, dataset, claim, values, outbox } = await withAction();
    await apply([insert("East")]);
    const other = (await storeAt(url)).store;
    const { claimed } = await other.records.transaction(ana, dataset.id, async (tx) => {
      await tx.apply([insert("West")]);
      const claimed = claim();
      expect(await values()).toHaveLength(1);
      return { claimed };
    });
    expect(await outbox.changes(await claimed)).toHaveLength(2);
  });

  test("a process that has already saved sees an action come, go off and go", async () => {
    const { apply, url, dataset, sql } = await setUp(kind);
    const { actions } = (await storeAt(url)).store;
    const pending = async () => (await actions.list("default"))[0]?.state.pending;
    await apply([insert("a")]);
    const action = await actions.create(ana, dataset.id, HOOK);
    await apply([insert("b")]);
    expect(await pending()).toBe(1);
    await actions.update(ana, action, { ...HOOK, enabled: false });
    await apply([insert("c")]);
    expect(await pending()).toBe(1);
    await actions.remove(ana, action);
    await apply([insert("d")]);
    expect(await sql("select count(*) from trexkit_outbox")).toEqual([[0]]);
  });

  test("a dataset with no actions is looked up once, and then saves without their tables", async () => {
    const { apply, sql, values } = await setUp(kind);
    await apply([insert("a")]);
    for (const table of ["trexkit_outbox", "trexkit_action"]) await sql(`drop table ${table}`);
    await apply([insert("b")]);
    expect(await values()).toHaveLength(2);
  });

  test("an archived dataset's actions wait, and go when it is purged", async () => {
    const { apply, store, dataset, outbox, sql } = await withAction();
    await apply([insert("East")]);
    await store.datasets.archive(ana, dataset.id);
    expect(await outbox.due()).toEqual([]);
    await store.datasets.purge(ana, dataset.id, dataset.table);
    expect(await sql('select "ID" from trexkit_action union select "ACTION_ID" from trexkit_outbox')).toEqual(
      [],
    );
  });

  const CHECK: ProcedureAction = {
    type: "procedure",
    name: "Budget",
    procedure: "check_plan",
    when: "during",
    arguments: [{ field: "Region" }, { field: "Plan" }, { context: "username" }, { context: "op" }],
  };

  if (kind === "sqlite") {
    test("a procedure is refused", async () => {
      await expect(withAction(CHECK)).rejects.toThrow("SQLite has no stored procedures");
    });
    return;
  }

  const procedure = (name: string, parameters: string[], body: string): string =>
    ({
      postgres: `create procedure ${name}(${parameters}) language plpgsql as $$ begin ${body} end $$`,
      mysql: `create procedure ${name}(${parameters}) begin ${body} end`,
      mssql: `create procedure ${name} ${parameters.map((one) => `@${one}`)} as begin ${body.replace(/\bp_/g, "@p_")} end`,
    })[kind];
  const OVER = '(select sum("plan") from sales_plan_current) > 100';
  const REFUSE = {
    postgres: `if ${OVER} then raise exception 'Über budget.'; end if;`,
    mysql: `select 1; if ${OVER} then signal sqlstate '45000' set message_text = 'Über budget.'; end if;`,
    mssql: `if ${OVER} throw 50001, N'Über budget.', 1;`,
  }[kind];

  async function withProcedure(definition: Partial<ProcedureAction> = {}) {
    const opened = await withAction({ ...CHECK, delaySeconds: 0, ...definition });
    const { sql, dataset } = opened;
    await sql("create table calls (region varchar(99), amount bigint, who varchar(99), op varchar(4000))");
    const parameters = ["p_region varchar(99)", "p_amount bigint", "p_who varchar(99)", "p_op varchar(4000)"];
    const refuse = REFUSE.replace('"plan"', `"${dataset.fields[0]?.column}"`);
    await sql(
      procedure(
        "check_plan",
        parameters,
        `insert into calls values (p_region, p_amount, p_who, p_op); ${refuse}`,
      ),
    );
    return { ...opened, calls: () => sql("select * from calls order by amount") };
  }

  test("a procedure in the write gets bound values, and its error undoes all and reaches the person", async () => {
    const { apply, calls, values, sql } = await withProcedure();
    const awkward = "O'Hara \\'); -- ?";
    await apply([insert(awkward, 10), insert(null, 20)]);
    const saved = [
      [awkward, 10, "ana", "insert"],
      [null, 20, "ana", "insert"],
    ];
    expect(await calls()).toEqual(saved);

    await expect(apply([insert("West", 80)], ben)).rejects.toMatchObject({
      kind: "invalid",
      code: "ERR_PROCEDURE_REFUSED",
      message: "Über budget.",
      details: { problems: [{ record: 0, message: "Über budget." }] },
    });
    expect(await calls()).toEqual(saved);
    expect(await values()).toHaveLength(2);
    expect(await sql(`select count(*) from historical_audit where "USERNAME" = 'ben'`)).toEqual([[0]]);
  });

  test("saves that share a transaction are each judged as if alone", async () => {
    const { apply, calls } = await withProcedure();
    const [{ id }] = await apply([insert("East", 90)]);
    // Together they stay within the budget, but the first does not.
    const outcomes = await Promise.allSettled([
      apply([insert("West", 50)], ben),
      apply([{ op: "update", id, version: 1, values: { Plan: 1 } }]),
    ]);
    expect(outcomes.map(({ status }) => status)).toEqual(["rejected", "fulfilled"]);
    expect((await calls()).map(([, amount]) => amount)).toEqual([1, 90]);
  });

  test("an argument follows a field's rename; a removed field and a missing procedure are named", async () => {
    const { apply, calls, store, dataset, action } = await withProcedure();
    const [plan, note] = dataset.fields;
    await store.datasets.update(ana, dataset.id, { fields: [{ ...plan, name: "Target" }, note] });
    await apply([{ op: "insert", values: { Region: "East", Target: 7 } }]);
    expect(await calls()).toEqual([["East", 7, "ana", "insert"]]);
    expect((await store.actions.list("default"))[0]?.definition).toHaveProperty(
      "arguments.1.field",
      "Target",
    );

    const west = [{ op: "insert" as const, values: { Region: "West" } }];
    await store.datasets.update(ana, dataset.id, { fields: [note] });
    await expect(apply(west)).rejects.toThrow('"Budget" needs a field that has been removed');
    await store.actions.update(ana, action, { ...CHECK, procedure: "absent", arguments: [] });
    await expect(apply(west)).rejects.toThrow(/^The action "Budget" failed: .*absent.* An admin must/);
  });

  test("a procedure after the write never fails the save, and a burst is one call", async () => {
    const { apply, calls, outbox, claim, values } = await withProcedure({
      when: "after",
      arguments: [{ context: "table" }, { value: 3 }, { value: null }, { context: "changes" }],
    });
    await apply([insert("East", 1)]);
    await apply([insert("West", 2)], ben);
    expect(await calls()).toEqual([]);
    const delivery = await claim();
    expect(await outbox.callProcedure(delivery)).toBe(1);
    await outbox.finish(delivery, { result: "Called." });
    const [[table, constant, nothing, changes]] = await calls();
    expect([table, constant, nothing]).toEqual(["sales_plan", 3, null]);
    expect(JSON.parse(changes as string)).toMatchObject([
      { username: "ana" },
      { values: { Region: "West" } },
    ]);

    await apply([insert("North", 500)]);
    await expect(outbox.callProcedure(await claim())).rejects.toThrow("Über budget.");
    expect(await values()).toHaveLength(3);
  });

  test("the manual's example refuses what it says", async () => {
    const { store, sql } = await newStore(kind);
    const { id } = await store.datasets.create(ana, {
      ...PLAN,
      name: "Plan",
      fields: [{ name: "Amount", type: "decimal" }],
    });
    const manual = readFileSync(new URL("../../../docs/actions.md", import.meta.url), "utf8");
    const title = { postgres: "PostgreSQL", mysql: "MySQL", mssql: "SQL Server" }[kind];
    await sql(
      String(
        manual
          .split("```sql\n")
          .find((part) => part.startsWith(`-- ${title}`))
          ?.split("```")[0],
      ),
    );
    await store.actions.create(ana, id, {
      ...CHECK,
      procedure: "check_budget",
      arguments: [{ field: "Region" }],
    });
    const save = (Region: string, Amount: string) =>
      store.records.apply(ana, id, [{ op: "insert", values: { Region, Amount } }]);
    await save("East", "1000");
    await expect(save("Süd", "1000.01")).rejects.toThrow(/^Süd is over its budget of 1,000.$/);
  });

  test("each type of value arrives exactly", async () => {
    const { store, sql } = await newStore(kind);
    const cases = [
      ["decimal", "decimal(18,4)", "12345678901234.5678", "12345678901234.5678"],
      ["integer", "bigint", 9_007_199_254_740_991, "9007199254740991"],
      ["boolean", kind === "mssql" ? "bit" : "boolean", true, "'1'"],
      ["date", "date", "2026-02-28", "'2026-02-28'"],
      [
        "datetime",
        { postgres: "timestamp", mysql: "datetime(3)", mssql: "datetime2" }[kind],
        "2026-02-28T23:59:58.123",
        "'2026-02-28 23:59:58.123'",
      ],
    ] as const;
    const { id } = await store.datasets.create(ana, {
      ...PLAN,
      keys: [],
      mode: "many",
      fields: cases.map(([type]) => ({ name: type, type })),
    });
    await sql(`create table typed (${cases.map(([, type], index) => `c${index} ${type}`)})`);
    const parameters = cases.map(([, type], index) => `p_${index} ${type}`);
    await sql(
      procedure("keep", parameters, `insert into typed values (${cases.map((_, index) => `p_${index}`)});`),
    );
    await store.actions.create(ana, id, {
      ...CHECK,
      procedure: "keep",
      arguments: cases.map(([field]) => ({ field })),
    });
    await store.records.apply(ana, id, [
      { op: "insert", values: Object.fromEntries(cases.map(([name, , value]) => [name, value])) },
    ]);
    const exact = cases.map(([, , , literal], index) => `c${index} = ${literal}`).join(" and ");
    expect(await sql(`select count(*) from typed where ${exact}`)).toEqual([[1]]);
  });
});
