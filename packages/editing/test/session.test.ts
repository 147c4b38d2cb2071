import { expect, test, vi } from "vitest";
import { findObstacles, mayRead, NEW_RECORD } from "../src";
import { PLAN, RULES, startServer } from "./support";

async function twoPages(definition = PLAN) {
  const server = await startServer();
  const dataset = await server.create(definition);
  const [ann, bob] = [await server.openPage(dataset, "ann"), await server.openPage(dataset, "bob")];
  return { server, dataset, ann, bob, stored: (field) => server.stored(dataset, field) };
}

const problems = ({ session }) =>
  findObstacles(session.dataset, session.draft, RULES).map(
    ({ field, problem }) => `${field.name} ${problem?.code}`,
  );

test("undo past a save is a conflict with a colleague's later value, seen or not", async () => {
  const { ann, bob, stored } = await twoPages();
  ann.type({ Jan: 1, Feb: 1 });
  await ann.save();
  await bob.session.loader.catchUp();
  bob.type({ Jan: 9 });
  await bob.save();
  await ann.session.loader.catchUp();
  bob.type({ Feb: 9 });
  await bob.save();
  ann.session.undo();
  expect(ann.conflicts()).toEqual(["Jan"]);
  await ann.session.discard([ann.cell("Jan")]);
  expect([await ann.save(), ann.conflicts(), await stored()]).toEqual([
    "obstacles",
    ["Feb"],
    { Jan: 9, Feb: 9 },
  ]);
});

test("a pasted value that equalled the stored one is a conflict once a colleague has changed that", async () => {
  const { ann, bob, stored } = await twoPages();
  bob.type({ Jan: 1, Feb: 2, Mar: 3 });
  await bob.save();
  await ann.load();
  bob.type({ Feb: 999 });
  await bob.save();
  ann.type({ Jan: 2, Feb: 2, Mar: 2 });
  expect(ann.session.draft.size).toBe(2);
  expect([await ann.save(), ann.conflicts()]).toEqual(["obstacles", ["Feb"]]);
  ann.session.keepMine([ann.cell("Feb")]);
  expect([await ann.save(), await stored()]).toEqual(["saved", { Jan: 2, Feb: 2, Mar: 2 }]);
});

test("changes to different fields of a record are both kept", async () => {
  const { ann, bob, stored } = await twoPages();
  ann.type({ Jan: 1 });
  bob.type({ Jan: 2 }, 1);
  expect([await bob.save(), await ann.save()]).toEqual(["saved", "saved"]);
  expect([await stored(), await stored("Units")]).toEqual([{ Jan: 1 }, { Jan: 2 }]);
});

test("a discard finds out what became of a save without an answer, or discards nothing", async () => {
  const { ann, stored } = await twoPages();
  ann.type({ Jan: 1 });
  ann.breakSaves("unanswered");
  expect(await ann.save()).toBe("unknown");
  ann.type({ Feb: 2 });
  expect(await ann.session.discard()).toMatchObject({ status: "unknown" });
  expect(ann.session.draft.size).toBe(2);
  ann.mend();
  expect(await ann.session.discard()).toEqual({ status: "discarded", savedEarlier: true });
  expect([ann.shown("Jan"), ann.shown("Feb"), await stored()]).toEqual([1, null, { Jan: 1 }]);

  ann.type({ Jan: 3 });
  ann.breakSaves("late");
  await ann.save();
  ann.mend();
  expect(await ann.session.discard()).toEqual({ status: "discarded", savedEarlier: false });
  expect((await ann.late[0]()).status).toBe(409);
  expect(await stored()).toEqual({ Jan: 1 });
});

test("a comment whose answer was lost is added once, also after a reload", async () => {
  const { ann, server, dataset } = await twoPages({ ...PLAN, mode: "many" });
  const rules = { keys: [NEW_RECORD], newRecordKeys: ['["Jan"]', '["Feb"]'] };
  const count = async () => (await server.owner.listRecords(dataset.id)).records.length;
  ann.type({ [NEW_RECORD]: 1 });
  ann.breakSaves("unanswered");
  await ann.save(rules);
  ann.mend();
  await ann.load();
  expect([ann.session.draft.size, await count()]).toEqual([0, 2]);

  ann.type({ [NEW_RECORD]: 2 });
  ann.breakSaves("unanswered");
  await ann.save(rules);
  ann.mend();
  ann.type({ [NEW_RECORD]: 23 });
  expect([await ann.save(rules), ann.shown(NEW_RECORD), await count()]).toEqual(["added-earlier", 23, 4]);
});

