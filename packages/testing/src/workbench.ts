import type { Page } from "@playwright/test";
import type {
  Call,
  FilterChange,
  Formatting,
  Notice,
  Profile,
  Value,
  Workbook,
  ZoneChange,
} from "@trexkit/host";
import { runsExtensions } from "@trexkit/host/environment";
import { placements } from "@trexkit/host/placements";
import { control } from "./control";
import { ExtensionHandle } from "./extension";
import { frameScripts } from "./frame-scripts";
import { type ServedWorkbench, serveWorkbench, type ViewOptions } from "./serve";
import { SheetHandle } from "./sheet";

export interface OpenOptions extends ViewOptions {
  /** Short for the quirk `blockedStorage`. */
  blockStorage?: boolean;
  /** Set to false for an extension that is not expected to start. */
  waitForExtensions?: boolean;
}

export interface FaultOptions {
  /** Only the next call. */
  once?: boolean;
  /** Only calls about this sheet. */
  sheet?: string;
}

const WCAG_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** The workbench in a Playwright page. */
export class Workbench {
  private server?: ServedWorkbench;
  private workbook?: Workbook;
  private options: OpenOptions = {};
  private readonly initScripts: { dispose(): Promise<void> }[] = [];

  /** `profile` holds wherever `open` names none. */
  constructor(
    readonly page: Page,
    readonly profile: Profile = "kind",
  ) {}

  /** Shows the workbook, and waits until the extensions on its dashboard have started. */
  async open(workbook: Workbook, options: OpenOptions = {}): Promise<void> {
    this.server ??= await serveWorkbench(workbook);
    this.server.setWorkbook(workbook);
    this.workbook = workbook;
    this.options = options;
    for (const script of this.initScripts.splice(0)) await script.dispose();
    const { blockStorage, profile = this.profile } = options;
    const view = { ...options, profile, quirks: { blockedStorage: blockStorage, ...options.quirks } };
    for (const script of frameScripts(view)) this.initScripts.push(await this.page.addInitScript(script));
    await this.page.goto(this.server.urlFor(view));
    await this.page.locator("main").waitFor();
    const failure = await this.page.locator(".start-failure [role=alert]").allTextContents();
    if (failure.length > 0) throw new Error(`The workbook did not open: ${failure}`);
    await this.started();
  }

  /** Opens the workbook again, with these options changed. Saved settings stay; selections and filters do not. */
  reload(options: OpenOptions = {}): Promise<void> {
    if (!this.workbook) throw new Error("Call open() before reload().");
    return this.open(this.workbook, { ...this.options, faults: undefined, ...options });
  }

  /** Reloads with an edited workbook. Saved settings stay while the workbook and the zone keep their names. */
  replaceWorkbook(workbook: Workbook): Promise<void> {
    this.workbook = workbook;
    return this.reload();
  }

  async showDashboard(name: string): Promise<void> {
    const tabs = this.page.getByRole("navigation", { name: "Dashboards" });
    await tabs.getByRole("button", { name, exact: true }).click();
    this.options = { ...this.options, dashboard: name };
    await this.started();
  }

  sheet(name: string): SheetHandle {
    return new SheetHandle(this.page, name);
  }

  /** A viz extension goes by the name of its sheet. */
  extension(name: string): ExtensionHandle {
    return new ExtensionHandle(this.page, name);
  }

  /** Takes the values to keep, `{values, exclude}`, `{min, max, nulls}` or `{period, range, n}`; `{}` clears the filter. */
  setFilter(field: string, change: FilterChange | Value[], sheet?: string): Promise<void> {
    return control(this.page, "setFilter", field, Array.isArray(change) ? { values: change } : change, sheet);
  }

  setParameter(name: string, value: Value): Promise<void> {
    return control(this.page, "setParameter", name, value);
  }

  parameter(name: string): Promise<Value> {
    return control(this.page, "parameter", name);
  }

  setFormatting(formatting: Formatting): Promise<void> {
    return control(this.page, "setFormatting", formatting);
  }

  /** Moves, resizes, hides or shows a zone, which goes by the name of what it holds. */
  editZone(name: string, change: ZoneChange): Promise<void> {
    return control(this.page, "editZone", name, change);
  }

  /** Reads every live data source again. */
  refresh(): Promise<void> {
    return control(this.page, "refresh");
  }

  /** The commands that extensions have sent since the page loaded, oldest first. */
  calls(verb?: string): Promise<Call[]> {
    return control(this.page, "calls", verb);
  }

  /** The events that extensions have been sent, such as `filter-changed`, oldest first. */
  events(id?: string): Promise<Notice[]> {
    return control(this.page, "events", id);
  }

  clearCalls(): Promise<void> {
    return control(this.page, "clearCalls");
  }

  /** Makes a verb, such as `get-selected-marks` or `*`, reject without running. */
  fail(verb: string, { message, ...options }: FaultOptions & { message?: string } = {}): Promise<void> {
    return control(this.page, "addFault", { verb, ...options, error: message ?? `${verb} failed.` });
  }

  /** The verb runs at once and its answer arrives late, so it may be stale by then. */
  delay(verb: string, delayMs: number, options: FaultOptions = {}): Promise<void> {
    return control(this.page, "addFault", { verb, ...options, delayMs });
  }

  /** Ends the failures and delays of one verb, or of all. */
  restore(verb?: string): Promise<void> {
    return control(this.page, "clearFaults", verb);
  }

  /** What axe finds against WCAG AA in the page and all its frames, one line for each element. */
  async accessibilityViolations(): Promise<string[]> {
    const { AxeBuilder } = await import("@axe-core/playwright").catch((cause: unknown) => {
      throw new Error("To check accessibility, install @axe-core/playwright.", { cause });
    });
    const { violations } = await new AxeBuilder({ page: this.page }).withTags(WCAG_AA).analyze();
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target.join(" > ")}: ${failureSummary}`),
    );
  }

  async close(): Promise<void> {
    await this.server?.close();
    this.server = undefined;
  }

  private async started(): Promise<void> {
    const { waitForExtensions = true, exporting, tableauVersion } = this.options;
    if (!waitForExtensions || !this.workbook) return;
    if (!runsExtensions({ exporting: Boolean(exporting), tableauVersion })) return;
    const { dashboards } = this.workbook;
    const shown = dashboards.find(({ name }) => name === this.options.dashboard) ?? dashboards[0];
    for (const { name } of placements(this.workbook, shown)) await this.extension(name).ready();
  }
}
