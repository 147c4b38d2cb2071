import { expect, type FrameLocator } from "@playwright/test";
import type { Dataset, DatasetDefinition, Grant, RecordPage, Values } from "@trexkit/contract";
import type { Sheet, Workbench, Workbook } from "@trexkit/testing";
import type { TestServer } from "./server";

export const PASSWORD = "a long password";

export const SALES: Sheet = {
  name: "Sales",
  dataSource: "Orders",
  type: "text",
  rows: ["Region"],
  measures: ["SUM(Sales)"],
};

/** A server with the admin "ann", and a dashboard with a write-back extension beside its sheets. */
export class WriteBackStage {
  token = "";
  dataset!: Dataset;
  readonly frame: FrameLocator;

  constructor(
    readonly server: TestServer,
    readonly workbench: Workbench,
    /** The width is out of the dashboard's 1200. */
    private readonly zone: { app: string; name: string; width: number },
  ) {
    this.frame = workbench.extension(zone.name).frame;
  }

  async api<T>(method: string, path: string, body?: unknown): Promise<T> {
    const response = await fetch(`${this.server.url}/api/v1${path}`, {
      method,
      headers: {
        authorization: `Bearer ${this.token}`,
        ...(body ? { "content-type": "application/json" } : {}),
      },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(await response.text());
    return (response.status === 204 ? undefined : await response.json()) as T;
  }

  async prepare(): Promise<this> {
    await this.server.addUser("ann", { admin: true, password: PASSWORD });
    this.token = (
      await this.api<{ token: string }>("POST", "/login", { username: "ann", password: PASSWORD })
    ).token;
    return this;
  }

  /** The same dataset, as another admin saves to it. */
  async colleague(username: string): Promise<Pick<WriteBackStage, "change" | "update">> {
    await this.server.addUser(username, { admin: true, password: PASSWORD });
    const other = new WriteBackStage(this.server, this.workbench, this.zone);
    return Object.assign(other, { dataset: this.dataset, token: await this.server.createToken(username) });
  }

  async create(definition: DatasetDefinition): Promise<void> {
    this.dataset = await this.api("POST", "/datasets", definition);
  }

  async grant(...grants: Grant[]): Promise<void> {
    await this.api("PUT", `/datasets/${this.dataset.id}/rights`, { grants });
  }

  change(...changes: object[]): Promise<{ records: { id: string; version: number }[] }> {
    return this.api("POST", `/datasets/${this.dataset.id}/changes`, { changes });
  }

  /** Updates the stored record that has these values, as a colleague would. */
  async update(where: Values, values: Values): Promise<void> {
    const { records } = await this.api<RecordPage>("GET", `/datasets/${this.dataset.id}/records`);
    const record = records.find((own) =>
      Object.entries(where).every(([name, value]) => own.values[name] === value),
    );
    await this.change({ op: "update", id: record?.id, version: record?.version, values });
  }

  /** Keeps colleagues' changes from the page, until the function that this resolves with is called. */
  holdLiveChanges(): Promise<() => Promise<void>> {
    return this.block("**/head*");
  }

  /** The next save is stored, but its answer is lost, and the page can't ask about it until this is undone. */
  async loseNextAnswer(): Promise<() => Promise<void>> {
    await this.workbench.page.route("**/changes", (route) => route.fetch().then(() => route.abort()), {
      times: 1,
    });
    return this.block("**/changes/settle");
  }

  async block(url: string): Promise<() => Promise<void>> {
    const { page } = this.workbench;
    await page.route(url, (route) => route.abort());
    return () => page.unroute(url);
  }

  async stored(): Promise<Values[]> {
    const { records } = await this.api<{ records: { values: Values }[] }>(
      "GET",
      `/datasets/${this.dataset.id}/records`,
    );
    return records.map(({ values }) => values);
  }

  /** Configured for the dataset, if one has been created, with each key taken from the field of its name. */
  workbook(parts: Partial<Workbook> = {}, settings: object = {}): Workbook {
    const sheets = parts.sheets ?? [SALES];
    const value = this.dataset && {
      server: "",
      site: "default",
      sheet: "Sales",
      title: "",
      refreshSheets: ["Sales"],
      datasetId: this.dataset.id,
      keys: this.dataset.keys.map(({ id, name }) => ({ keyId: id, field: name })),
      ...settings,
    };
    const left = 1200 - this.zone.width;
    const height = 800 / sheets.length;
    return {
      version: 1,
      name: this.zone.name,
      dataSources: [
        {
          name: "Orders",
          fields: [
            { name: "Region", type: "string" },
            { name: "Sales", type: "float" },
          ],
          rows: [
            ["East", 100],
            ["West", 250],
            ["North", null],
          ],
        },
      ],
      dashboards: [
        {
          name: "Plan",
          zones: [
            ...sheets.map(({ name }, index) => ({
              type: "sheet" as const,
              sheet: name,
              x: 0,
              y: index * height,
              width: left,
              height,
            })),
            {
              type: "extension",
              name: this.zone.name,
              x: left,
              y: 0,
              width: this.zone.width,
              height: 800,
              manifest: `${this.server.url}/manifests/${this.zone.app}.trex`,
              url: `${this.server.url}/extensions/${this.zone.app}/index.html`,
              settings: value ? { trexkit: JSON.stringify({ version: 1, value }) } : {},
            },
          ],
        },
      ],
      ...parts,
      sheets,
    };
  }

  /** Where storage is blocked, as under `harsh`, each load of an extension needs a sign-in, in its page or its dialog. */
  async signInAgain(frame: FrameLocator = this.frame): Promise<void> {
    if (this.workbench.profile === "harsh") await this.signIn(frame);
  }

  async signIn(frame: FrameLocator = this.frame, username = "ann"): Promise<void> {
    await frame.locator("[autocomplete=username]").fill(username);
    await frame.locator("[type=password]").fill(PASSWORD);
    await frame.locator("[type=password]").press("Enter");
    await expect(frame.locator("[type=password]")).toHaveCount(0);
  }
}