test("a draft is its user's alone, and no request is made in the name of the next one", async () => {
  const { ann, stored } = await twoPages();
  ann.type({ Jan: 1 });
  const anns = ann.session;
  await ann.load("bob");
  expect(ann.session.draft.size).toBe(0);
  expect(await anns.save(RULES)).toMatchObject({ status: "failed", error: { status: 401 } });
  expect([ann.connection.state.getState().status, await stored()]).toEqual(["signed-in", {}]);
  await anns.rest();
  await ann.load("ann");
  expect(ann.shown("Jan")).toBe(1);
});

test("the drafts of two closed tabs both come back, and a discarded one does not", async () => {
  const { ann, server, dataset } = await twoPages();
  const second = await server.openPage(dataset, "ann");
  ann.type({ Jan: 1 });
  second.type({ Feb: "not a number" });
  await Promise.all([ann.session.rest(), second.session.rest()]);
  const third = await server.openPage(dataset, "ann");
  expect([third.shown("Jan"), problems(third)]).toEqual([1, ["Amount wrong-type"]]);
  await third.session.discard();
  await third.load();
  expect(third.session.draft.size).toBe(0);
});

test("a required field stands in the way only of a new record that has no default for it", async () => {
  const { ann, server, dataset, stored } = await twoPages();
  ann.type({ Jan: 1 });
  await ann.save();
  const require = async (more) => {
    const [amount, units] = dataset.fields;
    await server.owner.updateDataset(dataset.id, { fields: [amount, { ...units, required: true, ...more }] });
    await ann.session.readDataset();
  };
  await require({});
  ann.type({ Jan: 2, Feb: 3 });
  expect(findObstacles(ann.session.dataset, ann.session.draft, RULES).map(({ key }) => key)).toEqual([
    '["Feb"]',
  ]);
  await require({ default: 7 });
  expect([await ann.save(), await stored("Units"), ann.shown("Feb", 1)]).toEqual([
    "saved",
    { Jan: null, Feb: 7 },
    7,
  ]);
});

test("a running session gets colleagues' saves, locks, rights and fields", async () => {
  const { ann, bob, server, dataset } = await twoPages();
  const events = [];
  ann.session.listen((event) => events.push(event));
  ann.session.run();
  const soon = (check) => vi.waitFor(check, { timeout: 15_000 });
  ann.type({ Jan: 1, Feb: 5 });
  ann.type({ Mar: 1 }, 1);
  bob.type({ Jan: 2, Mar: 3 });
  await bob.save();
  await soon(() => expect([ann.conflicts(), ann.shown("Mar")]).toEqual([["Jan"], 3]));
  expect(ann.session.records.get('["Mar"]').outsideChange).toMatchObject({
    fieldIds: [dataset.fields[0].id],
    by: { username: "bob" },
  });

  await server.owner.admin.addLock(dataset.id, { reason: "Closed", where: [{ key: "Month", in: ["Feb"] }] });
  await server.owner.updateDataset(dataset.id, { fields: [{ ...dataset.fields[0], name: "Sum" }] });
  await server.owner.admin.setRights(dataset.id, {
    grants: [{ to: "everyone", access: "write", where: [{ key: "Month", in: ["Jan", "Feb"] }] }],
  });
  await soon(() => expect(mayRead(ann.session.dataset, '["Mar"]')).toBe(false));
  expect(problems(ann)).toEqual(["Sum undefined", "Sum read-only"]);
  expect(events).toEqual(expect.arrayContaining([{ type: "outdated" }, { type: "field-removed", edits: 1 }]));

  await server.owner.admin.setRights(dataset.id, { grants: [] });
  await soon(() =>
    expect(ann.session.state.getState()).toMatchObject({ dataset: undefined, failure: { status: 403 } }),
  );
  expect(ann.session.draft.size).toBe(2);
});

test("a commit that is too large to download has the edited records read again", async () => {
  const { ann, server, dataset } = await twoPages();
  ann.type({ Jan: 1, Feb: "" });
  const months = ["Feb", ...Array.from({ length: 5_000 }, (_, index) => `M${index}`)];
  await server.owner.applyChanges(
    dataset.id,
    months.map((Month) => ({ op: "insert", values: { Month, Amount: 5 } })),
  );
  expect([await ann.save(), ann.conflicts()]).toEqual(["obstacles", ["Feb"]]);
  expect(ann.session.records.get('["M1"]')).toBeUndefined();
});

