import { once } from "node:events";
import { request } from "node:http";
import { connect } from "node:net";
import { json } from "node:stream/consumers";
import { ROUTES, type Route } from "@trexkit/contract/routes";
import { expect, onTestFinished, test, vi } from "vitest";
import { IncomingBody } from "../src/requests/incoming-body";
import { Room } from "../src/requests/room";
import { insert, PLAN, setUp } from "./support";

const MIB = 1024 ** 2;
const APPEND = "/twbe/api/dataset/appendData";
const changesOf = (id: string) => `/api/v1/datasets/${id}/changes`;
const batch = (region: string, bytes = 0) => JSON.stringify({ changes: [insert(region)] }).padEnd(bytes);

async function withPlan(bodyLimits = {}) {
  const server = await setUp({ bodyLimits });
  const ana = await server.user("ana", { admin: true });
  const { id } = await ana.createDataset(PLAN);

  /** Sends all of a body but its last byte. */
  function begin(path: string, token: string, body: string, { method = "POST", chunked = false } = {}) {
    const length = chunked ? {} : { "content-length": Buffer.byteLength(body) };
    const headers = { authorization: `Bearer ${token}`, "content-type": "application/json", ...length };
    const sending = request(server.baseUrl + path, { method, headers, agent: false });
    onTestFinished(() => void sending.destroy());
    sending.on("error", () => undefined).write(body.slice(0, -1));
    const answer = new Promise((resolve) => sending.on("response", resolve)).then(async (response) => ({
      status: response.statusCode,
      retryAfter: response.headers["retry-after"],
      ...(await json(response)),
    }));
    return { answer, finish: () => sending.end(body.slice(-1)) && answer, leave: () => sending.destroy() };
  }
  const send = (...request: Parameters<typeof begin>) => begin(...request).finish();
  const regions = async () => (await ana.listRecords(id)).records.map(({ values }) => values.Region);
  return { ...server, ana, id, begin, send, regions };
}

/** Gives a way to wait until a method has been called so often. */
function watch(prototype: object, method: string) {
  const spy = vi.spyOn(prototype, method);
  onTestFinished(() => spy.mockRestore());
  return (times: number) => vi.waitFor(() => expect(spy).toHaveBeenCalledTimes(times), 20_000);
}

test("every route that needs a right refuses before its body has arrived", async () => {
  const { user, id, begin } = await withPlan();
  const { token } = await user("mia", { role: "member" });
  for (const [name, { access, datasetInBody }] of Object.entries<Route>(ROUTES)) {
    const [method, path] = name.replace(":id", id).split(" ");
    if (method === "GET" || !/^(site|dataset):/.test(access) || datasetInBody) continue;
    expect(await begin(path, token, "[[[", { method }).answer, name).toMatchObject({ status: 403 });
  }
});

test.each([
  ["small", 200_000],
  ["large", 800_000],
])("a %s appendData is held to the right, then to the count, then to its shape", async (_, rows) => {
  const { user, ana, id, send } = await withPlan();
  const append = (token: string, count: number) =>
    send(APPEND, token, JSON.stringify({ records: Array(count).fill(["a", 1]), widgetId: id }));
  const mia = await user("mia", { role: "member" });
  expect(await append(mia.token, rows)).toMatchObject({ status: 403, code: "ERR_FORBIDDEN" });
  expect((await append(ana.token, rows)).details.problems).toEqual([
    { message: expect.stringMatching(/^records: Send at most 100000/) },
  ]);
  expect((await append(ana.token, rows / 8)).details.problems).toHaveLength(1_000);
});

test("a refusal quotes only a little of a request, and keeps its remedy", async () => {
  const { ana, id, send } = await withPlan();
  const name = "x".repeat(MIB / 2);
  const requests = [
    [changesOf(id), { changes: [{ op: "insert", values: { [name]: 1 } }] }, /same case/],
    [APPEND, { widgetId: id, records: [[{ field: name, value: 1 }]] }, /same case/],
    ["/api/v1/datasets", { ...PLAN, [name]: 1 }, /Unrecognized key/],
  ];
  for (const [path, body, message] of requests) {
    const answer = await send(path, ana.token, JSON.stringify(body));
    expect(answer.message).toMatch(message);
    expect(JSON.stringify(answer).length).toBeLessThan(10_000);
  }
});

test("a batch that is read in slices is stored, and its faults have their positions as data", async () => {
  const { ana, id } = await withPlan();
  const changes = Array.from({ length: 10_001 }, (_, index) => insert(`${index}`.padEnd(320, "é")));
  const faulty = changes.with(9_000, { op: "delete", id: "x" }).with(9_500, 7);
  const refusal = await ana.applyChanges(id, faulty).catch((error) => error);
  expect(refusal.details.problems).toEqual([
    { record: 9_000, message: expect.stringMatching(/^version: /) },
    { record: 9_500, message: expect.stringMatching(/^change: /) },
  ]);
  expect(refusal.message).toBe(refusal.details.problems[0].message);

  const { records } = await ana.applyChanges(id, changes);
  expect(new Set(records.map((record) => record.id)).size).toBe(10_001);
  const { history } = await ana.recordHistory(id, records[10_000].id);
  expect(history[0].values.Region).toBe(changes[10_000].values.Region);
});

