import { ROUTES as CONTRACT } from "@trexkit/contract/routes";
import { expect, test } from "vitest";
import { insert, PLAN, setUp, temporaryDir } from "./support";

/** What is answered to: nobody, a member without rights, another site's admin, the dataset's owner, the site's admin. */
type Statuses = [anonymous: Outcome, member: Outcome, stranger: Outcome, owner: Outcome, admin: Outcome];
/** "in" is any success. */
type Outcome = "in" | number;

const PUBLIC: Statuses = ["in", "in", "in", "in", "in"];
const SIGNED_IN: Statuses = [401, "in", "in", "in", "in"];
const AUTHOR: Statuses = [401, 403, "in", "in", "in"];
const ADMIN: Statuses = [401, 403, "in", 403, "in"];
/** An admin's route that names something of the site. */
const ADMIN_HERE: Statuses = [401, 403, 404, 403, "in"];
const DATASET: Statuses = [401, 403, 404, "in", "in"];
/** It names a dataset of the site, and needs no right to it. */
const SITE_DATASET: Statuses = [401, "in", 404, "in", "in"];
const all = (status: number): Statuses => [status, status, status, status, status];

const WRONG = { username: "nobody", password: "a wrong password" };
const ONE_DAY = { edges: ["2026-01-01T00:00:00Z", "2026-01-02T00:00:00Z"] };
const CSV = "Region,Amount\nEast,2\n";
const CELLS = [
  { field: "Region", value: "East" },
  { field: "Amount", value: "2" },
];

/** Switched off, so that nothing runs; asking to run it is 422. */
const fileAction = (name: string) => ({ type: "file", name, path: `${name}.csv`, enabled: false }) as const;