test("what is typed for a record is no conflict with one's own restore or delete", async () => {
  const { ann, stored } = await twoPages();
  for (const Jan of [1, 2]) {
    ann.type({ Jan });
    await ann.save();
  }
  ann.type({ Jan: 3 });
  const { key } = ann.cell("Jan");
  const { id } = ann.session.records.record(key);
  expect(await ann.session.restoreRecord(key, id, { version: 1, currentVersion: 2 })).toEqual({
    status: "done",
  });
  expect([ann.conflicts(), ann.shown("Jan"), await stored()]).toEqual([[], 3, { Jan: 1 }]);
  ann.breakSaves("unanswered");
  expect(await ann.session.deleteRecord(key)).toEqual({ status: "done" });
  expect([ann.conflicts(), await stored()]).toEqual([[], {}]);
});

test("a discard that is asked for while the lost save is being settled still tells of that save", async () => {
  const { ann } = await twoPages();
  ann.type({ Jan: 5 });
  ann.breakSaves("unanswered");
  await ann.save();
  const discarded = new Promise((resolve) => {
    ann.fateOf = (request) => {
      if (request.endsWith("/settle")) resolve(ann.session.discard());
      return "delivered";
    };
  });
  ann.session.run();
  expect(await discarded).toEqual({ status: "discarded", savedEarlier: true });
});

test("a new record that was changed after its answer was lost stays whole", async () => {
  const { ann } = await twoPages({ ...PLAN, mode: "many" });
  const rules = { keys: [NEW_RECORD], newRecordKeys: ['["Jan"]'] };
  for (const field of [0, 1]) ann.type({ [NEW_RECORD]: 1 }, field);
  ann.breakSaves("unanswered");
  await ann.save(rules);
  ann.mend();
  ann.type({ [NEW_RECORD]: 2 });
  expect([await ann.save(rules), ann.shown(NEW_RECORD), ann.shown(NEW_RECORD, 1)]).toEqual([
    "added-earlier",
    2,
    1,
  ]);
});

test("two tabs' drafts that differ are not mixed, and come back one after the other", async () => {
  const { ann, server, dataset } = await twoPages();
  const second = await server.openPage(dataset, "ann");
  ann.type({ Jan: 1, Feb: 1 });
  second.type({ Feb: 2, Mar: 2 });
  await second.session.rest();
  const shown = () => ["Jan", "Feb", "Mar"].map((month) => ann.shown(month));
  await ann.load();
  expect(shown()).toEqual([1, 1, null]);
  await ann.session.discard();
  await ann.load();
  expect(shown()).toEqual([null, 2, 2]);
});

test("taking a draft over does not empty what its tab has added since", async () => {
  const { ann, server, dataset } = await twoPages();
  const second = await server.openPage(dataset, "ann");
  ann.type({ Jan: 5 });
  await ann.session.rest();
  second.fateOf = (request) => (request.startsWith("PUT") ? "dropped" : "delivered");
  await second.load();
  ann.type({ Feb: 6 });
  await ann.session.rest();
  second.mend();
  await second.load();
  expect([second.shown("Jan"), second.shown("Feb")]).toEqual([5, 6]);
});

test("a save just after a rename goes through, a hidden record is no conflict, and a removed field takes no edit", async () => {
  const { ann, server, dataset, stored } = await twoPages();
  const units = ann.cell("Jan", 1);
  ann.type({ Jan: 1 });
  await server.owner.updateDataset(dataset.id, { fields: [{ ...dataset.fields[0], name: "Sum" }] });
  expect([await ann.save(), await stored("Sum")]).toEqual(["saved", { Jan: 1 }]);
  ann.session.write([{ address: units, entry: { value: 7 } }]);
  expect(ann.session.draft.size).toBe(0);

  ann.type({ Jan: 2 });
  await server.owner.admin.setRights(dataset.id, {
    grants: [{ to: "everyone", access: "write", where: [{ key: "Month", in: ["Feb"] }] }],
  });
  await ann.session.readDataset();
  await ann.session.loader.readRecords(['["Jan"]']);
  expect([ann.conflicts(), problems(ann), ann.session.records.record('["Jan"]')]).toEqual([
    [],
    ["Sum read-only"],
    undefined,
  ]);
});
