import type { Fault } from "./protocol/faults";
import type { Host } from "./protocol/host";
import { zoneName } from "./protocol/layout";
import type { Call, Notice } from "./protocol/log";
import type { Settings } from "./protocol/settings-store";
import { fieldKnownAs } from "./protocol/wire";
import { clearedFilter } from "./query/filter";
import { summarize, summaryColumns, tooltipLines } from "./query/summary";
import type { Mark } from "./query/view";
import { named } from "./session/session";
import type {
  CategoricalFilter,
  Filter,
  Formatting,
  RangeFilter,
  RelativeDateFilter,
  Sheet,
  Value,
  Zone,
} from "./workbook/format";
import { placements } from "./workbook/placements";

/** Names marks by their dimensions' labels or values: `"East"`, or `["East", "Chairs"]` for those with both. */
export type MarkName = string | string[];

/** A filter's new state; `{}` clears it. */
export type FilterChange = Pick<CategoricalFilter, "values" | "exclude"> &
  Pick<RangeFilter, "min" | "max" | "nulls"> &
  Partial<Pick<RelativeDateFilter, "period" | "range" | "n" | "anchor">>;

/** New contents for some of a sheet's shelves and tiles, or new formatting. */
export type SheetChange = Partial<Omit<Sheet, "name" | "dataSource" | "extension">>;

export type ZoneChange = Partial<Pick<Zone, "x" | "y" | "width" | "height" | "floating" | "hidden">>;

/** What a test can do to a running workbench. The page offers it as `window.trexkitWorkbench`. */
export interface Controls {
  /** The sheet's summary data as text, one array for each row, in the view's order. */
  cells(sheet: string): string[][];
  /** The dimensions' labels of each selected mark. */
  selected(sheet: string): string[][];
  /** Replaces the selection, in one event. No names clear it. */
  select(sheet: string, marks: MarkName[]): void;
  /** The `data-mark` attribute of the first mark with that name. */
  markIndex(sheet: string, mark: MarkName): number;
  editSheet(sheet: string, change: SheetChange): void;
  /** Renames a sheet, as an author does. */
  renameSheet(sheet: string, newName: string): void;
  /** The tooltip that the sheet's viz extension has open: each value by its field's name. */
  tooltip(sheet: string): Record<string, string> | null;
  /** Without `sheet`, changes the field's filter on every sheet that has the field. */
  setFilter(field: string, change: FilterChange, sheet?: string): void;
  setParameter(name: string, value: Value): void;
  parameter(name: string): Value;
  setFormatting(formatting: Formatting): void;
  /** Moves, resizes, hides or shows each zone of that name, as an author does. */
  editZone(name: string, change: ZoneChange): void;
  /** Reads every live source again. */
  refresh(): Promise<void>;
  isInitialized(extension: string): boolean;
  /** Picks Configure from the extension's menu. */
  configure(extension: string): void;
  /** Closes the newest dialog, as its close button does. */
  closeDialog(): void;
  settings(extension: string): Settings;
  /** The commands received so far, oldest first. */
  calls(verb?: string): Call[];
  /** The events sent to extensions so far, oldest first. */
  events(id?: string): Notice[];
  /** Forgets the calls and the events. */
  clearCalls(): void;
  addFault(fault: Fault): void;
  clearFaults(verb?: string): void;
}

/** Tests written for Trexkit 0.1 ask for the export verb by this name. */
const FORMER_EXPORT_VERB = "report-render-complete";

function changedFilter(old: Filter, change: FilterChange): Filter {
  const { field } = old;
  const { period, range = "current" } = change;
  if (period) return { ...change, type: "relative-date", field, period, range };
  if ("min" in change || "max" in change || "nulls" in change) return { ...change, type: "range", field };
  return change.values ? { ...change, type: "categorical", field } : clearedFilter(old);
}

