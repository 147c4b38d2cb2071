import { test as base } from "@trexkit/testing";
import { canRunPackagedChromium } from "@trexkit/tooling/browsers";
import { Chromium87 } from "./chromium87";
import { type ServerOptions, TestServer } from "./server";
import { Workbench87 } from "./workbench87";

export { expect } from "@playwright/test";
export { BOTH_PROFILES } from "./profiles";

interface Fixtures {
  /** Starts a server that is removed when the test ends. */
  startServer: (options?: ServerOptions) => Promise<TestServer>;
  /** A running `trexkit serve` with no users and no data. */
  server: TestServer;
  chromium87: Chromium87;
  workbench87: Workbench87;
}

export const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  startServer: async ({}, use, testInfo) => {
    const servers: TestServer[] = [];
    await use((options) => {
      const server = new TestServer(options);
      servers.push(server);
      return server.start();
    });
    for (const server of servers) {
      await server.dispose();
      if (testInfo.status !== testInfo.expectedStatus)
        await testInfo.attach("server", { body: server.output });
    }
  },
  server: async ({ startServer }, use) => use(await startServer()),
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  chromium87: async ({}, use, testInfo) => {
    testInfo.skip(!canRunPackagedChromium && !process.env.CI, "Chromium 87 is packaged for x64 Linux only.");
    const browser = await Chromium87.launch();
    await use(browser);
    try {
      if (testInfo.status !== testInfo.expectedStatus) {
        await testInfo.attach("page errors", { body: browser.errors.join("\n") });
        await browser.screenshot(testInfo.outputPath("chromium87.png"));
      }
    } finally {
      await browser.close();
    }
  },
  workbench87: async ({ chromium87, workbenchProfile }, use) => {
    const workbench = new Workbench87(chromium87, workbenchProfile);
    await use(workbench);
    await workbench.close();
  },
});
