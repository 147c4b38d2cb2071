import { once } from "node:events";
import { request } from "node:http";
import { expect, test } from "vitest";
import { insert, PLAN, setUp } from "./support";

test("previews, imports and exports as the caller", async () => {
  const client = await (await setUp()).user("ana");
  const { id } = await client.createDataset({ ...PLAN, name: 'Plän "A"' });
  await client.applyChanges(id, [insert("East")]);
  const file = new Blob(["Region;Amount\nEast;1.200\n東京;3\n"]);
  await expect(client.previewImport(id, file)).rejects.toMatchObject({
    status: 422,
    code: "ERR_FILE_AMBIGUOUS",
    details: { ambiguity: { text: "1.200", readings: [{ meaning: "1.2" }, { meaning: "1200" }] } },
  });
  const preview = await client.previewImport(id, file, { locale: "de" });
  expect(preview).toMatchObject({ inserted: 1, updated: 1 });

  const phases: string[] = [];
  expect(
    await client.importFile(id, file, { locale: "de", onProgress: ({ phase }) => phases.push(phase) }),
  ).toEqual({ ...preview, seq: preview.seq + 1 });
  expect([...new Set(phases)]).toEqual(["uploading", "reading", "checking", "saving"]);
  const bad = new Blob(["Region,Amount\nNorth,1\nSouth,-1\n"]);
  const badCells = [{ row: 3, column: "B", problem: { code: "too-small" } }];
  expect(await client.previewImport(id, bad)).toMatchObject({ badCells });
  await expect(client.importFile(id, bad)).rejects.toMatchObject({ status: 422, details: { badCells } });
  await expect(client.importFile(id, file, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    code: "ERR_CANCELLED",
  });

  const { name, blob } = await client.exportFile(id);
  expect([name, await blob.text()]).toEqual([
    "Plän _A_.csv",
    "Region,Amount\r\nEast,1200.00\r\n東京,3.00\r\n",
  ]);
  const workbook = await client.exportFile(id, { format: "xlsx" });
  expect(await client.importFile(id, workbook.blob)).toMatchObject({ unchanged: 2 });
  expect((await client.listRecords(id)).records.map(({ username }) => username)).toEqual(["ana", "ana"]);
});

test("a table goes out as it is shown, and comes back with choices and an idempotency key", async () => {
  const client = await (await setUp()).user("ana");
  const { id, fields } = await client.createDataset(PLAN);
  const { records } = await client.applyChanges(id, [insert("East")]);
  const cells = { rows: [{ values: ["East"], labels: ["Ost"] }], members: [{ values: [], labels: [] }] };
  const columns = [{ kind: "entry", member: 0, fieldId: fields[0].id } as const];
  const { name, blob } = await client.exportTable(id, { ...cells, columns, totalsRow: true });
  await client.applyChanges(id, [{ op: "update", ...records[0], values: { Amount: "77" } }]);
  const table = { ...cells, fieldIds: [fields[0].id] };
  const { newer, seq: seen } = await client.previewImport(id, blob, { table });
  expect([name, newer]).toMatchObject([
    "Plan.xlsx",
    [{ keys: { Region: "East" }, saved: "77.00", column: "B", row: 2 }],
  ]);

  const options = { table, seen, mine: ["B2"], idempotencyKey: "once" };
  const report = await client.importFile(id, blob, options);
  expect(report).toMatchObject({ updated: 1, seq: seen + 1 });
  expect(await client.importFile(id, blob, options)).toEqual(report);
  expect(await client.settleSave(id, "once")).toEqual({ saved: true, seq: report.seq });
  await expect(client.importFile(id, new Blob(["Region,Amount\nEast,5"]), { seen })).rejects.toMatchObject({
    status: 409,
    details: { cellConflicts: [{ value: "5.00" }] },
  });
  await expect(client.previewImport(id, blob, { mine: [2] })).rejects.toMatchObject({ status: 400 });
});

test("a script gets plain JSON, and clear refusals", async () => {
  const { baseUrl, user } = await setUp();
  const client = await user("ana");
  const { id } = await client.createDataset(PLAN);
  const url = `${baseUrl}/api/v1/datasets/${id}/import`;
  const headers = { Authorization: `Bearer ${client.token}` };
  const post = async (body, query = "") => {
    const response = await fetch(url + query, { method: "POST", headers, body });
    return [response.status, await response.json()];
  };
  const csv = "Region,Amount\nEast,1\n";
  expect(await post(csv, "?dryRun=true")).toMatchObject([400, {}]);
  expect(await post(csv, "?extraBytes=999")).toMatchObject([400, {}]);
  expect(await post(csv, "?extraBytes=3")).toMatchObject([400, { message: expect.stringContaining("JSON") }]);
  expect(await post(Buffer.from(csv))).toMatchObject([200, { inserted: 1 }]);
  expect(await post("")).toMatchObject([422, { message: expect.stringContaining("empty") }]);
  expect(await post(csv, "?locale=e_n")).toMatchObject([
    422,
    { message: expect.stringContaining("not a locale") },
  ]);
  expect(await post(new FormData())).toMatchObject([
    400,
    { message: expect.stringContaining("--data-binary") },
  ]);

  const large = request(url, {
    method: "POST",
    headers: { ...headers, "Content-Type": "text/csv", "Content-Length": 2 ** 29 },
  });
  large.flushHeaders();
  expect((await once(large, "response"))[0].statusCode).toBe(413);
  large.destroy();

  const stranger = await user("bo", { site: "other" });
  await expect(stranger.exportFile(id)).rejects.toMatchObject({ status: 404 });
  await expect(stranger.importFile(id, new Blob([csv]))).rejects.toMatchObject({ status: 404 });
});
