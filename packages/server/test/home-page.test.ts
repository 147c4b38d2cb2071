import { expect, test } from "vitest";
import { homePage } from "../src/pages/home-page";

const extension = (app: string, standalone?: boolean) => ({
  app,
  standalone,
  id: `com.example.${app}`,
  version: "1.0.0",
  kind: "dashboard" as const,
  name: { en_US: app },
  description: { en_US: app },
  minApiVersion: "1.10",
  configureMenu: true,
  icon: "AAAA",
});

test("only an extension that needs no server is offered as a zip", () => {
  const page = homePage([extension("dates", true), extension("notes", undefined)], "http://localhost:8765");
  expect(page.match(/href="[^"]*\.zip"/g)).toEqual(['href="extensions/dates/dates.zip"']);
});

test("only the demo's first page leads to the workbench", () => {
  expect(homePage([], "http://localhost:8765", { demo: true })).toContain('href="workbench/"');
  expect(homePage([], "http://localhost:8765")).not.toContain("workbench");
});
