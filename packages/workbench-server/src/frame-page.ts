import { readFile } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { BLOCK_STORAGE_SCRIPT } from "@trexkit/host/environment";

/** On one line, so that the page's own lines keep their numbers. */
const SCRIPT = `<script>${BLOCK_STORAGE_SCRIPT.replace(/\s+/g, " ")}</script>`;
/** A script ahead of the doctype would put the page in quirks mode. */
const UP_TO_DOCTYPE = /^(\xEF\xBB\xBF)?(\s*(<\?.*?>|<!--.*?-->))*(\s*<!doctype[^>]*>)?/is;
const UTF_16 = /^(\xFF\xFE|\xFE\xFF)/;

export function isFramePage(request: IncomingMessage, file: string): boolean {
  return request.headers["sec-fetch-dest"] === "iframe" && /\.html?$/i.test(file);
}

/** Sends a page with the script that blocks its storage, which does nothing unless the workbench asks for that. */
export async function sendFramePage(path: string, response: ServerResponse): Promise<void> {
  try {
    // Latin-1 keeps every byte as it is.
    const page = await readFile(path, "latin1");
    response.writeHead(200, { "content-type": "text/html;charset=utf-8", "cache-control": "no-store" });
    response.end(UTF_16.test(page) ? page : page.replace(UP_TO_DOCTYPE, (start) => start + SCRIPT), "latin1");
  } catch (error) {
    response.writeHead(500, { "content-type": "text/plain" }).end((error as Error).message);
  }
}
