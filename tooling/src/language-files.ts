import { posix } from "node:path";
import { isLiteralElement, parse } from "@formatjs/icu-messageformat-parser";
import { LANGUAGES, type Language } from "@trexkit/texts";
import { CATALOGUES } from "@trexkit/texts/catalogues";
import type { Plugin } from "vite";

const ENGLISH = /\/packages\/texts\/src\/catalogues\/en\.ts$/;
const LOADER = /\/packages\/ui\/src\/core\/language-file\.ts$/;
const PARSER = "@formatjs/icu-messageformat-parser";

/** A text without placeholders stays a string, which is shorter than its parsed form. */
function compile(text: string): unknown {
  const parts = parse(text, { ignoreTag: true });
  return parts.every(isLiteralElement) && !text.includes("{") ? text : parts;
}

function compiledSections(language: Language): [name: string, json: string][] {
  return Object.entries(CATALOGUES[language]).map(([name, section]) => {
    const texts = Object.entries(section).map(([key, text]) => [key, compile(text)]);
    return [name, JSON.stringify(Object.fromEntries(texts))];
  });
}

/**
 * Parses a page's texts, so that it ships no parser. English stays in its script, as what it shows if nothing else
 * loads. Each other language becomes a file beside the script, with only the sections that the script kept.
 */
export function languageFiles(): Plugin {
  return {
    name: "trexkit:language-files",
    enforce: "pre",
    resolveId(id, importer) {
      return id === PARSER ? this.resolve(`${PARSER}/no-parser.js`, importer) : null;
    },
    load(id) {
      if (!ENGLISH.test(id)) return null;
      return compiledSections("en")
        .map(([name, json]) => `export const ${name} = ${json};`)
        .join("\n");
    },
    // The files are cached for good under the script's hash, so a new translation must change it.
    augmentChunkHash: () => JSON.stringify(CATALOGUES),
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== "chunk") continue;
        const kept = (file: RegExp): string[] =>
          Object.entries(chunk.modules).find(([id]) => file.test(id))?.[1].renderedExports ?? [];
        if (kept(LOADER).length === 0) continue;
        const { dir, base } = posix.parse(chunk.fileName);
        for (const language of LANGUAGES.filter((each) => each !== "en")) {
          const sections = compiledSections(language).filter(([name]) => kept(ENGLISH).includes(name));
          const texts = sections.map(([name, json]) => `${name}:${json}`).join();
          const source = `document.currentScript.catalogue={${texts}};\n`;
          this.emitFile({ type: "asset", fileName: posix.join(dir, `${language}-${base}`), source });
        }
      }
    },
  };
}
