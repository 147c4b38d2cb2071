import type { Locator, Page } from "@playwright/test";
import type { MarkName, SheetChange } from "@trexkit/host";
import { control } from "./control";

/** A sheet on the open dashboard. A mark is named by its labels: `"East"` or `["East", "Chairs"]`. */
export class SheetHandle {
  readonly locator: Locator;

  constructor(
    private readonly page: Page,
    readonly name: string,
  ) {
    this.locator = page.locator(`[data-sheet=${JSON.stringify(name)}]`);
  }

  /** Replaces the selection with every mark that has one of the names, in a single event. */
  select(...marks: MarkName[]): Promise<void> {
    return control(this.page, "select", this.name, marks);
  }

  clearSelection(): Promise<void> {
    return this.select();
  }

  /** The element of the first mark with that name. */
  async mark(name: MarkName): Promise<Locator> {
    const index = await control(this.page, "markIndex", this.name, name);
    return this.locator.locator(`[data-mark="${index}"]`).first();
  }

  /** Clicks with the mouse; `add` holds Ctrl. */
  async click(name: MarkName, { add = false } = {}): Promise<void> {
    await (await this.mark(name)).click({ modifiers: add ? ["ControlOrMeta"] : [] });
  }

  /** Drags a rectangle with the mouse, from the middle of one mark to the middle of another. */
  async drag(from: MarkName, to: MarkName): Promise<void> {
    await (await this.mark(from)).hover();
    const end = await (await this.mark(to)).boundingBox();
    if (!end) throw new Error(`The mark ${JSON.stringify(to)} is not visible.`);
    await this.page.mouse.down();
    await this.page.mouse.move(end.x + end.width / 2, end.y + end.height / 2, { steps: 3 });
    await this.page.mouse.up();
  }

  /** Changes its shelves, tiles or formatting, as an author does: `{ encodings: { step: ["Region"] } }`. */
  edit(change: SheetChange): Promise<void> {
    return control(this.page, "editSheet", this.name, change);
  }

  /** Renames it, as an author does. Use `workbench.sheet(newName)` from then on. */
  rename(newName: string): Promise<void> {
    return control(this.page, "renameSheet", this.name, newName);
  }

  /** The tooltip that its viz extension has open, as values by field name, or null. */
  tooltip(): Promise<Record<string, string> | null> {
    return control(this.page, "tooltip", this.name);
  }

  /** The sheet's data as formatted text: a row for each mark, dimensions first. */
  cells(): Promise<string[][]> {
    return control(this.page, "cells", this.name);
  }

  /** The labels of each selected mark. */
  selected(): Promise<string[][]> {
    return control(this.page, "selected", this.name);
  }
}
