import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { emptyDatabase, storeAt } from "./databases";
import { ANA, contents, SAVE } from "./fixtures/contents";

const fixture = (name: string) => new URL(`fixtures/${name}`, import.meta.url);
const versions = readdirSync(fixture("")).flatMap((name) => /^(.*)\.sqlite$/.exec(name)?.[1] ?? []);

test("the first release's database is kept", () => expect(versions).toContain("0.1.0"));

test.each(versions)("a database of version %s opens, reads as it did, and takes changes", async (version) => {
  const url = await emptyDatabase("sqlite");
  copyFileSync(fixture(`${version}.sqlite`), url.slice("sqlite:".length));
  const { token, planId, saved, groups, datasets } = JSON.parse(
    readFileSync(fixture(`${version}.expected`), "utf8"),
  );
  const { store } = await storeAt(url);
  const { records } = store;

  expect(await contents(store)).toMatchObject(datasets);
  expect(await store.groups.list(ANA.site)).toMatchObject(groups);
  expect(await store.tokens.userOf(token)).toMatchObject({ username: "ana", admin: true });
  expect(await records.apply(ANA, planId, SAVE.changes, { idempotencyKey: SAVE.key })).toEqual({
    records: saved,
    seq: expect.any(Number),
  });
  await expect(records.apply(ANA, planId, SAVE.changes)).rejects.toMatchObject({ code: "ERR_CONFLICT" });
  await records.apply(ANA, planId, [{ op: "update", id: saved[0].id, version: 2, values: { Note: "new" } }]);
  expect((await records.query(ANA, planId, { keys: [{ Region: "West" }] })).records).toMatchObject([
    { version: 3, values: { Amount: "99999999999999.9999", Note: "new" } },
  ]);
});
