import { expect, test } from "vitest";
import { storeOn } from "../src/store";
import { storeAt } from "./databases";
import { ana, ben, holdOpen, insert, onEachDatabase, setUp, signedIn } from "./support";

onEachDatabase((kind) => {
  test("a settlement is final on every server, makes no commit, and concerns only the caller's key", async () => {
    const { store, url, dataset, apply, values } = await setUp(kind);
    const other = (await storeAt(url)).store.records;
    await apply([insert("West")], ana, "arrived");
    await apply([insert("East")]);
    for (const records of [other, other, store.records]) {
      expect(await records.settle(ana, dataset.id, "arrived")).toEqual({ saved: true, seq: 1 });
      expect(await records.settle(ana, dataset.id, "late")).toEqual({ saved: false });
    }
    expect(await other.settle(ben, dataset.id, "arrived")).toEqual({ saved: false });
    expect((await store.heads.read(ana, dataset.id)).seq).toBe(2);

    await expect(apply([insert("North")], ana, "late")).rejects.toMatchObject({
      kind: "conflict",
      code: "ERR_SAVE_WITHDRAWN",
    });
    expect(await values()).toHaveLength(2);
    expect(await apply([insert("North")], ben, "late")).toHaveLength(1);
    expect(await apply([insert("West")], ana, "arrived")).toHaveLength(1);
  });

  test("of a save and its settlement that race on two servers, both tell the same", async () => {
    const { store, url, dataset, values } = await setUp(kind);
    const other = (await storeAt(url)).store;
    const race = async (key: string) => {
      const saving = store.records.apply(ana, dataset.id, [insert(key)], { idempotencyKey: key }).then(
        ({ seq }) => ({ saved: true, seq }),
        ({ code }) => (code === "ERR_SAVE_WITHDRAWN" ? { saved: false } : code),
      );
      const settlements = [other, store].map(({ records }) => records.settle(ana, dataset.id, key));
      const [outcome, ...told] = await Promise.all([saving, ...settlements]);
      expect(told).toEqual([outcome, outcome]);
      return outcome.saved ? [key] : [];
    };
    const saved: string[] = [];
    for (let round = 0; round < 15; round++) saved.push(...(await race(`alone ${round}`)));
    const held = await holdOpen(store, dataset.id, [insert("Held")]);
    const waiting = Array.from({ length: 15 }, (_, round) => race(`waiting ${round}`));
    await held.finish();
    saved.push("Held", ...(await Promise.all(waiting)).flat());
    expect((await values()).map(({ Region }) => Region).sort()).toEqual(saved.sort());
  });

  test("it waits for a save that is under way on another server", async () => {
    const { url, database, dataset } = await setUp(kind);
    const other = (await storeAt(url)).store;
    let commit = () => {};
    let reached = () => {};
    const written = new Promise<void>((resolve) => {
      reached = resolve;
    });
    const slow = await storeOn({
      ...database,
      shortWritesAtOnce: 0,
      write: (scope, work) =>
        database.write(scope, async (tx) => {
          const result = await work(tx);
          await new Promise<void>((resolve) => {
            commit = resolve;
            reached();
          });
          return result;
        }),
    });
    const saving = slow.records.apply(ana, dataset.id, [insert("West")], { idempotencyKey: "slow" });
    await written;
    const settling = other.records.settle(ana, dataset.id, "slow");
    // These reads take more round trips than a settlement that did not wait would need to look.
    for (let read = 0; read < 5; read++)
      expect((await other.records.query(ana, dataset.id)).records).toEqual([]);
    commit();
    expect(await settling).toEqual({ saved: true, seq: (await saving).seq });
  });

  test("it needs no right, and works on a locked or archived dataset", async () => {
    const { store, dataset, apply } = await setUp(kind);
    const mia = await signedIn(store, "mia");
    await store.rights.set(ana, dataset.id, { grants: [{ to: "everyone", access: "write" }] });
    await apply([insert("West")], mia, "stored");
    await store.rights.set(ana, dataset.id, { grants: [] });
    await store.rights.lock(ana, dataset.id, { reason: "Closed" });
    await store.datasets.archive(ana, dataset.id);
    expect(await store.records.settle(mia, dataset.id, "stored")).toEqual({ saved: true, seq: 2 });
    expect(await store.records.settle(mia, dataset.id, "lost")).toEqual({ saved: false });
    await expect(store.records.settle({ ...mia, site: "emea" }, dataset.id, "stored")).rejects.toMatchObject({
      code: "ERR_WIDGET_NOT_FOUND",
    });
  });
});
