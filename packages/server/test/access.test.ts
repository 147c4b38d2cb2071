import { WriteBackClient } from "@trexkit/api-client/write-back";
import { expect, onTestFinished, test, vi } from "vitest";
import { hashPassword } from "../src/auth/passwords";
import { insert, PLAN, setUp } from "./support";

async function withPassword() {
  const server = await setUp({ sessionHours: 2 });
  const passwordHash = await hashPassword("café au lait");
  await server.store.users.add({ site: "default", username: "Ana", admin: false, passwordHash });
  return { ...server, passwordHash, client: new WriteBackClient({ baseUrl: server.baseUrl }) };
}

function freezeClock() {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
}

test("a password gives a token that works until it is revoked or expires", async () => {
  const { client, baseUrl, passwordHash } = await withPassword();
  expect(passwordHash).toMatch(/^\$argon2id\$/);
  for (const name of ["ana", "nobody"]) {
    await expect(client.login(name, "wrong")).rejects.toMatchObject({
      status: 401,
      code: "ERR_LOGIN_FAILED",
    });
  }
  const { token } = await client.login("ana", "cafe\u0301 au lait");
  expect(await client.me()).toEqual({ username: "Ana", site: "default", admin: false, role: "member" });
  await client.logout();
  await expect(new WriteBackClient({ baseUrl, token }).me()).rejects.toMatchObject({
    code: "ERR_UNAUTHORIZED",
  });

  freezeClock();
  const { expiresAt } = await client.login("ana", "café au lait");
  expect(Date.parse(expiresAt) - Date.now()).toBe(7_200_000);
  vi.setSystemTime(expiresAt);
  await expect(client.me()).rejects.toMatchObject({ status: 401, code: "ERR_UNAUTHORIZED" });
});

test("the eleventh failed sign-in waits five minutes, even when sent with the others", async () => {
  const { client } = await withPassword();
  freezeClock();
  const statuses = await Promise.all(
    Array.from({ length: 11 }, (_, index) =>
      client.login(index % 2 ? "ana" : "ANA", "wrong").catch((error) => error.status),
    ),
  );
  expect(statuses.sort()).toEqual([...Array(10).fill(401), 429]);
  await expect(client.login("ana", "café au lait")).rejects.toMatchObject({ code: "ERR_TOO_MANY_ATTEMPTS" });
  vi.setSystemTime(Date.now() + 300_000);
  expect(await client.login("ana", "café au lait")).toHaveProperty("token");
});

test("every route of the OpenAPI document needs a token, but for health and sign-in", async () => {
  const { baseUrl } = await setUp();
  const { paths, components } = (await (await fetch(`${baseUrl}/api/v1/openapi.json`)).json()) as {
    paths: Record<string, Record<string, { security: object[] }>>;
  };
  const open: string[] = [];
  for (const [path, operations] of Object.entries(paths)) {
    for (const [method, { security }] of Object.entries(operations)) {
      const { status } = await fetch(baseUrl + path, { method: method.toUpperCase() });
      expect(security.length > 0, path).toBe(status === 401);
      if (status !== 401) open.push(path);
    }
  }
  expect(open).toEqual(["/healthz", "/readyz", "/auth/options", "/api/v1/login", "/twbe/api/user/login"]);
  expect(paths).toHaveProperty(["/api/v1/datasets/{id}/changes", "post", "requestBody"]);
  expect(paths).toHaveProperty(
    ["/api/v1/me", "get", "responses", "default", "content", "application/json", "schema", "$ref"],
    "#/components/schemas/ErrorBody",
  );
  expect(components.schemas.ErrorBody.properties.code.enum).toContain("ERR_CONFLICT");
});

test("a route that names no access is closed", async () => {
  const { baseUrl, log } = await setUp({}, (app) => app.get("/forgotten", async () => "secret"));
  const response = await fetch(`${baseUrl}/forgotten`);
  expect(await response.json()).toMatchObject({ code: "ERR_GENERAL_EXCEPTION" });
  expect(log.join()).toContain("does not set config.access");
});

test("only its creator or an admin changes a dataset", async () => {
  const { user } = await setUp();
  const { id } = await (await user("ana")).createDataset(PLAN);
  const ben = await user("ben");
  await expect(ben.updateDataset(id, { name: "Mine" })).rejects.toMatchObject({
    status: 403,
    code: "ERR_FORBIDDEN",
  });
  await expect(ben.archiveDataset(id)).rejects.toMatchObject({ status: 403 });
  expect(await (await user("cleo", { admin: true })).archiveDataset(id)).toMatchObject({ archived: true });
});

test("sites are separate", async () => {
  const { user, baseUrl } = await setUp();
  const { id } = await (await user("ana")).createDataset(PLAN);
  const other = await user("ana", { site: "東京", admin: true });
  expect(await other.listDatasets()).toEqual([]);
  for (const call of [
    () => other.listRecords(id),
    () => other.applyChanges(id, [insert("West")]),
    () => other.archiveDataset(id),
  ]) {
    await expect(call()).rejects.toMatchObject({ status: 404 });
  }
  await expect(new WriteBackClient({ baseUrl, token: other.token }).getDataset(id)).rejects.toMatchObject({
    status: 401,
  });
});

test("only the demo signs in without a password, and only on its own machine", async () => {
  const plain = new WriteBackClient(await setUp());
  expect(await plain.signInOptions()).toEqual({ password: true, providers: [], demo: false });
  await expect(plain.demoLogin()).rejects.toMatchObject({ status: 404 });

  const { app, baseUrl } = await setUp({ demo: true });
  const demo = new WriteBackClient({ baseUrl });
  expect(await demo.signInOptions()).toMatchObject({ demo: true });
  await demo.demoLogin();
  expect(await demo.me()).toMatchObject({ username: "demo" });
  await expect(demo.login("demo", "")).rejects.toMatchObject({ status: 401 });
  for (const request of [{ headers: { host: "localhost.example.com" } }, { remoteAddress: "192.0.2.1" }]) {
    expect((await app.inject({ method: "POST", url: "/auth/demo", ...request })).statusCode).toBe(403);
  }
});

test("another origin is let in only when listed, and is named once in the log when not", async () => {
  const origin = "https://extensions.example.com";
  const preflight = {
    method: "OPTIONS" as const,
    url: "/api/v1/datasets/1",
    headers: {
      origin,
      "access-control-request-method": "PATCH",
      "access-control-request-headers": "authorization",
    },
  };

  for (const allowOrigins of [[], ["https://other.example.com"]]) {
    const { app, log } = await setUp({ allowOrigins });
    await app.inject({ url: "/healthz", headers: { host: "localhost:1", origin: "http://localhost:1" } });
    await app.inject(preflight);
    expect((await app.inject(preflight)).headers).not.toHaveProperty("access-control-allow-origin");
    expect(log).toEqual([expect.stringMatching(/extensions\.example\.com.*allowOrigins/)]);
  }

  const { app, log } = await setUp({ allowOrigins: [`${origin}/`] });
  expect(await app.inject(preflight)).toMatchObject({
    statusCode: 204,
    headers: {
      "access-control-allow-origin": origin,
      "access-control-allow-headers": "authorization",
      "access-control-allow-methods": expect.stringContaining("PATCH"),
    },
  });
  expect(await app.inject({ url: "/api/v1/me", headers: { origin } })).toMatchObject({
    statusCode: 401,
    headers: { "access-control-allow-origin": origin },
  });
  expect(log).toEqual([]);
});
