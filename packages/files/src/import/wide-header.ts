// The header of the wide form: keys down the side, and a column for each member of one more key, or for each field.
import type { Dataset, Field, ImportReport, Key, Value } from "@trexkit/contract";
import { isTemporal } from "@trexkit/dataset";
import { list, quote } from "../common/errors";
import type { Origin } from "../common/origin";
import { keyNamed, TableKeys } from "../common/table-cells";
import { isTotalLabel } from "../common/text";
import { columnLetters, type FileCell, isWord, type Row, textOf } from "../read/cell";
import { learnConventions } from "../read/conventions";
import type { Source } from "../read/source";
import { readMoment } from "../read/value";
import { type MatchedColumn, mismatch, type Naming } from "./columns";
import { FIRST_OF_MONTH, type KnownKeys } from "./known-keys";
import { MemberReader } from "./members";
import type { ImportOptions } from "./options";

export interface WideHeader {
  keys: TableKeys;
  /** One or two, from the top down. */
  rows: Row[];
  width: number;
  keyColumns: MatchedColumn[];
  /** Without a key across there is one, with no values. */
  members: { values: Value[]; columns: MatchedColumn[] }[];
  /** A total without a field adds up all fields. */
  totals: { index: number; field?: Field }[];
  columns: ImportReport["columns"];
  /** The headers of the columns that are left out, other than an export's own totals and measures. */
  unknown: string[];
}

export interface HeaderClues {
  dataset: Dataset;
  naming: Naming;
  known: KnownKeys;
  /** The table that the file is an export of, where its keys fit the dataset's. */
  exported?: { keys: TableKeys; table: NonNullable<Origin["table"]>; fields: Field[] };
  options: ImportOptions;
}

/** A column's heading, before it is known what it holds. */
interface Heading {
  index: number;
  text: string;
  /** What may be a member. */
  cell: FileCell;
  /** The name of the field or measure, if the header gives one. */
  series: string;
  field?: Field;
  year?: string;
}

const JOINS = /^[\s:·|/_–-]+|[\s:·|/_–-]+$/g;

/** Splits "Jan 2026 Amount" or "Amount: Jan 2026". */
function splitName(cell: FileCell, fields: readonly Field[]): Pick<Heading, "cell" | "series" | "field"> {
  const text = textOf(cell);
  for (const field of [...fields].sort((a, b) => b.name.length - a.name.length)) {
    const { length } = field.name;
    for (const [name, rest] of [
      [text.slice(0, length), text.slice(length)],
      [text.slice(-length), text.slice(0, -length)],
    ] as const) {
      const bare = rest.replace(JOINS, "");
      if (name.toLowerCase() === field.name.toLowerCase() && bare !== "" && bare !== rest)
        return { cell: bare, series: name, field };
    }
  }
  return { cell, series: "", field: undefined };
}

