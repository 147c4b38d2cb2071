// The small parts of a workbook with one visible sheet, and a hidden one for its origin (ECMA-376).

import { ORIGIN_SHEET } from "../common/origin";

export const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
export const SHEET_PART = "xl/worksheets/sheet1.xml";
export const ORIGIN_PART = "xl/worksheets/sheet2.xml";
export const WORKBOOK_PART = "xl/workbook.xml";
export const STYLES_PART = "xl/styles.xml";

const CONTENT_TYPES = [
  `<Types xmlns="${PACKAGE}/content-types">`,
  '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
  '<Default Extension="xml" ContentType="application/xml"/>',
  `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>`,
  `<Override PartName="/${ORIGIN_PART}" ContentType="${TYPE}.worksheet+xml"/>`,
  `<Override PartName="/${STYLES_PART}" ContentType="${TYPE}.styles+xml"/>`,
  `<Override PartName="/${SHEET_PART}" ContentType="${TYPE}.worksheet+xml"/></Types>`,
].join("");

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** What XML cannot hold becomes _x000D_, and so does the underscore of a text that reads like that. */
export const escapeText = (text: string): string =>
  text.replace(
    /[&<>"]|[^\t\n -\ufffd]|_(?=x[0-9a-fA-F]{4})/g,
    (mark) => ENTITIES[mark] ?? `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );

function links(...targets: [kind: string, target: string][]): string {
  const each = targets.map(
    ([kind, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${each.join("")}</Relationships>`;
}

/** Excel allows 31 characters and few symbols, and keeps the name History for itself. */
function sheetName(name: string): string {
  const short = name
    .slice(0, 31)
    .replace(/[\p{Cc}\p{Cs}\\/?*:[\]']/gu, " ")
    .trim();
  return ["", "history", ORIGIN_SHEET.toLowerCase()].includes(short.toLowerCase()) ? "Records" : short;
}

export function workbookXml(name: string, filter: string | undefined): string {
  const sheet = escapeText(sheetName(name));
  return [
    `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>`,
    `<sheet name="${sheet}" sheetId="1" r:id="rId1"/>`,
    `<sheet name="${ORIGIN_SHEET}" sheetId="2" state="hidden" r:id="rId2"/></sheets>`,
    // Spreadsheet programs expect a filter's range under this name too.
    filter
      ? `<definedNames><definedName name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">'${sheet}'!${filter.replace(/[A-Z]+|\d+/g, "$$$&")}</definedName></definedNames>`
      : "",
    "</workbook>",
  ].join("");
}

export const FIXED_PARTS: Record<string, string> = {
  "[Content_Types].xml": CONTENT_TYPES,
  "_rels/.rels": links(["officeDocument", WORKBOOK_PART]),
  "xl/_rels/workbook.xml.rels": links(
    ["worksheet", "worksheets/sheet1.xml"],
    ["worksheet", "worksheets/sheet2.xml"],
    ["styles", "styles.xml"],
  ),
};