export function createControls(host: Host): Controls {
  const { session } = host;
  const options = (): { locale: string } => ({ locale: host.environment.locale });

  function labelsOf(sheet: string): (mark: Mark) => string[] {
    const view = session.view(sheet);
    const columns = summaryColumns(view, options()).slice(0, view.dimensions.length);
    return (mark) => columns.map((column) => column.label(mark));
  }

  function marksNamed(sheet: string, name: MarkName): Mark[] {
    const { marks } = session.view(sheet);
    const labels = labelsOf(sheet);
    const parts = [name].flat();
    const found = marks.filter((mark) => {
      const shown = labels(mark);
      const unused = new Set(shown.keys());
      // Each part takes a dimension of its own, so that ["A", "A"] does not name the mark A, B.
      return parts.every((part) =>
        unused.delete(
          [...unused].find((at) => shown[at] === part || `${mark.dimensions[at]}` === part) ?? -1,
        ),
      );
    });
    if (found.length > 0) return found;
    const examples = marks.slice(0, 5).map((mark) => JSON.stringify(labels(mark)));
    throw new Error(`"${sheet}" has no mark ${JSON.stringify(name)}. It starts with: ${examples.join(", ")}`);
  }

  return {
    cells: (sheet) => {
      const view = session.view(sheet);
      const { columns, marks } = summarize(view, view.marks, options());
      return marks.map((mark) => columns.map((column) => column.label(mark)));
    },
    selected: (sheet) => session.selectedMarks(sheet).map(labelsOf(sheet)),
    select: (sheet, names) => {
      const marks = names.flatMap((name) => marksNamed(sheet, name));
      session.select(sheet, marks);
    },
    markIndex: (sheet, name) => session.view(sheet).marks.indexOf(marksNamed(sheet, name)[0] as Mark),
    editSheet: (sheet, change) => session.editSheet(sheet, change),
    renameSheet: (sheet, newName) => session.renameSheet(sheet, newName),
    tooltip: (sheet) =>
      host.tooltip?.frame.extension.zone.name === sheet
        ? Object.fromEntries(tooltipLines(session.view(sheet), host.tooltip.mark, host.environment.locale))
        : null,
    setFilter: (name, change, only) => {
      const sheets = only === undefined ? session.workbook.sheets.map((sheet) => sheet.name) : [only];
      const done = new Set<string>();
      for (const sheet of sheets) {
        const field = fieldKnownAs(session, sheet, name.replace(/^TRUNC_/, ""), "en")?.ref;
        if (field === undefined || done.has(sheet)) continue;
        const old = session.filtersOf(sheet).find((filter) => filter.field === field);
        for (const each of old ? session.sheetsOf(old) : [sheet]) done.add(each);
        session.setFilter(sheet, changedFilter(old ?? { type: "categorical", field }, change));
      }
      if (done.size === 0) throw new Error(`There is no field "${name}" on: ${sheets.join(", ")}.`);
    },
    setParameter: (name, value) => session.setParameter(name, value),
    parameter: (name) => session.parameter(name).value,
    setFormatting: (formatting) => session.setFormatting(formatting),
    editZone: (name, change) => {
      const zones = session.workbook.dashboards.flatMap((dashboard) =>
        dashboard.zones.map((zone) => ({ name: zoneName(zone), zone, dashboard })),
      );
      named(zones, name, "zone");
      for (const { zone, dashboard } of zones.filter((each) => each.name === name)) {
        Object.assign(zone, change);
        session.emit({ type: "layout", dashboard });
      }
    },
    refresh: async () => {
      await Promise.all(session.workbook.dataSources.map((source) => session.refresh(source)));
    },
    isInitialized: (extension) => host.frameOf(extension)?.initialized ?? false,
    configure: (extension) => {
      const frame = host.frameOf(extension);
      if (host.environment.mode !== "authoring") throw new Error("Only authors can configure an extension.");
      if (!frame?.menuIds.includes("configure")) {
        throw new Error(`"${extension}" has not passed a configure callback to initializeAsync.`);
      }
      frame.notify("context-menu-click", { id: "configure" });
    },
    closeDialog: () => {
      const dialog = host.dialogs[host.dialogs.length - 1];
      if (!dialog) throw new Error("No dialog is open.");
      host.closeDialog(dialog);
    },
    settings: (extension) =>
      host.settings.get(named(placements(session.workbook), extension, "extension"), host.environment),
    calls: (asked) => {
      const verb = asked === FORMER_EXPORT_VERB ? "report-extension-render-complete" : asked;
      return host.log.calls().filter((call) => verb === undefined || call.verb === verb);
    },
    events: (id) => host.log.notices().filter((notice) => id === undefined || notice.event === id),
    clearCalls: () => host.log.clear(),
    addFault: (fault) => host.faults.add(fault),
    clearFaults: (verb) => host.faults.clear(verb),
  };
}
