import { realpath } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { ActionDefinition, ActionOptions } from "@trexkit/contract";
import { invalidInput, type StoreError } from "@trexkit/store";
import type { Config } from "../config/schema";

export const refuse = (message: string): StoreError => invalidInput([{ message }], "ERR_ACTION_NOT_ALLOWED");

const allowing = (setting: string, list: string[]): string =>
  `The setting ${setting} ${list.length > 0 ? `lists only ${list.join(", ")}` : "is empty"}; the server's operator can add to it.`;

export function tableauOf(config: Config): ActionOptions["tableau"] {
  const { tableauServer: server, tableauSite: site = "", tableauTokenName, tableauTokenSecret } = config;
  return server && tableauTokenName && tableauTokenSecret ? { server, site } : null;
}

function isInside(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps !== "" && steps.split(sep)[0] !== ".." && !isAbsolute(steps);
}

/** The file's real path: links are followed before it is compared with the allowed folders. */
async function allowedPath(path: string, { allowFolders }: Config): Promise<string> {
  const outside = refuse(`Actions may not write ${path}. ${allowing("allowFolders", allowFolders)}`);
  const named = allowFolders.map((folder) => resolve(folder));
  const real = await Promise.all(named.map((folder) => realpath(folder).catch(() => folder)));
  const wanted = resolve(named[0] ?? "", path);
  // First by name, so that the answer tells nothing about what exists elsewhere.
  if (![...named, ...real].some((folder) => isInside(folder, wanted))) throw outside;
  // On Windows "a.txt:b.csv" is a hidden stream of a.txt.
  if (basename(wanted).includes(":")) throw refuse("A file's name cannot hold a colon. Choose another.");
  const parent = await realpath(dirname(wanted)).catch(() => {
    throw refuse(
      `The folder ${dirname(wanted)} does not exist, or the server cannot open it. Create it first.`,
    );
  });
  const target = await realpath(wanted).catch(() => join(parent, basename(wanted)));
  if (!real.some((folder) => isInside(folder, target))) throw outside;
  return join(parent, basename(wanted));
}

function checkUrl(text: string, { allowWebhookOrigins }: Config): void {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw refuse("Give the webhook an http or https address with no user name or password in it.");
  }
  if (!allowWebhookOrigins.includes(url.origin)) {
    throw refuse(
      `Webhooks may not go to ${url.origin}. ${allowing("allowWebhookOrigins", allowWebhookOrigins)}`,
    );
  }
}

/** Refuses what the settings do not allow, and gives a file its full path. It is asked again before each run. */
export async function allowed(action: ActionDefinition, config: Config): Promise<ActionDefinition> {
  if ((action.type === "refresh" || (action.type === "file" && action.publish)) && !tableauOf(config)) {
    throw refuse(
      "This server cannot sign in to Tableau. Its operator can set tableauServer, TREXKIT_TABLEAU_TOKEN_NAME and TREXKIT_TABLEAU_TOKEN_SECRET.",
    );
  }
  if (action.type === "webhook") checkUrl(action.url, config);
  if (action.type === "procedure" && !config.allowProcedures.includes(action.procedure)) {
    throw refuse(
      `Actions may not call ${action.procedure}. ${allowing("allowProcedures", config.allowProcedures)}`,
    );
  }
  if (action.type !== "file") return action;
  if (action.publish && !/\.hyper$/i.test(action.path)) {
    throw refuse("Only a .hyper file can be published. Change the file's ending, or do not publish it.");
  }
  return { ...action, path: await allowedPath(action.path, config) };
}
