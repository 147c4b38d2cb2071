import { expect, test } from "vitest";
import { ana, insert, onEachDatabase, setUp } from "./support";

onEachDatabase((kind) => {
  test("a field can be added and renamed under a company's own view, which goes on working", async () => {
    const { store, dataset, apply, sql } = await setUp(kind);
    await apply([insert("West", 5)]);
    await sql(`create view company_plan as select region, "plan" from sales_plan_current`);
    const [plan, note] = dataset.fields;
    await store.datasets.update(ana, dataset.id, {
      fields: [{ name: "Due", type: "date" }, note, { ...plan, name: "Target" }],
    });
    expect(await sql("select * from company_plan")).toEqual([["West", 5]]);
    expect(await sql("select due, note from sales_plan_current")).toEqual([[null, "none"]]);
  });

  test("a change of type works under such a view, or is refused with the view's name", async () => {
    const { store, dataset, apply, sql } = await setUp(kind);
    await apply([insert("West", 5)]);
    await sql(`create view company_plan as select region, "plan" from sales_plan_current`);
    const [plan, note] = dataset.fields;
    const retype = { fields: [{ id: plan.id, name: "Plan", type: "text" as const }, note] };
    if (kind !== "postgres") {
      await store.datasets.update(ana, dataset.id, retype);
      expect(await sql("select * from company_plan")).toEqual([["West", "5"]]);
      return;
    }
    const naming = (views: string) => ({
      code: "ERR_VIEW_IN_USE",
      message: expect.stringContaining(`${views}. Have`),
    });
    await sql(`create view all_plans as select "plan" from sales_plan`);
    await expect(store.datasets.preview("default", dataset.id, retype)).rejects.toMatchObject(
      naming("views company_plan, all_plans"),
    );
    await expect(store.datasets.update(ana, dataset.id, { fields: [plan] })).rejects.toMatchObject(
      naming("view company_plan"),
    );
    await sql("drop view company_plan");
    await expect(store.datasets.update(ana, dataset.id, retype)).rejects.toMatchObject(
      naming("view all_plans"),
    );
    await store.datasets.update(ana, dataset.id, { fields: [plan] });
    await store.datasets.archive(ana, dataset.id);
    await expect(store.datasets.purge(ana, dataset.id, dataset.table)).rejects.toMatchObject(
      naming("view all_plans"),
    );
  });

  if (kind === "mysql") {
    test.each(["utf8mb4_bin", "utf8mb4_general_ci", "utf8mb4_unicode_ci", "latin1_swedish_ci"])(
      "the view joins with a company's table in %s",
      async (collation) => {
        const { apply, sql } = await setUp(kind);
        await apply([insert("West"), insert("East")]);
        await sql(`create table regions (name varchar(20) collate ${collation})`);
        await sql("insert into regions values ('West'), ('ana')");
        const join = (view: string, column: string) =>
          sql(`select name from ${view} as ours join regions on name = ours.${column}`);
        expect(await join("sales_plan_current", "region")).toEqual([["West"]]);
        expect(await join("sales_plan_current", "USERNAME")).toHaveLength(2);
        // Tableau wraps custom SQL, and levels of detail, in a subquery.
        expect(await join("(select region from sales_plan_current group by region)", "region")).toEqual([
          ["West"],
        ]);
      },
    );
  }
});
