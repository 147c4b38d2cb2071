import type { Environment } from "../environment";
import type { Placement } from "../workbook/placements";

export type Settings = Record<string, string>;

/** Each is a function because merely naming `localStorage` can throw. */
export interface SettingsStorage {
  /** Keeps what authors save, as a workbook would. */
  lasting?(): Pick<Storage, "getItem" | "setItem">;
  /** Keeps what viewers save, until the tab closes. */
  tab?(): Pick<Storage, "getItem" | "setItem">;
}

type Person = Pick<Environment, "mode" | "uniqueUserId">;

interface Stored {
  version: 1;
  /** The settings that the save started from. When others take their place, those win over what was saved. */
  initial: Settings;
  saved: Settings;
}

/** Tableau keeps every setting as text. */
function asText(settings: Record<string, unknown> = {}): Settings {
  return Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, String(value)]));
}

/** Each extension's settings: the workbook's, under those that an author saved, under a viewer's own. */
export class SettingsStore {
  private readonly current = new Map<string, Stored>();

  constructor(
    private readonly workbook: string,
    private readonly storage: SettingsStorage = {},
  ) {}

  get(zone: Placement, person: Person): Settings {
    const initial = this.initial(zone, person);
    const key = this.key(zone, person);
    const stored = this.current.get(key) ?? this.load(key, person);
    const applies = stored && JSON.stringify(asText(stored.initial)) === JSON.stringify(initial);
    return applies ? asText(stored.saved) : initial;
  }

  /** Gives the settings as they are kept. */
  set(zone: Placement, settings: Record<string, unknown>, person: Person): Settings {
    const stored: Stored = { version: 1, initial: this.initial(zone, person), saved: asText(settings) };
    const key = this.key(zone, person);
    try {
      this.placeFor(person)?.setItem(key, JSON.stringify(stored));
    } catch (error) {
      // Only an author is promised that a save lasts.
      if (person.mode === "authoring") throw error;
    }
    this.current.set(key, stored);
    return stored.saved;
  }

  private initial(zone: Placement, { mode }: Person): Settings {
    return mode === "authoring" ? asText(zone.settings) : this.get(zone, { mode: "authoring" });
  }

  private placeFor({ mode }: Person): Pick<Storage, "getItem" | "setItem"> | undefined {
    return mode === "authoring" ? this.storage.lasting?.() : this.storage.tab?.();
  }

  private load(key: string, person: Person): Stored | null {
    try {
      return JSON.parse(this.placeFor(person)?.getItem(key) ?? "null");
    } catch {
      return null;
    }
  }

  private key(zone: Placement, { mode, uniqueUserId = "" }: Person): string {
    const viewer = mode === "viewing" ? [uniqueUserId] : [];
    return `trexkit-workbench:${JSON.stringify([this.workbook, zone.name, ...viewer])}`;
  }
}