/** A route's statuses, and a body that it accepts. A function gets the ids of what `furnish` made. */
const ROUTES: Record<string, [Statuses, (object | string | ((ids: Record<string, string>) => object))?]> = {
  "GET /healthz": [PUBLIC],
  "GET /readyz": [PUBLIC],
  "GET /auth/options": [PUBLIC],
  "POST /auth/hand-overs": [PUBLIC],
  "POST /auth/hand-overs/progress": [PUBLIC, { secret: "unknown" }],
  "POST /auth/hand-overs/confirm": [all(400), { secret: "unknown", code: "123456" }],
  "POST /api/v1/login": [all(401), WRONG],
  "POST /twbe/api/user/login": [all(401), WRONG],
  "POST /api/v1/logout": [SIGNED_IN],
  "GET /api/v1/me": [SIGNED_IN],
  "GET /api/v1/users": [ADMIN],
  "POST /api/v1/users": [ADMIN, ({ fresh }) => ({ username: fresh })],
  "PATCH /api/v1/users/{id}": [ADMIN_HERE, { role: "member" }],
  "GET /api/v1/groups": [ADMIN],
  "POST /api/v1/groups": [ADMIN, ({ fresh }) => ({ name: fresh })],
  "PATCH /api/v1/groups/{id}": [ADMIN_HERE, { memberIds: [] }],
  "DELETE /api/v1/groups/{id}": [ADMIN_HERE],
  "GET /api/v1/directory": [AUTHOR],
  "GET /api/v1/tokens": [SIGNED_IN],
  "POST /api/v1/tokens": [SIGNED_IN, { name: "script" }],
  "DELETE /api/v1/tokens/{id}": [[401, 404, 404, "in", "in"]],
  "GET /api/v1/audit": [ADMIN],
  "POST /api/v1/audit/activity": [ADMIN, ONE_DAY],
  "GET /api/v1/setup": [ADMIN],
  "GET /api/v1/summaries": [AUTHOR],
  "GET /api/v1/datasets": [SIGNED_IN],
  "POST /api/v1/datasets": [AUTHOR, ({ fresh }) => ({ ...PLAN, name: fresh })],
  "GET /api/v1/datasets/{id}": [DATASET],
  "PATCH /api/v1/datasets/{id}": [DATASET, {}],
  "DELETE /api/v1/datasets/{id}": [DATASET],
  "GET /api/v1/datasets/{id}/removed-fields": [DATASET],
  "POST /api/v1/datasets/{id}/preview": [DATASET, {}],
  "POST /api/v1/datasets/{id}/restore": [DATASET],
  "POST /api/v1/datasets/{id}/purge": [[401, 403, 404, 403, 422], { confirm: "while in use" }],
  "GET /api/v1/datasets/{id}/rights": [DATASET],
  "PUT /api/v1/datasets/{id}/rights": [DATASET, { grants: [] }],
  "GET /api/v1/datasets/{id}/locks": [DATASET],
  "POST /api/v1/datasets/{id}/locks": [DATASET, { reason: "Closed" }],
  "DELETE /api/v1/datasets/{id}/locks/{lockId}": [DATASET],
  "GET /api/v1/datasets/{id}/audit": [DATASET],
  "POST /api/v1/datasets/{id}/audit/activity": [DATASET, ONE_DAY],
  "POST /api/v1/datasets/{id}/browse": [DATASET, {}],
  "POST /api/v1/datasets/{id}/changes": [DATASET, { changes: [insert("East")] }],
  "GET /api/v1/datasets/{id}/changes": [DATASET],
  "POST /api/v1/datasets/{id}/changes/settle": [SITE_DATASET, { idempotencyKey: "lost" }],
  "GET /api/v1/datasets/{id}/head": [DATASET],
  "POST /api/v1/datasets/{id}/records/grid": [DATASET, { rows: [["West"]] }],
  "POST /api/v1/datasets/{id}/drafts/query": [DATASET, { zone: "Table" }],
  "PUT /api/v1/datasets/{id}/drafts/{draftId}": [DATASET, { zone: "Table", content: "1", revision: 1 }],
  "GET /api/v1/datasets/{id}/records": [DATASET],
  "POST /api/v1/datasets/{id}/records/query": [DATASET, {}],
  "GET /api/v1/datasets/{id}/records/{recordId}/history": [DATASET],
  "POST /api/v1/datasets/{id}/records/{recordId}/restore": [DATASET, { version: 1, currentVersion: 1 }],
  "POST /api/v1/datasets/{id}/import/preview": [DATASET, CSV],
  "POST /api/v1/datasets/{id}/import": [DATASET, CSV],
  "GET /api/v1/datasets/{id}/export": [DATASET],
  "POST /api/v1/datasets/{id}/export": [
    DATASET,
    {
      rows: [],
      members: [{ values: [], labels: [] }],
      columns: [{ kind: "measure", member: 0, name: "Sales", additive: true, decimals: 0, values: [] }],
      totalsRow: false,
    },
  ],
  "GET /api/v1/actions": [ADMIN],
  "GET /api/v1/actions/options": [ADMIN],
  "GET /api/v1/datasets/{id}/actions": [ADMIN_HERE],
  "POST /api/v1/datasets/{id}/actions": [ADMIN_HERE, ({ fresh }) => fileAction(fresh)],
  "PUT /api/v1/datasets/{id}/actions/{actionId}": [ADMIN_HERE, ({ fresh }) => fileAction(fresh)],
  "DELETE /api/v1/datasets/{id}/actions/{actionId}": [ADMIN_HERE],
  "POST /api/v1/datasets/{id}/actions/{actionId}/run": [[401, 403, 404, 403, 422]],
  "POST /api/v1/datasets/{id}/actions/{actionId}/discard": [ADMIN_HERE],
  "POST /twbe/api/dataset/appendData": [
    DATASET,
    ({ datasets }) => ({ widgetId: datasets, records: [CELLS] }),
  ],
};

const QUERIES = {
  "GET /api/v1/datasets/{id}/changes": { since: "0" },
  // Such a request is let in by a way of its own.
  "GET /api/v1/datasets/{id}/head": { recent: "true" },
};

/** Besides the public routes, all that an admin's token reaches once it is limited to the dataset. */
const FOR_LIMITED_TOKENS =
  /^(POST \S+logout|GET \S+\/(me|datasets|datasets\/\{id\})|\w+ \S+\/(changes|head|drafts|records|import|export|appendData)\b.*)$/;

