import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import react from "@vitejs/plugin-react";
import { build, type InlineConfig, type Plugin } from "vite";
import { writeCompressedCopies } from "./compress";
import { isExtension, readExtension } from "./extensions";
import { languageFiles } from "./language-files";
import { type Notice, takeNotices, VITE_LICENCE_FILE, writeNotices } from "./notices";
import { writeStandaloneZip } from "./standalone-zip";
import { copyTableauLibrary, LIBRARY_PATH } from "./tableau-library";

/** Tableau Desktop embeds Chromium 87 up to release 2025.1. */
const TARGET = "chrome87";

/** Tableau's sandbox has an opaque origin and sends no CORS headers, so modules and `crossorigin` fail there. */
function classicScripts(withLibrary: boolean): Plugin {
  const library = withLibrary ? `<script defer src="./${LIBRARY_PATH}"></script>\n    ` : "";
  return {
    name: "trexkit:classic-scripts",
    transformIndexHtml: {
      order: "post",
      handler: (html) =>
        html
          .replace('<script type="module" crossorigin', `${library}<script defer`)
          .replaceAll('<link rel="stylesheet" crossorigin', '<link rel="stylesheet"'),
    },
  };
}

/** An app's own vite.config.ts, if it has one, is merged beneath this. */
function pageConfig(appDir: string, page: string, outDir: string): InlineConfig {
  return {
    root: appDir,
    base: "./",
    logLevel: "warn",
    plugins: [react(), languageFiles(), classicScripts(isExtension(appDir))],
    build: {
      outDir,
      emptyOutDir: false,
      target: TARGET,
      cssTarget: TARGET,
      // Otherwise an IIFE build injects its CSS from script, which strict content security policies refuse.
      cssCodeSplit: false,
      modulePreload: false,
      reportCompressedSize: false,
      license: { fileName: VITE_LICENCE_FILE },
      rolldownOptions: { input: join(appDir, page), output: { format: "iife" } },
    },
  };
}

export async function buildPages(appDir: string, pages: string[], outDir: string): Promise<void> {
  const extension = isExtension(appDir) ? readExtension(appDir) : undefined;
  const notices: Notice[] = [];
  // An IIFE has one entry, so each page is a build of its own.
  for (const page of pages) {
    await build(pageConfig(appDir, page, outDir));
    notices.push(...takeNotices(outDir));
  }
  if (extension) {
    notices.push(copyTableauLibrary(outDir));
    copyFileSync(join(appDir, "icon.png"), join(outDir, "icon.png"));
    writeFileSync(join(outDir, "extension.json"), `${JSON.stringify(extension, null, 2)}\n`);
  }
  writeNotices(outDir, notices);
  if (extension?.standalone) writeStandaloneZip(outDir, extension);
  await writeCompressedCopies(outDir);
}
