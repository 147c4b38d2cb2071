import type { ActionDefinition, ActionOptions, ProcedureArgument } from "@trexkit/contract";
import { type ActionType, DEFAULT_DELAY_SECONDS } from "@trexkit/dataset";
import { EntryError } from "../common/entry-error";

/** An action's settings as they are being typed. It holds every type's, so that a change of type loses nothing. */
export interface ActionDraft {
  type: ActionType;
  name: string;
  enabled: boolean;
  delay: string;
  path: string;
  authors: boolean;
  published: boolean;
  project: string;
  dataSource: string;
  procedure: string;
  when: "during" | "after";
  arguments: ProcedureArgument[];
  url: string;
  secret: string;
  schedule: string;
  database: string;
  schema: string;
}

/** Why the server's settings rule a type out, if they do. */
export function whyUnavailable(type: ActionType, options: ActionOptions): string | undefined {
  const lacking = {
    file: options.folders.length === 0 && "lists a folder under allowFolders",
    webhook: options.webhookOrigins.length === 0 && "lists the receiver under allowWebhookOrigins",
    procedure:
      options.procedures.length === 0 &&
      "lists a procedure under allowProcedures, on a database other than SQLite",
    refresh: !options.tableau && "sets tableauServer and a personal access token",
  }[type];
  return lacking ? `This works once the server’s operator ${lacking}.` : undefined;
}

export function toDraft(definition: ActionDefinition): ActionDraft {
  const { type, name, enabled = true, delaySeconds } = definition;
  const draft: ActionDraft = {
    type,
    name,
    enabled,
    delay: String(delaySeconds ?? ""),
    path: "",
    authors: false,
    published: false,
    project: "",
    dataSource: "",
    procedure: "",
    when: "after",
    arguments: [],
    url: "",
    secret: "",
    schedule: "",
    database: "",
    schema: "",
  };
  switch (definition.type) {
    case "file": {
      const { path, authors = false, publish } = definition;
      return {
        ...draft,
        path,
        authors,
        published: Boolean(publish),
        project: publish?.project ?? "",
        dataSource: publish?.name ?? "",
      };
    }
    case "procedure":
      return {
        ...draft,
        procedure: definition.procedure,
        when: definition.when,
        arguments: definition.arguments ?? [],
      };
    case "webhook":
      return { ...draft, url: definition.url };
    case "refresh": {
      const { schedule = "", database = "", schema = "" } = definition;
      return { ...draft, schedule, database, schema };
    }
  }
}

const optional = (text: string): string | undefined => text.trim() || undefined;

function needed(text: string, what: string): string {
  if (text.trim() === "") throw new EntryError(`Give ${what}.`);
  return text.trim();
}

export function toDefinition(draft: ActionDraft): ActionDefinition {
  const { type, enabled, authors, when } = draft;
  const delay = optional(draft.delay);
  if (delay && !/^\d+(\.\d+)?$/.test(delay)) {
    throw new EntryError(
      `Give the delay in seconds, such as ${DEFAULT_DELAY_SECONDS[type]}, or leave it empty.`,
    );
  }
  const common = {
    name: needed(draft.name, "the action a name"),
    enabled,
    delaySeconds: delay ? Number(delay) : undefined,
  };
  switch (type) {
    case "file": {
      const publish = draft.published
        ? {
            project: needed(draft.project, "the project to publish to"),
            name: needed(draft.dataSource, "the data source a name"),
          }
        : undefined;
      return { ...common, type, path: needed(draft.path, "the file’s name"), authors, publish };
    }
    case "procedure":
      return {
        ...common,
        type,
        procedure: needed(draft.procedure, "the procedure to call"),
        when,
        arguments: draft.arguments,
      };
    case "webhook":
      return { ...common, type, url: needed(draft.url, "the webhook’s URL"), secret: optional(draft.secret) };
    case "refresh":
      return {
        ...common,
        type,
        schedule: optional(draft.schedule),
        database: optional(draft.database),
        schema: optional(draft.schema),
      };
  }
}

export function newSecret(): string {
  return `whsec_${btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(32))))}`;
}
