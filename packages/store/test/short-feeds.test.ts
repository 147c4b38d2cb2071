import { expect, test } from "vitest";
import { ana, changesOf, insert, setUp, signedIn } from "./support";

test("readers who share an answer of the feed each get their own rows, the newest commits and today's fields", async () => {
  const { store, dataset, apply, sql } = await setUp("sqlite");
  const [mia, zoe] = [await signedIn(store, "mia"), await signedIn(store, "zoe")];
  await store.rights.set(ana, dataset.id, {
    grants: [{ to: "user", id: mia.id, access: "read", where: [{ key: "Region", in: ["West"] }] }],
  });
  const read = async (actor, name = "Region", since = 1) =>
    (await changesOf(store, actor, dataset.id, { since })).changes.map(({ values }) => values[name]);
  await apply([insert("West"), insert("East")]);
  expect([await read(mia), await read(ana), await read(mia)]).toEqual([["West"], ["West", "East"], ["West"]]);
  await expect(read(zoe)).rejects.toMatchObject({ code: "ERR_FORBIDDEN" });
  await expect(read({ ...ana, site: "emea" })).rejects.toMatchObject({ code: "ERR_WIDGET_NOT_FOUND" });

  await apply([insert("North")]);
  expect(await read(ana)).toEqual(["West", "East", "North"]);
  expect(await read(ana, "Region", 3)).toEqual([]);
  await sql(`insert into sales_plan (surrogateKey, ISACTIVE, TIMESTAMP_LOCAL, TIMESTAMP_UTC, region)
    values ('by hand', 1, '2020-01-01', '2020-01-01', 'South')`);
  expect(await read(ana, "Region", 3)).toEqual(["South"]);

  const [plan, note] = dataset.fields;
  await store.datasets.update(ana, dataset.id, { fields: [{ ...plan, name: "Units" }, note] });
  expect(await read(ana, "Units")).toEqual([1, 1, 1, null]);
});
