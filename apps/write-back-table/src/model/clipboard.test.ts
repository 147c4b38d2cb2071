import fc from "fast-check";
import { expect, test } from "vitest";
import { chooseBlock, formatBlock, parseBlock, readClipboard, writeClipboard } from "./clipboard";

test.each([
  [
    "a\tb\r\nc\td\r\n",
    [
      ["a", "b"],
      ["c", "d"],
    ],
  ],
  [
    "a\tb\nc\t",
    [
      ["a", "b"],
      ["c", ""],
    ],
  ],
  ["a\rb", [["a"], ["b"]]],
  ["\r\n", [[""]]],
  ["1\r\n\r\n", [["1"], [""]]],
  ['"a\r\nb"\t"c\t""d"""\r\n', [["a\nb", 'c\t"d"']]],
  ['"Hello" she said\t5" disk', [['"Hello" she said', '5" disk']]],
  ['"open\tnext\n"', [["open\tnext\n"]]],
  ['"never closed\tnext', [['"never closed', "next"]]],
])("reads %j", (text, block) => {
  expect(parseBlock(text)).toEqual(block);
});

test("reads back whatever it writes", () => {
  const cell = fc.string({ unit: fc.constantFrom("a", '"', "\t", "\n", " ", "=") });
  fc.assert(
    fc.property(fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 }), (block) => {
      expect(parseBlock(formatBlock(block))).toEqual(block);
    }),
    { seed: 8 },
  );
});

test("other programs get no formula, and the table gets its own text back", () => {
  const held = new Map();
  const data = { setData: (type, text) => held.set(type, text), getData: (type) => held.get(type) ?? "" };
  expect(readClipboard(data)).toBeUndefined();
  const block = [["=A1", "@x", "+1+1", "-2+3", "-1,200.50"]];
  writeClipboard(data, block);
  expect(held.get("text/plain")).toBe("'=A1\t'@x\t'+1+1\t'-2+3\t-1,200.50\r\n");
  expect(readClipboard(data)).toEqual(block);
});

const pasted = (text) => readClipboard({ getData: (type) => (type === "text/plain" ? text : "") });
const cells = (...rows) => rows.map((row) => row.split("|"));

test("without HTML, quotes that would swallow whole rows are part of the text", () => {
  expect(pasted('"big\t4\npipe 2"\t5\nnut\t6\n')).toEqual(cells('"big|4', 'pipe 2"|5', "nut|6"));
  expect(pasted('"two\nlines"\t5\nnut\t6\n')).toEqual(cells("two\nlines|5", "nut|6"));
});

test.each([
  ['"big\npipe 2"\n', cells('"big', 'pipe 2"')],
  ['"big\npipe 2"\n', cells("big\npipe 2")],
  ['"Quoted"\t1', cells('"Quoted"|1')],
  ['"a\nb"\t"c\nd"\t1', cells('a\nb|"c', 'd"|1')],
])("the HTML table decides what the quotes in %j mean", (text, table) => {
  expect(chooseBlock(text, table)).toEqual(table);
});

test("the text's spaces and numbers are kept where HTML shows less", () => {
  expect(chooseBlock('"a  b"\t1234567', cells('"a b"|###'))).toEqual(cells('"a  b"|1234567'));
});

test("text that a formula keeps is pasted as that text", () => {
  expect(pasted('="007"\t=A1')).toEqual(cells("007|=A1"));
});
