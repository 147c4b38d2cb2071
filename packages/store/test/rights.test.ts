import type { Change, Grant } from "@trexkit/contract";
import { expect, test } from "vitest";
import { type Actor, operator } from "../src";
import { storeAt } from "./databases";
import { ana, insert, onEachDatabase, setUp } from "./support";

const admin = operator("default", "root");
const WEST = [{ key: "Region", in: ["West"] }];
const refused = (code: string) => ({ kind: "forbidden", details: { readOnly: { code } } });
const edit = (record, Plan = 9): Change => ({ op: "update", ...record, values: { Plan } });

async function withMember(...args: Parameters<typeof setUp>) {
  const made = await setUp(...args);
  const { store, dataset } = made;
  const user = await store.users.add({ site: "default", username: "mia", passwordHash: null });
  const team = await store.groups.create(admin, { name: "West team", memberIds: [user.id] });
  const { token } = await store.tokens.issue(user, "api", 3_600_000);
  const mia = { ...(await store.tokens.userOf(token)), system: "Desktop" } as Actor;
  const grant = (...grants: Grant[]) => store.rights.set(ana, dataset.id, { grants });
  return { ...made, ...store, id: dataset.id, mia, team, token, grant };
}

onEachDatabase((kind) => {
  test("nothing is allowed until it is granted, and a grant holds at once on another server", async () => {
    const { id, mia, apply, grant, url, rights, groups, team, audit } = await withMember(kind);
    const { records, gate } = (await storeAt(url)).store;
    const [west] = await apply([insert("West")]);
    for (const attempt of [
      () => gate.demand(mia, id, "read"),
      () => records.query(mia, id),
      () => records.history(mia, id, west.id),
      () => records.scan(mia, id, () => {}),
      () => records.browse(mia, id, {}),
      () => records.apply(mia, id, []),
      () => records.transaction(mia, id, (tx) => tx.query({})),
      () => records.restore(mia, id, west.id, { version: 1, currentVersion: 1 }),
      () => rights.set(mia, id, { grants: [] }),
    ]) {
      await expect(attempt(), String(attempt)).rejects.toMatchObject({ code: "ERR_FORBIDDEN" });
    }
    expect(await gate.list(mia)).toEqual([]);
    await expect(gate.demand(admin, "\0", "read")).rejects.toMatchObject({ kind: "not-found" });

    await grant({ to: "group", id: team.id, access: "read" });
    expect((await records.query(mia, id)).records).toHaveLength(1);
    expect(await gate.list(mia)).toMatchObject([{ id, access: { manage: false } }]);
    await expect(gate.demand(mia, id, "write")).rejects.toMatchObject(refused("no-write"));
    await expect(records.apply(mia, id, [edit(west)])).rejects.toMatchObject(refused("no-write"));
    const [{ params }] = (await audit.query("default", { action: "ALTER_RIGHTS", datasetId: id })).entries;
    expect(JSON.parse(params)).toMatchObject({
      before: { grants: [] },
      after: { grants: [{ name: "West team" }] },
    });

    await expect(rights.set(ana, id, { grants: [], version: 0 })).rejects.toMatchObject({ kind: "conflict" });
    await groups.remove(admin, team.id);
    expect(await rights.get(ana, id)).toEqual({ owner: "ana", grants: [], version: 1 });
  });

  test("a row rule hides other records on every path", async () => {
    const { id, mia, apply, grant, records, team } = await withMember(kind);
    const others = Array.from({ length: 1_100 }, (_, index) => insert(`Other ${index}`));
    const [west, east, gone] = await apply([insert("West"), insert("west", 777), insert("West "), ...others]);
    const [nowhere] = await apply([insert(null), { op: "delete", ...gone }]);
    await grant({
      to: "group",
      id: team.id,
      access: "write",
      where: [{ key: "Region", in: ["West", null] }],
    });

    const first = await records.query(mia, id, { limit: 1 });
    expect(first.records).toMatchObject([west]);
    expect(await records.query(mia, id, { limit: 1, cursor: first.next })).toMatchObject({
      records: [nowhere],
      next: null,
    });
    expect((await records.query(mia, id, { asOf: "2999-01-01T00:00:00Z" })).records).toMatchObject([
      west,
      nowhere,
    ]);
    const byKey = { keys: [{ Region: "west" }] };
    expect((await records.transaction(mia, id, (tx) => tx.query(byKey))).records).toEqual([]);
    const scanned = [];
    await records.scan(mia, id, (page) => void scanned.push(...page.map(([region]) => region)));
    expect(scanned).toEqual(["West", null]);
    await expect(records.browse(mia, id, {})).rejects.toMatchObject({ kind: "forbidden" });

    for (const attempt of [
      () => records.history(mia, id, east.id),
      () => apply([edit({ ...east, version: 5 })], mia),
      () => apply([{ op: "delete", ...gone }], mia),
      () => records.restore(mia, id, gone.id, { version: 1, currentVersion: 2 }),
    ]) {
      await expect(attempt(), String(attempt)).rejects.toMatchObject({ code: "ERR_RECORD_NOT_FOUND" });
    }
    const taken = await apply([edit(west), insert("west")], mia).catch((error) => error);
    expect(taken).toMatchObject(refused("outside-rule"));
    expect(JSON.stringify(taken.details)).not.toContain("777");
    await expect(apply([insert("West")], mia)).rejects.toMatchObject({ details: { current: west } });

    await grant({ to: "everyone", access: "read" }, { to: "user", id: mia.id, access: "write", where: WEST });
    expect((await records.history(mia, id, east.id)).history).toHaveLength(1);
    const together = await Promise.allSettled([
      apply([edit(east)], mia),
      apply([edit(west)], mia),
      apply([edit(east)]),
    ]);
    expect(together.map(({ status }) => status)).toEqual(["rejected", "fulfilled", "fulfilled"]);
  });

  test("write-own changes, deletes and restores only what the user wrote", async () => {
    const { id, mia, apply, grant, records } = await withMember(kind, { mode: "many" });
    await grant({ to: "everyone", access: "write-own" });
    const [hers, deleted] = await apply([insert("West"), insert("East")]);
    const [mine] = await apply([insert("West")], mia);
    await apply([{ op: "delete", ...deleted }]);
    for (const attempt of [
      () => apply([edit(hers)], mia),
      () => apply([{ op: "delete", ...hers }], mia),
      () => records.restore(mia, id, hers.id, { version: 1, currentVersion: 1 }),
      () => records.restore(mia, id, deleted.id, { version: 1, currentVersion: 2 }),
    ]) {
      await expect(attempt(), String(attempt)).rejects.toMatchObject(refused("not-own"));
    }
    await apply([edit(mine), { op: "delete", id: mine.id, version: 2 }], mia);
    expect(await records.restore(mia, id, mine.id, { version: 1, currentVersion: 3 })).toMatchObject({
      version: 4,
    });
  });

  test("a lock stops admins too, outlasts a change of fields, and still answers a repeated save", async () => {
    const { id, apply, rights, records, datasets, audit } = await withMember(kind, {
      keys: [{ name: "Month", type: "date" }],
    });
    const month = (Month): Change => ({ op: "insert", values: { Month, Plan: 1 } });
    const save = () => apply([month("2027-01-01"), month("2027-02-01"), month("2027-03-01")], ana, "key");
    const [january, february, march] = await save();
    await apply([{ op: "delete", ...january }]);
    const closed = await rights.lock(ana, id, {
      reason: "Closed",
      where: [{ key: "Month", to: "2027-02-01" }],
    });
    await datasets.update(ana, id, { name: "Renamed" });

    const changes = [
      edit(march),
      edit(february),
      month("2026-12-01"),
      { op: "delete", ...february } as const,
    ];
    await expect(apply(changes, admin)).rejects.toMatchObject({
      code: "ERR_LOCKED",
      details: {
        readOnly: { reason: "Closed", by: "ana" },
        problems: [1, 2, 3].map((record) => ({ record })),
      },
    });
    await expect(
      records.restore(ana, id, january.id, { version: 1, currentVersion: 2 }),
    ).rejects.toMatchObject(refused("locked"));
    expect(await save()).toEqual([january, february, march]);
    await apply([edit(march), month(null)]);

    const whole = await rights.lock(ana, id, { reason: "Audit", where: [] });
    await expect(apply([month("2030-01-01")])).rejects.toMatchObject(refused("locked"));
    for (const lock of [closed, whole]) await rights.unlock(ana, id, lock.id);
    await apply([edit(february)]);
    for (const action of ["CREATE_LOCK", "DELETE_LOCK"]) {
      expect((await audit.query("default", { action })).entries).toHaveLength(2);
    }
  });

  test("a provider's user never takes over a local account or group", async () => {
    const { users, groups, tokens, mia, team, audit } = await withMember(kind);
    const identity = {
      site: "default",
      provider: "okta",
      subject: "1",
      username: "MIA",
      groups: ["West team", "B", ""],
    };
    const provided = await users.provide(identity);
    expect(provided).toMatchObject({ username: "MIA (okta)", role: "member" });
    expect(await users.provide({ ...identity, subject: "2", groups: [] })).toMatchObject({
      username: "MIA (okta 2)",
    });
    expect(await users.provide({ ...identity, subject: "3", username: "ana", groups: [] })).toMatchObject({
      username: "ana (okta)",
    });
    expect((await users.get("default", provided.id)).groupIds).toHaveLength(2);

    const again = { ...identity, username: "renamed", groups: ["B"] };
    expect(await users.provide({ ...again, role: "author" })).toEqual({ ...provided, role: "author" });
    expect(await users.provide(again)).toMatchObject({ role: "author" });
    const listed = await groups.list("default");
    expect(listed).toContainEqual({ ...team, memberIds: [mia.id] });
    expect(listed.filter(({ provider }) => provider)).toMatchObject([
      { name: "B", memberIds: [provided.id] },
      { memberIds: [] },
    ]);
    expect((await audit.query("default", { action: "ALTER_USER" })).entries).toHaveLength(1);

    await expect(users.update(admin, provided.id, { passwordHash: "x" })).rejects.toThrow(
      "signs in through okta",
    );
    await expect(groups.update(admin, listed[0].id, { memberIds: [mia.id] })).rejects.toThrow(
      "comes from okta",
    );
    await users.update(admin, provided.id, { disabled: true });
    await expect(users.provide(again)).rejects.toMatchObject({ code: "ERR_USER_DISABLED" });
    await expect(tokens.issue(provided, "session", 1_000)).rejects.toMatchObject({
      code: "ERR_USER_DISABLED",
    });
  });

  test("tokens are limited, listed and revoked, and follow their user", async () => {
    const { id, users, groups, tokens, gate, mia, team, token } = await withMember(kind);
    await groups.update(admin, team.id, { memberIds: [] });
    await users.update(admin, mia.id, { role: "admin" });
    expect(await tokens.userOf(token)).toMatchObject({ role: "admin", groupIds: [] });
    await expect(users.update(admin, mia.id, { disabled: true })).rejects.toMatchObject({
      code: "ERR_LAST_ADMIN",
    });

    const limited = await tokens.issue(mia, "api", 60_000_000, { name: "nightly", datasetIds: [id] });
    const script = { ...mia, ...(await tokens.userOf(limited.token)) };
    expect(await gate.demand(script, id, "write")).toMatchObject({ manage: false });
    await expect(gate.demand({ ...script, datasetIds: ["other"] }, id, "read")).rejects.toThrow("limited");
    expect(await tokens.list(admin)).toMatchObject([
      { name: "nightly", datasetIds: [id] },
      { datasetIds: null },
    ]);
    for (const stranger of [ana, operator("emea")]) {
      await expect(tokens.revokeById(stranger, limited.id)).rejects.toMatchObject({ kind: "not-found" });
    }
    await tokens.revokeById(mia, limited.id);
    expect(await tokens.userOf(limited.token)).toBeUndefined();

    await users.add({ site: "default", username: "root", role: "admin", passwordHash: null });
    for (const disabled of [true, false]) await users.update(admin, mia.id, { disabled });
    expect(await tokens.userOf(token)).toBeUndefined();
  });
});