test("every route of the OpenAPI document lets in exactly whom it should", { timeout: 120_000 }, async () => {
  const { app, store } = await setUp({
    allowFolders: [temporaryDir()],
    // The hand-over's routes exist only beside a provider. It is never contacted.
    publicUrl: "http://localhost",
    signIn: { providers: { okta: { type: "oidc", issuer: "http://localhost", clientId: "trexkit" } } },
  });
  const add = (username, role, site = "default") =>
    store.users.add({ site, username, role, passwordHash: null });
  const member = await add("mia", "member");
  const owner = await add("ana", "author");
  const admin = await add("root", "admin");
  // The owner's namesake, since a dataset belongs to a name.
  const stranger = await add("ana", "admin", "emea");
  const actor = { ...owner, system: "direct_call" } as const;
  let count = 0;

  /** By the path's parameter, or for `{id}` by the segment before it. */
  async function furnish(): Promise<Record<string, string>> {
    const name = `Made ${count++}`;
    const { id } = await store.datasets.create(actor, { ...PLAN, name });
    const where = [{ key: "Region", in: ["North"] }];
    return {
      datasets: id,
      recordId: (await store.records.apply(actor, id, [insert("West")])).records[0].id,
      lockId: (await store.rights.lock(actor, id, { reason: "Closed", where })).id,
      groups: (await store.groups.create(actor, { name })).id,
      tokens: (await store.tokens.issue(owner, "api", 3_600_000)).id,
      actionId: (await store.actions.create(actor, id, fileAction(name))).id,
      users: member.id,
    };
  }

  let ids = await furnish();
  async function call(
    route: string,
    user,
    { site = user?.site, datasetIds = undefined } = {},
  ): Promise<Outcome> {
    const [method, path] = route.split(" ");
    const body = ROUTES[route][1];
    const token = user && (await store.tokens.issue(user, "api", 3_600_000, { datasetIds })).token;
    const { statusCode } = await app.inject({
      method,
      url: path.replace(
        /(\w+)\/\{(\w+)\}/g,
        (_, kind, name) => `${kind}/${ids[name === "id" ? kind : name] ?? "x"}`,
      ),
      query: QUERIES[route],
      headers: user ? { authorization: `Bearer ${token}`, extensionsite: site } : {},
      payload: typeof body === "function" ? body({ ...ids, fresh: `New ${count++}` }) : body,
    });
    if (statusCode >= 400) return statusCode;
    if (method !== "GET") ids = await furnish();
    return "in";
  }

  const { paths } = (await app.inject("/api/v1/openapi.json")).json();
  const documented = Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, { security }]) => ({
      route: `${method.toUpperCase()} ${path}`,
      open: security.length === 0,
    })),
  );
  expect(documented.map(({ route }) => route).sort(), "Each route needs a line in ROUTES").toEqual(
    Object.keys(ROUTES).sort(),
  );

  const promised = Object.keys(CONTRACT).map((name) => name.replace(/:(\w+)/g, "{$1}"));
  expect(
    promised.filter((route) => !(route in ROUTES)),
    "Each route of the contract is served",
  ).toEqual(["POST /auth/demo"]);

  const elsewhere = [(await furnish()).datasets];
  for (const { route, open } of documented) {
    const statuses = [];
    for (const user of [undefined, member, stranger, owner, admin]) statuses.push(await call(route, user));
    expect.soft(statuses, route).toEqual(ROUTES[route][0]);
    if (open) continue;
    expect
      .soft(await call(route, stranger, { site: "default" }), `${route} with another site's token`)
      .toBe(401);
    const limited = FOR_LIMITED_TOKENS.test(route) ? "in" : 403;
    expect
      .soft(await call(route, admin, { datasetIds: [ids.datasets] }), `${route} with a limited token`)
      .toBe(limited);
    if (![DATASET, SITE_DATASET].includes(ROUTES[route][0])) continue;
    expect
      .soft(await call(route, admin, { datasetIds: elsewhere }), `${route} with another dataset's token`)
      .toBe(403);
  }
});
