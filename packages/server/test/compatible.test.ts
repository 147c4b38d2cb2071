import { expect, test } from "vitest";
import { hashPassword } from "../src/auth/passwords";
import { insert, PLAN, setUp } from "./support";

const DEFINITION = {
  name: "Forecast",
  keys: [
    { name: "Country", type: "text" },
    { name: "MONTH(Order Date)", type: "integer" },
  ],
  fields: [
    { name: "Plan", type: "integer" },
    { name: "Stretch", type: "decimal", scale: 1 },
  ],
};
const cells = (values) => Object.entries(values).map(([field, value]) => ({ field, value }));
const norway = (values) => cells({ Country: "Norway", "MONTH(Order Date)": 1, ...values });

async function script(mode) {
  const server = await setUp();
  const client = await server.user("ana", { site: "emea", admin: true });
  const { id } = await client.createDataset({ ...DEFINITION, mode });
  const append = async (records, widgetId = id, token = client.token) => {
    const response = await fetch(`${server.baseUrl}/twbe/api/dataset/appendData`, {
      method: "POST",
      headers: {
        Authorization: `Bearer ${token}`,
        ExntensionSite: "emea",
        "Content-Type": "application/json",
      },
      body: JSON.stringify({ widgetId, system: "direct_call", records }),
    });
    return { status: response.status, ...(await response.json()) };
  };
  const stored = async () =>
    (await client.listRecords(id)).records.map(({ values }) => Object.values(values));
  return { append, stored };
}

test("signs in with multipart or URL-encoded form data", async () => {
  const { baseUrl, store } = await setUp();
  await store.users.add({
    site: "emea",
    username: "änn",
    admin: false,
    passwordHash: await hashPassword("p&ss word=ü long"),
  });
  const login = (body) =>
    fetch(`${baseUrl}/twbe/api/user/login`, { method: "POST", body, headers: { ExtensionSite: "emea" } });
  for (const body of [new FormData(), new URLSearchParams()]) {
    body.set("username", "änn");
    expect((await login(body)).status).toBe(400);
    body.set("password", "wrong");
    expect((await login(body)).status).toBe(401);
    body.set("password", "p&ss word=ü long");
    expect(await store.tokens.userOf((await (await login(body)).json()).token)).toMatchObject({
      username: "änn",
    });
  }
});

test("a `many` dataset stores each row, in either nesting", async () => {
  const { append, stored } = await script("many");
  const chile = cells({ Country: "Chile", "MONTH(Order Date)": "2", Plan: 120 });
  expect(await append([[norway({ Plan: "5000" }), norway({ Stretch: 300 })], chile])).toMatchObject({
    status: 200,
    code: "SUCCESS",
  });
  expect(await stored()).toEqual([
    ["Norway", 1, 5000, null],
    ["Norway", 1, null, "300.0"],
    ["Chile", 2, 120, null],
  ]);
});

test.each(["one", "one-per-user"])("a `%s` dataset merges rows into the key's record", async (mode) => {
  const { append, stored } = await script(mode);
  await append([[norway({ Plan: "5000" }), norway({ Stretch: "300" })]]);
  await append([norway({ Plan: "6000" })]);
  expect(await stored()).toEqual([["Norway", 1, 6000, "300.0"]]);
});

test("a refusal has the compatible status and code, names its cause and writes nothing", async () => {
  const { append, stored } = await script("one");
  const good = norway({ Plan: 1 });
  for (const [row, cause] of [
    [norway({ Plan: "many" }), 'records[1]: "Plan" must be a whole number'],
    [norway({ plan: 1 }), '"plan" is not a key or field'],
    [norway({}), "at least one field"],
    [cells({ Country: "Chile", Plan: 1 }), 'the key "MONTH(Order Date)" is missing'],
    ["text", "a list of {field, value}"],
  ]) {
    expect(await append([good, row])).toMatchObject({
      status: 500,
      code: "ERR_INSERT_DATA",
      message: expect.stringContaining(cause),
    });
  }
  expect(await append([good], "nothing")).toMatchObject({ status: 404, code: "ERR_WIDGET_NOT_FOUND" });
  expect(await append([good], undefined, "expired")).toMatchObject({ status: 401 });
  expect(await stored()).toEqual([]);
});

test("previews, restores, the audit trail and purging go through the client", async () => {
  const { user } = await setUp();
  const [admin, member] = [await user("ana", { admin: true }), await user("ben")];
  const { id, table } = await admin.createDataset(PLAN);
  const [record] = (await admin.applyChanges(id, [insert("East")])).records;
  await admin.applyChanges(id, [{ op: "delete", ...record }]);
  expect(await admin.restoreRecord(id, record.id, { version: 1, currentVersion: 2 })).toEqual({
    ...record,
    version: 3,
    seq: 3,
  });
  expect(await admin.previewUpdate(id, { name: "Budget" })).toMatchObject([{ action: "renameDataset" }]);
  expect((await admin.auditTrail({ datasetId: id, action: "INSERT_DATA" })).entries).toHaveLength(2);
  await admin.archiveDataset(id);
  await expect(admin.archiveDataset(id)).rejects.toMatchObject({
    status: 404,
    code: "ERR_UNKOWN_DATASET_EXCEPTION",
  });
  for (const call of [
    () => member.auditTrail(),
    () => member.restoreDataset(id),
    () => member.purgeDataset(id, table),
  ]) {
    await expect(call()).rejects.toMatchObject({ status: 403 });
  }
  expect(await admin.restoreDataset(id)).toMatchObject({ name: "Plan", archived: false });
  await admin.archiveDataset(id);
  expect(await admin.listDatasets({ archived: true })).toHaveLength(1);
  await admin.purgeDataset(id, table);
  expect((await admin.auditTrail({ limit: 1 })).entries).toMatchObject([
    { action: "PURGE_DATASET", username: "ana" },
  ]);
});
