import { expect, type FrameLocator, type Locator, type Page } from "@playwright/test";
import type { Settings } from "@trexkit/host";
import { control } from "./control";

const START_TIMEOUT_MS = 30_000;

/** An extension's dialog, whoever opened it. */
export class DialogHandle {
  /** The dialog's window, with its title bar. */
  readonly locator: Locator;
  readonly frame: FrameLocator;

  constructor(page: Page, extension: string) {
    const iframe = page.locator(`iframe[data-dialog-of=${JSON.stringify(extension)}]`);
    this.locator = page.locator("dialog", { has: iframe }).last();
    this.frame = iframe.last().contentFrame();
  }

  /** Presses the close button in its title bar. */
  close(): Promise<void> {
    return this.locator.getByRole("button", { name: "Close dialog" }).click();
  }
}

export class ExtensionHandle {
  /** The iframe element. */
  readonly locator: Locator;
  readonly frame: FrameLocator;
  readonly dialog: DialogHandle;

  constructor(
    private readonly page: Page,
    readonly name: string,
  ) {
    this.locator = page.locator(`iframe[data-extension=${JSON.stringify(name)}]`);
    this.frame = this.locator.contentFrame();
    this.dialog = new DialogHandle(page, name);
  }

  /** Waits until its `initializeAsync` has been answered. Rejects at once if the workbench cannot load it. */
  async ready(): Promise<void> {
    // After a plain `page.goto`, the workbook may still be on its way.
    await this.page.locator("main").waitFor();
    const refusal = this.page.locator(`[data-problem-of=${JSON.stringify(this.name)}]`);
    const state = async (): Promise<string> =>
      (await control(this.page, "isInitialized", this.name)) || (await refusal.count()) > 0
        ? "settled"
        : `not started ${await this.page.getByRole("alert").allTextContents()}`;
    const message = `The extension "${this.name}" should call initializeAsync`;
    await expect.poll(state, { message, timeout: START_TIMEOUT_MS, intervals: [25, 50] }).toBe("settled");
    const [problem] = await refusal.allTextContents();
    if (problem !== undefined) throw new Error(problem);
  }

  /** Picks Configure from its menu, unless it has already opened its dialog, as many do when first added. */
  async configure(): Promise<DialogHandle> {
    await this.ready();
    if (!(await this.dialog.locator.isVisible())) await control(this.page, "configure", this.name);
    await this.dialog.locator.waitFor();
    return this.dialog;
  }

  settings(): Promise<Settings> {
    return control(this.page, "settings", this.name);
  }
}
