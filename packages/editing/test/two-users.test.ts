import fc from "fast-check";
import { expect, test } from "vitest";
import { findObstacles } from "../src";
import { PLAN, RULES, startServer } from "./support";

const MONTHS = ["Jan", "Feb"];
const FIELDS = ["Amount", "Units"];
const CELLS = MONTHS.flatMap((month) =>
  FIELDS.map((name, field) => ({ id: `${month} ${name}`, month, field })),
);

const cell = fc.constantFrom(...CELLS);
const weighted = (weight, shape) => ({ weight, arbitrary: fc.record(shape) });
const named = (...names) => fc.constantFrom(...names);
const action = fc.oneof(
  weighted(8, { do: named("type"), cell, what: named("new", "new", "new", "same", "empty") }),
  weighted(5, {
    do: named("save"),
    fate: named("delivered", "delivered", "dropped", "unanswered", "late"),
    settles: fc.boolean(),
  }),
  weighted(1, { do: named("typeDuringSave"), cell }),
  weighted(4, { do: named("undo", "undo", "redo") }),
  weighted(1, { do: named("discard"), settles: fc.boolean() }),
  weighted(6, { do: named("catchUp", "catchUp", "keepMine", "takeTheirs", "deliverLate", "signOutAndIn") }),
);

const [CATCH_UP, SAVE] = [{ do: "catchUp" }, { do: "save", fate: "delivered" }];
/** Single actions seldom line up as whole turns, in which people build on each other's saves. */
const turn = fc.oneof(
  { weight: 5, arbitrary: action.map((one) => [one]) },
  { weight: 2, arbitrary: cell.map((cell) => [CATCH_UP, { do: "type", cell, what: "new" }, SAVE]) },
  { weight: 1, arbitrary: fc.constant([CATCH_UP, { do: "undo" }, SAVE]) },
  {
    weight: 1,
    arbitrary: fc.tuple(cell, named("unanswered", "late"), fc.boolean()).map(([cell, fate, settles]) => [
      { do: "type", cell, what: "new" },
      { do: "save", fate },
      { do: "discard", settles },
    ]),
  },
);

/** What one person has done and been told, kept apart from the session so that it can judge it. */
class Person {
  /** What they last entered in each cell and have not taken back. */
  entered = new Map();
  /** For each cell, the stored values that they saw and then chose to replace, and those that they entered. */
  mayReplace = new Map(CELLS.map(({ id }) => [id, new Set()]));
  /** Values that they were told are not stored. */
  toldNotStored = new Set();

  constructor(
    readonly name,
    readonly page,
  ) {}

  isEdited({ month, field }) {
    const { key, field: own } = this.page.cell(month, field);
    return this.page.session.draft.edit(key, own) !== undefined;
  }

  storedOnScreen({ month, field }) {
    const { key, field: own } = this.page.cell(month, field);
    return this.page.session.draft.stored(key, own);
  }

  type(cell, value) {
    if (!this.isEdited(cell)) this.mayReplace.get(cell.id).add(this.page.shown(cell.month, cell.field));
    this.page.type({ [cell.month]: value ?? "" }, cell.field);
    this.enter(cell, value);
  }

  enter({ id }, value) {
    this.entered.set(id, value);
    this.mayReplace.get(id).add(value);
  }

  conflicts() {
    const { dataset, draft } = this.page.session;
    return findObstacles(dataset, draft, RULES).map((address) => ({
      address,
      cell: CELLS.find(({ id }) => id === `${JSON.parse(address.key)} ${address.field.name}`),
    }));
  }
}

