import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { test as base, expect } from "../support";

const PATH = `${process.env.PATH}:/usr/sbin`;
const has = (program, flag) => spawnSync(program, [flag], { env: { PATH } }).status === 0;

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  certificates: async ({}, use, testInfo) => {
    testInfo.skip(
      !process.env.CI && !(has("nginx", "-v") && has("openssl", "version")),
      "Needs nginx and openssl.",
    );
    const dir = testInfo.outputPath("tls");
    mkdirSync(dir, { recursive: true });
    const request =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key.pem -out cert.pem";
    execFileSync("openssl", request.split(" "), { cwd: dir, stdio: "pipe" });
    await use(dir);
  },

  /** Serves deploy/nginx.conf on `port`. Requests go to the servers on `serverPorts` in turn. */
  startNginx: async ({ certificates: dir, request }, use) => {
    let nginx: ReturnType<typeof spawn> | undefined;
    await use(async (port: number, serverPorts: number[]) => {
      const site = readFileSync(new URL("../../deploy/nginx.conf", import.meta.url), "utf8")
        .replace("listen 443", `listen 127.0.0.1:${port}`)
        .replace("127.0.0.1:8765", "trexkit")
        .replaceAll("/etc/trexkit", dir);
      const upstream = `upstream trexkit { ${serverPorts.map((each) => `server 127.0.0.1:${each};`).join(" ")} }`;
      const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
        (kind) => `${kind}_temp_path ${dir};`,
      );
      const config = `daemon off; master_process off; pid ${dir}/pid; events {} http { access_log off; ${temporary.join(" ")} ${upstream}\n${site}}`;
      writeFileSync(join(dir, "nginx.conf"), config);
      nginx = spawn("nginx", ["-e", "stderr", "-c", join(dir, "nginx.conf")], {
        env: { PATH },
        stdio: "inherit",
      });
      const ready = `https://localhost:${port}/trexkit/readyz`;
      await expect(async () => expect((await request.get(ready)).status()).toBe(200)).toPass();
    });
    nginx?.kill();
  },
});

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}
