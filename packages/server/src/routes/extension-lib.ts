import { existsSync } from "node:fs";
import { join } from "node:path";
import { serveFolder } from "../http/folder";
import type { Context } from "./context";

/** The addons' runtime and scripts. Their names never change, so browsers must not keep them. */
export async function extensionLibRoutes({ app, extensionsDir }: Context): Promise<void> {
  const dir = join(extensionsDir, "extension-lib");
  if (existsSync(dir)) await serveFolder(app, "/extension-lib/", dir);
}
