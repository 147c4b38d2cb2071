import { expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { readTable } from "../src/read";
import { fileOf } from "./support";

const CLEAN =
  'Region,Day,Sales,Units,Done\n"Zürich, €",2026-01-15,1234.5,1200,true\nEast,2026-03-04,-20,3,false\n';
const GERMAN =
  "Region;Day;Sales;Units;Done\r\nZürich, €;15.01.2026;1.234,50;1.200;WAHR\r\nEast;04.03.2026;-20,00;3;FALSCH\r\n";
const EXPECTED = {
  columns: [
    { name: "Region", type: "text" },
    { name: "Day", type: "date" },
    { name: "Sales", type: "number" },
    { name: "Units", type: "integer" },
    { name: "Done", type: "boolean" },
  ],
  rows: [
    ["Zürich, €", "2026-01-15", 1234.5, 1200, true],
    ["East", "2026-03-04", -20, 3, false],
  ],
};

test.each<[string, string | Buffer]>([
  ["a clean file", CLEAN],
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["UTF-16 with tabs", Buffer.from(`\ufeff${GERMAN.replaceAll(";", "\t")}`, "utf16le")],
  ["big-endian UTF-16 without a mark", Buffer.from(CLEAN, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(GERMAN.replace("€", "\x80"), "latin1")],
  ["sep=", `sep=|\n${GERMAN.replaceAll(";", "|")}`],
  ["a title and blank rows", `Plan, 2026\n\nBy:,Ann\n${CLEAN.replace("\nEast", "\n,,,,\n  \nEast")}\n\n`],
  ["old Mac line ends and loose accents", CLEAN.replaceAll("\n", "\r").normalize("NFD")],
  ["date serials", CLEAN.replace("2026-01-15", "46037").replace("2026-03-04", "46085")],
  ["a totals row", `${CLEAN}Total,,1214.5,1203,\n`],
  [
    "US spellings",
    'Region, Day, Sales, Units, Done,\n"Zürich, €", 1/15/26, "$1,234.50", "1,200", TRUE,\nEast, 3/4/26, (20), 3, FALSE,',
  ],
  ["names of months", CLEAN.replace("2026-01-15", "15-Jan-26").replace("2026-03-04", "4. März 2026")],
])("%s", async (_, content) => {
  expect(await readTable(fileOf(content))).toMatchObject(EXPECTED);
});

test("a workbook, with a cover sheet and a title", async () => {
  const day = (iso) => ({ value: new Date(iso), format: "dd/mm/yyyy" });
  const data = [
    ["Plan"],
    [],
    EXPECTED.columns.map(({ name }) => name),
    ...EXPECTED.rows.map(([region, iso, ...rest]) => [region, day(iso), ...rest]),
  ];
  const book = await writeExcelFile([
    { sheet: "Cover", data: [["Read me"]] },
    { sheet: "Plan", data },
  ]).toBuffer();
  const table = await readTable(fileOf(book));
  expect(table).toMatchObject(EXPECTED);
  expect(table.notes[0]).toContain('sheet "Plan"');
  await expect(readTable(fileOf(book), { sheet: "x" })).rejects.toThrow('"Cover", "Plan"');
  await expect(readTable(fileOf(book.subarray(0, 900)))).rejects.toThrow("not a sound xlsx");
});

test("codes stay text, and a column that nearly holds numbers says why it does not", async () => {
  const table = await readTable(fileOf("Zip,N,M,N\n02134,1,1,x\n10001,n/a,3,y\n10002,2,about 2,z\n"));
  expect(table.columns.map(({ name, type }) => `${name}:${type}`)).toEqual([
    "Zip:text",
    "N:integer",
    "M:text",
    "N 2:text",
  ]);
  expect(table.rows[1]).toEqual(["10001", null, "3", "y"]);
  expect(table.notes).toEqual([
    'Read "Zip" as text, because row 2 holds "02134".',
    'Read "n/a" in "N" (row 3) as empty.',
    'Read "M" as text, because row 4 holds "about 2".',
  ]);
});

test.each([
  ["03/04/2026", "--locale en-US for 4 Mar 2026, or --locale en-GB for 3 Apr 2026", "en-GB", "2026-04-03"],
  ["1,234", "--locale en-US for 1234, or --locale de-DE for 1.234", "fr-FR", 1.234],
  ["1.234", "--locale en-US for 1.234, or --locale de-DE for 1234", "de", 1234],
])("%s is ambiguous until a locale settles it", async (text, remedy, locale, value) => {
  const path = fileOf(`A;B\nx;${text}\n`);
  await expect(readTable(path)).rejects.toThrow(remedy);
  expect((await readTable(path, { locale })).rows).toEqual([["x", value]]);
});

test("another code page is refused until it is named", async () => {
  const path = fileOf(Buffer.from("412c420a938c8b9e2c310a", "hex"));
  await expect(readTable(path)).rejects.toThrow(/line 2 .*--encoding/);
  expect((await readTable(path, { encoding: "shift_jis" })).rows).toEqual([["東京", 1]]);
});

test.each<[string | Buffer, string]>([
  ["", "empty"],
  ['A,B\n1,2\n"3,4\n5,6\n', "row 3 is never closed"],
  ["A,B\n1,2\n3,4\n5,6\n7,8\n1,234,5\n", "Row 6 has more cells"],
  ["A,B,\nx,1,234\ny,2\n", "Row 2 has more cells"],
  ["A;B\n13/01/2026;1\n01/13/2026;2\n14/01/2026;3\n", "Row 3"],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), "old .xls"],
  [Buffer.concat([Buffer.from("A\nStraße\n"), Buffer.from("café", "latin1")]), "line 3 is not UTF-8"],
  ["<html><table>", "not CSV"],
])("%j is refused", async (content, message) => {
  await expect(readTable(fileOf(content))).rejects.toThrow(message);
});
