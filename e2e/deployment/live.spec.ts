import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { WriteBackClient } from "@trexkit/api-client/write-back";
import { expect } from "../support";
import { freePort, test } from "./nginx";

test.use({ ignoreHTTPSErrors: true });

const PAGE = `<script type="module">import { WriteBackClient } from "./client.js"; window.Client = WriteBackClient;</script>`;
const insert = (Region) => [{ op: "insert", values: { Region, Plan: 1 } }];

test("in Chromium 87, ten watchers of another origin follow two servers behind nginx, and a draft outlives its page", async ({
  startServer,
  startNginx,
  chromium87,
}) => {
  const client = readFileSync(new URL("../../dist/lib/client.js", import.meta.url));
  const site = createServer(({ url }, response) =>
    url === "/client.js"
      ? response.setHeader("content-type", "text/javascript").end(client)
      : response.setHeader("content-type", "text/html").end(PAGE),
  );
  await once(site.listen(0, "127.0.0.1").unref(), "listening");
  const origin = `http://127.0.0.1:${site.address().port}`;
  const args = ["--allow-origin", origin];
  const first = await startServer({ args });
  const second = await startServer({ args, database: `sqlite:${join(first.dataDir, "trexkit.db")}` });
  const port = await freePort();
  await startNginx(port, [first.port, second.port]);

  await first.addUser("ana");
  const token = await first.createToken("ana");
  const direct = new WriteBackClient({ baseUrl: first.url, token });
  const { id } = await direct.createDataset({
    name: "Plan",
    mode: "one",
    keys: [{ name: "Region", type: "text" }],
    fields: [{ name: "Plan", type: "integer" }],
  });

  await chromium87.client.Security.setIgnoreCertificateErrors({ ignore: true });
  await chromium87.open(origin);
  const page = chromium87.top;
  await page.evaluate(
    ({ id, ...options }) => {
      window.client = new Client(options);
      window.told = Array.from({ length: 10 }, () => {
        const told = [];
        client.watchDataset(id, {
          onHead: ({ seq }) => told.push(seq),
          onError: ({ code }) => told.push(code),
        });
        return told;
      });
    },
    { id, token, baseUrl: `https://localhost:${port}/trexkit` },
  );
  const allTold = (seqs) =>
    expect.poll(() => page.evaluate(() => told), { timeout: 15_000 }).toEqual(Array(10).fill(seqs));
  await allTold([0]);
  await direct.applyChanges(id, insert("West"));
  await allTold([0, 1]);
  // Ten held connections would leave none for this save.
  await page.evaluate(({ id, changes }) => client.applyChanges(id, changes), { id, changes: insert("East") });
  await allTold([0, 1, 2]);
  await first.stop();
  await new WriteBackClient({ baseUrl: second.url, token }).applyChanges(id, insert("North"));
  await expect
    .poll(() => page.evaluate(() => told.map((each) => each[each.length - 1])), { timeout: 15_000 })
    .toEqual(Array(10).fill(3));

  await page.evaluate(async (id) => {
    const keep = (draftId, content) =>
      client.drafts.keep(id, draftId, { zone: "Table", content, revision: 1 }, { keepalive: true });
    // A browser would refuse this one with keepalive.
    await keep("long", "é".repeat(40_000));
    addEventListener("pagehide", () => keep("last", "typed last"));
  }, id);
  await chromium87.open("about:blank");
  const { drafts } = new WriteBackClient({ baseUrl: second.url, token });
  await expect
    .poll(async () => (await drafts.list(id, "Table")).map(({ content }) => content.length))
    .toEqual([40_000, 10]);
  expect(chromium87.errors).toEqual([]);
  site.close();
});
