import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { dependencyDir, repositoryRoot } from "./paths";
import { printSchemaTypes } from "./schema-types";

test("the printed types of the contract are those that zod infers", async () => {
  const source = join(repositoryRoot, "packages/contract/src/wire/index.ts");
  const schemas = await import(source);
  const printed = printSchemaTypes(schemas);
  expect(printed).toContain("  /** Stays the same through renames. */\n  id: string;");

  const dir = mkdtempSync(join(tmpdir(), "trexkit-types-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  // Without `Required`, an optional member that one side lacks would pass.
  const comparisons = Object.keys(schemas).map(
    (name) => `
      export const to${name} = (value: Required<Wire.${name}>): Required<${name}> => value;
      export const from${name} = (value: Required<${name}>): Required<Wire.${name}> => value;`,
  );
  const head = `import type * as Wire from ${JSON.stringify(source)};\n`;
  writeFileSync(join(dir, "both.ts"), head + printed + comparisons.join(""));
  const tsc = [join(dependencyDir("typescript"), "bin/tsc"), "--noEmit", "--strict", "--skipLibCheck"];
  const options = ["--module", "preserve", "--allowImportingTsExtensions", "both.ts"];
  expect(spawnSync(process.execPath, [...tsc, ...options], { cwd: dir, encoding: "utf8" })).toMatchObject({
    stdout: "",
    status: 0,
  });
});
