import type { Dashboard, Workbook } from "./format";
import { placements } from "./placements";

/** Renames a sheet and its zones. Gives the dashboards that have any. */
export function renameSheet(workbook: Workbook, name: string, newName: string): Dashboard[] {
  if (placements(workbook).some((each) => each.type === "viz" && each.name === name)) {
    throw new Error(
      `"${name}" cannot be renamed here, since its extension's settings are kept under that name.`,
    );
  }
  if (newName.trim() === "" || workbook.sheets.some((sheet) => sheet.name === newName)) {
    throw new Error("Give the sheet a name that no other one has.");
  }
  workbook.sheets = workbook.sheets.map((sheet) =>
    sheet.name === name ? { ...sheet, name: newName } : sheet,
  );
  return workbook.dashboards.filter(({ zones }) => {
    const own = zones.filter((zone) => "sheet" in zone && zone.sheet === name);
    for (const zone of own) Object.assign(zone, { sheet: newName });
    return own.length > 0;
  });
}