/** The order of day and month that makes each of 1/1/2026 and 2/1/2026 the first of a month, if only one does. */
function localeOfMonths(headings: readonly Heading[]): string | undefined {
  const fitting = ["en-US", "en-GB"].filter((column) => {
    const days = headings.flatMap(({ cell }) => readMoment(textOf(cell), { column })?.value ?? []);
    return days.length > 1 && days.every((day) => FIRST_OF_MONTH.test(day));
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** One way of taking the rows at the top as a header. */
class Attempt {
  /** From the top down. */
  private readonly lines: Row[];
  private readonly width: number;

  /** `members` holds the members, and `series` the fields, unless the header is one row. */
  constructor(
    private readonly clues: HeaderClues,
    private readonly source: Source,
    private readonly members: Row,
    private readonly series?: Row,
  ) {
    this.lines = (series ? [members, series] : [members]).sort((a, b) => a.number - b.number);
    this.width = Math.max(...this.lines.map(({ cells }) => cells.findLastIndex((cell) => cell !== "") + 1));
  }

  async read(): Promise<WideHeader | undefined> {
    const { dataset, exported, options } = this.clues;
    const named = dataset.keys.flatMap((key) => this.columnOf(key) ?? []);
    const found = named.length > 0 ? named : this.underEmptyCorner();
    const missing = dataset.keys.filter((key) => !found.some(({ id }) => id === key.id));
    const across =
      options.across !== undefined
        ? keyNamed(dataset.keys, options.across, "key")
        : exported
          ? exported.keys.across
          : missing[0];
    if (missing.some((key) => key !== across) || (across && !missing.includes(across))) return undefined;
    if (!across && (!exported || this.series)) return undefined;
    const headings = this.headings(across).filter(({ index }) => !found.some((key) => key.index === index));
    if (this.series && !headings.some(({ field }) => field)) return undefined;
    const header: WideHeader = {
      keys: new TableKeys(dataset.keys, across),
      rows: this.lines,
      width: this.width,
      keyColumns: found,
      members: [],
      totals: [],
      columns: found.map(({ name }) => ({ header: name, field: name })),
      unknown: [],
    };
    const reader = across && (await this.readerFor(across, headings));
    for (const heading of headings) this.place(header, heading, reader);
    if (header.members.length > 0) return header;
    if (!reader?.lacksYear) return undefined;
    throw mismatch(
      "The file's months have no year. Give --year, or write it in their headings or in the row above them.",
      { code: "which-year" },
    );
  }

  /** Of two keys, the one down the side often goes unnamed. The other must be named by the person, or be the only date. */
  private underEmptyCorner(): MatchedColumn[] {
    const { dataset, options } = this.clues;
    if (dataset.keys.length !== 2 || this.lines.some(({ cells }) => cells[0])) return [];
    const across = options.across === undefined ? undefined : keyNamed(dataset.keys, options.across, "key");
    const down = dataset.keys.filter((key) => (across ? key !== across : !isTemporal(key.type)));
    return down.length === 1 ? down.map((key) => ({ ...key, index: 0 })) : [];
  }

  private columnOf(key: Key): MatchedColumn | undefined {
    const { naming } = this.clues;
    const names = (row: Row | undefined, index: number): boolean => naming(textOf(row?.cells[index])) === key;
    const [first, last = first] = this.lines as [Row, Row?];
    let index = last.cells.findIndex((_, at) => names(last, at));
    if (index < 0) index = first.cells.findIndex((_, at) => names(first, at) && !last.cells[at]);
    return index < 0 ? undefined : { ...key, index };
  }

  private headings(across: Key | undefined): Heading[] {
    const { dataset, naming, exported } = this.clues;
    const fieldFor = (text: string): Field | undefined => dataset.fields.find((own) => own === naming(text));
    const above = this.source.top.rows.find(({ number }) => number === this.members.number - 1);
    const [upper, lower] = this.lines as [Row, Row?];
    const headings: Heading[] = [];
    // A heading over several columns stands in the first of them.
    let spanning: FileCell = "";
    const askedYear = this.clues.options.year?.toString();
    let year = askedYear;
    for (let index = 0; index < this.width; index++) {
      const under = lower?.cells[index] ?? "";
      if (upper.cells[index] || under === "") spanning = upper.cells[index] ?? "";
      const [own, series] = upper === this.members ? [spanning, textOf(under)] : [under, textOf(spanning)];
      const over = textOf(above?.cells[index]);
      if (over !== "") year = /^\d{4}$/.test(over) ? over : askedYear;
      const text = `${textOf(own)} ${series}`.trim();
      if (text === "") continue;
      const parts = this.series
        ? { cell: own, series, field: fieldFor(series) }
        : !across || (!exported && fieldFor(text))
          ? { cell: across ? "" : own, series: text, field: fieldFor(text) }
          : splitName(own, exported ? [] : dataset.fields);
      headings.push({ index, text, year, ...parts });
    }
    return headings;
  }

  /** Dates in a header settle each other, as those of a column do. */
  private async readerFor(across: Key, headings: Heading[]): Promise<MemberReader> {
    const { known, options } = this.clues;
    const { number } = this.members;
    const unlabelled = headings.filter(({ cell }) => known.of(across).labels.get(textOf(cell)) === undefined);
    const rows = async function* (): AsyncGenerator<Row[]> {
      yield unlabelled.map(({ cell }) => ({ number, cells: [cell] }));
    };
    const asked = options.locale ?? (known.of(across).areMonths ? localeOfMonths(unlabelled) : undefined);
    const { locales } = await learnConventions({ ...this.source, rows }, [{ ...across, index: 0 }], asked);
    const own = { column: locales.get(0) ?? "en-US", asked: options.locale };
    return new MemberReader(across, known, own, options.across !== undefined, this.source.findings);
  }

  private place(header: WideHeader, heading: Heading, reader: MemberReader | undefined): void {
    const { exported } = this.clues;
    const { index, text, cell, series, year } = heading;
    const isOwnTotal = textOf(cell) === exported?.table.totalLabel;
    const member = isOwnTotal ? undefined : reader?.read(cell, series, year);
    const isEntry = reader ? member !== undefined : !isOwnTotal;
    const field = isEntry ? (series === "" && !this.series ? this.onlyField() : heading.field) : undefined;
    header.columns.push({ header: text, field: field?.name ?? null });
    if (!field) {
      const isMeasure = exported?.table.measures.includes(series);
      if (isOwnTotal && !isMeasure && (heading.field || !this.series))
        header.totals.push({ index, field: heading.field });
      else if (!isOwnTotal && !isMeasure && !isTotalLabel(textOf(cell))) header.unknown.push(text);
      return;
    }
    let own = header.members.find(({ values }) => values[0] === member);
    if (!own) {
      own = { values: member === undefined ? [] : [member], columns: [] };
      header.members.push(own);
    }
    const twin = own.columns.find(({ id }) => id === field.id);
    if (twin) {
      throw mismatch(
        `Columns ${columnLetters(twin.index)} and ${columnLetters(index)} are both ${quote(text)}. Remove or rename one.`,
      );
    }
    own.columns.push({ ...field, index });
  }

  /** The field of a column whose header is only a member. */
  private onlyField(): Field {
    const { dataset, exported, options } = this.clues;
    if (options.field !== undefined) return keyNamed(dataset.fields, options.field, "field");
    const shown = options.table && dataset.fields.filter(({ id }) => options.table?.fieldIds.includes(id));
    // If an export's one field has been removed, its figures must not land in another.
    const [first, ...others] = exported?.fields ?? shown ?? dataset.fields;
    if (first && others.length === 0) return first;
    const names = dataset.fields.map(({ name }) => name);
    throw mismatch(
      `The file does not say which field its columns hold. Give --field one of ${list(names)}.`,
      {
        code: "which-field",
        names,
      },
    );
  }
}

/** Undefined for a file of the long form, and for one that has neither form. */
export async function findWideHeader(source: Source, clues: HeaderClues): Promise<WideHeader | undefined> {
  const { dataset, naming, exported } = clues;
  const named = source.header.map(naming);
  const hasEveryKey = dataset.keys.every((key) => named.includes(key));
  if (hasEveryKey && !exported) return undefined;

  const { rows, headerAt } = source.top;
  const [above, header, below] = [rows[headerAt - 1], rows[headerAt] as Row, rows[headerAt + 1]];
  const pairs = [
    ...(above?.number === header.number - 1 ? [[above, header] as const] : []),
    ...(below ? [[header, below] as const] : []),
  ];
  const isWords = ({ cells }: Row): boolean => cells.every((cell) => cell === "" || isWord(cell));
  const attempts = [
    ...pairs.flatMap(([upper, lower]) => (isWords(lower) ? [new Attempt(clues, source, upper, lower)] : [])),
    ...pairs.flatMap(([upper, lower]) => (isWords(upper) ? [new Attempt(clues, source, lower, upper)] : [])),
    new Attempt(clues, source, header),
  ];
  for (const attempt of attempts) {
    const found = await attempt.read();
    if (found) return found;
  }
  return undefined;
}
