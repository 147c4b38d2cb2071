import type { FieldType, Value } from "@trexkit/contract";
import { needsGuard, needsQuotes } from "../common/text";
import type { Sheet, Write } from "./sheet";

const SPECIAL = /[",;|\t\r\n`]/;
/** 1.234 is over a thousand in German, while 1.2340 has one meaning everywhere. */
const LOOKS_GROUPED = /^-?[1-9]\d{0,2}\.\d{3}(?!\d)/;

export const inQuotes = (text: string): string =>
  `"${text.includes('"') ? text.replaceAll('"', '""') : text}"`;

export function textCell(text: string, quoted: boolean = needsQuotes(text)): string {
  const guarded = needsGuard(text) ? `'${text}` : text;
  return quoted || SPECIAL.test(text) ? inQuotes(guarded) : guarded;
}

function cell(value: Value, type?: FieldType): string {
  if (value === null) return "";
  const text = String(value);
  if (type === "text" || type === "choice") return textCell(text);
  if (type === "datetime") return text.replace("T", " ");
  // SQLite lets an admin put any text in a number column.
  const isNumber = /^-?\d[\d.e+-]*$/.test(text) || type === "boolean";
  return isNumber ? text.replace(LOOKS_GROUPED, "$&0") : textCell(text);
}

export async function writeCsv({ columns, scan }: Sheet, separator: string, write: Write): Promise<void> {
  const header = columns.map(({ name }) => textCell(name, name.trim() !== name));
  await write(`${header.join(separator)}\r\n`);
  await scan((rows) =>
    write(
      rows
        .map((row) => `${row.map((value, index) => cell(value, columns[index]?.type)).join(separator)}\r\n`)
        .join(""),
    ),
  );
}
