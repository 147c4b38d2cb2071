import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { LANGUAGES } from "@trexkit/texts";
import { CATALOGUES } from "@trexkit/texts/catalogues";
import { expect, test } from "vitest";
import { repositoryRoot } from "./paths";

/** The sections that word codes of the contract or of its client. */
const CODES = ["fileRemark", "files", "history", "readOnlyReason", "signInFailure"];

/** Every part of a text, with those inside its plural forms. */
function partsOf(parts) {
  return parts.flatMap((part) => [
    part,
    ...Object.values(part.options ?? {}).flatMap(({ value }) => partsOf(value)),
  ]);
}

function textsOf(language) {
  return Object.entries(CATALOGUES[language]).flatMap(([section, texts]) =>
    Object.entries(texts).map(([key, text]) => ({
      id: `${section}.${key}`,
      section,
      key,
      parts: partsOf(parse(text, { ignoreTag: true })),
    })),
  );
}

function placeholdersOf(language) {
  const named = (parts) =>
    parts
      .filter(({ type }) => type !== TYPE.literal && type !== TYPE.pound)
      .map(({ type, value }) => `${value}: ${type === TYPE.argument ? "string" : "number"}`);
  return Object.fromEntries(
    textsOf(language).map(({ id, parts }) => [id, [...new Set(named(parts))].sort()]),
  );
}

test.each(LANGUAGES.slice(1))("%s has the English texts' keys and placeholders", (language) => {
  expect(placeholdersOf(language)).toEqual(placeholdersOf("en"));
});

test.each(LANGUAGES)(
  "%s has a singular where it needs one, and no brace that an apostrophe escaped",
  (language) => {
    const singular = new Intl.PluralRules(language).select(1);
    const isFaulty = ({ type, value, options }) =>
      (type === TYPE.plural && !options[singular]) || (type === TYPE.literal && /[{}]/.test(value));
    expect(textsOf(language).flatMap(({ id, parts }) => (parts.some(isFaulty) ? [id] : []))).toEqual([]);
  },
);

test("each key is named in a package that uses its section, or is a code of the contract", () => {
  const sources = new Map();
  const list = ["ls-files", "--cached", "--others", "--exclude-standard", "apps", "packages"];
  for (const path of execFileSync("git", list, { cwd: repositoryRoot, encoding: "utf8" }).split("\n")) {
    const [, workspace] = /^(\w+\/[\w-]+)\/src\/.*(?<!\.test)\.tsx?$/.exec(path) ?? [];
    const file = join(repositoryRoot, path);
    if (!workspace || workspace === "packages/texts" || !existsSync(file)) continue;
    sources.set(workspace, (sources.get(workspace) ?? "") + readFileSync(file, "utf8"));
  }
  const users = Object.fromEntries(
    Object.keys(CATALOGUES.en).map((section) => {
      const use = new RegExp(`\\b${section}Text\\b|textsIn\\([^)]*"${section}"`);
      return [section, [...sources.values()].filter((source) => use.test(source)).join()];
    }),
  );
  const codes = sources.get("packages/contract") + sources.get("packages/api-client");
  const isUsed = ({ section, key }) =>
    users[section].includes(`"${key}"`) ||
    (CODES.includes(section) && codes.includes(`"${key}"`)) ||
    // The presets' ids are the keys of an object.
    (section === "preset" && users[section].includes(` ${key}: `));
  expect(textsOf("en").flatMap((text) => (isUsed(text) ? [] : [text.id]))).toEqual([]);
});
