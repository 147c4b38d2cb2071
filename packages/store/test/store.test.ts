import type { Field } from "@trexkit/contract";
import { expect, test } from "vitest";
import { openStore } from "../src";
import { ana, insert, onEachDatabase, PLAN, setUp } from "./support";

onEachDatabase((kind) => {
  test("awkward names get distinct columns and tables", async () => {
    const names = ["Order Date (Month / Year)", "select", "A.b", "ab", "IsActive", "売上", "%"];
    const { dataset, store } = await setUp(kind, {
      name: "Widget Config",
      fields: names.map((name) => ({ name, type: "text" })),
    });
    expect(dataset.table).toBe("widget_config_2");
    expect(dataset.fields.map(({ column }) => column)).toEqual([
      "order_date_month__year",
      "select",
      "ab",
      "ab_2",
      "isactive_2",
      "売上",
      "field",
    ]);
    await expect(store.datasets.create(ana, { ...PLAN, name: "widget config" })).rejects.toMatchObject({
      code: "ERR_DATASET_ALREADY_EXISTS_EXCEPTION",
    });
  });

  test("renaming, adding and removing fields keeps the data", async () => {
    const { store, dataset, apply, values, sql } = await setUp(kind);
    const [record] = await apply([insert("West", 5)]);
    const plan = dataset.fields[0] as Field;
    await store.datasets.update(ana, dataset.id, {
      name: "Budget",
      fields: [
        { ...plan, name: "Target" },
        { name: "Note", type: "date" },
      ],
    });
    await apply([{ op: "update", id: String(record?.id), version: 1, values: { Note: "2027-01-31" } }]);

    expect(await values()).toEqual([{ Region: "West", Target: 5, Note: "2027-01-31" }]);
    expect(await sql(`select "plan", note, note_2 from sales_plan where "ISACTIVE" = 1`)).toEqual([
      [5, "none", "2027-01-31"],
    ]);
    expect(
      await sql(`select "ACTIONPARAMS" from historical_audit where "ACTIONNAME" = 'ALTER_DATASET'`),
    ).toEqual([["renameDataset;renameColumn;dropColumn;addColumn"]]);
  });

  test("archiving keeps the table, stops writes and frees the name", async () => {
    const { store, dataset, apply, sql } = await setUp(kind);
    await apply([insert("West")]);
    await store.datasets.archive(ana, dataset.id);
    await expect(apply([insert("East")])).rejects.toThrow("has been archived");
    expect(await sql(`select region from sales_plan_current`)).toEqual([["West"]]);
    expect((await store.datasets.create(ana, PLAN)).table).toBe("sales_plan_2");
  });

  test("tokens are stored hashed, expire and are pruned", async () => {
    const { store, sql } = await setUp(kind);
    const user = await store.users.add({
      site: "default",
      username: "ana",
      admin: false,
      passwordHash: null,
    });
    const live = await store.tokens.issue(user, "api", 3_600_000);
    const expired = await store.tokens.issue(user, "session", -1);
    expect(await store.tokens.userOf(live.token)).toEqual({ ...user, groupIds: [], tokenId: live.id });
    expect(await store.tokens.userOf(expired.token)).toBeUndefined();
    expect(JSON.stringify(await sql(`select * from trexkit_token`))).not.toContain(live.token.slice(5));
    await store.prune();
    expect(await sql(`select "KIND" from trexkit_token`)).toEqual([["api"]]);
  });

  test("a second opener sees the same data, and a newer database is refused", async () => {
    const { url, dataset, sql } = await setUp(kind);
    if (kind === "sqlite") expect(await sql(`pragma journal_mode`)).toEqual([["wal"]]);
    const other = await openStore({ database: url });
    expect(await other.datasets.list("default")).toEqual([dataset]);
    await other.close();
    await sql("insert into trexkit_migration values (9999, '2030-01-01')");
    await expect(openStore({ database: url })).rejects.toThrow("A newer Trexkit");
  });
});