test("large bodies wait for room, small ones pass, and no caller or dataset takes it all", async () => {
  const { user, ana, id, begin, send, regions } = await withPlan({ memoryBytes: 2 * MIB });
  const entered = watch(Room.prototype, "enter");
  const ben = await user("ben", { admin: true });
  const other = await ben.createDataset({ ...PLAN, name: "Other" });
  const first = begin(changesOf(id), ana.token, batch("first", MIB));
  await entered(1);
  const sameDataset = send(changesOf(id), ben.token, batch("same dataset", MIB));
  const sameCaller = send(changesOf(other.id), ana.token, batch("same caller", MIB));
  await entered(3);

  expect(await send(changesOf(other.id), ben.token, batch("neither", MIB))).toMatchObject({ status: 200 });
  await ana.applyChanges(id, [insert("small")]);
  const cells = Object.entries(insert("appended").values).map(([field, value]) => ({ field, value }));
  const append = JSON.stringify({ widgetId: id, records: [cells] }).padEnd(MIB);
  expect(await send(APPEND, ben.token, append)).toMatchObject({ status: 503, code: "ERR_BUSY" });
  expect(await regions()).toEqual(["small"]);
  expect((await ben.listRecords(other.id)).records).toHaveLength(1);

  first.leave();
  expect(await Promise.all([sameDataset, sameCaller])).toMatchObject([{ status: 200 }, { status: 200 }]);
  expect(await regions()).toEqual(["small", "same dataset"]);
});

test("a body that finds no room in time is told when to retry, also one of unknown length", async () => {
  const { ana, id, begin, send } = await withPlan({ waitMs: 20 });
  const entered = watch(Room.prototype, "enter");
  const first = begin(changesOf(id), ana.token, batch("first", MIB), { chunked: true });
  await entered(1);
  const second = () => send(changesOf(id), ana.token, batch("second", MIB), { chunked: true });
  expect(await second()).toMatchObject({ status: 503, code: "ERR_BUSY", retryAfter: "5" });
  expect(await first.finish()).toMatchObject({ status: 200 });
  expect(await second()).toMatchObject({ status: 200 });
});

test("a stalled body of any kind is timed out", async () => {
  const { ana, id, begin } = await withPlan({ stallMs: 120 });
  const paths = [
    changesOf(id),
    `/api/v1/datasets/${id}/import`,
    APPEND,
    "/api/v1/login",
    "/twbe/api/user/login",
  ];
  const answers = await Promise.all(paths.map((path) => begin(path, ana.token, batch("West")).answer));
  expect(answers).toMatchObject(paths.map(() => ({ status: 408, code: "ERR_REQUEST_TIMEOUT" })));
});

test("whoever loses a token or a right while a body is on its way stores nothing", async () => {
  const { user, ana, id, begin, regions } = await withPlan({ slowMs: 0 });
  await ana.admin.setRights(id, { grants: [{ to: "everyone", access: "write" }] });
  const [ben, cleo] = [await user("ben"), await user("cleo")];
  const reading = watch(IncomingBody.prototype, "receive");
  const [save, upload, late] = [
    begin(changesOf(id), ben.token, batch("West")),
    begin(`/api/v1/datasets/${id}/import`, ben.token, "Region,Amount\nEast,2\n"),
    begin(changesOf(id), cleo.token, batch("North")),
  ];
  await reading(3);
  const users = await ana.admin.listUsers();
  await ana.admin.updateUser(users.find(({ username }) => username === "ben").id, { disabled: true });
  expect(await Promise.all([save.finish(), upload.finish()])).toMatchObject([
    { status: 401 },
    { status: 401 },
  ]);
  await ana.admin.setRights(id, { grants: [] });
  expect(await late.finish()).toMatchObject({ status: 403 });
  expect(await regions()).toEqual([]);
});

test("no unfinished request keeps the server from closing", async () => {
  const { app, baseUrl, ana, id, begin } = await withPlan({
    closingMs: 50,
    stallMs: 6_000,
    memoryBytes: 2 * MIB,
  });
  const reading = watch(IncomingBody.prototype, "receive");
  const stalled = [
    begin(changesOf(id), ana.token, batch("in the room", MIB)),
    begin(changesOf(id), ana.token, batch("waiting", MIB)),
    begin(`/api/v1/datasets/${id}/import`, ana.token, "Region,Amount\nEast,2\n"),
  ];
  const port = Number(new URL(baseUrl).port);
  const [halfHeaders, refused] = [connect(port, "127.0.0.1"), connect(port, "127.0.0.1")];
  const closed = [halfHeaders, refused].map(
    (socket) => new Promise((resolve) => socket.on("error", resolve).on("close", resolve)),
  );
  halfHeaders.resume().write("POST /api/v1/login HTTP/1.1\r\nHost: local");
  refused.write(`POST ${changesOf(id)} HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\n{`);
  expect(String(await once(refused, "data"))).toContain("401");
  await reading(3);
  await Promise.all([app.close(), ...closed]);
  expect(await stalled[2].answer).toMatchObject({ status: 503, code: "ERR_BUSY" });
});
