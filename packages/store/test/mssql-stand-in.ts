import Sqlite from "better-sqlite3";
import { onTestFinished } from "vitest";
import { parseAddress } from "../src/database/address";
import { connect } from "../src/database/connect";
import { mssqlEngine } from "../src/database/mssql/engine";

/** Moves each `top(n)` to the end of its select, as a limit. */
function withLimits(text: string): string {
  const top = /top\((\d+)\) /.exec(text);
  if (!top) return text;
  let end = top.index + top[0].length;
  for (let depth = 0; end < text.length && depth + (text[end] === ")" ? -1 : 0) >= 0; end++) {
    depth += { "(": 1, ")": -1 }[text[end]] ?? 0;
  }
  const select = text.slice(top.index + top[0].length, end);
  return withLimits(`${text.slice(0, top.index)}${select} limit ${top[1]}${text.slice(end)}`);
}

const REWORDINGS: [RegExp, string][] = [
  [/^(set |declare @granted|exec "|begin transaction;$|commit |if @@trancount).*/s, "select 1 where 0"],
  [/^select name from sys\.objects.*/s, "select name from sqlite_schema"],
  [/^select name from sys\.columns.*/s, "select name from pragma_table_info(@1)"],
  [/^select db_name.*/s, "select 'plans' as db, 'dbo' as space"],
  [/ COLLATE \w+|\(MAX\)/g, ""],
  [/convert\(varchar\(23\), sysutcdatetime\(\), 121\)/g, "strftime('%Y-%m-%d %H:%M:%f', 'now')"],
  [/convert\(varchar\(40\), ("[^"]+")\)/g, "cast($1 as text)"],
  [/convert\(nvarchar\(200\), ([^)]+)\)/g, "(substr($1, 1, 200))"],
  [/offset (\d+) rows fetch next (\S+) rows only/, "limit $2 offset $1"],
  [/^create or alter view/, "create view"],
  [
    /^(update .*) from "[^"]+"\s+join \((values .*)\) as trexkit_new (\(.*\)) on (.*)/s,
    "with trexkit_new $3 as ($2) $1 from trexkit_new where $4",
  ],
];

interface Options {
  /** Throws to make a statement fail. */
  fail?(text: string): void;
  /** The row of sys.databases. */
  settings?: { snapshots: number; versions: boolean };
}

/**
 * The SQL Server engine, with its statements recorded. To let a whole job run, each is then reworded for a SQLite database
 * in memory, without transactions. That shows nothing about how SQL Server would answer.
 */
export async function standIn({ fail, settings = { snapshots: 1, versions: true } }: Options = {}) {
  const sent: { text: string; values: readonly unknown[] }[] = [];
  const links = { opened: 0, closed: 0 };
  const handle = new Sqlite(":memory:");
  onTestFinished(() => void handle.close());

  async function run(text: string, values: readonly unknown[] = []) {
    sent.push({ text, values });
    fail?.(text);
    if (text.includes("sys.databases")) return { rows: [{ name: "[plans]", ...settings }] };
    const [, table, column] =
      /^\[(.*)\]\.\[(.*)\]$/.exec(text.startsWith("exec sp_rename") ? `${values[0]}` : "") ?? [];
    const [, view] = /^create or alter view (\S+)/.exec(text) ?? [];
    if (view) handle.exec(`drop view if exists ${view}`);
    const reworded = table
      ? `alter table "${table}" rename column "${column}" to "${values[1]}"`
      : REWORDINGS.reduce((result, [from, to]) => result.replace(from, to), withLimits(text));
    const statement = handle.prepare(reworded);
    const bound = Object.fromEntries(values.map((value, index) => [index + 1, value]));
    if (statement.reader) return { rows: statement.all(bound) };
    statement.run(bound);
    return { rows: [] };
  }

  const engine = await mssqlEngine(parseAddress("mssql://app:secret@localhost/plans"), async () => {
    links.opened++;
    return { run, isOpen: () => true, close: () => void links.closed++ };
  });
  const texts = (pattern: RegExp) => sent.map(({ text }) => text).filter((text) => pattern.test(text));
  return { database: connect(engine), sent, texts, links, handle };
}
