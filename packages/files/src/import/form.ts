import {
  type Dataset,
  type Field,
  type ImportReport,
  type Key,
  LIMITS,
  type TableHeading,
} from "@trexkit/contract";
import { StoreError } from "@trexkit/store";
import type { Query } from "../common/holders";
import type { Origin } from "../common/origin";
import { TableKeys } from "../common/table-cells";
import { tidy } from "../common/text";
import { columnLetters, type Row, textOf } from "../read/cell";
import { learnConventions } from "../read/conventions";
import { openSource, type Source } from "../read/source";
import { matchColumns, namingOf } from "./columns";
import { type Entry, readEntries } from "./entries";
import { KnownKeys } from "./known-keys";
import type { ImportOptions } from "./options";
import { bodyOf, WideRows } from "./wide-entries";
import { findWideHeader, type HeaderClues, type WideHeader } from "./wide-header";

/** A file's records, whether it has a row for each or a key across. */
export interface Form {
  /** Laid out as a table is, where an empty cell is no record. */
  isWide: boolean;
  columns: ImportReport["columns"];
  known: KnownKeys;
  rows: number;
  /** Complete once the entries have been read. */
  remarks: ImportReport["remarks"];
  /** In batches, with the number of rows read so far. */
  entries(): AsyncGenerator<{ entries: Entry[]; done: number }>;
  /** Where an entry has a key or field, if the file has a column for it. */
  columnOf(entry: Pick<Entry, "member">, name: string): string | undefined;
}

type OnRows = (rows: number) => void;

const lettersOf = (columns: readonly (Field & { index: number })[]): Map<string, string> =>
  new Map(columns.map(({ name, index }) => [name, columnLetters(index)]));

async function longForm(source: Source, clues: HeaderClues, onRows: OnRows): Promise<Form> {
  const { dataset, naming, known, options } = clues;
  const { matched, columns } = matchColumns(dataset, source, naming);
  const { locales, rows } = await learnConventions(source, matched, options.locale, onRows);
  const layout = { source, columns: matched, locales, askedLocale: options.locale };
  const remarks: Form["remarks"] = [...source.remarks];
  const letters = lettersOf(matched);
  async function* entries(): ReturnType<Form["entries"]> {
    let done = 0;
    for await (const batch of readEntries(layout, LIMITS.keysPerQuery, dataset.keys)) {
      done += batch.length;
      yield { entries: batch, done };
    }
    remarks.push(...source.findings.remarks());
  }
  return { isWide: false, columns, known, rows, remarks, entries, columnOf: (_, name) => letters.get(name) };
}

async function wideForm(
  source: Source,
  header: WideHeader,
  clues: HeaderClues,
  onRows: OnRows,
): Promise<Form> {
  const { keys, keyColumns, members, unknown } = header;
  const { known, options, exported } = clues;
  const valueColumns = members.flatMap(({ columns }) => columns);
  // A label needs no reading, and so raises no question about dates or numbers.
  async function* unlabelled(): AsyncGenerator<Row[]> {
    for await (const rows of bodyOf(source, header)) {
      for (const { cells } of rows)
        for (const [at, { index }] of keyColumns.entries())
          if (known.of(keys.down[at] as Key).labels.has(textOf(cells[index]))) cells[index] = "";
      yield rows;
    }
  }
  const typed = [...keyColumns, ...valueColumns];
  const { locales, rows } = await learnConventions(
    { ...source, rows: unlabelled },
    typed,
    options.locale,
    onRows,
  );

  const firstRow = header.rows[0]?.number ?? 0;
  const remarks: Form["remarks"] = source.remarks.filter(({ code }) => code !== "header-row");
  if (source.top.rows.some(({ number }) => number < firstRow))
    remarks.push({ code: "header-row", row: firstRow });
  if (keys.across && !exported)
    remarks.push({
      code: "across",
      key: keys.across.name,
      fields: [...new Set(valueColumns.map(({ name }) => name))],
    });
  if (unknown.length > 0) remarks.push({ code: "unknown-columns", names: unknown });

  async function* entries(): ReturnType<Form["entries"]> {
    const reader = new WideRows(header, clues, locales, source.findings);
    let batch: Entry[] = [];
    let done = 0;
    for await (const rows of bodyOf(source, header)) {
      for (const row of rows) {
        const own = reader.read(row);
        if (own.length > 0 && batch.length + own.length > LIMITS.keysPerQuery) {
          yield { entries: batch, done };
          batch = [];
        }
        batch.push(...own);
        done++;
      }
    }
    if (reader.takesLast()) batch.splice(-members.length);
    remarks.push(...source.findings.remarks(), ...reader.finish());
    yield { entries: batch, done };
  }
  const letters = members.map(({ columns }) => {
    const across = keys.across && columns[0] ? [{ ...keys.across, index: columns[0].index }] : [];
    return lettersOf([...keyColumns, ...across, ...columns]);
  });
  const columnOf: Form["columnOf"] = ({ member = 0 }, name) => letters[member]?.get(name);
  return { isWide: true, columns: header.columns, known, rows, remarks, entries, columnOf };
}

