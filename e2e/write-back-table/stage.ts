import type { Locator } from "@playwright/test";
import type { DatasetDefinition } from "@trexkit/contract";
import type { OpenOptions, Sheet, Workbench, Workbook } from "@trexkit/testing";
import { test as base, expect } from "../support";
import type { TestServer } from "../support/server";
import { SALES, WriteBackStage } from "../support/write-back-stage";

export const PLAN: DatasetDefinition = {
  name: "Plan",
  mode: "one",
  keys: [
    { name: "Region", type: "text" },
    { name: "Month", type: "text" },
  ],
  fields: [{ name: "Amount", type: "decimal", scale: 2 }],
};

export const BY_MONTH: Sheet = { ...SALES, columns: ["Month"] };

/** A workbook's source and sheet, with a mark for each region in each month. */
export function orders(
  regions = ["East", "North", "West"],
  months = ["January", "February", "March"],
): Pick<Workbook, "dataSources" | "sheets"> {
  const fields = [
    { name: "Region", type: "string" as const },
    { name: "Month", type: "string" as const },
    { name: "Sales", type: "float" as const },
  ];
  const rows = regions.flatMap((region, down) =>
    months.map((month, across) => [region, month, 100 * (down + 1) + across]),
  );
  return { dataSources: [{ name: "Orders", fields, rows }], sheets: [BY_MONTH] };
}

export class Stage extends WriteBackStage {
  readonly input: Locator = this.frame.locator(".grid-cursor textarea");
  readonly notice: Locator = this.frame.locator(".table-page > .tk-notice").last();
  readonly review: Locator = this.frame.locator(".wb-review");

  constructor(server: TestServer, workbench: Workbench) {
    super(server, workbench, { app: "write-back-table", name: "Table", width: 900 });
  }

  /** Months run across, if the dataset has them. */
  override workbook(parts: Partial<Workbook> = {}, settings: object = {}): Workbook {
    const acrossKeyId = this.dataset?.keys.find(({ name }) => name === "Month")?.id;
    return super.workbook({ ...orders(), ...parts }, { acrossKeyId, ...settings });
  }

  /** Opens the dashboard as a viewer and signs in. */
  async view(parts?: Partial<Workbook>, settings?: object, options?: OpenOptions): Promise<void> {
    await this.workbench.open(this.workbook(parts, settings), { mode: "viewing", ...options });
    await this.signIn();
    await this.frame.locator(".table-footer").waitFor();
  }

  cell(row: number, column: number): Locator {
    return this.frame.locator(`[role=gridcell][data-row="${row}"][data-column="${column}"]`);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.workbench.page.keyboard.press(key);
  }

  /** Types key by key; `\n` is Enter and `\t` is Tab. */
  async type(text: string): Promise<void> {
    await this.press(...Array.from(text, (key) => ({ "\n": "Enter", "\t": "Tab" })[key] ?? key));
  }

  async enter(row: number, column: number, text: string): Promise<void> {
    await this.cell(row, column).click();
    await this.type(`${text}\n`);
  }

  /** Puts text on the browser's clipboard, as another program would, and presses the keys that paste. */
  async paste(text: string, html?: string): Promise<void> {
    await this.input.evaluate(
      (_, { text, html }) => {
        window.addEventListener(
          "copy",
          (event: ClipboardEvent): void => {
            event.clipboardData?.setData("text/plain", text);
            if (html) event.clipboardData?.setData("text/html", html);
            event.preventDefault();
            event.stopPropagation();
          },
          { capture: true, once: true },
        );
      },
      { text, html },
    );
    await this.press("ControlOrMeta+c", "ControlOrMeta+v");
  }

  /** What another program would be given by a paste now. */
  async clipboard(): Promise<string> {
    const pasted = await this.input.evaluateHandle(() => ({
      text: new Promise<string>((resolve) => {
        const take = (event: ClipboardEvent): void => {
          resolve(event.clipboardData?.getData("text/plain") ?? "");
          event.preventDefault();
          event.stopPropagation();
        };
        window.addEventListener("paste", take, { capture: true, once: true });
      }),
    }));
    await this.press("ControlOrMeta+v");
    return (await pasted.evaluate(({ text }) => text)).replaceAll("\r\n", "\n");
  }

  /** The drawn rows under the header, each as its cells joined by `|`. */
  async expectRows(...rows: string[]): Promise<void> {
    const drawn = (): Promise<string[]> =>
      this.frame
        .locator(".grid-body, .grid-foot")
        .evaluateAll((lines) =>
          lines.map((line) =>
            Array.from(line.querySelectorAll(".grid-cell"), (cell) => cell.textContent).join("|"),
          ),
        );
    await expect.poll(drawn).toEqual(rows);
  }

  async expectAt(name: string): Promise<void> {
    await expect(this.input).toHaveAttribute("aria-label", name);
  }

  async save(outcome: string | RegExp = /^Saved/): Promise<void> {
    await this.frame.locator(".table-footer .tk-button-primary").click();
    await expect(this.frame.locator(".wb-review, .table-page > .tk-notice").last()).toContainText(outcome);
  }

  /** Each stored record's values in a line. */
  async lines(): Promise<string[]> {
    return (await this.stored()).map((values) => Object.values(values).map(String).join(" ")).sort();
  }
}

export const test = base.extend<{ stage: Stage }>({
  stage: async ({ server, workbench }, use) => use(await new Stage(server, workbench).prepare()),
});

export { expect, SALES };
