import { expect, onTestFinished, test } from "vitest";
import { storeAt } from "./databases";
import { ana, ben, holdOpen, insert, onEachDatabase, PLAN, setUp, signedIn } from "./support";

const codes = async (attempts: Promise<unknown>[]) =>
  (await Promise.allSettled(attempts)).map((result) => result.reason?.code ?? "ok");

// A request that waited here would wait for ever, so nothing needs to be timed.
onEachDatabase((kind) => {
  test("a long write holds up no read, and on a database server no write but those to its dataset", async () => {
    const { store, dataset, url } = await setUp(kind);
    const { id: otherId } = await store.datasets.create(ana, { ...PLAN, name: "Other" });
    const held = await holdOpen(store, dataset.id, [insert("West")]);
    const servers = [store, (await storeAt(url)).store];
    const queued = servers.flatMap(({ records }, server) =>
      Array.from({ length: 15 }, (_, n) => records.apply(ana, dataset.id, [insert(`${server} ${n}`)])),
    );

    for (const [n, { records, datasets, rights, audit, ping, signIns }] of servers.entries()) {
      await ping();
      for (const id of [dataset.id, otherId])
        expect((await records.query(ana, id, { keys: [{ Region: "West" }] })).records).toEqual([]);
      await audit.query("default");
      if (kind === "sqlite") continue;
      await records.apply(ana, otherId, [insert(`r${n}`)]);
      await rights.lock(ana, otherId, { reason: "Closed", where: [{ key: "Region", in: ["North"] }] });
      await datasets.update(ana, otherId, { name: `Renamed ${n}` });
      await datasets.create(ana, { ...PLAN, name: `New ${n}` });
      await signIns.swap("key", () => ({ value: n, expires: Date.now() + 60_000 }));
      await signedIn(servers[n], `user ${n}`);
    }
    await held.finish();
    expect(new Set((await Promise.all(queued)).map(({ seq }) => seq)).size).toBe(30);
  });

  test("saves to several datasets that arrive together each get their own answer", async () => {
    const { store, dataset, sql } = await setUp(kind);
    const others = await Promise.all(
      ["A", "B", "C"].map((name) => store.datasets.create(ana, { ...PLAN, name })),
    );
    const [a, b, c] = others.map(({ id }) => id);
    await store.datasets.archive(ana, b);
    const save = (id: string, region = "West", actor = ana) =>
      store.records.apply(actor, id, [insert(region)]);
    const stranger = { ...ben, site: "other" };
    expect(
      await codes([
        save(dataset.id),
        save(a),
        save(a),
        save(b),
        save("none"),
        save(c, "West", stranger),
        save(c),
      ]),
    ).toEqual([...["ok", "ok", "ERR_CONFLICT"], ...Array(3).fill("ERR_WIDGET_NOT_FOUND"), "ok"]);
    await sql("alter table a add constraint broken check (region <> 'East')");
    expect(
      await codes([save(dataset.id, "East"), save(a, "East"), save(a, "North"), save(c, "East")]),
    ).toEqual(["ok", "ERR_INSERT_DATA", "ok", "ok"]);
    for (const id of [dataset.id, a, c])
      expect(await store.records.query(ana, id)).toMatchObject({ seq: 2, records: { length: 2 } });
  });

  test("a lock and a change of rights wait for a save in progress, and hold for the one behind them", async () => {
    const { store, dataset } = await setUp(kind);
    const held = await holdOpen(store, dataset.id, [insert("West")]);
    const locking = store.rights.lock(ana, dataset.id, { reason: "Closed" });
    const late = codes([store.records.apply(ana, dataset.id, [insert("East")])]);
    await held.finish();
    await locking;
    expect(await late).toEqual(["ERR_LOCKED"]);
    const { entries } = await store.audit.query("default", { datasetId: dataset.id });
    expect(entries.map(({ action }) => action)).toEqual(["CREATE_LOCK", "INSERT_DATA", "CREATE_DATASET"]);
  });

  test("a caller is checked again when their write gets its turn", async () => {
    const { store, dataset, values } = await setUp(kind);
    const [mia, noa] = [await signedIn(store, "mia"), await signedIn(store, "noa")];
    const group = await store.groups.create(ben, { name: "Planners", memberIds: [mia.id, noa.id] });
    await store.rights.set(ana, dataset.id, { grants: [{ to: "group", id: group.id, access: "write" }] });
    await store.users.update(ben, mia.id, { disabled: true });
    await store.groups.update(ben, group.id, { memberIds: [mia.id] });
    const attempts = [mia, noa].flatMap((user) => {
      const actor = { ...user, groupIds: [group.id] };
      return [
        store.records.apply(actor, dataset.id, [insert("West")]),
        store.records.transaction(actor, dataset.id, (tx) => tx.apply([insert("West")])),
        store.datasets.archive({ ...actor, role: "admin" }, dataset.id),
      ];
    });
    expect(await codes(attempts)).toEqual([
      ...Array(3).fill("ERR_UNAUTHORIZED"),
      ...Array(3).fill("ERR_FORBIDDEN"),
    ]);
    expect(await values()).toEqual([]);
  });

  // On SQLite nobody can be disabled during a write.
  if (kind !== "sqlite") {
    test.each([
      ["is disabled", "ERR_UNAUTHORIZED"],
      ["leaves their group", "ERR_FORBIDDEN"],
    ])("a long write stores nothing if its caller %s meanwhile", async (event, code) => {
      const { store, dataset, values } = await setUp(kind);
      const mia = await signedIn(store, "mia");
      const group = await store.groups.create(ben, { name: "Planners", memberIds: [mia.id] });
      await store.rights.set(ana, dataset.id, { grants: [{ to: "group", id: group.id, access: "write" }] });
      const held = await holdOpen(store, dataset.id, [insert("West")], mia);
      if (event === "is disabled") await store.users.update(ben, mia.id, { disabled: true });
      else await store.groups.remove(ben, group.id);
      await expect(held.finish()).rejects.toMatchObject({ code });
      expect(await values()).toEqual([]);
    });
  }

  if (kind === "postgres") {
    test("readers and savers that wait for one dataset's table leave the pool to the others", async () => {
      const { store, dataset, database } = await setUp(kind);
      const other = await store.datasets.create(ana, { ...PLAN, name: "Other" });
      let release = () => {};
      onTestFinished(() => release());
      await new Promise<void>((locked) => {
        database.write("actions", async ({ db }) => {
          await db.schema.alterTable("sales_plan").addColumn("theirs", "text").execute();
          await new Promise<void>((resolve) => {
            release = resolve;
            locked();
          });
        });
      });
      const waiting = Array.from({ length: 30 }, () => store.records.query(ana, dataset.id));
      const saves = [dataset, other].map(({ id }) => store.records.apply(ana, id, [insert("West")]));
      await saves[1];
      expect((await store.records.query(ana, other.id)).records).toHaveLength(1);
      await store.ping();
      release();
      expect(await codes([...waiting, ...saves])).toEqual(Array(32).fill("ok"));
    });
  }
});
