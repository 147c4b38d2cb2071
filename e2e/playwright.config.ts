import { defineConfig } from "@playwright/test";
import type { WorkbenchOptions } from "@trexkit/testing";
import { currentChromium } from "@trexkit/tooling/browsers";
import { BOTH_PROFILES } from "./support/profiles";

export default defineConfig<WorkbenchOptions>({
  testMatch: "**/*.spec.ts",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: process.env.CI ? 2 : undefined,
  reporter: "list",
  timeout: 150_000,
  expect: { timeout: 20_000 },
  projects: [{}, { name: "harsh", grep: new RegExp(BOTH_PROFILES.tag), use: { workbenchProfile: "harsh" } }],
  use: {
    // `TREXKIT_TEST_PROFILE=harsh` tries any test under that profile.
    workbenchProfile: process.env.TREXKIT_TEST_PROFILE === "harsh" ? "harsh" : "kind",
    viewport: { width: 1280, height: 800 },
    locale: "en-US",
    actionTimeout: 25_000,
    screenshot: "only-on-failure",
    launchOptions: await currentChromium(),
  },
});