test("two people who type, save, undo, lose answers and sign out lose nothing, overwrite nothing unseen, and are told the truth", async () => {
  const server = await startServer();
  const met = new Set();
  let runs = 0;

  async function run(steps) {
    const dataset = await server.create({ ...PLAN, name: `Plan ${runs++}` });
    const open = async (name, storage) =>
      new Person(name, await server.openPage(dataset, name, { storage, keys: MONTHS }));
    const people = [await open("ann", false), await open("bob", true)];
    const database = new Map(CELLS.map(({ id }) => [id, null]));
    const everStored = new Map(CELLS.map(({ id }) => [id, new Set([null])]));
    let [since, nextValue] = [0, 1];

    /** Reads the new commits, judges each, and gives the number of changes. */
    async function readDatabase() {
      const { changes, seq } = await server.owner.listChanges(dataset.id, { since });
      since = seq;
      for (const { op, values, username } of changes) {
        const person = people.find(({ name }) => name === username);
        for (const name of FIELDS) {
          const [id, value] = [`${values.Month} ${name}`, op === "delete" ? null : values[name]];
          if (value === database.get(id)) continue;
          expect(person.mayReplace.get(id), `${username} replaced a value unseen`).toContain(
            database.get(id),
          );
          expect(person.toldNotStored, `${username} was told that this is not stored`).not.toContain(value);
          database.set(id, value);
          everStored.get(id).add(value);
        }
      }
      return changes.length;
    }

    async function save(person, cellToType?) {
      const typedMeanwhile = cellToType?.id;
      const { page } = person;
      const keyBefore = page.session.draft.saveKey;
      const wasUnanswered = keyBefore !== undefined;
      const onScreen = page.session.cellsOf(page.session.draft.keys()).map(({ key, field }) => {
        return [`${JSON.parse(key)} ${field.name}`, page.session.draft.entry(key, field).value];
      });
      person.toldNotStored.clear();
      const { fateOf } = page;
      page.fateOf = (request) => {
        if (cellToType && /POST .*\/changes$/.test(request))
          queueMicrotask(() => person.type(cellToType, nextValue++));
        return fateOf(request);
      };
      const status = await page.save();
      const written = await readDatabase();
      met.add(status);
      if (page.session.draft.saveKey !== keyBefore) person.unansweredSaveArrived = written > 0;
      if (status === "failed" || status === "obstacles") expect(written).toBe(0);
      if (status === "failed" && !wasUnanswered)
        for (const [id, value] of onScreen)
          if (!everStored.get(id).has(value)) person.toldNotStored.add(value);
      if (status !== "saved" && status !== "nothing-to-save") return;
      // A save that arrived earlier may have been followed by a colleague's.
      for (const [id, value] of onScreen) {
        // A save that is sent again after a lost race carries what was typed meanwhile.
        if (id === typedMeanwhile && database.get(id) === person.entered.get(id)) continue;
        expect(wasUnanswered ? everStored.get(id) : [database.get(id)], `${id} was called saved`).toContain(
          value,
        );
      }
    }

    async function discard(person, cells, addresses) {
      const typed = cells
        .filter((cell) => person.isEdited(cell))
        .map((cell) => [cell.id, person.page.shown(cell.month, cell.field)]);
      const before = new Map(database);
      const sentBefore = person.page.session.draft.saveKey !== undefined;
      const { status, savedEarlier } = await person.page.session.discard(addresses);
      met.add(savedEarlier ? "saved before discard" : `discard ${status}`);
      if (status !== "discarded") return;
      for (const { id } of cells) person.entered.delete(id);
      for (const [id, value] of typed) if (!everStored.get(id).has(value)) person.toldNotStored.add(value);
      if (sentBefore) expect(savedEarlier).toBe(person.unansweredSaveArrived);
      await readDatabase();
      expect(database).toEqual(before);
    }

    for (const [who, step] of steps) {
      const person = people[who];
      const { page } = person;
      const { session } = page;
      if (step.do === "type") {
        const shown = page.shown(step.cell.month, step.cell.field);
        person.type(step.cell, { new: nextValue++, same: shown, empty: null }[step.what]);
      } else if (step.do === "save") {
        page.fateOf = (request) =>
          /POST .*\/changes$/.test(request)
            ? step.fate
            : /settle$/.test(request) && !step.settles
              ? "dropped"
              : "delivered";
        await save(person);
      } else if (step.do === "typeDuringSave") await save(person, step.cell);
      else if (step.do === "undo" || step.do === "redo") {
        const changed = session[step.do]().map(({ key, field }) => `${JSON.parse(key)} ${field.name}`);
        for (const cell of CELLS.filter(({ id }) => changed.includes(id))) {
          if (person.isEdited(cell)) person.enter(cell, page.shown(cell.month, cell.field));
          else person.entered.delete(cell.id);
        }
      } else if (step.do === "discard") {
        if (!step.settles) page.breakSaves("dropped");
        await discard(person, CELLS);
      } else if (step.do === "takeTheirs") {
        const conflicts = person.conflicts();
        await discard(
          person,
          conflicts.map(({ cell }) => cell),
          conflicts.map(({ address }) => address),
        );
      } else if (step.do === "keepMine") {
        for (const { cell } of person.conflicts())
          person.mayReplace.get(cell.id).add(person.storedOnScreen(cell));
        session.keepMine(person.conflicts().map(({ address }) => address));
      } else if (step.do === "deliverLate") {
        for (const send of page.late.splice(0)) await send();
        if ((await readDatabase()) > 0) person.unansweredSaveArrived = true;
      } else if (step.do === "signOutAndIn") {
        // Ann's tab has no storage, and Bob's can't reach the server's drafts, so each way must work alone.
        if (who === 1) page.fateOf = (request) => (/^PUT/.test(request) ? "dropped" : "delivered");
        await session.rest();
        await page.connection.signOut();
        await page.load();
      }
      page.mend();
      // The session catches up by itself in this state, and waiting for that keeps a run repeatable.
      const { draft, loader } = page.session;
      if (step.do === "catchUp" || (draft.size === 0 && draft.expected.size > 0)) {
        await loader.catchUp();
        for (const cell of CELLS) expect(person.storedOnScreen(cell)).toBe(database.get(cell.id));
      }
      for (const cell of CELLS) {
        const value = person.entered.get(cell.id);
        if (value === undefined || page.shown(cell.month, cell.field) === value) continue;
        expect(everStored.get(cell.id), `${person.name} lost ${value} in ${cell.id}`).toContain(value);
      }
    }
    for (const { page } of people) await page.session.rest();
  }

  const steps = fc
    .array(fc.tuple(fc.nat(1), turn), { minLength: 20, maxLength: 40 })
    .map((turns) => turns.flatMap(([who, actions]) => actions.map((one) => [who, one])));
  await fc.assert(fc.asyncProperty(steps, run), { seed: 16, numRuns: 30 });
  expect([...met]).toEqual(
    expect.arrayContaining([
      "saved",
      "obstacles",
      "failed",
      "unknown",
      "discard unknown",
      "saved before discard",
    ]),
  );
}, 120_000);
