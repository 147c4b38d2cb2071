import { formulaText } from "@trexkit/dataset";
import { readHtmlTable } from "./html-table";

/** Carries a copy between tables exactly, without the guard that other programs get. */
const OWN_TYPE = "application/x-trexkit-cells";

export type Block = string[][];

/** The end of the quoted cell that starts here, or -1 when the quote is just part of the text. */
function quotedEnd(text: string, start: number): number {
  let quote = text.indexOf('"', start + 1);
  while (quote !== -1 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  return quote !== -1 && "\t\n".includes(text[quote + 1] ?? "\n") ? quote + 1 : -1;
}

const withPlainLineEnds = (pasted: string): string => pasted.replace(/\r\n?/g, "\n").replace(/\n$/, "");

/** Reads tab-separated text as Excel and Google Sheets write it. They leave most text with quotes unquoted. */
export function parseBlock(pasted: string): Block {
  const text = withPlainLineEnds(pasted);
  const separator = /[\t\n]|$/g;
  const block: Block = [];
  let row: string[] = [];
  for (let start = 0; start <= text.length; ) {
    let end = text[start] === '"' ? quotedEnd(text, start) : -1;
    if (end === -1) {
      separator.lastIndex = start;
      end = separator.exec(text)?.index ?? text.length;
      row.push(text.slice(start, end));
    } else row.push(text.slice(start + 1, end - 1).replaceAll('""', '"'));
    if (text[end] !== "\t") {
      block.push(row);
      row = [];
    }
    start = end + 1;
  }
  return block;
}

export function formatBlock(block: Block): string {
  const quoted = (cell: string): string =>
    /[\t\r\n]|^"/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return `${block.map((row) => row.map(quoted).join("\t")).join("\r\n")}\r\n`;
}

/** A spreadsheet would run this text as a formula. A negative number is left alone. */
function guarded(cell: string): string {
  return /^\s*[=+@-]/.test(cell) && !/^-[\d\s.,'’]*$/.test(cell) ? `'${cell}` : cell;
}

export function writeClipboard(data: Pick<DataTransfer, "setData">, block: Block): void {
  data.setData("text/plain", formatBlock(block.map((row) => row.map(guarded))));
  data.setData(OWN_TYPE, formatBlock(block));
}

/** HTML may space a cell differently, and shows #### for a number in a narrow column. */
function agrees(block: Block, table: Block): boolean {
  const bare = (cell = ""): string => cell.replace(/\s/g, "");
  const rowAgrees = (row: string[], shown: string[] = []): boolean =>
    row.length === shown.length &&
    row.every((cell, at) => bare(cell) === bare(shown[at]) || /^#+$/.test(bare(shown[at])));
  return block.length === table.length && block.every((row, at) => rowAgrees(row, table[at]));
}

/**
 * In copied text, a quote that begins a cell may wrap it or be part of it, and the wrong guess moves values to other
 * rows. `table`, from the clipboard's HTML, settles that. Where it agrees with the text, the text is the more exact.
 */
export function chooseBlock(text: string, table?: Block): Block {
  const quoted = parseBlock(text);
  const literal = withPlainLineEnds(text)
    .split("\n")
    .map((line) => line.split("\t"));
  if (table) return [quoted, literal].find((block) => agrees(block, table)) ?? table;
  // Hardly any cell holds both a tab and a line break. If the lines are all as wide, they are the rows.
  const swallowsRows = quoted.some((row) => row.some((cell) => cell.includes("\t") && cell.includes("\n")));
  return swallowsRows && literal.every((row) => row.length === literal[0]?.length) ? literal : quoted;
}

/** Undefined when the clipboard holds no text, as with a picture. */
export function readClipboard(data: Pick<DataTransfer, "getData">): Block | undefined {
  const own = data.getData(OWN_TYPE);
  if (own !== "") return parseBlock(own);
  const text = data.getData("text/plain");
  if (text === "") return undefined;
  // HTML is slow to parse, so it is read only where the text may mislead: at a quote, or a line break inside a cell.
  const html = data.getData("text/html");
  const hasQuote = /(?:^|[\t\r\n])"/.test(text);
  const table =
    html !== "" && (hasQuote || /<br\b[^>]*>(?!\s*<\/td)/i.test(html)) ? readHtmlTable(html) : undefined;
  const block = hasQuote || table ? chooseBlock(text, table) : parseBlock(text);
  return text.includes('="') ? block.map((row) => row.map((cell) => formulaText(cell) ?? cell)) : block;
}
