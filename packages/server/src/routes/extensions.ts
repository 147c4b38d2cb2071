import { join } from "node:path";
import { manifestFor, writeManifest } from "@trexkit/manifest";
import { baseUrlOf } from "../http/base-url";
import { serveFolder } from "../http/folder";
import type { Context } from "./context";

export async function extensionRoutes({ app, config, extensions, extensionsDir }: Context): Promise<void> {
  for (const extension of extensions) {
    await serveFolder(app, `/extensions/${extension.app}/`, join(extensionsDir, extension.app));
    const file = `${extension.app}.trex`;
    app.get(`/manifests/${file}`, { config: { access: "public" } }, async (request, reply) => {
      const manifest = writeManifest(manifestFor(extension, baseUrlOf(request, config)));
      reply
        .type("application/xml; charset=utf-8")
        .header("Content-Disposition", `attachment; filename="${file}"`);
      return manifest;
    });
  }
}
