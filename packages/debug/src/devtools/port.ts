import { once } from "node:events";
import { get } from "node:http";
import { json } from "node:stream/consumers";
import CDP from "chrome-remote-interface";

const HOST = "127.0.0.1";
const LIST_TIMEOUT_MS = 20_000;

export function howToStart(port: number): string {
  const flags = `--webEngineArgs --remote-debugging-port=${port}`;
  return `Nothing listens on ${HOST}:${port}. Quit Tableau Desktop, then start it with its debugging port open:

  Windows  "C:\\Program Files\\Tableau\\Tableau <version>\\bin\\tableau.exe" ${flags}
  macOS    open "/Applications/Tableau Desktop <version>.app" --args ${flags}

If an older release does not open the port, leave out --webEngineArgs. Then open a workbook that has the extension.`;
}

/** The ids of the browser's pages. */
export async function listPages(port: number): Promise<string[]> {
  try {
    // The library's own List ends the process on an answer that is not JSON.
    const request = get({
      host: HOST,
      port,
      path: "/json/list",
      agent: false,
      signal: AbortSignal.timeout(LIST_TIMEOUT_MS),
    });
    // A reset after the headers also fails the reading of the body, and is reported there.
    request.on("error", () => undefined);
    const [response] = await once(request, "response");
    const targets = (await json(response)) as CDP.Target[];
    return targets
      .filter(({ type, url }) => type === "page" && !url.startsWith("devtools:"))
      .map(({ id }) => id);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === "ECONNREFUSED")
      throw new Error(howToStart(port), { cause });
    throw new Error(
      `${HOST}:${port} does not answer like a debugging port. Give --port the number from Tableau's --remote-debugging-port, not the port that serves the extension.`,
      { cause },
    );
  }
}

export function connectToPage(port: number, id: string): Promise<CDP.Client> {
  // The address is made here, since the one that the port announces could name another host.
  // Old browsers cannot describe their own protocol, so `local` takes the library's copy.
  return CDP({ host: HOST, port, target: `/devtools/page/${encodeURIComponent(id)}`, local: true });
}
