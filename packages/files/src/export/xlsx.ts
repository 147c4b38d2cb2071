import type { Value } from "@trexkit/contract";
import { FILE_LIMITS } from "../common/limits";
import { tidy } from "../common/text";
import { columnLetters } from "../read/cell";
import { BookWriter, DATE_FORMATS, tooLarge } from "./book-writer";
import type { Sheet, Write } from "./sheet";

const MOST_EXACT_TEXTS = 10_000;

/** The long form: one row for each record. */
export async function writeXlsx({ name, columns, scan, origin }: Sheet, write: Write): Promise<void> {
  const book = new BookWriter(name, write);
  const widths = columns.map(({ name, type }) =>
    Math.max(name.length + 2, type === "text" || type === "datetime" ? 20 : 12),
  );
  await book.begin({ widths, frozenRows: 1, frozenColumns: 0 });
  const letters = columns.map((_, index) => columnLetters(index));
  const header = columns.map(({ name }, index) =>
    book.text(`${letters[index]}1`, name, { bold: true, exact: true }),
  );
  await book.add(`<row r="1">${header.join("")}</row>`);

  const looks = columns.map(({ type }) =>
    type === "date" || type === "datetime" ? { format: DATE_FORMATS[type] } : {},
  );
  const exactTexts = new Set<string>();
  let number = 1;
  const rowXml = (row: Value[]): string => {
    if (++number > FILE_LIMITS.sheetRows)
      throw tooLarge(`A sheet holds ${FILE_LIMITS.sheetRows - 1} records, and there are more.`);
    const cells = columns.map((column, index) => {
      const value = row[index] ?? null;
      const isKeyText = index < origin.keys.length && typeof value === "string";
      if (isKeyText && (value === "" || tidy(value) !== value) && exactTexts.size < MOST_EXACT_TEXTS)
        exactTexts.add(value);
      return value === null
        ? ""
        : book.value(`${letters[index]}${number}`, value, column, looks[index] ?? {});
    });
    return `<row r="${number}">${cells.join("")}</row>`;
  };
  await scan((rows) => book.add(rows.map(rowXml).join("")));
  await book.end({ ...origin, records: number - 1, exactTexts: [...exactTexts] });
}
