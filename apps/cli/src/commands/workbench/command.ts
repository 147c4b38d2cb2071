import { PROFILES, type Profile, QUIRK_NAMES } from "@trexkit/host/environment";
import { type Command, Option } from "commander";
import { examples, parsePort } from "../../options";

export interface WorkbenchFlags {
  data?: string;
  root?: string;
  url?: string;
  port: number;
  sheet?: string;
  locale?: string;
  encoding?: string;
  profile: Profile;
  quirks?: string;
  language?: string;
  tableauVersion?: string;
  open: boolean;
}

export function register(program: Command): void {
  program
    .command("workbench")
    .summary("run any extension on your own data, without Tableau")
    .description(
      "Checks the manifest, then runs its dashboard or viz extension in a stand-in for Tableau, on 127.0.0.1.",
    )
    .argument("<manifest>", "the extension's .trex file")
    .option(
      "--data <file>",
      "a CSV or xlsx file, or a workbook's JSON such as a capture (default: sample orders)",
    )
    .option("--root <dir>", "serve this folder at the manifest's localhost URL")
    .option("--url <url>", "load this page in place of the manifest's URL")
    .option("--port <number>", "the workbench's port; 0 takes any free one", parsePort, 8766)
    .option("--sheet <name>", "the sheet of an xlsx file")
    .option("--locale <tag>", "how the file writes numbers and dates, such as de-DE")
    .option("--encoding <name>", "the encoding of a CSV file, such as windows-1252")
    .addOption(
      new Option("--profile <name>", "harsh turns on every quirk that Tableau is known for")
        .choices(PROFILES)
        .default("kind"),
    )
    .option(
      "--quirks <list>",
      `switches that overrule the profile; no-NAME turns one off: ${QUIRK_NAMES.join(", ")}`,
    )
    .option("--language <tag>", "the viewer's language (default: de if captions are translated, or else en)")
    .option(
      "--tableau-version <version>",
      "the Tableau to stand in for, such as 2025.1 (default: the newest)",
    )
    .option("--no-open", "print the address without opening a browser")
    .addHelpText(
      "after",
      examples(
        "trexkit workbench sankey.trex --data sales.csv --root dist",
        "trexkit workbench mine.trex --data capture.json --url http://localhost:5173/",
        "trexkit workbench mine.trex --root dist --profile harsh --quirks no-slowAnswers",
      ),
    )
    .action(async (manifest: string, flags: WorkbenchFlags) =>
      (await import("./run")).runWorkbench(manifest, flags),
    );
}
