import type { Workbook, Zone } from "./format";
import { placements } from "./placements";
import { sourceFields } from "./source-fields";

const DATA_TYPES = ["string", "int", "float", "bool", "date", "date-time"];
const ZONE_TYPES = ["sheet", "title", "text", "filter", "parameter", "extension"];

function check(holds: unknown, problem: string): void {
  if (!holds) throw new Error(problem);
}

function checkOneOf(value: unknown, allowed: string[], subject: string): void {
  const choices = allowed.length > 0 ? `Use one of: ${allowed.join(", ")}.` : "The workbook defines none.";
  check(allowed.includes(value as string), `${subject} is ${JSON.stringify(value) ?? "missing"}. ${choices}`);
}

function namesOf(items: { name: string }[], subject: string): string[] {
  check(Array.isArray(items), `${subject} must be a list.`);
  const names = items.map((item) => item?.name);
  names.forEach((name, position) => {
    check(typeof name === "string" && name !== "", `${subject}: entry ${position + 1} needs a "name".`);
    check(names.indexOf(name) === position, `${subject}: "${name}" appears twice. Rename one.`);
  });
  return names;
}

function checkZone(zone: Zone, subject: string): void {
  checkOneOf(zone?.type, ZONE_TYPES, `The type of ${subject}`);
  const box = [zone.x, zone.y, zone.width, zone.height];
  check(box.every(Number.isFinite), `Give ${subject} numbers for x, y, width and height.`);
  if (zone.type === "extension") check(zone.manifest, `Give ${subject} a "manifest": the URL of a .trex.`);
}

/**
 * Checks a workbook's structure. A fault inside one sheet, such as a field that has gone, is left for that
 * sheet to report, so that the rest still opens.
 */
export function readWorkbook(json: unknown): Workbook {
  const workbook = json as Workbook;
  check(typeof json === "object" && json !== null, "A workbook must be a JSON object.");
  check(
    workbook.version === 1,
    `This workbench reads workbooks of "version": 1, not ${JSON.stringify(workbook.version)}.`,
  );
  check(typeof workbook.name === "string" && workbook.name !== "", 'The workbook needs a "name".');
  const sources = namesOf(workbook.dataSources, '"dataSources"');
  const sheets = namesOf(workbook.sheets, '"sheets"');
  const parameters = namesOf(workbook.parameters ?? [], '"parameters"');
  check(namesOf(workbook.dashboards, '"dashboards"').length > 0, "A workbook needs at least one dashboard.");

  namesOf(workbook.links ?? [], '"links"');
  for (const { name, url } of workbook.links ?? [])
    check(typeof url === "string", `Give the link "${name}" a "url".`);
  for (const source of workbook.dataSources) {
    namesOf(source.fields, `The fields of "${source.name}"`);
    namesOf(sourceFields(source), `The fields of "${source.name}" and its joins`);
    check(
      Array.isArray(source.rows) || source.writeBack,
      `Give "${source.name}" either "rows" or "writeBack".`,
    );
    for (const { name, type } of sourceFields(source)) checkOneOf(type, DATA_TYPES, `The type of "${name}"`);
  }
  for (const { name, type, dataSource, extension } of workbook.sheets) {
    checkOneOf(type, ["bar", "text", "viz"], `The type of the sheet "${name}"`);
    check(
      type !== "viz" || extension?.manifest,
      `Give the sheet "${name}" an "extension" with a "manifest".`,
    );
    checkOneOf(dataSource, sources, `The data source of the sheet "${name}"`);
  }
  for (const { name, type } of workbook.parameters ?? [])
    checkOneOf(type, DATA_TYPES, `The type of "${name}"`);
  for (const { field, type } of workbook.filters ?? []) {
    checkOneOf(type, ["categorical", "range", "relative-date"], `The type of the filter on "${field}"`);
  }
  for (const { name, zones } of workbook.dashboards) {
    check(Array.isArray(zones), `The zones of "${name}" must be a list.`);
    zones.forEach((zone, position) => {
      const subject = `zone ${position + 1} of "${name}"`;
      checkZone(zone, subject);
      if (zone.type === "sheet") checkOneOf(zone.sheet, sheets, `The sheet in ${subject}`);
      if (zone.type === "parameter") checkOneOf(zone.parameter, parameters, `The parameter in ${subject}`);
    });
  }
  namesOf(placements(workbook), "The extension zones and viz sheets");
  return workbook;
}
