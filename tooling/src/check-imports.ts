import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkFolderCycles, checkImportRules, type Sources } from "./import-rules";
import { repositoryRoot } from "./paths";

const sources: Sources = {};
for (const group of ["apps", "packages"]) {
  for (const name of readdirSync(join(repositoryRoot, group))) {
    const dir = join(repositoryRoot, group, name, "src");
    for (const file of existsSync(dir) ? readdirSync(dir, { recursive: true, encoding: "utf8" }) : []) {
      if (!/\.[jt]sx?$/.test(file) || /\.test\.tsx?$/.test(file)) continue;
      sources[`${group}/${name}/src/${file.replaceAll("\\", "/")}`] = readFileSync(join(dir, file), "utf8");
    }
  }
}

const problems = [...checkImportRules(sources), ...checkFolderCycles(sources)];
for (const problem of problems) console.log(problem);
console.log(`Import rules: ${Object.keys(sources).length} files checked, ${problems.length} problems.`);
if (problems.length > 0) process.exitCode = 1;
