import { readFile } from "node:fs/promises";
import type { Locator } from "@playwright/test";
import { typeInto } from "@trexkit/files/testing";
import type { Stage } from "./stage";

export const filePanel = ({ frame }: Stage): Locator => frame.locator(".table-files");

export const press = ({ frame }: Stage, name: string): Promise<void> =>
  frame.getByRole("button", { name, exact: true }).click();

export function chooseFile(
  stage: Stage,
  name: string,
  content: string | Uint8Array | number[],
): Promise<void> {
  const buffer = typeof content === "string" ? Buffer.from(content) : Buffer.from(content);
  return filePanel(stage).getByLabel("CSV, TSV or Excel file").setInputFiles({ name, mimeType: "", buffer });
}

/** Exports the table as it is shown, and types into the file. */
export async function exportAndType(
  stage: Stage,
  cells: Parameters<typeof typeInto>[1],
): Promise<Uint8Array> {
  await press(stage, "Export");
  const [download] = await Promise.all([
    stage.workbench.page.waitForEvent("download"),
    press(stage, "This table, for Excel"),
  ]);
  return typeInto(await readFile(await download.path()), cells);
}
