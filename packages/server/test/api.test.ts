import { LIMITS } from "@trexkit/contract";
import { Dataset, RecordHistory, RecordPage } from "@trexkit/contract/wire";
import { expect, test } from "vitest";
import { insert, PLAN, setUp } from "./support";

async function withPlan(definition = PLAN) {
  const server = await setUp();
  const ana = await server.user("ana");
  const dataset = await ana.createDataset(definition);
  return { ...server, ana, dataset, id: dataset.id };
}

test("a dataset is created, listed, changed and archived", async () => {
  const { ana, dataset, id } = await withPlan();
  expect(Dataset.parse(dataset)).toMatchObject({ table: "plan", archived: false });
  expect(await ana.listDatasets()).toEqual([dataset]);
  await expect(ana.createDataset(PLAN)).rejects.toMatchObject({
    status: 409,
    code: "ERR_DATASET_ALREADY_EXISTS_EXCEPTION",
  });

  const changed = await ana.updateDataset(id, {
    fields: [...dataset.fields, { name: "Note", type: "text" }],
  });
  expect(changed.fields.map(({ column }) => column)).toEqual(["amount", "note"]);
  expect(await ana.getDataset(id)).toEqual(changed);

  expect(await ana.archiveDataset(id)).toMatchObject({ archived: true });
  expect(await ana.listDatasets()).toEqual([]);
  await expect(ana.getDataset(id)).rejects.toMatchObject({ status: 404, code: "ERR_WIDGET_NOT_FOUND" });
});

test("records are paged, found by key and read as of a time", async () => {
  const { ana, id } = await withPlan();
  await ana.applyChanges(id, [insert("a"), insert("b", "2.5"), insert("c")]);
  const first = RecordPage.parse(await ana.listRecords(id, { limit: 2 }));
  const second = await ana.listRecords(id, { limit: 2, cursor: String(first.next) });
  expect([...first.records, ...second.records].map(({ values }) => values.Region)).toEqual(["a", "b", "c"]);
  expect(second.next).toBeNull();
  expect((await ana.queryRecords(id, { keys: [{ Region: "b" }] })).records).toMatchObject([
    { username: "ana", values: { Amount: "2.50" } },
  ]);
  expect((await ana.listRecords(id, { asOf: "2001-01-01T00:00:00+01:00" })).records).toEqual([]);
  await expect(ana.listRecords(id, { asOf: "01/02/2027" })).rejects.toMatchObject({ status: 400 });
  await expect(ana.listRecords(id, { cursor: "nonsense" })).rejects.toMatchObject({ status: 422 });
});

test("a stale version gets 409 with the current record, and the batch is not written", async () => {
  const { ana, id, user } = await withPlan();
  const recordId = String((await ana.applyChanges(id, [insert("West")])).records[0]?.id);
  const edit = { op: "update" as const, id: recordId, version: 1, values: { Amount: "2" } };
  await (await user("ben", { admin: true })).applyChanges(id, [edit]);

  const current = { version: 2, username: "ben", values: { Amount: "2.00" } };
  await expect(ana.applyChanges(id, [insert("East"), edit])).rejects.toMatchObject({
    status: 409,
    code: "ERR_CONFLICT",
    details: { current, conflicts: [{ record: 1, current }] },
  });
  expect((await ana.listRecords(id)).records).toHaveLength(1);
  expect(RecordHistory.parse(await ana.recordHistory(id, recordId)).history).toHaveLength(2);
  await expect(ana.recordHistory(id, "a/b")).rejects.toMatchObject({
    status: 404,
    code: "ERR_RECORD_NOT_FOUND",
  });
});

test("a repeated Idempotency-Key writes once", async () => {
  const { ana, id } = await withPlan({ ...PLAN, mode: "many" });
  const save = (region: string) => ana.applyChanges(id, [insert(region)], { idempotencyKey: "k" });
  const [first, second] = await Promise.all([save("West"), save("West")]);
  expect(second).toEqual(first);
  await expect(save("East")).rejects.toMatchObject({ status: 422, code: "ERR_IDEMPOTENCY_KEY_REUSED" });
  expect((await ana.listRecords(id)).records).toHaveLength(1);
});

test("a bad value is refused by record and field", async () => {
  const { ana, id } = await withPlan();
  await expect(ana.applyChanges(id, [insert("West"), insert("East", "-1")])).rejects.toMatchObject({
    status: 422,
    code: "ERR_INVALID_INPUT",
    details: { problems: [{ record: 1, field: "Amount", problem: { code: "too-small" } }] },
  });
});

test("fields may be named like an object's own properties", async () => {
  const { ana, id } = await withPlan({
    ...PLAN,
    keys: [],
    fields: ["__proto__", "constructor"].map((name) => ({ name, type: "text" })),
  });
  await ana.applyChanges(id, [{ op: "insert", values: JSON.parse('{"__proto__":"a"}') }]);
  expect(JSON.stringify((await ana.listRecords(id)).records[0]?.values)).toBe(
    '{"__proto__":"a","constructor":null}',
  );
});

test("a malformed request is told what is wrong", async () => {
  const { app, ana, id } = await withPlan();
  const post = async (url: string, payload: string | Buffer, type = "application/json") => {
    const headers = { authorization: `Bearer ${ana.token}`, "content-type": type };
    const response = await app.inject({ method: "POST", url, payload, headers });
    return `${response.statusCode} ${response.json().code} ${response.json().message}`;
  };
  const url = `/api/v1/datasets/${id}/changes`;
  expect(await post(url, "{")).toMatch(/^400 ERR_INVALID_INPUT .*JSON/);
  expect(await post(url, "")).toMatch(/^400 ERR_INVALID_INPUT body/);
  expect(await post(url, Buffer.from(JSON.stringify({ changes: [insert("Zürich")] }), "latin1"))).toMatch(
    /^400 .*UTF-8/,
  );
  expect(await post(url, "a=b", "text/plain")).toMatch(/^400 .*Content-Type/);
  expect(await post(url, '{"changes":[{"op":"delete","id":"x"}]}')).toMatch(
    /^400 ERR_INVALID_INPUT version: /,
  );
  expect(await post(url, JSON.stringify({ changes: Array(LIMITS.changesPerBatch + 1).fill(0) }))).toMatch(
    /^400 .*at most 100000/,
  );
  expect(
    await post(
      "/api/v1/datasets",
      JSON.stringify({ ...PLAN, fields: [{ name: "A", type: "text", requierd: true }] }),
    ),
  ).toMatch(/^400 .*requierd/);
  expect(await post("/api/v1/login", " ".repeat(2 ** 20 + 1))).toMatch(/^413 ERR_TOO_LARGE .*1 MiB/);
  expect(await post("/api/v1/datasets/%zz/changes", "{}")).toMatch(/^400 ERR_INVALID_INPUT/);
});
