import { expect, test } from "vitest";
import { checkFolderCycles, checkImportRules } from "./import-rules";

const check = (workspace, text) =>
  checkImportRules({ "apps/workbench/src/main.ts": "", [`${workspace}/src/a.tsx`]: text });

test.each([
  ["apps/ranking", 'import "@trexkit/workbench"', "nothing imports an app"],
  ["apps/ranking", 'export * from "../../workbench/src/main"', "nothing imports an app"],
  ["packages/ui", 'await import("@trexkit/workbench/x")', "nothing imports an app"],
  ["packages/ui", 'import { a } from "../../dataset/src"', "by its name"],
  ["packages/dataset", 'import type { A } from "@trexkit/store"', "imports only the contract"],
  ["packages/contract", 'import type { A } from "@trexkit/dataset"', "imports no other package"],
  ["packages/api-client", 'import { ROUTES } from "@trexkit/contract/routes"', "only packages/server runs"],
  ["packages/manifest", 'export { a } from "@trexkit/dataset"', "imports no other package"],
  ["packages/addons", 'import "@trexkit/api-client/tableau"', "imports no other package"],
  ["packages/host", 'import "@trexkit/api-client/write-back"', "share no code"],
  ["packages/api-client", 'import type { A } from "@trexkit/host"', "share no code"],
  ["packages/server", 'import { sql } from "kysely"', "only packages/store"],
  ["apps/cli", 'import("mysql2/promise")', "only packages/store"],
  ["apps/ranking", 'import "@trexkit/testing"', "for tests and builds only"],
  ["apps/ranking", "window.tableau.extensions.initializeAsync()", "touches window.tableau"],
  ["packages/ui", '(globalThis as unknown as Host)["tableau"]', "touches window.tableau"],
  ["packages/ui", "<p>{tableau.extensions?.environment}</p>", "touches window.tableau"],
])("%s may not say %s", (workspace, text, rule) => {
  expect(check(workspace, `\n${text}`)).toEqual([
    expect.stringMatching(`^${workspace}/src/a.tsx:2: .*${rule}`),
  ]);
});

test.each([
  ["apps/ranking", 'import "@trexkit/ui"; import "./b"; import "react"'],
  ["apps/cli", 'import { version } from "../../../package.json"'],
  ["packages/store", 'import "kysely"; import "@trexkit/dataset"'],
  ["packages/testing", 'import "@trexkit/host"; import "@trexkit/tooling/browsers"'],
  ["packages/api-client", 'import type { RouteName } from "@trexkit/contract/routes"'],
  ["packages/api-client", "window.tableau.extensions"],
  ["packages/ui", "// window.tableau\nconst help = \"import 'kysely'\"; config.tableau"],
])("%s may say %s", (workspace, text) => {
  expect(check(workspace, text)).toEqual([]);
});

test("host and api-client may share a package's types, but not its code, however indirectly", () => {
  const sources = {
    "packages/api-client/src/a.ts": 'import { parse } from "@trexkit/dataset"',
    "packages/host/src/a.ts": 'import type { Value } from "@trexkit/dataset"; import "@trexkit/files"',
  };
  expect(checkImportRules(sources)).toEqual([]);
  expect(checkImportRules({ ...sources, "packages/files/src/a.ts": 'import "@trexkit/dataset"' })).toEqual([
    "packages/dataset: host and api-client both run it, but they share no code",
  ]);
});

const cyclesOf = (files: Record<string, string>) =>
  checkFolderCycles(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`apps/x/src/${path}`, text])),
  ).map((message) => message.replaceAll("apps/x/src/", "").split(" import each other")[0]);

test.each([
  [
    "a/ and b/",
    { "a/x.ts": 'import "../b"', "b/index.ts": 'import type { Y } from "../a/y"', "a/y.tsx": "" },
  ],
  ["* and a/", { "main.ts": 'import("./a/x")', "a/x.ts": 'type T = import("../t").T', "t.ts": "" }],
  ["a/* and a/b/", { "a/x.ts": 'export * from "./b/y"', "a/b/y.ts": 'import "../z"', "a/z.ts": "" }],
  ["a/ and b/", { "a/c/x.ts": 'import "../../b/y"', "b/y.ts": 'import "../a/z"', "a/z.ts": "" }],
  [
    "a/ and b/ and c/",
    { "a/x.ts": 'import "../b/x"', "b/x.ts": 'import "../c/x"', "c/x.ts": 'import "../a/x"' },
  ],
])("the folders %s may not import each other", (cycle, files) => {
  expect(cyclesOf(files)).toEqual([cycle]);
});

test("files of one folder may import each other, and any folder a style", () => {
  expect(
    cyclesOf({
      "main.ts": 'import "./a/x"; import "./b/x"',
      "a/x.ts": 'import "./y"; import "../b/x"; import "../page.css"',
      "a/y.ts": 'import "./x"',
      "b/x.ts": "",
    }),
  ).toEqual([]);
});
