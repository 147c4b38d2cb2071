import { expect } from "@playwright/test";
import {
  type Controls,
  frameScripts,
  type MarkName,
  type Profile,
  runControl,
  type ServedWorkbench,
  serveWorkbench,
  type ViewOptions,
  type Workbook,
} from "@trexkit/testing";
import type { Chromium87 } from "./chromium87";
import type { Frame87 } from "./frame87";

/** The workbench in Chromium 87. */
export class Workbench87 {
  private server: ServedWorkbench | undefined;

  private readonly scriptIds: string[] = [];

  constructor(
    readonly browser: Chromium87,
    readonly profile: Profile = "kind",
  ) {}

  async open(workbook: Workbook, options: ViewOptions = {}): Promise<void> {
    this.server ??= await serveWorkbench(workbook);
    this.server.setWorkbook(workbook);
    const { Page } = this.browser.client;
    for (const identifier of this.scriptIds.splice(0))
      await Page.removeScriptToEvaluateOnNewDocument({ identifier });
    for (const source of frameScripts(options)) {
      this.scriptIds.push((await Page.addScriptToEvaluateOnNewDocument({ source })).identifier);
    }
    await this.browser.open(this.server.urlFor({ profile: this.profile, ...options }));
    await this.browser.top.waitFor(() => document.querySelector("main") !== null);
  }

  /** Calls a member of `window.trexkitWorkbench`, as in `control("cells", "Sales")`. */
  control<Name extends keyof Controls>(
    name: Name,
    ...args: Parameters<Controls[Name]>
  ): Promise<Awaited<ReturnType<Controls[Name]>>> {
    const result = this.browser.top.evaluate(runControl, { name, args });
    return result as Promise<Awaited<ReturnType<Controls[Name]>>>;
  }

  select(sheet: string, ...marks: MarkName[]): Promise<void> {
    return this.control("select", sheet, marks);
  }

  /** The extension's frame, once it has started. */
  async extension(name: string): Promise<Frame87> {
    await expect.poll(() => this.control("isInitialized", name), { timeout: 30_000 }).toBe(true);
    return this.frameAt(`iframe[data-extension=${JSON.stringify(name)}]`);
  }

  /** Picks Configure from the extension's menu, and gives its dialog's frame. */
  async configure(name: string): Promise<Frame87> {
    await this.extension(name);
    await this.control("configure", name);
    return this.frameAt(`iframe[data-dialog-of=${JSON.stringify(name)}]`);
  }

  async close(): Promise<void> {
    await this.server?.close();
  }

  private async frameAt(selector: string): Promise<Frame87> {
    const url = await this.browser.top.waitFor(
      (wanted) => document.querySelector<HTMLIFrameElement>(wanted)?.src.split("#")[0],
      selector,
    );
    return this.browser.frame(url as string);
  }
}
