import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type { Workbook } from "@trexkit/host/format";
import sirv from "sirv";
import { findFile } from "./find-file";
import { isFramePage, sendFramePage } from "./frame-page";
import { Relay } from "./relay";

export { findFile };

export interface Served {
  /** Without a slash at its end. */
  url: string;
  close(): Promise<void>;
}

export interface WorkbookServer extends Served {
  /** Takes effect when the page next loads. */
  setWorkbook(workbook: Workbook): void;
}

export interface FolderOptions {
  /** Default: any free one. */
  port?: number;
  /** The start of the URLs' path that stands for the folder, such as `/extensions/mine`. */
  mount?: string;
  /** Hears of a file that was asked for with other capitals than it has. */
  onWrongCase?(asked: string, found: string): void;
}

const OWN_NAME = /^(127\.0\.0\.1|([\w-]+\.)*localhost)(:\d+)?$/i;

async function listen(hostname: string, port: number, listener: RequestListener): Promise<Served> {
  const server = createServer((request, response) => {
    // A web page can point a name of its own at 127.0.0.1, and would then read the data and the files.
    if (OWN_NAME.test(request.headers.host ?? "")) listener(request, response);
    else response.writeHead(403).end("Open this at 127.0.0.1 or localhost.");
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://${hostname}:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}

/** Serves an extension's files on loopback, as `localhost`: cross-site to the workbench. Nothing is cached. */
export async function serveFolder(
  folder: string,
  { port = 0, mount = "", onWrongCase }: FolderOptions = {},
): Promise<Served> {
  if (!existsSync(folder)) throw new Error(`There is no folder ${folder}. Build the extension first.`);
  const files = sirv(folder, { dev: true });
  return listen("localhost", port, (request, response) => {
    const [path = ""] = (request.url ?? "").split("?");
    const file = path.startsWith(`${mount}/`) ? findFile(folder, path.slice(mount.length)) : undefined;
    if (!file) {
      response
        .writeHead(404, { "content-type": "text/plain" })
        .end("The extension's folder has no such file.");
      return;
    }
    if (file.asked !== file.found) onWrongCase?.(file.asked, file.found);
    request.url = encodeURI(file.found);
    if (isFramePage(request, file.found)) void sendFramePage(join(folder, file.found), response);
    else files(request, response);
  });
}

/** Serves the built workbench in `folder` on 127.0.0.1, with this workbook. */
export async function serveWorkbook(workbook: Workbook, folder: string, port = 0): Promise<WorkbookServer> {
  if (!existsSync(join(folder, "index.html"))) {
    throw new Error(`The workbench is not in ${folder}. Run "npm run build" first.`);
  }
  let relay = new Relay(workbook);
  const files = sirv(folder, { dev: true });
  const served = await listen("127.0.0.1", port, (request, response) => {
    if (!relay.answer(request, response)) files(request, response);
  });
  return {
    ...served,
    setWorkbook(next) {
      relay = new Relay(next);
    },
  };
}
