import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import type { ExtensionInfo } from "@trexkit/manifest";

/** The built extensions: each folder of `dir` that has an extension.json, by name. */
export async function findExtensions(dir: string): Promise<ExtensionInfo[]> {
  const extensions: ExtensionInfo[] = [];
  for (const app of existsSync(dir) ? (await readdir(dir)).sort() : []) {
    const file = join(dir, app, "extension.json");
    if (!existsSync(file)) continue;
    try {
      extensions.push({ ...(JSON.parse(await readFile(file, "utf8")) as ExtensionInfo), app });
    } catch (cause) {
      throw new Error(`Cannot read ${file}: ${(cause as Error).message}. Build or install Trexkit again.`, {
        cause,
      });
    }
  }
  return extensions;
}