/** The table that a file is an export of. Another dataset's will do if its keys have the same names and fit. */
function exportedTable(dataset: Dataset, origin: Origin | undefined): HeaderClues["exported"] {
  const table = origin?.table;
  const ours = origin?.keys.map(({ name }) => dataset.keys.find((key) => key.name === name)) ?? [];
  if (!origin || !table || ours.length !== dataset.keys.length || ours.includes(undefined)) return undefined;
  const keys = new TableKeys(dataset.keys, ours[origin.keys.findIndex(({ id }) => id === table.acrossKeyId)]);
  const down = ours.filter((key) => key !== keys.across);
  const places = keys.down.map((key) => down.indexOf(key));
  const rows = table.rows.map(
    ({ values, labels }): TableHeading => ({
      values: places.map((at) => values[at] ?? null),
      labels: places.map((at) => labels[at] ?? ""),
    }),
  );
  const naming = namingOf(dataset, origin.datasetId === dataset.id ? origin.fields : []);
  const shown = origin.fields.filter(({ id }) => table.fieldIds.includes(id)).map(({ name }) => naming(name));
  try {
    return {
      keys,
      table: keys.check({ ...table, rows }),
      fields: dataset.fields.filter((own) => shown.includes(own)),
    };
  } catch (error) {
    if (error instanceof StoreError) return undefined;
    throw error;
  }
}

/** Finds a file's header, and reads it through once to learn how it writes numbers and dates. */
export async function openForm(
  path: string,
  { dataset, origin, query }: { dataset: Dataset; origin: Origin | undefined; query: Query },
  options: ImportOptions,
  onRows: OnRows,
): Promise<Form> {
  const former = origin?.datasetId === dataset.id ? origin.fields : [];
  const names = [...dataset.keys, ...dataset.fields, ...former].map(({ name }) => name);
  const untidyOptions = [...dataset.keys, ...dataset.fields]
    .flatMap((own) => own.options ?? [])
    .filter((text) => tidy(text) !== text);
  const exactTexts = origin && new Set([...(origin.exactTexts ?? []), ...untidyOptions]);
  const source = await openSource(path, { ...options, exactTexts }, names);
  const exported = exportedTable(dataset, origin);
  const known = new KnownKeys(dataset.keys);
  if (exported) known.addTable(exported.keys, exported.table);
  if (options.table) {
    const keys = TableKeys.of(dataset, options.table.acrossKeyId);
    known.addTable(keys, keys.check(options.table));
  }
  if (!known.areShown && dataset.mode !== "many")
    known.addRecords((await query({ limit: LIMITS.recordsPerPage })).records);

  const clues: HeaderClues = { dataset, naming: namingOf(dataset, former), known, exported, options };
  const header = await findWideHeader(source, clues);
  return header ? wideForm(source, header, clues, onRows) : longForm(source, clues, onRows);
}
