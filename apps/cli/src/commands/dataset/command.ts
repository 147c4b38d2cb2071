import type { ExportFormat, ImportQuery } from "@trexkit/contract";
import { isIsoDate } from "@trexkit/dataset";
import { type Command, InvalidArgumentError, Option } from "commander";
import { examples, type StoreFlags, withStoreFlags } from "../../options";

export interface DatasetFlags extends StoreFlags {
  site: string;
  user?: string;
}

export interface ImportFlags extends DatasetFlags, Omit<ImportQuery, "extraBytes"> {
  idempotencyKey?: string;
  dryRun?: boolean;
  json?: boolean;
}

export interface ExportFlags extends DatasetFlags {
  format?: ExportFormat;
  out?: string;
  authors?: boolean;
  across?: string;
  asOf?: string;
  seq?: number;
  hyperdPath?: string;
}

const IMPORT = "trexkit dataset import Plan plan.xlsx --dry-run";
const EXPORT = "trexkit dataset export Plan --format hyper --out plan.hyper";

function parseInstant(text: string): string {
  const date = /^(.{10})T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/.exec(text)?.[1];
  if (date && isIsoDate(date) && !Number.isNaN(Date.parse(text))) return text;
  throw new InvalidArgumentError("Give an instant with its zone, such as 2027-01-31T17:00:00Z.");
}

function parseCommit(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a commit's number: the seq of an answer of the API.");
}

function parseYear(text: string): number {
  if (/^[1-9]\d{3}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give four digits, such as 2027.");
}

const aboutDataset = (command: Command): Command =>
  withStoreFlags(command)
    .argument("<name>", "the dataset's name or its table's")
    .option("--site <site>", "the dataset's site", "default");

export function register(program: Command): void {
  const dataset = program
    .command("dataset")
    .description("move records between datasets and files")
    .addHelpText("after", examples(IMPORT, EXPORT));

  aboutDataset(dataset.command("import"))
    .description("save the changes in a CSV, TSV or xlsx file, all or none")
    .argument("<file>", "the file; its columns are matched by name")
    .option("--dry-run", "say what would change, and change nothing")
    .option("--locale <locale>", "settles 1,234 and 03/04/2026, as in en-US or de-DE")
    .option("--encoding <name>", "a CSV file's encoding, as in shift_jis (default: detected)")
    .option("--sheet <name>", "a workbook's sheet (default: the one with the dataset's columns)")
    .option("--across <key>", "the key whose values are the file's columns (default: detected)")
    .option("--field <name>", "the field that those columns hold, if the file does not say")
    .option("--year <year>", "the year of the first month, for headings such as Jan", parseYear)
    .addOption(
      new Option("--conflicts <side>", "which value wins in a cell that was changed on both sides").choices([
        "mine",
        "theirs",
      ]),
    )
    .option(
      "--since <number>",
      "the commit that the file was made from, if it does not remember one",
      parseCommit,
    )
    .option(
      "--seen <number>",
      "the commit of a dry run; refuses to replace what was saved after it",
      parseCommit,
    )
    .option("--overwrite", "disregard the commit that an xlsx export remembers, as when restoring from it")
    .option("--skip-unmatched", "leave out new records whose keys look mistaken")
    .option("--skip-read-only", "leave out changes to locked records")
    .option("--idempotency-key <key>", "a repeat with this key saves nothing, and prints the first report")
    .option("--user <name>", "who the records and the audit trail name (default: your system account)")
    .option("--json", "print the report as JSON")
    .addHelpText("after", examples(IMPORT, "trexkit dataset import Plan plan.csv --locale de-DE"))
    .action(async (name: string, file: string, flags: ImportFlags) =>
      (await import("./import")).runImport(name, file, flags),
    );

  aboutDataset(dataset.command("export"))
    .description("write a dataset's records to a file")
    .addOption(
      new Option("--format <format>", "default: the extension of --out, else csv").choices([
        "csv",
        "tsv",
        "xlsx",
        "hyper",
      ]),
    )
    .option("--out <file>", "default: standard output for csv and tsv, else TABLE.xlsx or TABLE.hyper")
    .option("--across <key>", "for xlsx: a column for each value of this key, with totals")
    .option("--authors", "add who wrote each record, and when")
    .option("--as-of <instant>", "the records as they stood then, as in 2027-01-31T17:00:00Z", parseInstant)
    .addOption(
      new Option("--seq <number>", "the records as they stood after this commit")
        .argParser(parseCommit)
        .conflicts("asOf"),
    )
    .option(
      "--hyperd-path <path>",
      "Tableau's hyperd program (default: HYPERD_PATH, or an installed Hyper API)",
    )
    .addHelpText("after", examples("trexkit dataset export Plan --out plan.xlsx", EXPORT))
    .action(async (name: string, flags: ExportFlags) => (await import("./export")).runExport(name, flags));
}
