import { WriteBackClient, type WriteBackError } from "@trexkit/api-client/write-back";
import { type DatasetHead, LIMITS } from "@trexkit/contract";
import { expect, onTestFinished, test } from "vitest";
import { insert, PLAN, setUp, temporaryDir } from "./support";

/** What a watcher has been told: heads, and the statuses of failures. */
function watched(client: WriteBackClient, id: string) {
  const told: (DatasetHead | number)[] = [];
  onTestFinished(
    client.watchDataset(id, {
      onHead: (head) => told.push(head),
      onError: ({ status }: WriteBackError) => told.push(status),
    }),
  );
  const until = (expected: unknown) => expect.poll(() => told.at(-1), { timeout: 20_000 }).toEqual(expected);
  return { told, until };
}

async function twoServers() {
  const dataDir = temporaryDir();
  const [first, second] = [await setUp({ dataDir }), await setUp({ dataDir, logLevel: "info" })];
  const ana = await first.user("ana", { admin: true });
  const { token } = await first.user("mia", { role: "member" });
  const [mia, miaOnSecond] = [first, second].map(({ baseUrl }) => new WriteBackClient({ baseUrl, token }));
  const dataset = await ana.createDataset(PLAN);
  await ana.admin.setRights(dataset.id, { grants: [{ to: "everyone", access: "read" }] });
  return { first, second, ana, mia, miaOnSecond, dataset, id: dataset.id };
}

test("the stamp is equal on two servers, and changes with the dataset or the caller's access, not with a save", async () => {
  const { ana, mia, miaOnSecond, dataset, id } = await twoServers();
  const miaId = (await ana.admin.listUsers()).find(({ username }) => username === "mia").id;
  let last = await mia.datasetHead(id);
  await ana.applyChanges(id, [insert("West")]);
  expect(await miaOnSecond.datasetHead(id)).toEqual({ seq: last.seq + 1, stamp: last.stamp });
  for (const change of [
    () => ana.updateDataset(id, { name: "Budget" }),
    () => ana.updateDataset(id, { fields: [...dataset.fields, { name: "Note", type: "text" }] }),
    () => ana.admin.addLock(id, { reason: "Closed" }),
    () => ana.admin.setRights(id, { grants: [{ to: "everyone", access: "write" }] }),
    () => ana.admin.createGroup({ name: "West", memberIds: [miaId] }),
    () => ana.admin.updateUser(miaId, { role: "admin" }),
  ]) {
    await change();
    const head = await miaOnSecond.datasetHead(id);
    expect(head.stamp, String(change)).not.toBe(last.stamp);
    expect(await mia.datasetHead(id)).toEqual(head);
    last = head;
  }
});

test("a watcher hears of what happens through another server, and leaves no log", {
  timeout: 60_000,
}, async () => {
  const { second, ana, mia, miaOnSecond, id } = await twoServers();
  const logged = second.log.length;
  const { told, until } = watched(miaOnSecond, id);
  const { stamp } = await mia.datasetHead(id);
  await until({ seq: 1, stamp });
  await ana.applyChanges(id, [insert("West")]);
  await until({ seq: 2, stamp });
  expect(told).toHaveLength(2);

  await ana.admin.setRights(id, { grants: [] });
  await until(403);
  await ana.admin.setRights(id, { grants: [{ to: "everyone", access: "write" }] });
  await until(await mia.datasetHead(id));
  await ana.archiveDataset(id);
  await until(404);
  await ana.restoreDataset(id);
  await until(await mia.datasetHead(id));
  await mia.logout();
  await until(401);
  expect(second.log.slice(logged)).toEqual([]);
});

test("the feed never holds more than `most` changes, and skips a commit that alone has more", async () => {
  const { user } = await setUp();
  const ana = await user("ana");
  const { id } = await ana.createDataset(PLAN);
  for (const regions of ["ab", "c", "defg", "hij"])
    await ana.applyChanges(
      id,
      [...regions].map((name) => insert(name)),
    );
  const read = async (since: number, most: number, limit?: number) => {
    const { changes, ...rest } = await ana.listChanges(id, { since, most, limit });
    return { regions: changes.map(({ values }) => values.Region).join(""), ...rest };
  };
  expect(await read(0, 3)).toEqual({ regions: "abc", seq: 2, more: true });
  expect(await read(2, 3)).toEqual({ regions: "", seq: 3, more: true, skipped: true });
  expect(await read(3, 3)).toEqual({ regions: "hij", seq: 4, more: false });
  expect(await read(3, 2)).toEqual({ regions: "", seq: 4, more: false, skipped: true });
  expect(await read(2, 9, 1)).toEqual({ regions: "defg", seq: 3, more: true });
  expect(await read(4, 1)).toEqual({ regions: "", seq: 4, more: false });
});

test("a grid, a settlement and a draft travel through the client", async () => {
  const { user, log } = await setUp({ logLevel: "info" });
  const ana = await user("ana");
  const notes = ["A", "B"].map((name) => ({ name, type: "text" as const, default: name }));
  const { id } = await ana.createDataset({ ...PLAN, fields: [...PLAN.fields, ...notes] });
  await ana.applyChanges(id, [insert("West", "2")], { idempotencyKey: "stored" });
  const small = await ana.queryGrid(id, { rows: [["West"], ["East"]] });
  expect(small).toMatchObject({
    seq: 1,
    values: [
      ["2.00", null],
      ["A", null],
      ["B", null],
    ],
    writers: ["ana"],
    writer: [0, -1],
  });
  const rows = Array.from({ length: LIMITS.placesPerGrid }, (_, place) => [place % 2 ? "East" : "West"]);
  expect(await ana.queryGrid(id, { rows })).toEqual({
    ...small,
    values: small.values.map((pair) => rows.map((_, place) => pair[place % 2])),
    writer: rows.map((_, place) => small.writer[place % 2]),
  });
  await expect(ana.queryGrid(id, { rows: [...rows, ["West"]] })).rejects.toThrow("at most 50000 places");

  for (const row of ["West", [["West"]], [{}], Array(17).fill("West")])
    await expect(ana.queryGrid(id, { rows: [["East"], row] })).rejects.toThrow(
      "rows[1]: Give a list of up to 16",
    );

  expect(await ana.settleSave(id, "stored")).toEqual({ saved: true, seq: 1 });
  expect(await ana.settleSave(id, "lost")).toEqual({ saved: false });
  await expect(ana.applyChanges(id, [insert("East")], { idempotencyKey: "lost" })).rejects.toMatchObject({
    status: 409,
    code: "ERR_SAVE_WITHDRAWN",
  });

  const zone = "\0\ud800日".padEnd(LIMITS.zoneLength, "日");
  const content = 'hush\0\udc00"日'.padEnd(LIMITS.draftLength, "x");
  await ana.drafts.keep(id, "a/b", { zone, content: "hush", revision: 0 }, { keepalive: true });
  await ana.drafts.keep(id, "long", { zone, content, revision: 1 });
  await expect(ana.drafts.keep(id, "long", { zone, content: `${content}!`, revision: 2 })).rejects.toThrow(
    "A draft holds at most",
  );
  const drafts = await ana.drafts.list(id, zone);
  expect(drafts.map((draft) => [draft.id, draft.content === content])).toEqual([
    ["a/b", false],
    ["long", true],
  ]);
  expect(log.join()).not.toContain("hush");
}, 60_000);
