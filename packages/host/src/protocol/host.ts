import {
  activeQuirks,
  type Environment,
  languageOf,
  type Quirks,
  releaseOf,
  versionOf,
} from "../environment";
import type { Mark } from "../query/view";
import { messageOf, type Session } from "../session/session";
import type { Dashboard } from "../workbook/format";
import type { Placement } from "../workbook/placements";
import { Command, sheetNamedBy, type Verbs } from "./command";
import { DataLag } from "./data-lag";
import { Faults } from "./faults";
import { type Dialog, type Extension, Frame } from "./frame";
import { type Call, Log } from "./log";
import { announce } from "./notifications";
import { Pacing, pause } from "./pacing";
import { type SettingsStorage, SettingsStore } from "./settings-store";

/** The tooltip that a viz extension has asked for, at a point of its own page. */
export interface Tooltip {
  frame: Frame;
  mark: Mark;
  x: number;
  y: number;
}

interface Incoming {
  msgGuid?: string;
  msgType?: string;
  apiVersion?: { minor?: number };
  verbId?: string;
  parameters?: Record<string, unknown>;
}

export function placeExtension(
  dashboard: Dashboard,
  zone: Placement,
  url: string,
  permissions: string[] = [],
): Extension {
  return {
    zone,
    dashboard,
    url,
    permissions,
    get sheets() {
      if (zone.type === "viz") return [zone.name];
      return dashboard.zones.flatMap((each) => (each.type === "sheet" ? [each.sheet] : []));
    },
  };
}

/** Tableau's side of the extension protocol. It knows nothing of windows: a page hands it each frame's messages. */
export class Host {
  readonly log = new Log();
  readonly faults = new Faults();
  readonly settings: SettingsStore;
  readonly lag: DataLag;
  frames: Frame[] = [];
  dialogs: Dialog[] = [];
  tooltip?: Tooltip;
  /** The size in pixels at which the dashboard is drawn, where that differs from its own units. */
  drawnSize?: () => { width: number; height: number } | undefined;
  private readonly listeners = new Set<() => void>();
  private readonly pacing = new Pacing();
  private dialogsOpened = 0;

  constructor(
    readonly session: Session,
    public environment: Environment,
    private readonly verbs: ReadonlyMap<string, Verbs[string]>,
    storage?: SettingsStorage,
  ) {
    this.settings = new SettingsStore(session.workbook.name, storage);
    this.lag = new DataLag(session);
    session.subscribe((event) => {
      if (event.type === "changing" && this.quirks.earlyEvents) {
        this.lag.begin(this.frames.flatMap((frame) => frame.extension.sheets));
      }
      if (event.type === "data" && this.tooltip?.frame.extension.sheets.includes(event.sheet)) {
        this.showTooltip(undefined);
      }
      for (const frame of this.frames) announce(frame, event, this);
    });
  }

  get quirks(): Quirks {
    return activeQuirks(this.environment);
  }

  get captionLanguage(): string {
    return this.quirks.translatedCaptions ? languageOf(this.environment) : "en";
  }

  get tableauVersion(): string {
    return versionOf(this.environment);
  }

  get platformVersion(): { major: number; minor: number; fix: number } {
    return { major: 1, minor: releaseOf(this.tableauVersion).protocol, fix: 0 };
  }

  /** Whether this Tableau has what came with library 1.`api`. */
  hasApi(api: number): boolean {
    return releaseOf(this.tableauVersion).api >= api;
  }

  /** Calls back when a frame starts, or a dialog or tooltip opens or closes. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Connect before the page loads: the library never sends its handshake twice. */
  connect(extension: Extension, deliver: (message: object) => void, dialog?: Dialog): Frame {
    const frame = new Frame(extension, deliver, this.log, dialog);
    this.frames = [...this.frames, frame];
    return frame;
  }

  disconnect(frame: Frame): void {
    this.frames = this.frames.filter((each) => each !== frame);
    this.restart(frame);
  }

  async receive(frame: Frame, message: unknown): Promise<void> {
    const { msgGuid, msgType, apiVersion, verbId, parameters } = (message ?? {}) as Incoming;
    // The wrapper page of a sandboxed extension shows an error unless this comes within two seconds.
    if (msgType === "v-handshake") {
      frame.sandboxed = true;
      frame.post({ msgType: "v-ack", platformVersion: this.platformVersion });
    }
    if (msgType === "initialize") {
      this.restart(frame);
      frame.protocol = apiVersion?.minor;
      frame.post({ msgType: "command-response", commandGuid: msgGuid, data: {} });
    }
    if (msgType !== "command") return;
    const { generation } = frame;
    const outcome = await this.run(frame, String(verbId), parameters ?? {});
    if (frame.generation !== generation) return;
    frame.post({ msgType: "command-response", commandGuid: msgGuid, ...outcome });
    if (verbId === "initialize-extension" && "data" in outcome) {
      frame.initialized = true;
      this.changed();
    }
  }

  /** The frame in an extension's zone, as opposed to its dialogs. */
  frameOf(extension: string): Frame | undefined {
    return this.frames.find((frame) => !frame.dialog && frame.extension.zone.name === extension);
  }

  showTooltip(tooltip: Tooltip | undefined): void {
    if (tooltip === this.tooltip) return;
    this.tooltip = tooltip;
    this.changed();
  }

  openDialog(dialog: Omit<Dialog, "id">): void {
    this.dialogs = [...this.dialogs, { ...dialog, id: ++this.dialogsOpened }];
    this.changed();
  }

  /** Without a payload, the person closed it, and the opener's promise rejects. */
  closeDialog(dialog: Dialog, closePayload?: string): void {
    if (!this.dialogs.includes(dialog)) return;
    this.dialogs = this.dialogs.filter((each) => each !== dialog);
    dialog.opener.notify("extension-dialog-update", {
      isCloseEvent: closePayload !== undefined,
      closePayload,
    });
    this.changed();
  }

  private restart(frame: Frame): void {
    frame.restart();
    if (this.tooltip?.frame === frame) this.tooltip = undefined;
    this.dialogs = this.dialogs.filter((dialog) => dialog.opener !== frame);
    this.changed();
  }

  private async run(frame: Frame, verb: string, parameters: Record<string, unknown>): Promise<object> {
    const sheet = sheetNamedBy(parameters);
    const extension = frame.extension.zone.name;
    const call: Call = {
      extension,
      fromDialog: Boolean(frame.dialog),
      verb,
      sheet,
      parameters,
      at: Date.now(),
    };
    this.log.add(call);
    const started = performance.now();
    const fault = this.faults.take(verb, sheet);
    const { changes } = this.lag;
    let outcome: object;
    try {
      if (fault.error !== undefined) throw new Error(fault.error);
      const handle = this.verbs.get(verb);
      if (!handle) throw new Error(`The workbench does not support the verb "${verb}".`);
      // The library waits for ever on an answer that is falsy.
      outcome = { data: (await handle(new Command(this, frame, parameters))) || {} };
    } catch (error) {
      call.error = messageOf(error);
      outcome = {
        error: {
          errorCode: this.verbs.has(verb) ? "internal-error" : "unknown-verb-id",
          message: call.error,
        },
      };
    }
    // A call that changes the data is answered once the data has changed.
    if (this.lag.changes !== changes) await new Promise<void>((resolve) => this.lag.afterwards(resolve));
    if (fault.delayMs) await pause(fault.delayMs);
    await this.pacing.hold(verb, this.quirks);
    this.log.finish(call, performance.now() - started);
    return outcome;
  }

  /** Whoever changes what a frame shows says so with this. */
  changed(): void {
    for (const listener of this.listeners) listener();
  }
}
