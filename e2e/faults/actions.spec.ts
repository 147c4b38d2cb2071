import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import type { SavedChange } from "@trexkit/contract";
import { FORECAST, Stage } from "../write-back-form/stage";
import { test as base, expect, firstRow, insert, notesOn } from "./support";

interface Receiver {
  origin: string;
  messages: { id: unknown; keys: unknown[] }[];
  /** While false, a message gets no answer. */
  answers: boolean;
}

const test = base.extend<{ receiver: Receiver }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  receiver: async ({}, use) => {
    const receiver: Receiver = { origin: "", messages: [], answers: true };
    const server = createServer(async (request, response) => {
      const { data } = (await json(request)) as { data: { changes: SavedChange[] } };
      const keys = data.changes.map(({ values }) => values.Key);
      receiver.messages.push({ id: request.headers["webhook-id"], keys });
      if (receiver.answers) response.end();
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    receiver.origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    await use(receiver);
    server.close().closeAllConnections();
  },
});

const hook = ({ origin }: Receiver, delaySeconds: number) => ({
  type: "webhook",
  name: "Hook",
  url: origin,
  secret: `whsec_${Buffer.alloc(32, "trexkit").toString("base64")}`,
  delaySeconds,
});
const PATIENT = { timeout: 45_000 };

test("a save whose server is killed before the delivery, and a command's import, are delivered by the next", async ({
  startServer,
  receiver,
}) => {
  const env = { TREXKIT_ALLOW_WEBHOOK_ORIGINS: receiver.origin, TREXKIT_ALLOW_FOLDERS: "." };
  const server = await startServer({ env });
  const notes = await notesOn(server);
  const actions = `${notes.path}/actions`;
  // The delay keeps the delivery from starting before the kill.
  const { body: action } = await notes.post<{ id: string }>(actions, hook(receiver, 3_600));
  expect((await notes.save([insert("saved")])).status).toBe(200);
  await server.stop("SIGKILL");
  const source = join(server.dataDir, "in.csv");
  const importKey = (key: string) => {
    writeFileSync(source, `Key,Note\n${key},x\n`);
    return server.cli(["dataset", "import", "Notes", source]);
  };
  await importKey("imported");
  expect(receiver.messages).toEqual([]);

  server.sql("update trexkit_action set DUE_UTC = datetime(DUE_UTC, '-1 hour')");
  await server.start();
  await expect
    .poll(() => receiver.messages)
    .toEqual([{ id: `msg_${action.id}_2`, keys: ["saved", "imported"] }]);

  const file = join(server.dataDir, "notes.csv");
  const written = () => existsSync(file) && readFileSync(file, "utf8");
  await notes.post(actions, { type: "file", name: "File", path: "notes.csv", delaySeconds: 0 });
  await expect.poll(written).toContain("imported,x");
  await importKey("later");
  await expect.poll(written).toContain("later,x");
});

test("another server takes over from one that is killed in a delivery, and sends the same message", async ({
  startServer,
  newInstance,
  receiver,
}) => {
  test.slow();
  const database = (await newInstance("postgres").start()).url;
  const options = { database, env: { TREXKIT_ALLOW_WEBHOOK_ORIGINS: receiver.origin } };
  const first = await startServer(options);
  const notes = await notesOn(first);
  await notes.post(`${notes.path}/actions`, hook(receiver, 0));
  receiver.answers = false;
  await notes.save([insert("a")]);
  await expect.poll(() => receiver.messages).toHaveLength(1);
  await first.stop("SIGKILL");
  receiver.answers = true;

  const via = await startServer(options);
  await notes.save([insert("b")], { via });
  await expect.poll(() => receiver.messages.map(({ keys }) => keys), PATIENT).toEqual([["a"], ["a"], ["b"]]);
  expect(receiver.messages[1]?.id).toBe(receiver.messages[0]?.id);
});

test("the manual's procedure refuses a save in the form and an import; one after the write does neither", async ({
  startServer,
  newInstance,
  workbench,
}) => {
  const database = (await newInstance("postgres").start()).url;
  const server = await startServer({ database, env: { TREXKIT_ALLOW_PROCEDURES: "check_budget,keep" } });
  const stage = await new Stage(server, workbench).prepare();
  await stage.view({ ...FORECAST, name: "Plan" });
  const sql = (statement: string) => firstRow(server, database, statement);
  const manual = readFileSync(new URL("../../docs/actions.md", import.meta.url), "utf8");
  sql(String(/```sql\n(-- PostgreSQL.*?)```/s.exec(manual)?.[1]));
  const add = (procedure: string, when: string) =>
    stage.api("POST", `/datasets/${stage.dataset.id}/actions`, {
      type: "procedure",
      name: procedure,
      procedure,
      when,
      delaySeconds: 0,
      arguments: [{ field: "Region" }],
    });
  await add("check_budget", "during");
  await add("keep", "after");

  await stage.select("East");
  const amount = stage.form.getByLabel("Amount");
  await amount.fill("1500");
  await stage.save("East is over its budget of 1,000.");
  await expect(amount).toHaveValue("1500");
  const source = join(server.dataDir, "in.csv");
  writeFileSync(source, "Region,Amount\nNorth,1\nWest,2000\n");
  await expect(server.cli(["dataset", "import", "Plan", source])).rejects.toThrow("West is over its budget");
  expect(await stage.stored()).toEqual([]);

  await amount.fill("900");
  await stage.save();
  await expect.poll(() => sql('select max("LASTERROR") from trexkit_action')[0]).toContain("does not exist");
  sql(
    "create table kept (region text); create procedure keep(text) language sql as 'insert into kept values ($1)'",
  );
  await expect.poll(() => sql("select * from kept"), PATIENT).toEqual(["East"]);
});
