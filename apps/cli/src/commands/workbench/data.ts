import { statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, extname, parse, resolve } from "node:path";
import { type InferredType, namesAThing, readTable } from "@trexkit/files/read";
import type { DataSource, DataType, Workbook } from "@trexkit/host/format";
import { readWorkbook } from "@trexkit/host/read";
import { UsageError } from "../../errors";
import { ordersSource, sampleOrders } from "../demo/orders";
import type { WorkbenchFlags } from "./command";
import { extensionSources } from "./workbook";

/** The browser holds all the data in memory. */
const MAX_CELLS = 10_000_000;
const MAX_WORKBOOK_MB = 200;

const TYPES: Record<InferredType, DataType> = {
  text: "string",
  integer: "int",
  number: "float",
  boolean: "bool",
  date: "date",
  datetime: "date-time",
};

const TABLEAU_FILE = /\.(twbx?|tdsx?|hyper|tde)$/i;

async function readSource(path: string, { sheet, locale, encoding }: WorkbenchFlags): Promise<DataSource> {
  const { columns, rows: all, notes } = await readTable(path, { sheet, locale, encoding });
  // A row of dashes under the header would become a mark called Null.
  const rows = all.filter((row) => row.some((value) => value !== null));
  if (rows.length * columns.length > MAX_CELLS) {
    throw new Error(
      `${path} has more than ${MAX_CELLS.toLocaleString("en-US")} cells. Give the workbench a part of it.`,
    );
  }
  for (const note of notes) console.error(`${path}: ${note}`);
  const fields = columns.map(({ name, type }) => ({
    name,
    type: TYPES[type],
    // Tableau too takes such numbers for dimensions.
    role: type === "integer" && namesAThing(name) ? ("dimension" as const) : undefined,
  }));
  console.error(
    `Read ${rows.length} rows: ${fields.map(({ name, type }) => `${name} (${type})`).join(", ")}.`,
  );
  return { name: parse(path).name, fields, rows };
}

/** Windows PowerShell and Notepad may save JSON as UTF-16, or with a byte-order mark. */
function decode(bytes: Uint8Array): string {
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const encoding = isBigEndian ? "utf-16be" : bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error("Its encoding is neither UTF-8 nor UTF-16. Save it as UTF-8.");
  }
}

async function readWorkbookFile(path: string): Promise<Workbook> {
  try {
    const file = statSync(path, { throwIfNoEntry: false });
    if (!file?.isFile()) throw new Error("There is no such file. Check the path.");
    if (file.size > MAX_WORKBOOK_MB * 2 ** 20) throw new Error(`It is larger than ${MAX_WORKBOOK_MB} MB.`);
    const text = decode(await readFile(path));
    if (text.trim() === "") throw new Error("It is empty.");
    const workbook = readWorkbook(JSON.parse(text));
    for (const { source } of extensionSources(workbook)) {
      if (!/^https?:/.test(source.manifest)) source.manifest = resolve(dirname(path), source.manifest);
    }
    return workbook;
  } catch (error) {
    throw new Error(`${path} cannot be read as a workbook. ${(error as Error).message}`);
  }
}

/** A whole workbook, or one that holds only the data. */
export async function readData(flags: WorkbenchFlags): Promise<Workbook> {
  const { data } = flags;
  if (data !== undefined && TABLEAU_FILE.test(data)) {
    throw new UsageError(
      `The workbench cannot read Tableau's own files, such as ${data}. Export the data as CSV, or save the open dashboard with "trexkit debug capture".`,
    );
  }
  if (data !== undefined && extname(data).toLowerCase() === ".json") return readWorkbookFile(data);
  const today = new Date().toISOString().slice(0, 10);
  const source = data === undefined ? ordersSource(sampleOrders(today)) : await readSource(data, flags);
  return { version: 1, name: source.name, dataSources: [source], sheets: [], dashboards: [] };
}
