import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, parse, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";
import { installedDependencies } from "./build-program";
import { takeNotices, VITE_LICENCE_FILE, writeNotices } from "./notices";
import { dependencyDir, repositoryRoot } from "./paths";
import { printSchemaTypes } from "./schema-types";

const PACKAGES = join(repositoryRoot, "packages");
/** Its types are inferred by zod, which the distributed package does not install. */
const WIRE_SCHEMAS = join(PACKAGES, "contract/src/wire/index.ts");
const IMPORT = /(?<=\bfrom |\bimport\()"([^"]+)"/g;

/** The source file that an import names, if it is one of ours. */
function sourceOf(specifier: string, importer: string): string | undefined {
  if (specifier.startsWith("@trexkit/")) return createRequire(importer).resolve(specifier);
  if (specifier.startsWith(".")) {
    const path = resolve(dirname(importer), specifier);
    return existsSync(`${path}.ts`) ? `${path}.ts` : join(path, "index.ts");
  }
  if (specifier.startsWith("node:") || installedDependencies().includes(specifier)) return undefined;
  throw new Error(
    `The types of ${importer} need "${specifier}", which the distributed package does not install.`,
  );
}

function tsc(...args: string[]): string {
  const program = join(dependencyDir("typescript"), "bin/tsc");
  return execFileSync(process.execPath, [program, ...args], { encoding: "utf8" });
}

function emitDeclarations(packageDir: string, outDir: string): void {
  // tsc emits nothing for a file that it reaches through node_modules, unless the file is listed.
  const files = tsc("-p", packageDir, "--listFilesOnly")
    .split(/\r?\n/)
    .filter((file) => file && !file.includes("node_modules"));
  const compilerOptions = {
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    rootDir: PACKAGES,
    outDir,
  };
  mkdirSync(outDir);
  const config = { extends: join(packageDir, "tsconfig.json"), compilerOptions, files, include: [] };
  writeFileSync(join(outDir, "tsconfig.json"), JSON.stringify(config));
  tsc("-p", outDir);
}

/** Writes the declarations that the entries reach. Workspace packages are not distributed, so imports become paths. */
async function writeTypes(packageDir: string, entries: string[], outDir: string): Promise<void> {
  const emitted = join(outDir, "emitted");
  emitDeclarations(packageDir, emitted);
  const reached = new Set(entries);
  for (const source of reached) {
    const name = relative(PACKAGES, source).replace(/\.ts$/, ".d.ts");
    const declarations =
      source === WIRE_SCHEMAS
        ? printSchemaTypes(await import(pathToFileURL(source).href))
        : readFileSync(join(emitted, name), "utf8");
    const text = declarations.replace(IMPORT, (whole, specifier: string) => {
      const target = sourceOf(specifier, source);
      if (!target) return whole;
      reached.add(target);
      return `"./${relative(dirname(source), target).replaceAll("\\", "/").replace(/\.ts$/, ".js")}"`;
    });
    mkdirSync(dirname(join(outDir, "types", name)), { recursive: true });
    writeFileSync(join(outDir, "types", name), text);
  }
  rmSync(emitted, { recursive: true });
}

/** Bundles each module of src/ as a library that the root package exports, with its types. */
export async function buildLibraries(packageDir: string, outDir: string): Promise<void> {
  const entries = readdirSync(join(packageDir, "src")).map((file) => join(packageDir, "src", file));
  await build({
    root: packageDir,
    logLevel: "warn",
    ssr: { noExternal: true, external: installedDependencies() },
    build: {
      ssr: true,
      outDir,
      target: ["node20.19", "chrome87"],
      license: { fileName: VITE_LICENCE_FILE },
      rolldownOptions: {
        input: Object.fromEntries(entries.map((entry) => [parse(entry).name, entry])),
        output: { entryFileNames: "[name].js", chunkFileNames: "[name]-[hash].js" },
      },
    },
  });
  writeNotices(outDir, takeNotices(outDir));
  await writeTypes(packageDir, entries, outDir);
}
