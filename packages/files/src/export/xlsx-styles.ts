import { escapeText, MAIN } from "./xlsx-parts";

export interface Look {
  /** Excel's code for a number format. Default: General. */
  format?: string;
  bold?: boolean;
  centered?: boolean;
  /** Shaded, and closed once the sheet is protected. */
  locked?: boolean;
  /** As if typed behind an apostrophe. */
  exact?: boolean;
}

/** Editing a cell of this format starts no formula. */
export const TEXT_FORMAT = "@";
const BUILT_IN_FORMATS = new Map([
  ["General", 0],
  [TEXT_FORMAT, 49],
]);
const FIRST_OWN_FORMAT = 164;

const FONTS_FILLS_AND_BORDERS = [
  '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>',
  '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>',
  '<fills count="3"><fill><patternFill patternType="none"/></fill>',
  '<fill><patternFill patternType="gray125"/></fill>',
  '<fill><patternFill patternType="solid"><fgColor rgb="FFF0F0F0"/></patternFill></fill></fills>',
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
].join("");

/** The cell formats of a workbook, gathered while its cells are written. */
export class Styles {
  private readonly formats = new Map<string, number>();
  private readonly places = new Map<string, number>();
  private readonly cellFormats: string[] = [];

  constructor() {
    // The first is that of every cell outside the table, which stays open for notes and sums.
    this.of({});
  }

  /** The number by which a cell names the look. */
  of({ format = "General", bold = false, centered = false, locked = false, exact = false }: Look): number {
    const name = `${+bold}${+centered}${+locked}${+exact}${format}`;
    const known = this.places.get(name);
    if (known !== undefined) return known;
    const id =
      BUILT_IN_FORMATS.get(format) ?? this.formats.get(format) ?? FIRST_OWN_FORMAT + this.formats.size;
    if (id >= FIRST_OWN_FORMAT) this.formats.set(format, id);
    this.places.set(name, this.cellFormats.length);
    this.cellFormats.push(
      `<xf numFmtId="${id}" fontId="${+bold}" fillId="${locked ? 2 : 0}" borderId="0" xfId="0"${exact ? ' quotePrefix="1"' : ""}` +
        ` applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1" applyProtection="1">` +
        `${centered ? '<alignment horizontal="center"/>' : ""}<protection locked="${+locked}"/></xf>`,
    );
    return this.cellFormats.length - 1;
  }

  xml(): string {
    const formats = Array.from(
      this.formats,
      ([code, id]) => `<numFmt numFmtId="${id}" formatCode="${escapeText(code)}"/>`,
    );
    return [
      `<styleSheet xmlns="${MAIN}">`,
      formats.length > 0 ? `<numFmts count="${formats.length}">${formats.join("")}</numFmts>` : "",
      FONTS_FILLS_AND_BORDERS,
      '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"><protection locked="0"/></xf></cellStyleXfs>',
      `<cellXfs count="${this.cellFormats.length}">${this.cellFormats.join("")}</cellXfs>`,
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
    ].join("");
  }
}
