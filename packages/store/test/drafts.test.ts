import { type DraftWrite, LIMITS } from "@trexkit/contract";
import { expect, test } from "vitest";
import { toSqlTime } from "../src/core/time";
import { type DatabaseKind, storeAt } from "./databases";
import { ana, holdOpen, insert, onEachDatabase, PLAN, setUp, signedIn } from "./support";

const upTo = (revision, ...ids) => ids.map((id) => ({ id, revision }));

async function withDrafts(kind: DatabaseKind) {
  const opened = await setUp(kind);
  const { store, dataset } = opened;
  const mia = await signedIn(store, "mia");
  await store.rights.set(ana, dataset.id, { grants: [{ to: "everyone", access: "read" }] });
  return {
    ...opened,
    mia,
    keep: (id: string, revision: number, content: string, more: Partial<DraftWrite> = {}, author = mia) =>
      store.drafts.keep(author, dataset.id, id, { zone: "Table", content, revision, ...more }),
    listed: async (zone = "Table", author = mia) =>
      (await store.drafts.list(author, dataset.id, zone)).map(({ id, content }) => `${id}=${content}`),
  };
}

onEachDatabase((kind) => {
  test("a draft is kept by user, dataset and zone, and is no part of the dataset", async () => {
    const { store, url, dataset, mia, keep, listed, sql } = await withDrafts(kind);
    const root = { ...(await signedIn(store, "root")), role: "admin" as const };
    const second = await store.datasets.create(mia, { ...PLAN, name: "Second" });
    const trail = async () => [
      await sql("select count(*) as n from historical_audit"),
      await store.heads.read(ana, dataset.id),
    ];
    const before = await trail();
    await keep("b", 1, "first");
    await keep("a", 1, "second");
    await keep("c", 1, "elsewhere", { zone: "table " });
    await keep("a", 1, "an admin's", { replaces: upTo(1, "b") }, root);
    await store.drafts.keep(mia, second.id, "a", {
      zone: "Table",
      content: "other",
      revision: 5,
      replaces: upTo(1, "b"),
    });

    expect(await listed()).toEqual(["b=first", "a=second"]);
    expect(await listed("table ")).toEqual(["c=elsewhere"]);
    expect(await listed("Table", root)).toEqual(["a=an admin's"]);
    expect(await trail()).toEqual(before);
    await keep("b", 2, "third");
    expect(await (await storeAt(url)).store.drafts.list(mia, dataset.id, "Table")).toEqual([
      { id: "a", revision: 1, content: "second", at: expect.stringMatching(/^20.{21}Z$/) },
      { id: "b", revision: 2, content: "third", at: expect.any(String) },
    ]);

    await store.rights.set(ana, dataset.id, { grants: [] });
    await expect(listed()).rejects.toMatchObject({ code: "ERR_FORBIDDEN" });
    await expect(keep("a", 2, "")).rejects.toMatchObject({ code: "ERR_FORBIDDEN" });
  });

  test("only a higher revision counts, also after a draft was emptied or replaced", async () => {
    const { store, url, dataset, mia, keep, listed } = await withDrafts(kind);
    const servers = [store, (await storeAt(url)).store];
    await Promise.all(
      [3, 9, 1, 8, 2, 7].map((revision, index) =>
        servers[index % 2].drafts.keep(mia, dataset.id, "a", {
          zone: "Table",
          content: `${revision}`,
          revision,
        }),
      ),
    );
    await keep("a", 9, "again");
    expect(await listed()).toEqual(["a=9"]);
    await keep("a", 11, "");
    await keep("a", 10, "late");
    await keep("never written", 2, "");
    await keep("never written", 1, "late");
    expect(await listed()).toEqual([]);

    await keep("a", 12, "x".repeat(600_000));
    await keep("b", 1, "taken over", { replaces: upTo(12, "a", "b", "unknown") });
    await keep("a", 12, "late");
    expect(await listed()).toEqual(["b=taken over"]);
    await keep("a", 13, "still open");
    await keep("b", 1, "taken over", { replaces: upTo(13, "a") });
    expect(await listed()).toEqual(["b=taken over", "a=still open"]);
    await keep("b", 2, "has not seen that", { replaces: upTo(12, "a") });
    expect(await listed()).toEqual(["a=still open", "b=has not seen that"]);
  });

  test("the longest draft comes back exactly, whatever its characters", async () => {
    const { store, dataset, mia, keep } = await withDrafts(kind);
    const odd = `\0😀\ud800'"\\日\n\udc00`;
    const content = odd.repeat(Math.ceil(LIMITS.draftLength / odd.length)).slice(0, LIMITS.draftLength);
    await keep(odd, 1, content, { zone: odd });
    const [draft] = await store.drafts.list(mia, dataset.id, odd);
    expect([draft.id, draft.content === content]).toEqual([odd, true]);
  }, 60_000);

  test("old drafts are dropped, and those of a disabled user or a purged dataset", async () => {
    const { store, dataset, database, keep, listed, sql } = await withDrafts(kind);
    const zoe = await signedIn(store, "zoe");
    const stored = async () =>
      (await sql(`select "DRAFT_ID" from trexkit_draft`)).map(([id]) => JSON.parse(String(id))).sort();
    for (const [id, content, days] of [
      ["old", "1", 90.1],
      ["aging", "1", 89.9],
      ["emptied", "", 1.1],
      ["just emptied", "", 0.9],
    ] as const) {
      await keep(id, 1, content);
      await database.write("expired", ({ db }) =>
        db
          .updateTable("trexkit_draft")
          .set({ WRITTEN_UTC: toSqlTime(new Date(Date.now() - days * 86_400_000)) })
          .where("DRAFT_ID", "=", JSON.stringify(id))
          .execute(),
      );
    }
    await keep("zoe's", 1, "1", {}, zoe);
    await store.users.update(ana, zoe.id, { disabled: true });
    await store.prune();
    expect(await stored()).toEqual(["aging", "just emptied"]);
    await store.datasets.archive(ana, dataset.id);
    expect(await listed()).toEqual(["aging=1"]);
    await store.datasets.purge(ana, dataset.id, dataset.table);
    expect(await stored()).toEqual([]);
  });

  // SQLite has one writer for the whole file.
  if (kind !== "sqlite") {
    test("a draft is written while its dataset is being written to", async () => {
      const { store, dataset, keep, listed } = await withDrafts(kind);
      const held = await holdOpen(store, dataset.id, [insert("West")]);
      await keep("a", 1, "meanwhile");
      expect(await listed()).toEqual(["a=meanwhile"]);
      await held.finish();
    });
  }
});

