import type { FrameLocator } from "@playwright/test";
import type { DatasetDefinition } from "@trexkit/contract";
import type { OpenOptions, Workbench, Workbook } from "@trexkit/testing";
import { test as base, expect } from "../support";
import type { TestServer } from "../support/server";
import { PASSWORD, SALES, WriteBackStage } from "../support/write-back-stage";

export const FORECAST: DatasetDefinition = {
  name: "Forecast",
  mode: "one",
  keys: [{ name: "Region", type: "text" }],
  fields: [
    { name: "Amount", type: "decimal", scale: 2, required: true, min: "0" },
    { name: "Due", type: "date" },
    { name: "Note", type: "text" },
  ],
};

export const COMMENTS: DatasetDefinition = {
  ...FORECAST,
  name: "Comments",
  mode: "many",
  fields: [{ name: "Note", type: "text", multiline: true }],
};

export class Stage extends WriteBackStage {
  readonly form: FrameLocator = this.frame;

  constructor(server: TestServer, workbench: Workbench) {
    super(server, workbench, { app: "write-back-form", name: "Form", width: 400 });
  }

  /** Creates the dataset, opens the dashboard as a viewer and signs in. */
  async view(definition: DatasetDefinition, parts?: Partial<Workbook>, options?: OpenOptions): Promise<void> {
    await this.create(definition);
    await this.workbench.open(this.workbook(parts), { mode: "viewing", ...options });
    await this.signIn();
    await this.form.locator("h1").waitFor();
  }

  /** Selects marks and waits until the form has read what is stored for them. */
  async select(...marks: string[]): Promise<void> {
    await this.workbench.sheet("Sales").select(...marks);
    await expect(this.form.locator(".form-marks li")).toHaveCount(marks.length);
    for (const mark of marks) await expect(this.form.locator(".form-marks")).toContainText(mark);
    await expect(this.form.getByText("Loading…")).toHaveCount(0);
  }

  async save(outcome: string | RegExp = /^Saved/): Promise<void> {
    await this.form.locator("form [type=submit]").last().click();
    await expect(this.form.locator("form > .tk-notice")).toContainText(outcome);
  }
}

export const test = base.extend<{ stage: Stage; form: FrameLocator }>({
  stage: async ({ server, workbench }, use) => use(await new Stage(server, workbench).prepare()),
  form: async ({ stage }, use) => use(stage.form),
});

export { expect, PASSWORD, SALES };
