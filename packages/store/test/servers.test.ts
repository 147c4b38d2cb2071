import type { DatasetRecord, RecordVersion } from "@trexkit/contract";
import { expect, test } from "vitest";
import { emptyDatabase, storeAt } from "./databases";
import { ana, ben, insert, onEachDatabase, PLAN, remove, setUp } from "./support";

const outcomes = async (attempts: Promise<unknown>[]) =>
  (await Promise.allSettled(attempts)).map((result) =>
    result.status === "fulfilled" ? "ok" : result.reason.code,
  );
const count = (list: string[], wanted: string) => list.filter((item) => item === wanted).length;

// Each store has its own connections and caches, as a server has.
onEachDatabase((kind) => {
  const another = async (first: Awaited<ReturnType<typeof storeAt>>) => (await storeAt(first.url)).store;

  test("servers that start together migrate once", async () => {
    const url = await emptyDatabase(kind);
    const [{ sql }] = await Promise.all([storeAt(url), storeAt(url), storeAt(url)]);
    const versions = await sql(`select "VERSION" from trexkit_migration order by 1`);
    expect(versions.flat()).toEqual(versions.map((_, index) => index + 1));
  });

  test("a token, its revocation and a new field count on another server at once", async () => {
    const { store, url, dataset } = await setUp(kind);
    const other = (await storeAt(url)).store;
    const user = await store.users.add({
      site: "default",
      username: "ana",
      admin: false,
      passwordHash: null,
    });
    const { token } = await store.tokens.issue(user, "api", 3_600_000);
    expect(await other.tokens.userOf(token)).toMatchObject(user);
    await store.tokens.revoke(token);
    expect(await other.tokens.userOf(token)).toBeUndefined();

    await other.records.apply(ana, dataset.id, [insert("West")]);
    await store.datasets.update(ana, dataset.id, {
      fields: [...dataset.fields, { name: "Due", type: "date" }],
    });
    await other.records.apply(ana, dataset.id, [
      { op: "insert", values: { Region: "East", Due: "2027-01-31" } },
    ]);
    expect((await store.records.query(ana, dataset.id)).records[1]?.values.Due).toBe("2027-01-31");
  });

  test("of 50 racing inserts, edits, repeats or names, exactly one is carried out", async () => {
    const first = await setUp(kind);
    const { dataset, sql } = first;
    const stores = [first.store, await another(first), await another(first)];
    const race = <T>(attempt: (store: typeof first.store, n: number) => Promise<T>) =>
      Array.from({ length: 50 }, (_, n) => attempt(stores[n % 3] as typeof first.store, n));

    const inserts = await outcomes(
      race((store, n) => store.records.apply(ana, dataset.id, [insert("West", n)])),
    );
    expect([count(inserts, "ok"), count(inserts, "ERR_CONFLICT")]).toEqual([1, 49]);

    const [{ id }] = (await first.store.records.query(ana, dataset.id)).records as [DatasetRecord];
    const edits = await outcomes(
      race((store, Plan) =>
        store.records.apply(ben, dataset.id, [{ op: "update", id, version: 1, values: { Plan } }]),
      ),
    );
    expect([count(edits, "ok"), count(edits, "ERR_CONFLICT")]).toEqual([1, 49]);
    expect(await first.values()).toMatchObject([{ Plan: edits.indexOf("ok") }]);

    const repeats = await Promise.all(
      race((store) => store.records.apply(ana, dataset.id, [insert("East")], { idempotencyKey: "once" })),
    );
    expect(new Set(repeats.map(({ records }) => records[0]?.id)).size).toBe(1);
    expect(await sql("select count(*) as n from sales_plan")).toEqual([[3]]);

    const names = await outcomes(
      stores.map((store) => store.datasets.create(ana, { ...PLAN, name: "Budget" })),
    );
    expect(names.sort()).toEqual([...Array(2).fill("ERR_DATASET_ALREADY_EXISTS_EXCEPTION"), "ok"]);
  });

  test("saves that share a transaction keep their own user, answer and failure", async () => {
    const { apply, sql } = await setUp(kind, { mode: "one-per-user" });
    const [annas, bens] = await Promise.all([
      apply([insert("West", 1), insert("East", 2)], ana, "key"),
      apply([insert("West", 3)], ben, "key"),
    ]);
    expect([annas.length, bens.length]).toEqual([2, 1]);
    expect(
      await outcomes([
        apply([remove(annas[0])], ana),
        apply([remove(bens[0])], ben),
        apply([insert("North", 4), insert("South", -1)], ben),
        apply([remove(annas[1])], ben),
        apply([insert("West", 5)], ben),
      ]),
    ).toEqual(["ok", "ok", "ERR_INVALID_INPUT", "ERR_FORBIDDEN", "ok"]);
    expect(
      await sql(`select "plan", p."USERNAME" as writer, a."USERNAME" as audited, "DEACTIVATED_BY" from sales_plan p
        join historical_audit a on "DATASETKEY" = "surrogateKey" and "ACTIONNAME" = 'INSERT_DATA' order by 1`),
    ).toEqual([
      [1, "ana", "ana", "ana"],
      [2, "ana", "ana", null],
      [3, "ben", "ben", "ben"],
      [5, "ben", "ben", null],
    ]);
  });

  test("a repeat may order its values differently, but not name other fields", async () => {
    const { apply } = await setUp(kind, { mode: "many" });
    const swapped = { op: "insert" as const, values: { Plan: 1, Region: "West" } };
    const answer = await apply([insert("West"), insert("West")], ana, "key");
    expect(await apply([insert("West"), swapped], ana, "key")).toEqual(answer);
    await expect(
      apply([insert("West"), { op: "insert", values: { Note: 1, Region: "West" } }], ana, "key"),
    ).rejects.toMatchObject({ code: "ERR_IDEMPOTENCY_KEY_REUSED" });
  });

  test("a transaction of several batches is all or nothing, and a scan sees one moment", async () => {
    const { store, dataset, apply, values } = await setUp(kind);
    const failing = store.records.transaction(ana, dataset.id, async (tx) => {
      await tx.apply([insert("West")]);
      expect((await tx.query({})).records).toHaveLength(1);
      await tx.apply([insert("West")]);
    });
    await expect(failing).rejects.toMatchObject({ code: "ERR_CONFLICT" });
    expect(await values()).toEqual([]);

    const records = await apply(Array.from({ length: 4_001 }, (_, n) => insert(`r${n}`)));
    const seen: string[] = [];
    await store.records.scan(ana, dataset.id, async (page) => {
      if (seen.length === 0)
        await apply([{ op: "delete", ...(records.at(-1) as RecordVersion) }, insert("late")]);
      seen.push(...page.map(([region]) => String(region)));
    });
    expect(seen).toEqual(records.map((_, n) => `r${n}`));
  });
});
