import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { eventually, receiver, SECRET, setUpActions, TIMING } from "./actions-support";
import { insert, PLAN, temporaryDir } from "./support";

const webhook = (name: string, url: string) =>
  ({ type: "webhook", name, url, secret: SECRET, delaySeconds: 0 }) as const;

async function withTwelveAndOne() {
  const [slow, healthy] = [await receiver(), await receiver()];
  const server = await setUpActions({ allowWebhookOrigins: [slow.origin, healthy.origin] });
  const { admin, id } = server;
  const twelve = [];
  for (let count = 0; count < 12; count++)
    twelve.push(await admin.actions.create(id, webhook(`${count}`, slow.origin)));
  const other = await admin.createDataset({ ...PLAN, name: "Other" });
  await admin.actions.create(other.id, webhook("Healthy", healthy.origin));
  async function healthyOneDelivers() {
    await admin.applyChanges(other.id, [insert("West")]);
    await eventually(() => expect(healthy.requests).toHaveLength(1));
  }
  return { ...server, slow, twelve, healthyOneDelivers };
}

test("a webhook is sent while twelve others hang", async () => {
  const { admin, id, slow, healthyOneDelivers } = await withTwelveAndOne();
  slow.answer = () => undefined;
  await admin.applyChanges(id, [insert("West")]);
  await eventually(() => expect(slow.requests).toHaveLength(12));
  await healthyOneDelivers();
  expect((await admin.actions.list(id)).map(({ state }) => state)).toMatchObject(
    Array(12).fill({ status: "running", failures: 0 }),
  );
});

test("claims that wait for their dataset hold up no other dataset's actions", async () => {
  const { store, admin, id, slow, twelve, healthyOneDelivers } = await withTwelveAndOne();
  let unlock: () => void;
  const locked = new Promise<void>((resolve) => {
    unlock = resolve;
  });
  onTestFinished(() => unlock());
  const claim = store.outbox.claim.bind(store.outbox);
  vi.spyOn(store.outbox, "claim").mockImplementation(async (actionId, leaseMs) => {
    if (twelve.some((action) => action.id === actionId)) await locked;
    return claim(actionId, leaseMs);
  });
  await admin.applyChanges(id, [insert("West")]);
  await healthyOneDelivers();
  expect(slow.requests).toEqual([]);
  unlock();
  await eventually(() => expect(slow.requests).toHaveLength(12));
});

test("a file action rests by what its last run cost, says until when, and runs at once when asked", async () => {
  const folder = temporaryDir();
  const { store, admin, id, reaches } = await setUpActions({
    allowFolders: [folder],
    actionTiming: { ...TIMING, restFactor: 1_000_000 },
  });
  const action = await admin.actions.create(id, {
    type: "file",
    name: "Copy",
    path: "plan.csv",
    delaySeconds: 0,
  });
  await reaches({ status: "idle", lastResult: "Wrote 0 records." });

  await admin.applyChanges(id, [insert("West")]);
  const polls = vi.spyOn(store.outbox, "due");
  await eventually(() => expect(polls.mock.calls.length).toBeGreaterThan(3));
  const { state } = await reaches({ status: "waiting", pending: 1 });
  expect(Date.parse(state.nextRunAt)).toBeGreaterThan(Date.now() + 60_000);

  await admin.actions.run(action);
  await reaches({ status: "idle", pending: 0 });
  expect(readFileSync(join(folder, "plan.csv"), "utf8")).toContain("West");
});
