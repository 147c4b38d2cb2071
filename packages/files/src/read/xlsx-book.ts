import { posix } from "node:path";
import { FILE_LIMITS } from "../common/limits";
import { type Archive, damaged, type XmlHandlers } from "./zip";

export interface CellStyle {
  /** A duration is a time whose hours go on past 24, as in the format [h]:mm. */
  shows: "date" | "time" | "duration" | "number";
  showsSeconds: boolean;
  showsMilliseconds: boolean;
  /** The least digits of a format such as 00000, which postcodes have. */
  digits: number;
  /** The text was typed behind an apostrophe. */
  exact: boolean;
}

/** What a workbook's sheets share. */
export interface Book {
  sheets: { name: string; part: string; hidden: boolean }[];
  strings: string[];
  styles: CellStyle[];
  countsFrom1904: boolean;
  /** Texts to take as if they were typed behind an apostrophe. */
  exactTexts?: ReadonlySet<string>;
}

const { sharedBytes } = FILE_LIMITS;
// The built-in number formats of ECMA-376, 18.8.30, with the East Asian ones.
const BUILT_IN_DATES = [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58];
const BUILT_IN_TIMES = [18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47, 55, 56];
const BUILT_IN_CODES: Record<number, string> = { 46: "[h]:mm:ss", 47: "mm:ss.0" };

export const isSet = (flag?: string): boolean => flag === "1" || flag === "true";

/** Excel writes a character that XML cannot hold as _x000D_. */
export const unescapeText = (text: string): string =>
  text.replace(/_x([0-9a-f]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));

function styleOf(id: number, code: string | undefined, exact: boolean): CellStyle {
  const symbols = (code ?? BUILT_IN_CODES[id])?.replace(
    /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi,
    "",
  );
  const isTime = symbols === undefined ? BUILT_IN_TIMES.includes(id) : /[hs]/i.test(symbols);
  const isDate =
    symbols === undefined ? BUILT_IN_DATES.includes(id) : (isTime ? /[dy]/i : /[dym]/i).test(symbols);
  const digits = code && /^0+$/.test(code) ? code.length : 0;
  const isDuration = symbols?.includes("[");
  return {
    shows: isDuration ? "duration" : isDate ? "date" : isTime ? "time" : "number",
    showsSeconds: /s/i.test(symbols ?? ""),
    showsMilliseconds: /s\]?[.,]0/i.test(symbols ?? ""),
    digits,
    exact,
  };
}

async function readStyles(archive: Archive, part: string): Promise<CellStyle[]> {
  const codes = new Map<string | undefined, string | undefined>();
  const styles: CellStyle[] = [];
  let section = "";
  await archive.read(part, sharedBytes, {
    open(name, { numFmtId, formatCode, quotePrefix }) {
      if (["numFmts", "cellStyleXfs", "cellXfs", "dxfs"].includes(name)) section = name;
      if (name === "numFmt" && section === "numFmts") codes.set(numFmtId, formatCode);
      if (name === "xf" && section === "cellXfs") {
        styles.push(styleOf(Number(numFmtId), codes.get(numFmtId), isSet(quotePrefix)));
      }
    },
  });
  return styles;
}

/** Gathers the text of a cell or a shared string, leaving out formulas and Japanese reading aids. */
export class TextGatherer implements XmlHandlers {
  private gathered = "";
  private inText = false;
  private isInline = false;
  private inReading = false;

  open = (name: string): void => {
    if (name === "rPh") this.inReading = true;
    // Some programs write a value beside inline text. The text is what Excel shows.
    if (name === "is") {
      this.isInline = true;
      this.gathered = "";
    }
    this.inText = (name === "t" || (name === "v" && !this.isInline)) && !this.inReading;
  };

  text = (text: string): void => {
    if (this.inText) this.gathered += text;
  };

  close = (name: string): void => {
    if (name === "rPh") this.inReading = false;
    this.inText = false;
  };

  take(): string {
    const { gathered } = this;
    this.gathered = "";
    this.isInline = false;
    return gathered;
  }
}

async function readStrings(archive: Archive, part: string): Promise<string[]> {
  const strings: string[] = [];
  const gatherer = new TextGatherer();
  await archive.read(part, sharedBytes, {
    ...gatherer,
    close(name) {
      gatherer.close(name);
      if (name === "si") strings.push(unescapeText(gatherer.take()));
    },
  });
  return strings;
}

async function readLinks(
  archive: Archive,
  from: string,
): Promise<{ id: string; kind: string; part: string }[]> {
  const folder = posix.dirname(from);
  const links: { id: string; kind: string; part: string }[] = [];
  await archive.read(posix.join(folder, "_rels", `${posix.basename(from)}.rels`), sharedBytes, {
    open(name, { Id = "", Type = "", Target = "" }) {
      const part = Target.startsWith("/") ? Target.slice(1) : posix.join(folder, Target);
      if (name === "Relationship") links.push({ id: Id, kind: posix.basename(Type), part });
    },
  });
  return links;
}

export async function readBook(archive: Archive): Promise<Book> {
  const main = (await readLinks(archive, "")).find(({ kind }) => kind === "officeDocument")?.part;
  if (!main) throw damaged("it holds no workbook");
  const links = await readLinks(archive, main);
  const book: Book = { sheets: [], strings: [], styles: [], countsFrom1904: false };
  await archive.read(main, sharedBytes, {
    open(element, attributes) {
      if (element === "workbookPr") book.countsFrom1904 ||= isSet(attributes.date1904);
      if (element !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const part = links.find((link) => link.id === id && link.kind === "worksheet")?.part;
      const { name = "", state = "visible" } = attributes;
      if (part) book.sheets.push({ name, part, hidden: state !== "visible" });
    },
  });
  if (book.sheets.length === 0) throw damaged("it holds no sheet");
  for (const { kind, part } of links) {
    if (kind === "styles") book.styles = await readStyles(archive, part);
    if (kind === "sharedStrings") book.strings = await readStrings(archive, part);
  }
  return book;
}
