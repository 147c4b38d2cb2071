import { onTestFinished, vi } from "vitest";
import { setUp } from "../../server/test/support";
import { Connection, EditingSession, readEntry } from "../src";

export const PLAN = {
  name: "Plan",
  mode: "one",
  keys: [{ name: "Month", type: "text" }],
  fields: [
    { name: "Amount", type: "integer" },
    { name: "Units", type: "integer" },
  ],
};

export const RULES = { deleteBlank: true };

const realFetch = globalThis.fetch;

/** What becomes of a request: it goes through, never arrives, loses its answer, or arrives after the page gave up. */
type Fate = "delivered" | "dropped" | "unanswered" | "late";

function tabStorage(works) {
  const kept = new Map();
  return { read: (key) => kept.get(key), write: (key, value) => works && kept.set(key, value) };
}

/** A real server, and pages whose requests can be made to fail. */
export async function startServer() {
  const server = await setUp();
  const pages = [];
  vi.stubGlobal("window", { addEventListener() {} });
  // Each page calls the server under a path of its own, which tells whose request it is.
  vi.stubGlobal("fetch", async (url, init) => {
    const [, index, path] = /\/page(\d+)(\/.*)/.exec(url) ?? [];
    if (!path) return realFetch(url, init);
    const page = pages[index];
    const send = () => realFetch(server.baseUrl + path, { ...init, signal: undefined });
    const fate = page.fateOf(`${init.method} ${path}`);
    if (fate === "delivered") return send();
    if (fate === "unanswered") await send();
    if (fate === "late") page.late.push(send);
    throw new TypeError("Failed to fetch");
  });
  onTestFinished(async () => {
    await Promise.all(pages.map((page) => page.session?.rest()));
    vi.unstubAllGlobals();
  });
  const owner = await server.user("owner", { admin: true });
  const users = new Map();
  for (const username of ["ann", "bob"])
    users.set(
      username,
      await server.store.users.add({ site: "default", username, role: "author", passwordHash: null }),
    );

  async function create(definition = PLAN, grants = [{ to: "everyone", access: "write" }]) {
    const dataset = await owner.createDataset(definition);
    await owner.admin.setRights(dataset.id, { grants });
    return dataset;
  }

  async function openPage(dataset, username, { storage = false, keys = ["Jan", "Feb", "Mar"] } = {}) {
    const connection = new Connection(`${server.baseUrl}/page${pages.length}`, "default");
    const tab = tabStorage(storage);
    const page = {
      connection,
      session: undefined as EditingSession,
      fateOf: (_request: string): Fate => "delivered",
      late: [],
      /** Saves meet this fate, and the server can't be asked about them. */
      breakSaves(fate: Fate) {
        page.fateOf = (request) =>
          /POST .*\/changes$/.test(request) ? fate : /settle$/.test(request) ? "dropped" : "delivered";
      },
      mend() {
        page.fateOf = () => "delivered";
      },
      async signIn(name = username) {
        const { token } = await server.store.tokens.issue(users.get(name), "api", 3_600_000);
        await connection.accept({ token });
      },
      /** As a reload does: only the tab's storage is left. */
      async load(name = username) {
        await page.session?.rest();
        await page.signIn(name);
        page.session = new EditingSession({
          connection,
          username: name,
          datasetId: dataset.id,
          zone: "zone",
          storage: tab,
        });
        if (!(await page.session.readDataset())) throw page.session.state.getState().failure;
        await page.session.loader.readEveryones(keys.map((key) => JSON.stringify([key])));
      },
      cell: (month, field = 0) => ({
        key: month.startsWith("[") ? month : JSON.stringify([month]),
        field: page.session.dataset.fields[field],
      }),
      type(texts, field = 0) {
        page.session.write(
          Object.entries(texts).map(([month, text]) => {
            const address = page.cell(month, field);
            return { address, entry: readEntry(address.field, String(text)) };
          }),
        );
      },
      shown(month, field = 0) {
        const address = page.cell(month, field);
        return page.session.draft.entry(address.key, address.field).value;
      },
      conflicts: () =>
        keys.filter((month) => page.session.draft.inConflict(page.cell(month).key, page.cell(month).field)),
      save: async (rules = RULES) => (await page.session.save(rules)).status,
    };
    pages.push(page);
    await page.load();
    return page;
  }

  async function stored(dataset, field = "Amount") {
    const { records } = await owner.listRecords(dataset.id);
    return Object.fromEntries(records.map(({ values }) => [values.Month, values[field]]));
  }

  return { ...server, owner, users, create, openPage, stored };
}
