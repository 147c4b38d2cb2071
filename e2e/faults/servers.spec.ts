import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { request } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { type DatasetRecord, LIMITS } from "@trexkit/contract";
import { AUDIT_COUNTS, expect, firstRow, insert, notesOn, test } from "./support";

const statuses = (answers: { status: number }[]) => answers.map(({ status }) => status).sort();

for (const kind of ["sqlite", "postgres"] as const) {
  test(`${kind}: three servers that start together behave as one`, async ({
    startServer,
    newInstance,
  }, testInfo) => {
    const database =
      kind === "sqlite"
        ? `sqlite:${testInfo.outputPath("shared.db")}`
        : (await newInstance(kind).start()).url;
    const servers = await Promise.all([
      startServer({ database }),
      startServer({ database }),
      startServer({ database }),
    ]);
    const notes = await notesOn(servers[0]);
    const race = (save: (n: number) => Parameters<typeof notes.save>[0], key = "") =>
      Promise.all(Array.from({ length: 50 }, (_, n) => notes.save(save(n), { via: servers[n % 3], key })));
    const oneWinner = [200, ...Array(49).fill(409)];

    expect(statuses(await race((n) => [insert("West", `insert ${n}`)]))).toEqual(oneWinner);
    const [{ id }] = (await notes.records()) as [DatasetRecord];
    const edits = await race((n) => [{ op: "update", id, version: 1, values: { Note: `edit ${n}` } }]);
    expect(statuses(edits)).toEqual(oneWinner);
    const repeats = await race(() => [insert("East")], "once");
    expect(repeats).toEqual(Array(50).fill({ status: 200, body: repeats[0]?.body }));

    const winner = edits.findIndex(({ status }) => status === 200);
    for (const server of servers) {
      expect((await notes.records(server)).map(({ values }) => values.Note)).toEqual([`edit ${winner}`, ""]);
    }
  });
}

test("SIGTERM lets a save that is still arriving finish", async ({ server }, testInfo) => {
  testInfo.skip(process.platform === "win32", "Windows has no SIGTERM.");
  const notes = await notesOn(server);
  const upload = request(`http://127.0.0.1:${server.port}/api/v1${notes.path}/changes`, {
    method: "POST",
    headers: { ...notes.headers, Expect: "100-continue" },
  });
  await once(upload, "continue");
  const stopped = server.stop("SIGTERM");
  const listens = async () => {
    const socket = connect(server.port, "127.0.0.1");
    return once(socket, "connect").then(
      () => Boolean(socket.destroy()),
      () => false,
    );
  };
  await expect.poll(listens).toBe(false);

  upload.end(JSON.stringify({ changes: Array.from({ length: 2_000 }, (_, n) => insert(`key ${n}`)) }));
  const [response] = await once(upload, "response");
  expect(await json(response)).toMatchObject({ records: { length: 2_000 } });
  await stopped;
  // SQLite removes this file when its last connection closes in good order.
  expect(existsSync(join(server.dataDir, "trexkit.db-wal"))).toBe(false);
  expect(firstRow(server, undefined, AUDIT_COUNTS)).toEqual(["2000", "2000", "0"]);
});

test("each limit is named when it is passed, and the largest batch is saved", async ({ server }) => {
  const notes = await notesOn(server);
  // The body is never sent: its declared length is enough.
  const upload = request(`http://127.0.0.1:${server.port}/api/v1${notes.path}/changes`, {
    method: "POST",
    headers: { ...notes.headers, "Content-Length": 64 * 1024 ** 2 + 1 },
  });
  upload.flushHeaders();
  const [response] = await once(upload, "response");
  expect(await json(response)).toMatchObject({
    code: "ERR_TOO_LARGE",
    message: expect.stringContaining("64 MiB"),
  });
  upload.destroy();

  const changes = Array.from({ length: LIMITS.changesPerBatch }, (_, n) => insert(`key ${n}`));
  const fields = Array.from({ length: LIMITS.fields + 1 }, (_, n) => ({ name: `f${n}`, type: "text" }));
  for (const [{ status, body }, limit] of [
    [await notes.save([...changes, insert("one more")]), /at most 100,?000 changes/],
    [await notes.save([insert("long", "x".repeat(LIMITS.textLength + 1))]), /shorten it to 100,?000/],
    [await notes.post("/datasets", { name: "Wide", mode: "many", keys: [], fields }), /200/],
  ] as const) {
    expect([400, 422]).toContain(status);
    expect(body.message).toMatch(limit);
  }
  expect((await notes.save(changes)).status).toBe(200);
  expect(firstRow(server, undefined, AUDIT_COUNTS)).toEqual(["100000", "100000", "0"]);
});

test("a backup taken during writes is whole, and a server starts from it", async ({
  server,
  startServer,
}) => {
  const notes = await notesOn(server);
  const out = join(server.dataDir, "backups", "copy.db");
  let saved = 0;
  const saveTen = async () => {
    expect((await notes.save(Array.from({ length: 10 }, (_, n) => insert(`key ${saved + n}`)))).status).toBe(
      200,
    );
    saved += 10;
  };
  await saveTen();
  let copying = true;
  const backup = server.cli(["backup", "--out", out]).finally(() => {
    copying = false;
  });
  while (copying) await saveTen();
  expect(await backup).toContain(out);
  expect(readdirSync(join(server.dataDir, "backups"))).toEqual(["copy.db"]);

  await expect(server.cli(["backup", "--out", out])).rejects.toThrow("add --force");
  await expect(server.cli(["backup", "--force", "--out", "trexkit.db"])).rejects.toThrow(
    "the database itself",
  );
  await expect(server.cli(["backup", "--out", "x.db", "--database", "sqlite:typo.db"])).rejects.toThrow(
    "no database at",
  );

  const restored = await notes.records(await startServer({ database: `sqlite:${out}` }));
  expect(restored.length).toBeGreaterThanOrEqual(10);
  expect(restored.length % 10).toBe(0);
  expect(restored).toEqual((await notes.records()).slice(0, restored.length));
});
