import { hash } from "@node-rs/argon2";
import { newStore, onEachDatabase, storeAt } from "@trexkit/store/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { createServer } from "../src";
import { Throttle } from "../src/auth/throttle";
import { temporaryDir } from "./support";

const PASSWORD = "the right password";

onEachDatabase((kind) => {
  test("right passwords sent at once to two servers all pass, and wrong ones stay limited", async () => {
    const { store, url } = await newStore(kind);
    // Two connections to one SQLite file need two processes.
    const stores = [store, kind === "sqlite" ? store : (await storeAt(url)).store];
    const apps = await Promise.all(
      stores.map((own) => createServer({ store: own, extensionsDir: temporaryDir() })),
    );
    onTestFinished(() => Promise.all(apps.map((app) => app.close())));
    // The cheapest hash, since the test is about counting.
    const passwordHash = await hash(PASSWORD, { memoryCost: 8, timeCost: 1 });
    const names = Array.from({ length: 16 }, (_, index) => `user${index}`);
    for (const username of names) await store.users.add({ site: "default", username, passwordHash });

    async function atOnce(count: number, password: string, among: string[]) {
      const tally = {};
      const attempts = Array.from({ length: count }, async (_, index) => {
        const body = { username: among[Math.floor(index / 2) % among.length], password };
        const { statusCode } = await apps[index % 2].inject({ method: "POST", url: "/api/v1/login", body });
        tally[statusCode] = (tally[statusCode] ?? 0) + 1;
      });
      await Promise.all(attempts);
      return tally;
    }

    expect(await atOnce(200, PASSWORD, names)).toEqual({ 200: 200 });
    expect(await atOnce(14, "wrong", ["user0"])).toEqual({ 401: 10, 429: 4 });
    const throttle = new Throttle(store.signIns);
    for (let failed = 10; failed < 97; failed++) await throttle.attempt("address", "127.0.0.1");
    expect(await atOnce(12, PASSWORD, ["user1"])).toEqual({ 200: 12 });
    expect(await atOnce(12, "wrong", names.slice(1))).toEqual({ 401: 3, 429: 9 });
  }, 120_000);
});

test("checks that a server never ended count as failed, and nobody waits for them for ever", async () => {
  const { store } = await newStore("sqlite");
  const throttle = new Throttle(store.signIns);
  const begun = Array.from(
    { length: 10 },
    () => new Promise((resolve) => throttle.check("name", "ana", () => new Promise(resolve))),
  );
  await Promise.all(begun);
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const next = throttle.check("name", "ana", async () => true);
  vi.setSystemTime(Date.now() + 61_000);
  await expect(next).rejects.toMatchObject({ status: 429 });
});
