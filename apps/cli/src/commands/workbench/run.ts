import { readFile, stat } from "node:fs/promises";
import { resolve } from "node:path";
import { activeQuirks, writeEnvironment } from "@trexkit/host/environment";
import { type Manifest, readManifest, translate } from "@trexkit/manifest";
import { checkManifest, decodeManifest, formatFindings, MAX_FILE_BYTES } from "@trexkit/manifest/check";
import { type Served, serveWorkbook } from "@trexkit/workbench-server";
import open from "open";
import { distPath } from "../../dist";
import { UsageError } from "../../errors";
import { untilStopped } from "../../signals";
import type { WorkbenchFlags } from "./command";
import { readData } from "./data";
import { chosenEnvironment } from "./environment";
import { serveRoot, warnIfNotServed } from "./root";
import { placeGuest } from "./workbook";

async function loadManifest(path: string): Promise<Manifest> {
  const file = await stat(path).catch(() => undefined);
  if (!file?.isFile()) throw new UsageError(`There is no file ${path}. Give the path of a .trex.`);
  if (file.size > MAX_FILE_BYTES)
    throw new Error(`${path} is too large to be a manifest. Give the path of a .trex.`);
  const bytes = await readFile(path);
  const findings = checkManifest(bytes);
  if (findings.length > 0) console.error(formatFindings(path, findings, { color: process.stderr.isTTY }));
  if (findings.some(({ severity }) => severity === "error")) {
    throw new Error(
      `Tableau would refuse ${path}. Correct it; "trexkit manifest check --fix" makes the safe repairs.`,
    );
  }
  return readManifest(decodeManifest(bytes));
}

function pageUrl(address: string): URL {
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
  throw new UsageError(
    `The workbench cannot load ${address}. Give --url an address such as http://localhost:5173/.`,
  );
}

/** Says what to do when the port is taken. */
function orElse(remedy: string): (error: NodeJS.ErrnoException & { port?: number }) => never {
  return (error) => {
    const cause = { EADDRINUSE: "is in use", EACCES: "is reserved by the system" }[error.code ?? ""];
    throw cause ? new Error(`Port ${error.port} ${cause}. ${remedy}`) : error;
  };
}

export async function runWorkbench(path: string, flags: WorkbenchFlags): Promise<void> {
  const environment = chosenEnvironment(flags);
  const manifest = await loadManifest(path);
  const page = pageUrl(flags.url ?? manifest.url);
  const workbook = await readData(flags);
  const name = translate(manifest.name, manifest.defaultLocale).trim() || manifest.id;
  // The browser keeps settings and edits under the workbook's name, so two extensions must not share one.
  workbook.name = workbook.name.startsWith(`${name} on `) ? workbook.name : `${name} on ${workbook.name}`;
  const dashboard = placeGuest(workbook, {
    kind: manifest.kind,
    name,
    manifest: resolve(path),
    url: flags.url,
    tiles: manifest.encodings.map(({ id }) => id),
  });

  const servers: Served[] = [];
  try {
    if (flags.root === undefined) {
      await warnIfNotServed(page);
      if (activeQuirks(environment).blockedStorage) {
        console.error(
          "warning: storage can be blocked only in pages that --root serves. For others, block third-party cookies in the browser.",
        );
      }
    } else {
      const remedy =
        "If that is the extension's own server, leave out --root. Otherwise give --url another port.";
      servers.push(await serveRoot(flags.root, page).catch(orElse(remedy)));
      console.error(`Serving ${flags.root} for ${page}`);
    }
    const workbench = await serveWorkbook(workbook, distPath("workbench"), flags.port).catch(
      orElse("Give --port another."),
    );
    servers.push(workbench);
    const query = { dashboard: dashboard.name, panels: "sheets,calls", ...writeEnvironment(environment) };
    const url = `${workbench.url}/?${new URLSearchParams(query)}`;
    const stopped = untilStopped();
    console.log(`The workbench is at ${url}`);
    console.error("Press Ctrl-C to stop.");
    if (flags.open)
      await open(url).catch(() => console.error("No browser could be started. Open the address yourself."));
    await stopped;
  } finally {
    await Promise.all(servers.map((server) => server.close()));
  }
}
