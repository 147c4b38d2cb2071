import { readFileSync } from "node:fs";
import type { Dataset } from "@trexkit/contract";
import type { OpenOptions, Workbench, Workbook } from "@trexkit/testing";
import { test as base } from "../support/sandbox";
import type { TestServer } from "../support/server";
import { WriteBackStage } from "../support/write-back-stage";

export { expect } from "../support";

export const WRITE_BACK_APPS = ["write-back-form", "write-back-table", "ranking"];
export const APPS = [...WRITE_BACK_APPS, "date-range", "waterfall", "sync-scrollbar"];
/** What the extension is called in each of these workbooks. */
export const NAME = "Extension";

const read = (file: string): string => readFileSync(new URL(`released/${file}`, import.meta.url), "utf8");
const idsOf = ({ id, keys, fields }: Dataset): string[] => [
  id,
  ...[...keys, ...fields].map((each) => each.id),
];

/**
 * The workbooks in `released/`. Their settings are those that each extension's dialog saved at c390b1d, in English,
 * and must never be rewritten.
 */
export class Released extends WriteBackStage {
  constructor(server: TestServer, workbench: Workbench) {
    super(server, workbench, { app: "", name: NAME, width: 0 });
  }

  /** Creates the workbook's dataset, if it has one. Only the server's ids and address are replaced. */
  async load(app: string): Promise<Workbook> {
    let text = read(`${app}.json`).replace('"/manifests/', `"${this.server.url}/manifests/`);
    if (!WRITE_BACK_APPS.includes(app)) return JSON.parse(text);
    const saved: Dataset = JSON.parse(read(`${app}.dataset.json`));
    const withoutId = <T extends { id: string }>({ id: _, ...rest }: T): Omit<T, "id"> => rest;
    if (!this.token) await this.prepare();
    await this.create({
      name: app,
      mode: saved.mode,
      keys: saved.keys.map(withoutId),
      fields: saved.fields.map(withoutId),
    });
    const ids = idsOf(this.dataset);
    for (const [at, id] of idsOf(saved).entries()) text = text.replaceAll(id, ids[at] ?? id);
    return JSON.parse(text);
  }

  /** Opens it as a viewer, who signs in if there is a dataset. */
  async open(app: string, options?: OpenOptions): Promise<void> {
    await this.workbench.open(await this.load(app), { mode: "viewing", ...options });
    if (WRITE_BACK_APPS.includes(app)) await this.signIn();
  }
}

export const test = base.extend<{ released: Released }>({
  workbenchProfile: "harsh",
  released: async ({ server, workbench }, use) => use(new Released(server, workbench)),
});