test("a condition is stored in canonical form, or refused by name", async () => {
  const keys = [
    { name: "Region", type: "text" },
    { name: "Rate", type: "decimal", scale: 2 },
  ] as const;
  const { grant, users } = await withMember("sqlite", { keys: [...keys] });
  const only = (condition) => grant({ to: "everyone", access: "read", where: [condition] });
  expect((await only({ key: "Rate", in: [1.5, "1.50"] })).grants[0].where).toEqual([
    { key: "Rate", in: ["1.50"] },
  ]);
  for (const [condition, message] of [
    [{ key: "Plan", in: [1] }, "is not a key"],
    [{ key: "Region" }, "needs either"],
    [{ key: "Region", in: [] }, "needs either"],
    [{ key: "Rate", in: [1], to: 2 }, "needs either"],
    [{ key: "Region", from: "A" }, "has no range"],
    [{ key: "Rate", from: "10", to: "9" }, "ends before it starts"],
    [{ key: "Rate", in: ["many"] }, 'grants[0].where[0]: "Rate"'],
  ] as const) {
    await expect(only(condition)).rejects.toThrow(message);
  }
  const stranger = await users.add({ site: "emea", username: "eve", passwordHash: null });
  await expect(grant({ to: "user", id: stranger.id, access: "read" })).rejects.toThrow(
    "This site has no user",
  );
});
