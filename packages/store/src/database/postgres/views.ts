import { sql } from "kysely";
import type { Dialect, Queries, ViewChange, Views } from "../dialect";
import { quote } from "../sql-text";
import { names } from "../values";

/** Other views that use the relation; with `columns`, only those that use one of these. */
function viewsOn(db: Queries, relation: string, except: string, columns?: string[]): Promise<string[]> {
  const usesColumn = columns
    ? sql`refobjsubid in (select attnum from pg_attribute where attrelid = refobjid and attname in (${sql.join(columns)}))`
    : sql`true`;
  return names(
    db,
    sql`select distinct ev_class::regclass::text as name from pg_depend join pg_rewrite on pg_rewrite.oid = objid
      where classid = 'pg_rewrite'::regclass and refobjid = to_regclass(${quote(relation)}) and ${usesColumn}
      and ev_class is distinct from to_regclass(${quote(except)}) order by 1`,
  );
}

function readersOf(db: Queries, view: string): Promise<string[]> {
  return names(
    db,
    sql`select case grantee when 0 then 'public' else grantee::regrole::text end as name
      from pg_class, aclexplode(relacl) where pg_class.oid = to_regclass(${quote(view)}) and privilege_type = 'SELECT'`,
  );
}

/** PostgreSQL lets a view gain columns at its end. For any other change it must be dropped, which views on it prevent. */
export function postgresViews(columnNames: Dialect["columnNames"]): Views {
  /** The view's present columns, if all of them stay as they are. */
  async function keptColumns(db: Queries, change: Omit<ViewChange, "select">): Promise<string[] | undefined> {
    const present = await columnNames(db, change.view);
    const onlyAdds =
      change.retyped.length === 0 && present.every((column) => change.columns.includes(column));
    return onlyAdds ? present : undefined;
  }

  return {
    async change(db, change, alterTable) {
      const { view, columns, select } = change;
      const kept = await keptColumns(db, change);
      if (kept) {
        // Tableau's queries lock the view before its table, and the other order could deadlock with one.
        if (kept.length > 0) await sql`lock table ${sql.id(view)}`.execute(db);
        await alterTable();
        const query = select([...new Set([...kept, ...columns])]);
        await sql`create or replace view ${sql.id(view)} as ${query}`.execute(db);
        return;
      }
      const readers = await readersOf(db, view);
      await sql`drop view if exists ${sql.id(view)}`.execute(db);
      await alterTable();
      await sql`create view ${sql.id(view)} as ${select(columns)}`.execute(db);
      // The database has quoted these names.
      for (const reader of readers)
        await sql`grant select on ${sql.id(view)} to ${sql.raw(reader)}`.execute(db);
    },

    async blockers(db, change) {
      const { table, view, columns, retyped } = change;
      if (await keptColumns(db, change)) return [];
      const onTable =
        // With no column left, the table goes too. A view on a retyped column would go on showing the old values.
        columns.length === 0
          ? await viewsOn(db, table, view)
          : retyped.length > 0
            ? await viewsOn(db, table, view, retyped)
            : [];
      return [...new Set([...(await viewsOn(db, view, view)), ...onTable])];
    },
  };
}
