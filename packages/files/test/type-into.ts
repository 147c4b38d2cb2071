import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

/** Types into the cells of an export. A cell that it lacks goes into a new row. */
export function typeInto(file: Uint8Array, cells: Record<string, number | string | null>): Uint8Array {
  const parts = unzipSync(file);
  let xml = strFromU8(parts["xl/worksheets/sheet1.xml"]);
  const added = new Map<string, string>();
  for (const [place, value] of Object.entries(cells)) {
    const content =
      typeof value === "string" ? ` t="inlineStr"><is><t>${value}</t></is>` : `><v>${value ?? ""}</v>`;
    const cell = `<c r="${place}"${content}</c>`;
    const old = new RegExp(`<c r="${place}"[^>]*?(?:/>|>.*?</c>)`);
    const row = place.replace(/\D/g, "");
    if (old.test(xml)) xml = xml.replace(old, cell);
    else added.set(row, (added.get(row) ?? "") + cell);
  }
  const rows = Array.from(added, ([row, own]) => `<row r="${row}">${own}</row>`).join("");
  parts["xl/worksheets/sheet1.xml"] = strToU8(xml.replace("</sheetData>", `${rows}</sheetData>`));
  return zipSync(parts);
}

/** A reader other than our own. */
export { readSheet } from "read-excel-file/node";
