import { join } from "node:path";
import { expect } from "../support";
import { WriteBackStage } from "../support/write-back-stage";
import { freePort, test } from "./nginx";

test.use({ ignoreHTTPSErrors: true });

test("the form saves through the documented nginx set-up, with TLS under a sub-path", async ({
  startNginx,
  startServer,
  workbench,
  request,
  page,
}) => {
  const port = await freePort();
  const publicUrl = `https://localhost:${port}/trexkit`;
  const env = { TREXKIT_TRUST_PROXY: "127.0.0.1", TREXKIT_LOG_LEVEL: "info" };
  const server = await startServer({ args: ["--public-url", publicUrl], env });
  await startNginx(port, [server.port]);
  const url = `${publicUrl}/extensions/write-back-form/index.html`;
  expect(await (await request.get(`${publicUrl}/manifests/write-back-form.trex`)).text()).toContain(url);

  const stage = await new WriteBackStage(server, workbench, {
    app: "write-back-form",
    name: "Form",
    width: 400,
  }).prepare();
  await stage.create({
    name: "Notes",
    mode: "many",
    keys: [{ name: "Region", type: "text" }],
    fields: [{ name: "Note", type: "text" }],
  });
  const workbook = stage.workbook();
  workbook.dashboards[0].zones.at(-1).url = url;
  await workbench.open(workbook);
  await stage.signIn();
  await stage.frame.getByLabel("Note").fill("through the proxy");
  await workbench.sheet("Sales").select("East");
  await expect(stage.frame.getByText("Nothing is stored")).toBeVisible();
  const saved = page.waitForResponse(`${publicUrl}/api/v1/datasets/*/changes`);
  await stage.frame.getByRole("button", { name: "Save" }).click();
  const id = (await saved).headers()["x-request-id"];
  expect(await stage.stored()).toEqual([{ Region: "East", Note: "through the proxy" }]);
  // nginx's ids are 32 hex digits; the server's own have dashes.
  expect(id).toMatch(/^[0-9a-f]{32}$/);
  await expect.poll(() => server.output).toContain(`"reqId":"${id}"`);
  await expect((await workbench.extension("Form").configure()).frame.getByLabel("Dataset name")).toHaveValue(
    "Notes",
  );
});

test("serves HTTPS by itself, and stops although a connection is open", async ({
  certificates: dir,
  startServer,
  page,
}) => {
  const env = { TREXKIT_TLS_CERT: join(dir, "cert.pem"), TREXKIT_TLS_KEY: join(dir, "key.pem") };
  await expect(startServer({ env: { ...env, TREXKIT_TLS_KEY: env.TREXKIT_TLS_CERT } })).rejects.toThrow(
    '"tlsCert" and "tlsKey" must name',
  );
  const server = await startServer({ env });
  expect(server.output).toContain("Listening on https://");
  await page.goto(`https://localhost:${server.port}/`);
  await expect(
    page.getByText(`https://localhost:${server.port}/extensions/write-back-form/index.html`),
  ).toBeVisible();
  await server.stop();
});