test("a user's drafts are bounded in length and number, and a refusal changes nothing", async () => {
  const { store, keep, listed, sql } = await withDrafts("sqlite");
  const full = { code: "ERR_TOO_MANY_DRAFTS", message: expect.stringContaining("Save or discard") };
  const longest = "x".repeat(LIMITS.draftLength);
  await keep("small", 1, "kept", { zone: "Form" });
  for (const id of ["a", "b", "c"]) await keep(id, 1, longest);
  await keep("tiny", 1, "1");
  await expect(keep("small", 2, longest, { zone: "Form" })).rejects.toMatchObject(full);
  expect(await listed("Form")).toEqual(["small=kept"]);
  await keep("d", 1, longest, { replaces: upTo(1, "a", "b", "c", "tiny") });
  await keep("d", 2, "");

  const ids = Array.from({ length: LIMITS.draftsPerUser - 1 }, (_, n) => `page ${n}`);
  for (const id of ids) await keep(id, 1, "1");
  await expect(keep("one more", 1, "1")).rejects.toMatchObject(full);
  await keep("one more", 1, "1", {}, await signedIn(store, "zoe"));
  await keep("one more", 1, "1", { replaces: upTo(1, ...ids) });
  await keep("one more", 2, "2");
  expect(await listed()).toEqual(["one more=2"]);
  expect(await sql(`select count(*) from trexkit_draft where "CHARACTERS" = 0`)).toEqual([
    [LIMITS.draftsPerUser],
  ]);
}, 60_000);
