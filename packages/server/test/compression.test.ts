import { gunzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { insert, PLAN, setUp } from "./support";

async function withRecords() {
  const server = await setUp({ allowOrigins: ["https://extensions.example.com"] });
  const ana = await server.user("ana");
  const { id } = await ana.createDataset(PLAN);
  await ana.applyChanges(
    id,
    Array.from({ length: 200 }, (_, index) => insert(`Région ${index}`)),
  );
  const get = (path: string, accepted: string) =>
    server.app.inject({
      url: `/api/v1/datasets/${id}${path}`,
      headers: { authorization: `Bearer ${ana.token}`, "accept-encoding": accepted },
    });
  return { ...server, ana, id, get };
}

test("answers and text files are compressed for whoever accepts it; tiny answers and workbooks are not", async () => {
  const { get } = await withRecords();
  for (const path of ["/records", "/export"]) {
    const [plain, packed] = [await get(path, "br, gzip;q=0, *"), await get(path, "deflate, GZIP;q=0.5")];
    expect(plain.headers).not.toHaveProperty("content-encoding");
    expect(packed.headers).toMatchObject({ "content-encoding": "gzip", vary: "Origin, Accept-Encoding" });
    expect(String(gunzipSync(packed.rawPayload))).toBe(plain.body);
    expect(packed.rawPayload.length).toBeLessThan(plain.rawPayload.length / 3);
  }
  for (const path of ["/records?limit=1", "/export?format=xlsx"]) {
    expect((await get(path, "gzip")).headers, path).not.toHaveProperty("content-encoding");
  }
});

test("a compressed download still knows its length", async () => {
  const { ana, id } = await withRecords();
  const steps = [];
  const { blob } = await ana.exportFile(id, { onProgress: (step) => steps.push(step) });
  expect(steps.at(-1)).toEqual({ phase: "downloading", done: blob.size, total: blob.size });
});

test("an import's progress arrives while the import is still at work", async () => {
  const { store, ana, id } = await withRecords();
  let onProgress: (step) => void;
  const heard = new Promise((resolve) => {
    onProgress = ({ phase }) => phase === "checking" && resolve(phase);
  });
  const transaction = store.records.transaction.bind(store.records);
  const held = vi.spyOn(store.records, "transaction").mockImplementation(async (...call) => {
    await heard;
    return transaction(...call);
  });
  onTestFinished(() => held.mockRestore());
  expect(await ana.importFile(id, new Blob(["Region,Amount\nEast,2\n"]), { onProgress })).toMatchObject({
    inserted: 1,
  });
  expect(held).toHaveBeenCalledOnce();
});
