import type { Dashboard, Zone } from "../workbook/format";
import type { Placement } from "../workbook/placements";
import type { Log } from "./log";

/** An extension placed on a dashboard. */
export interface Extension {
  zone: Placement;
  dashboard: Dashboard;
  /** The names of the sheets that it sees: those on its dashboard, or the one that it draws. */
  sheets: string[];
  /** The page that it loads. */
  url: string;
  /** Those that its manifest asks for. */
  permissions: string[];
}

export interface Dialog {
  id: number;
  /** The extension's page, or the dialog, that opened it. */
  opener: Frame;
  url: string;
  payload: string;
  width: number;
  height: number;
  style: "modal" | "modeless" | "window";
}

/** An open data reader. */
export interface Reader {
  page(firstRow: number): unknown;
}

/** One page that speaks to the host: an extension, or one of its dialogs. */
export class Frame {
  /** True once the page's `initializeAsync` has been answered. */
  initialized = false;
  /** The context menu items that the page has callbacks for. */
  menuIds: string[] = [];
  readonly readers = new Map<string, Reader>();
  /** Rises each time a page starts in the frame, so that it gets no answer meant for the one before. */
  generation = 0;
  /** The minor version of the protocol that its library speaks: 28 for library 1.4, 191 for 1.16. */
  protocol?: number;
  /** The dashboard's zones as they were when the page started. */
  firstZones: Zone[] = [];
  /** The wrapper page of Tableau's sandbox has greeted the host from it. */
  sandboxed = false;
  /** The mouse reaches what lies beneath it. */
  clickThrough = false;
  /** Its size in pixels, where it is drawn. */
  size?: () => { width: number; height: number };

  constructor(
    readonly extension: Extension,
    private readonly deliver: (message: object) => void,
    private readonly log: Log,
    readonly dialog?: Dialog,
  ) {}

  restart(): void {
    this.generation++;
    this.initialized = false;
    this.menuIds = [];
    this.clickThrough = false;
    this.readers.clear();
  }

  post(message: object): void {
    this.deliver({ msgGuid: guid(), ...message });
  }

  notify(notificationId: string, data: unknown): void {
    if (!this.initialized) return;
    const extension = this.extension.zone.name;
    this.log.add({
      extension,
      fromDialog: Boolean(this.dialog),
      event: notificationId,
      data,
      at: Date.now(),
    });
    this.post({ msgType: "notification", notificationId, data });
  }
}

let sent = 0;

/** The library drops a message whose id has any other form. */
function guid(): string {
  return `00000000-0000-4000-8000-${(++sent).toString(16).padStart(12, "0")}`;
}
