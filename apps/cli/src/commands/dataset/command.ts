import type { ExportFormat, FileHints } from "@trexkit/contract";
import { type Command, Option } from "commander";
import { examples, type StoreFlags, withStoreFlags } from "../../options";

export interface DatasetFlags extends StoreFlags {
  site: string;
  user?: string;
}

export interface ImportFlags extends DatasetFlags, FileHints {
  dryRun?: boolean;
  json?: boolean;
}

export interface ExportFlags extends DatasetFlags {
  format?: ExportFormat;
  out?: string;
  authors?: boolean;
  hyperdPath?: string;
}

const IMPORT = "trexkit dataset import Plan plan.xlsx --dry-run";
const EXPORT = "trexkit dataset export Plan --format hyper --out plan.hyper";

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
    .description("save the rows of a CSV, TSV or xlsx file as records, all or none")
    .argument("<file>", "the file; its columns are matched by name")
    .option("--dry-run", "say what would change, and change nothing")
    .option("--locale <locale>", "settles 1,234 and 03/04/2026, as in en-US or de-DE")
    .option("--encoding <name>", "a CSV file's encoding, as in shift_jis (default: detected)")
    .option("--sheet <name>", "a workbook's sheet (default: the one with the dataset's columns)")
    .option("--user <name>", "who the records and the audit trail name (default: your system account)")
    .option("--json", "print the report as JSON")
    .addHelpText("after", examples(IMPORT, "trexkit dataset import Plan plan.csv --locale de-DE"))
    .action(async (name: string, file: string, flags: ImportFlags) =>
      (await import("./import")).runImport(name, file, flags),
    );

  aboutDataset(dataset.command("export"))
    .description("write a dataset's current records to a file")
    .addOption(
      new Option("--format <format>", "default: the extension of --out, else csv").choices([
        "csv",
        "tsv",
        "xlsx",
        "hyper",
      ]),
    )
    .option("--out <file>", "default: standard output for csv and tsv, else TABLE.xlsx or TABLE.hyper")
    .option("--authors", "add who wrote each record, and when")
    .option(
      "--hyperd-path <path>",
      "Tableau's hyperd program (default: HYPERD_PATH, or an installed Hyper API)",
    )
    .addHelpText("after", examples("trexkit dataset export Plan --out plan.xlsx", EXPORT))
    .action(async (name: string, flags: ExportFlags) => (await import("./export")).runExport(name, flags));
}
