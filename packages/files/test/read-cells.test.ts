import { expect, test } from "vitest";
import { readTable } from "../src/read";
import { formatted, workbook } from "./sheets";
import { fileOf, setUp } from "./support";

const csv = (cells: string[], name = "Value") =>
  `Id;${name}\n${cells.map((cell, at) => `r${at};${cell}`).join("\n")}`;
const sheet = (cells) => workbook({ rows: [["Id", "Value"], ...cells.map((cell, at) => [`r${at}`, cell])] });
const datasetOf = (type) =>
  setUp({ name: "D", mode: "one", keys: [{ name: "Id", type: "text" }], fields: [{ name: "Value", type }] });

async function inWorkbench(content, locale?: string) {
  const { rows, notes } = await readTable(fileOf(content), { locale });
  return { values: rows.map((row) => row[1]), notes };
}

test.each([
  {
    kind: "Buddhist years",
    content: csv(["31/12/2568", "2569-02-01", "1 มี.ค. 2569", "13/03/2026"]),
    locale: "th-TH",
    type: "date",
    values: ["2025-12-31", "2026-02-01", "2026-03-01", "2026-03-13"],
    notes: ["Buddhist"],
  },
  {
    kind: "two-digit years",
    content: csv(["3/14/48", "3/14/62", "3/14/99", "3/14/05", "3/14/1901"]),
    type: "date",
    values: ["2048-03-14", "1962-03-14", "1999-03-14", "2005-03-14", "1901-03-14"],
    notes: ['in "Value" as 1962–1999 and 2005–2048.'],
  },
  {
    kind: "months",
    content: csv(["Nov-25", "Dez 25", "janv.-26", "2026-02", "03/2026"]),
    type: "date",
    values: ["2025-11-01", "2025-12-01", "2026-01-01", "2026-02-01", "2026-03-01"],
    notes: ["first day", "as 2025–2026."],
  },
  {
    kind: "timestamps",
    content: csv(["2026-06-30 22:15:00.123456-04", "2026-06-30T02:00:00+0545", "2026-06-30 10:00:00 UTC"]),
    type: "datetime",
    values: ["2026-07-01T02:15:00.123", "2026-06-29T20:15:00", "2026-06-30T10:00:00"],
    notes: ["millisecond", "to UTC"],
  },
  {
    kind: "text kept by a formula",
    content: csv(['="0042"', '"=""0043"""', '=""', `"'=""44"""`]),
    type: "text",
    values: ["0042", "0043", null, '="44"'],
  },
  {
    kind: "inline text beside a value",
    content: sheet(
      ["<v>3</v><is><t>B2</t></is>", "<is><r><t>C</t></r><r><t>4</t></r></is><v>0</v>", "<v>D5</v>"].map(
        (xml) => ({ type: "inlineStr", xml }),
      ),
    ),
    type: "text",
    values: ["B2", "C4", "D5"],
  },
  {
    kind: "durations",
    content: sheet([0.25, 2, 1.71875, -0.0625].map((days) => formatted("[h]:mm", days))),
    type: "text",
    values: ["6:00", "48:00", "41:15", "-1:30"],
  },
  {
    kind: "times that pass midnight",
    content: sheet([formatted("h:mm", 0.25), formatted("h:mm", 1.25), formatted("mm:ss.0", 61.5 / 86_400)]),
    type: "text",
    values: ["06:00:00", "30:00:00", "00:01:01.500"],
  },
])(
  "$kind are read alike by an import and the workbench",
  async ({ content, locale, type, values, notes = [] }) => {
    const expected = { values, notes: notes.map((part) => expect.stringContaining(part)) };
    expect(await inWorkbench(content, locale)).toEqual(expected);
    const { load, stored } = await datasetOf(type);
    const report = await load(content, { locale });
    expect({ values: (await stored()).map((row) => row[1]), notes: report.notes }).toEqual(expected);
  },
);

test.each([
  ["number", csv(["75²", "7$5"])],
  ["number", sheet([formatted("[h]:mm", 0.5), formatted("[h]:mm", 1.5)])],
  ["date", csv(["1405/07/23", "1405-07-23"]), "fa-IR"],
])("cells that are no %s are bad, and text in the workbench", async (type, content, locale?) => {
  const { load } = await datasetOf(type);
  expect(await load(content, { dryRun: true, locale })).toMatchObject({ badCellCount: 2 });
  expect((await readTable(fileOf(content), { locale })).columns[1].type).toBe("text");
});

test("the workbench names the footnote that makes a column of numbers text", async () => {
  expect((await inWorkbench(csv(["5", "75²", "6"]))).notes).toEqual([
    'Read "Value" as text, because row 3 holds "75²".',
  ]);
});

test("a year that looks Buddhist is asked about", async () => {
  await expect(inWorkbench(csv(["31/12/2568"]))).rejects.toThrow(
    "--locale th-TH for 31 Dec 2025, or --locale en-GB for 31 Dec 2568",
  );
  expect((await inWorkbench(csv(["31/12/9999"]))).values).toEqual(["9999-12-31"]);
});

test("months that may as well be days are asked about", async () => {
  const unclear = csv(["May-14", "May-15", "May-16"]);
  const { load } = await datasetOf("date");
  await expect(load(unclear)).rejects.toThrow("a year or a day. Use --locale en-GB for 1 May 2014, or write");
  expect((await load(unclear, { locale: "en-GB" })).inserted).toBe(3);
  expect(await inWorkbench(unclear)).toEqual({
    values: ["May-14", "May-15", "May-16"],
    notes: [expect.stringContaining("may be a month or a day")],
  });
  expect((await inWorkbench(csv(["May-99", "May-01"]))).values).toEqual(["1999-05-01", "2001-05-01"]);
});

test.each([
  ["Value", ["3.1", "3.2", "3.10"], "text"],
  ["Value", ["2", "2.9", "2.10", "2.11"], "text"],
  ["Version", ["4.20", "5.3"], "text"],
  ["Value", ["12E45", "3E10"], "text"],
  ["Value", ["1001-1", "1001-2"], "text"],
  ["Value", ["2009-10", "2010-11"], "text"],
  ["Value", ["2010-10", "2010-11"], "date"],
  ["Value", ["3.10", "3.20", "4.50"], "number"],
  ["Value", ["3.5", "3.50"], "number"],
  ["Value", ["3.1", "3.10", "3.05"], "number"],
])("the workbench takes a column %s of %j for %s", async (name, cells, type) => {
  expect((await readTable(fileOf(csv(cells, name)))).columns[1].type).toBe(type);
});
