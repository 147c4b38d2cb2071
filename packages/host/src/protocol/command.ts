import type { View } from "../query/view";
import type { Session } from "../session/session";
import type { Frame } from "./frame";
import type { Host } from "./host";
import { RowOrder } from "./row-order";

/** What a verb gets: the command's parameters, read with their types checked, and who sent it. */
export class Command {
  constructor(
    readonly host: Host,
    readonly frame: Frame,
    readonly parameters: Record<string, unknown>,
  ) {}

  get session(): Session {
    return this.host.session;
  }

  get locale(): string {
    return this.host.environment.locale;
  }

  /** The language of the captions that the extension sees and sends. */
  get language(): string {
    return this.host.captionLanguage;
  }

  /** The sheet that the command is about. It must be on the extension's dashboard. */
  get sheet(): string {
    const name = sheetNamedBy(this.parameters);
    if (name !== undefined && this.frame.extension.sheets.includes(name)) return name;
    throw new Error(`The sheet "${name}" is not on the dashboard "${this.frame.extension.dashboard.name}".`);
  }

  order(view: View = this.session.view(this.sheet)): RowOrder {
    return new RowOrder(view, this.host.quirks.reversedRows);
  }

  text(name: string, fallback?: string): string {
    const value = this.parameters[name] ?? fallback;
    if (typeof value !== "string") throw new Error(`The command needs text in "${name}".`);
    return value;
  }

  number(name: string, fallback = 0): number {
    const value = this.parameters[name];
    return typeof value === "number" ? value : fallback;
  }

  flag(name: string): boolean {
    return this.parameters[name] === true;
  }

  object<Shape>(name: string): Partial<Shape> {
    const value = this.parameters[name];
    return typeof value === "object" && value !== null ? value : {};
  }

  list<Item = unknown>(name: string): Item[] {
    const value = this.parameters[name];
    return Array.isArray(value) ? value : [];
  }
}

const INTERACTIONS = ["select-tuples-interaction", "hover-tuple-interaction", "tooltip-text-request"];

export function sheetNamedBy(parameters: Record<string, unknown>): string | undefined {
  type VisualId = { worksheet?: string } | undefined;
  const interaction = INTERACTIONS.map((name) => parameters[name]).find(Boolean);
  const id = parameters["visual-id"] ?? (interaction as { visualIdPresModel?: VisualId })?.visualIdPresModel;
  return (id as VisualId)?.worksheet ?? (parameters["worksheet-name"] as string | undefined);
}

/** A family of verbs, by id. A verb returns its answer (nothing, for a void verb) or throws. */
export type Verbs = Record<string, (command: Command) => unknown>;
