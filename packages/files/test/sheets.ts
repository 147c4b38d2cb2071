import { strToU8, zipSync } from "fflate";
import { columnLetters } from "../src/read/cell";

/** Text, a number, or what stands inside a cell's element, with a number format. */
type SheetCell = string | number | null | { xml: string; type?: string; format?: string };

interface SheetSpec {
  name?: string;
  rows: SheetCell[][];
  hidden?: number[];
  merges?: string[];
}

export const formula = (text: string, result: number) => ({ xml: `<f>${text}</f><v>${result}</v>` });
export const formatted = (format: string, value: number) => ({ xml: `<v>${value}</v>`, format });

/** An xlsx file with what writing libraries don't offer: hidden rows, formulas' results, values under a merge. */
export function workbook(...sheets: SheetSpec[]) {
  const formats = ["General"];
  const cellXml = (cell: SheetCell, place: string) => {
    if (cell === null) return "";
    if (typeof cell === "number") return `<c r="${place}"><v>${cell}</v></c>`;
    if (typeof cell === "string") return `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`;
    const style = cell.format ? formats.push(cell.format) - 1 : 0;
    return `<c r="${place}" s="${style}" t="${cell.type ?? "n"}">${cell.xml}</c>`;
  };
  const each = <T>(items: T[], xml: (item: T, index: number) => string) => items.map(xml).join("");
  const link = (id: string, kind: string) => `<Relationship Id="${id}" Type="x/${kind}" Target="${id}.xml"/>`;
  const parts: Record<string, string> = {
    "_rels/.rels": `<Relationships>${link("book", "officeDocument")}</Relationships>`,
    "_rels/book.xml.rels": `<Relationships>${link("styles", "styles")}${each(sheets, (_, at) => link(`s${at}`, "worksheet"))}</Relationships>`,
    "book.xml": `<workbook><sheets>${each(sheets, ({ name }, at) => `<sheet name="${name ?? at}" r:id="s${at}"/>`)}</sheets></workbook>`,
  };
  for (const [index, { rows, hidden = [], merges = [] }] of sheets.entries()) {
    const data = each(rows, (cells, above) => {
      const xml = each(cells, (cell, column) => cellXml(cell, `${columnLetters(column)}${above + 1}`));
      return `<row r="${above + 1}" hidden="${hidden.includes(above + 1)}">${xml}</row>`;
    });
    const merged = each(merges, (range) => `<mergeCell ref="${range}"/>`);
    parts[`s${index}.xml`] =
      `<worksheet><sheetData>${data}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`;
  }
  const codes = each(formats, (code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`);
  const styles = each(formats, (_, at) => `<xf numFmtId="${164 + at}"/>`);
  parts["styles.xml"] = `<styleSheet><numFmts>${codes}</numFmts><cellXfs>${styles}</cellXfs></styleSheet>`;
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
