import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import { expect, test } from "../support";

const PLAN = {
  name: "Sales plan",
  mode: "one",
  keys: [{ name: "Region", type: "text" }],
  fields: [{ name: "Amount", type: "decimal", scale: 2 }],
};

async function withPlan(server) {
  await server.addUser("ana");
  const token = await server.createToken("ana");
  const response = await fetch(`${server.url}/api/v1/datasets`, {
    method: "POST",
    headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json" },
    body: JSON.stringify(PLAN),
  });
  return { token, ...(await response.json()) };
}

test("the commands import and export while the server runs", async ({ server }) => {
  const { table } = await withPlan(server);
  const run = (...args: string[]) => server.cli(["dataset", ...args]);
  const failure = (...args: string[]) => run(...args).catch((error) => error);
  const write = (text: string) => writeFileSync(join(server.dataDir, "in.csv"), text);

  write("Region;Amount\nEast;x\nWest;y\n");
  expect(await failure("import", "sales PLAN", "in.csv")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Row 2, column B.*\nRow 3, column B.*\nerror: Nothing was imported/),
  });
  write("Region;Amount\n=East;1.200\n");
  expect(await run("import", table, "in.csv", "--locale", "de", "--dry-run")).toContain("Would insert 1,");
  expect(await run("import", table, "in.csv", "--locale", "de", "--user", "ana")).toContain("Inserted 1,");
  expect(await run("export", table, "--authors")).toContain("\r\n'=East,1200.00,ana,");
  expect(await run("export", table, "--seq", "0")).toBe("Region,Amount\r\n");
  expect(await run("export", table, "--as-of", "2001-01-01T00:00:00+01:00")).toBe("Region,Amount\r\n");
  expect(await failure("export", table, "--as-of", "2001-01-01")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("with its zone"),
  });
  await run("export", table, "--out", "out.xlsx");
  expect(JSON.parse(await run("import", table, "out.xlsx", "--json"))).toMatchObject({ unchanged: 1 });
  expect(await failure("import", table, "in.csv", "--year", "26")).toMatchObject({ code: 2 });
  write("=East,West\n7,8\n");
  expect(await run("import", table, "in.csv", "--across", "Region", "--dry-run")).toContain(
    'A2  "=East"  "Amount": "1200.00" -> "7.00"',
  );
  expect(await failure("import", table, "in.csv", "--across", "Region", "--since", "0")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/mine "7.00", theirs "1200.00" \("ana".*\nerror: .*--conflicts/),
  });
  await run("export", table, "--across", "Region", "--out", "wide.xlsx");
  await run("import", table, "in.csv", "--across", "Region", "--since", "0", "--conflicts", "mine");
  expect(await run("import", table, "wide.xlsx")).toContain("updated 0 and left 1 unchanged");
  expect(await run("import", table, "wide.xlsx", "--overwrite", "--skip-unmatched")).toContain("updated 1");
  expect(await failure("export", table, "--format", "hyper", "--hyperd-path", "none")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("pip install tableauhyperapi"),
  });
  // .ci/services/hyperd.sh sets it, and packages/files fails in CI without it.
  if (process.env.HYPERD_PATH) {
    expect(await run("export", table, "--format", "hyper")).toBe(`Wrote 2 records to ${table}.hyper.\n`);
    expect(readFileSync(join(server.dataDir, `${table}.hyper`)).toString("latin1", 0, 5)).toBe("Hyper");
  }
});

test("the client imports and exports from a cross-site frame in Chromium 87", async ({
  startServer,
  chromium87,
}) => {
  const entry = fileURLToPath(new URL("../../packages/api-client/src/write-back/index.ts", import.meta.url));
  const [{ output }] = await build({
    configFile: false,
    logLevel: "silent",
    build: { write: false, target: "chrome87", lib: { entry, name: "api", formats: ["iife"] } },
  });
  const site = createServer((request, response) => {
    const frame = `<iframe src="http://localhost:${request.socket.localPort}/frame"></iframe>`;
    response
      .setHeader("content-type", "text/html")
      .end(request.url === "/frame" ? `<script>${output[0].code}</script>` : frame);
  });
  await once(site.listen(0, "127.0.0.1").unref(), "listening");
  const { port } = site.address();
  const server = await startServer({ args: ["--allow-origin", `http://localhost:${port}`] });
  const { token, id } = await withPlan(server);
  await chromium87.open(`http://127.0.0.1:${port}/`);
  const frame = chromium87.frame("/frame");
  await frame.waitFor(() => "api" in window);

  const seen = await frame.evaluate(
    async ({ baseUrl, token, id }) => {
      const client = new window.api.WriteBackClient({ baseUrl, token });
      const phases = [];
      const onProgress = ({ phase }) => phases.push(phase);
      const preview = await client.previewImport(id, new File(["Region,Amount\nEast,x"], "bad.csv"));
      await client.importFile(id, new File(["Region,Amount\nZürich,5"], "plan.csv"), { onProgress });
      const { name, blob } = await client.exportFile(id, { format: "xlsx", onProgress });
      const { unchanged } = await client.importFile(id, blob);
      return { bad: preview.badCellCount, name, unchanged, phases: [...new Set(phases)].join() };
    },
    { baseUrl: server.url, token, id },
  );
  const phases = "uploading,reading,checking,saving,writing,downloading";
  expect(seen).toEqual({ bad: 1, name: "Sales plan.xlsx", unchanged: 1, phases });
  site.close();
});
