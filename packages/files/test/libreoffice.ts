import { execFile, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { scratch } from "./support";

/** CI must have it, so there its tests fail without it. */
export const HAS_LIBREOFFICE = Boolean(process.env.CI) || !spawnSync("soffice", ["--version"]).error;

const LIBRARY = 'xmlns:library="http://openoffice.org/2000/library"';
const HELPERS = `
Function Named(name, value)
  Dim property As New com.sun.star.beans.PropertyValue
  property.Name = name
  property.Value = value
  Named = property
End Function
Function Cell(address)
  Cell = sheet.getCellRangeByName(address)
End Function
Sub Sort(address, column)
  Dim field As New com.sun.star.table.TableSortField
  field.Field = column
  field.IsAscending = False
  Cell(address).sort(Array(Named("SortFields", Array(field)), Named("ContainsHeader", False)))
End Sub`;

/**
 * Opens each file in Calc, runs its lines of Basic, calculates every formula, and saves it in place. The lines have `sheet`,
 * `Cell("A1")` and `Sort("A2:C9", column)`, which sorts downwards. One start of Calc serves all the files.
 */
export async function editInCalc(edits: Record<string, string>): Promise<void> {
  const each = Object.entries(edits).map(
    ([path, lines]) => `
      book = StarDesktop.loadComponentFromURL("${pathToFileURL(path)}", "_blank", 0, Array(Named("Hidden", True)))
      sheet = book.Sheets(0)
      ${lines}
      book.calculateAll()
      book.storeToURL("${pathToFileURL(path)}", Array(Named("FilterName", "Calc MS Excel 2007 XML")))
      book.close(True)`,
  );
  const code = `Dim sheet\nSub Main\n${each.join("\n")}\nEnd Sub${HELPERS}`;
  const profile = scratch();
  const basic = join(profile, "user", "basic");
  mkdirSync(join(basic, "Standard"), { recursive: true });
  // Calc would otherwise take the profile for a new one, and replace its macros.
  writeFileSync(
    join(profile, "user", "registrymodifications.xcu"),
    '<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Setup/Office"><prop oor:name="ooSetupInstCompleted"><value>true</value></prop></item></oor:items>',
  );
  writeFileSync(
    join(basic, "script.xlc"),
    `<library:libraries ${LIBRARY}><library:library library:name="Standard" library:link="false"/></library:libraries>`,
  );
  writeFileSync(
    join(basic, "Standard", "script.xlb"),
    `<library:library ${LIBRARY} library:name="Standard"><library:element library:name="Edits"/></library:library>`,
  );
  writeFileSync(
    join(basic, "Standard", "Edits.xba"),
    `<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Edits" script:language="StarBasic">${code.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</script:module>`,
  );
  await promisify(execFile)(
    "soffice",
    [
      `-env:UserInstallation=${pathToFileURL(profile)}`,
      "--headless",
      "--norestore",
      "macro:///Standard.Edits.Main",
    ],
    { timeout: 100_000 },
  );
}
