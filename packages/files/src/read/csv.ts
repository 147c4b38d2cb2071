import { finished } from "node:stream/promises";
import { formulaText } from "@trexkit/dataset";
import { CsvError, type Options, Parser } from "csv-parse";
import { parse } from "csv-parse/sync";
import { type FileError, unreadable } from "../common/errors";
import { FILE_LIMITS, megabytes } from "../common/limits";
import { needsQuotes, unguard } from "../common/text";
import type { FileCell, Grid, Row } from "./cell";
import { readText } from "./encoding";

const SEPARATORS = ["\t", ";", ",", "|"];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*(?:\r\n|\n|\r)/i;
const NEEDLESS_QUOTES = /^\s*"\w[\w ]*(?<! )"/;
const OTHER_FORMAT = /^[^\r\n]*\0|^\s*(?:<(?:[!?]|html|table)|%PDF|\{\s*"|\[\s*\{)/i;
const CODE_FENCE = /^```\w*$/;

const optionsFor = (delimiter: string): Options => ({
  delimiter,
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  trim: true,
  max_record_size: FILE_LIMITS.rowBytes,
});

/** How many of the first rows split into the same number of cells, that number being above one. */
function regularity(sample: string, separator: string): number {
  const options = { to: FILE_LIMITS.headerRows * 2, skip_records_with_error: true, trim: false };
  const counts = new Map<number, number>();
  for (const { length } of parse(sample, { ...optionsFor(separator), ...options })) {
    if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  }
  // Of two separators that are as regular, the one that finds more columns wins.
  return Math.max(0, ...[...counts].map(([width, rows]) => rows + 1 - 1 / width));
}

function explain(error: CsvError, row: number): FileError {
  if (error.code === "CSV_MAX_RECORD_SIZE") {
    return unreadable(`Row ${row} is over ${megabytes(FILE_LIMITS.rowBytes)}. Look for an unclosed quote.`);
  }
  const fault = error.code === "CSV_QUOTE_NOT_CLOSED" ? "is never closed" : "has text after it";
  return unreadable(`A quote in row ${row} ${fault}. Quote the whole cell, and double each quote inside it.`);
}

function plain(field: string): FileCell {
  const text = field.trim();
  const kept = formulaText(text);
  if (kept === undefined) return unguard(text);
  return kept && { kind: "exact", text: kept };
}

class CsvGrid implements Grid {
  constructor(
    private readonly path: string,
    private readonly encoding: string,
    readonly separator: string,
    private readonly skippedCharacters: number,
    /** Some programs quote every text, and then `""` is just an empty cell. */
    private readonly quotesMeanExact: boolean,
  ) {}

  async *rows(): AsyncGenerator<Row[]> {
    const parser = new Parser({ ...optionsFor(this.separator), raw: true });
    let batch: Row[] = [];
    let number = 0;
    parser.on("data", ({ record, raw }: { record: string[]; raw: string }) => {
      number++;
      const cells = this.cells(record, raw);
      const isFence = record.length === 1 && CODE_FENCE.test(raw.trim());
      if (!isFence && cells.some((cell) => cell !== "")) batch.push({ number, cells });
    });
    const outcome = finished(parser).catch((error: unknown) => error);
    let skip = this.skippedCharacters;
    for await (const text of readText(this.path, this.encoding)) {
      await new Promise((written) => parser.write(text.slice(skip), written));
      skip = 0;
      if (batch.length > 0) yield batch;
      batch = [];
      if (parser.errored) break;
    }
    parser.end();
    const error = await outcome;
    if (error) throw error instanceof CsvError ? explain(error, parser.info.records + 1) : error;
    if (batch.length > 0) yield batch;
  }

  private cells(record: string[], raw: string): FileCell[] {
    const quotesMatter =
      this.quotesMeanExact &&
      raw.includes('"') &&
      record.some((text) => (text === "" ? raw.includes('""') : needsQuotes(text)));
    if (!quotesMatter) return record.map(plain);
    // Asking the parser which cells were quoted is slow, so only these few rows are read twice.
    const cells: FileCell[] = [];
    parse(raw, {
      ...optionsFor(this.separator),
      cast: (text, { quoting }) =>
        cells.push(quoting && needsQuotes(text) ? { kind: "exact", text: unguard(text) } : plain(text)),
    });
    return cells;
  }
}

/** The ways to split the file, the likeliest first. */
export async function csvGrids(path: string, encoding: string): Promise<Grid[]> {
  let sample = "";
  for await (sample of readText(path, encoding)) break;
  if (OTHER_FORMAT.test(sample)) {
    throw unreadable(
      "The file is not CSV, TSV or xlsx. Open it in a spreadsheet and save it as one of these.",
    );
  }
  const [line = "", declared] = SEPARATOR_LINE.exec(sample) ?? [];
  const quotesMeanExact = !NEEDLESS_QUOTES.test(sample.slice(line.length));
  const ranked = (declared ? [declared] : SEPARATORS)
    .map((separator) => ({ separator, score: regularity(sample, separator) }))
    .sort((a, b) => b.score - a.score)
    .filter(({ separator, score }) => score > 0 || declared || separator === ",");
  return ranked.map(({ separator }) => new CsvGrid(path, encoding, separator, line.length, quotesMeanExact));
}
