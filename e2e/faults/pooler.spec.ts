import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { test as base, expect, firstRow, insert, notesOn } from "./support";

const PGBOUNCER = "/usr/sbin/pgbouncer";

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

const test = base.extend<{ pooler: { url: string; direct: string } }>({
  pooler: async ({ newInstance }, use, testInfo) => {
    testInfo.skip(!existsSync(PGBOUNCER) && !process.env.CI, "pgbouncer is not installed.");
    const { dir, url: direct } = await newInstance("postgres", [
      "datestyle=German",
      "extra_float_digits=0",
    ]).start();
    const url = new URL(direct);
    const port = await freePort();
    writeFileSync(join(dir, "users.txt"), `"${url.username}" "${url.password}"\n`);
    // Round robin over few connections makes sure that one client's transactions meet different ones.
    const settings = `[databases]
* = host=127.0.0.1 port=${url.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = ${join(dir, "users.txt")}
pool_mode = transaction
default_pool_size = 3
server_round_robin = 1
`;
    writeFileSync(join(dir, "pgbouncer.ini"), settings);
    const child = spawn(PGBOUNCER, [
      ...(process.getuid?.() === 0 ? ["-u", "postgres"] : []),
      join(dir, "pgbouncer.ini"),
    ]);
    let log = "";
    child.stderr.on("data", (chunk) => {
      log += chunk;
    });
    await expect.poll(() => log).toContain("process up");
    url.port = String(port);
    await use({ url: url.href, direct });
    child.kill("SIGTERM");
    await once(child, "exit");
  },
});

test("behind PgBouncer in transaction mode, two servers save, read and alter, and leave no setting behind", async ({
  pooler,
  startServer,
}) => {
  const database = `${pooler.url}?schema=plans`;
  const servers = [await startServer({ database }), await startServer({ database })];
  const notes = await notesOn(servers[0]);
  const api = (path: string) => `http://127.0.0.1:${servers[1].port}/api/v1${notes.path}${path}`;

  const keys = Array.from({ length: 40 }, (_, n) => `key ${n % 20}`);
  const saves = await Promise.all(
    keys.map((key, n) => notes.save([insert(key, "0.30000000000000004")], { via: servers[n < 20 ? 0 : 1] })),
  );
  expect(saves.map(({ status }) => status).sort()).toEqual([...Array(20).fill(200), ...Array(20).fill(409)]);
  expect((await notes.save(Array.from({ length: 500 }, (_, n) => insert(`bulk ${n}`)))).status).toBe(200);

  const { fields } = await (await fetch(api(""), { headers: notes.headers })).json();
  const patch = {
    fields: [
      { id: fields[0].id, name: "Note", type: "number" },
      { name: "Due", type: "date" },
    ],
  };
  expect((await notes.post(`${notes.path}/preview`, patch)).status).toBe(200);
  expect(
    (await fetch(api(""), { method: "PATCH", headers: notes.headers, body: JSON.stringify(patch) })).status,
  ).toBe(200);
  await notes.save([{ op: "insert", values: { Key: "dated", Due: "2027-01-31" } }]);

  for (const records of await Promise.all(
    [...servers, ...servers, ...servers].map((via) => notes.records(via)),
  )) {
    expect(records).toHaveLength(521);
    expect([records[0].values.Note, records[520].values.Due]).toEqual([0.1 + 0.2, "2027-01-31"]);
  }
  for (const _connection of [1, 2, 3]) {
    const left =
      "select current_schema(), current_setting('extra_float_digits'), (select count(*) from pg_prepared_statements)";
    expect(firstRow(servers[0], pooler.url, left)).toEqual(["public", "0", "0"]);
  }
  expect(firstRow(servers[0], pooler.direct, "select count(*) from plans.notes_current")).toEqual(["521"]);
});
