import { ChangesPage, ChangesResult, RecordPage } from "@trexkit/contract/wire";
import { StoreError } from "@trexkit/store";
import { expect, test, vi } from "vitest";
import { insert, PLAN, setUp } from "./support";

async function withThreeCommits() {
  const server = await setUp();
  const ana = await server.user("ana");
  const dataset = await ana.createDataset(PLAN);
  const { id } = dataset;
  const first = ChangesResult.parse(await ana.applyChanges(id, [insert("West"), insert("East")]));
  const [west, east] = first.records;
  await ana.applyChanges(id, [{ op: "update", ...west, values: { Amount: "2" } }]);
  await ana.applyChanges(id, [{ op: "delete", ...east }]);
  return { ...server, ana, dataset, id, first };
}

const brief = ({ changes }: ChangesPage) =>
  changes.map(({ seq, op, values }) => `${seq} ${op} ${values.Region}`);

test("changes are read in whole commits, from any commit on", async () => {
  const { ana, id } = await withThreeCommits();
  const page = ChangesPage.parse(await ana.listChanges(id, { since: 0, limit: 1 }));
  expect([brief(page), page.seq, page.more]).toEqual([["1 insert West", "1 insert East"], 1, true]);
  const rest = await ana.listChanges(id, { since: page.seq });
  expect([brief(rest), rest.seq, rest.more]).toEqual([["2 update West", "3 delete East"], 3, false]);
  expect(await ana.listChanges(id, { since: 3 })).toEqual({ changes: [], seq: 3, more: false });
  await expect(ana.listChanges(id, { since: 4 })).rejects.toMatchObject({ status: 422 });
  for (const since of [undefined, -1, 1.5, " ", "one"]) {
    await expect(ana.listChanges(id, { since })).rejects.toMatchObject({
      status: 400,
      message: expect.stringMatching(/^since: /),
    });
  }
});

test("a row rule holds for changes and for an export of the past", async () => {
  const { ana, id, user } = await withThreeCommits();
  const where = [{ key: "Region", in: ["East"] }];
  await ana.admin.setRights(id, { grants: [{ to: "everyone", access: "read", where }] });
  const mia = await user("mia", { role: "member" });
  expect(brief(await mia.listChanges(id, { since: 0 }))).toEqual(["1 insert East", "3 delete East"]);
  expect(await mia.listChanges(id, { since: 1, limit: 1 })).toEqual({ changes: [], seq: 2, more: true });
  expect(await (await mia.exportFile(id, { seq: 1 })).blob.text()).toBe("Region,Amount\r\nEast,1.00\r\n");
});

test("a large commit is streamed, and a failure midway cannot pass for its end", async () => {
  const { store, baseUrl, ana, id } = await withThreeCommits();
  await ana.applyChanges(
    id,
    Array.from({ length: 3_000 }, (_, index) => insert(`Region ${index}`)),
  );
  const { changes } = await ana.listChanges(id, { since: 3 });
  expect(changes.map(({ values }) => values.Region)).toEqual(
    Array.from(changes.keys(), (index) => `Region ${index}`),
  );
  expect(changes).toHaveLength(3_000);

  async function* failingAfter(page) {
    yield page;
    throw new StoreError("conflict", "ERR_DATASET_CHANGED", "The fields changed.");
  }
  const ask = (page) => {
    vi.spyOn(store.records, "changes").mockResolvedValue({ seq: 4, more: false, pages: failingAfter(page) });
    const headers = { authorization: `Bearer ${ana.token}`, "accept-encoding": "identity" };
    return fetch(`${baseUrl}/api/v1/datasets/${id}/changes?since=3`, { headers }).then((answer) =>
      answer.json(),
    );
  };
  expect(await ask(changes.slice(0, 1))).toMatchObject({ code: "ERR_DATASET_CHANGED" });
  await expect(ask(changes)).rejects.toThrow(/terminated|fetch failed/);
});

test("records and exports are read as of a commit or an instant", async () => {
  const { ana, id, first } = await withThreeCommits();
  const regions = ({ records, seq }: RecordPage) => [seq, ...records.map(({ values }) => values.Region)];
  expect(regions(RecordPage.parse(await ana.listRecords(id)))).toEqual([3, "West"]);
  expect(regions(await ana.listRecords(id, { seq: first.seq }))).toEqual([1, "West", "East"]);
  expect(regions(await ana.queryRecords(id, { seq: 0 }))).toEqual([0]);

  const csv = async (moment) =>
    (await (await ana.exportFile(id, moment)).blob.text()).trim().split("\r\n").slice(1);
  expect(await csv({})).toEqual(["West,2.00"]);
  expect(await csv({ seq: 1 })).toEqual(["West,1.00", "East,1.00"]);
  expect(await csv({ seq: 0 })).toEqual([]);
  expect(await csv({ asOf: "2001-01-01T00:00:00+01:00" })).toEqual([]);
  await expect(csv({ asOf: "yesterday" })).rejects.toMatchObject({ status: 400 });
  await expect(csv({ asOf: "2001-01-01T00:00:00Z", seq: 1 })).rejects.toMatchObject({ status: 422 });
});

test("a change of a dataset that names a stale revision is refused, and so is its preview", async () => {
  const { ana, dataset, id } = await withThreeCommits();
  const { fields, revision } = dataset;
  const added = await ana.updateDataset(id, {
    fields: [...fields, { name: "Note", type: "text" }],
    revision,
  });
  expect(added.revision).toBeGreaterThan(revision);
  for (const method of ["previewUpdate", "updateDataset"]) {
    await expect(ana[method](id, { fields, revision })).rejects.toMatchObject({
      status: 409,
      code: "ERR_DATASET_CHANGED",
    });
  }
  expect((await ana.updateDataset(id, { name: "Budget" })).fields).toEqual(added.fields);
});
