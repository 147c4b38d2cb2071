import { consoleText } from "./console-text";
import { Browser, type Frame } from "./devtools/browser";
import { describeException } from "./devtools/protocol";
import { Relay, type StreamOptions } from "./relay";

export interface LogEntry {
  /** Milliseconds since 1970. */
  time: number;
  /** A console method, or `uncaught`, `request` or `load`. */
  level: string;
  text: string;
}

/** Streams extensions' consoles, uncaught errors and failed requests. */
export async function streamLogs(options: StreamOptions<LogEntry>): Promise<void> {
  const browser = new Browser(options.port, (session) => [session.send("Network.enable", {})]);
  const relay = new Relay(browser, options);

  browser.on("Page.frameNavigated", ({ frame: { id, url, unreachableUrl } }) => {
    if (!unreachableUrl && url !== "about:blank")
      relay.push(browser.frame(id), { time: Date.now(), level: "load", text: url });
  });
  browser.on("Runtime.consoleAPICalled", ({ type, args, executionContextId, timestamp: time }, session) => {
    const level = type === "warning" ? "warn" : type;
    relay.push(browser.frameOf(session, executionContextId), { time, level, text: consoleText(args) });
  });
  browser.on("Runtime.exceptionThrown", ({ exceptionDetails, timestamp: time }, session) => {
    const { executionContextId, url, lineNumber, exception } = exceptionDetails;
    const thrown = exception ? consoleText([exception]) : describeException(exceptionDetails);
    // A syntax error has no stack to say where it is.
    const text = url && !thrown.includes(url) ? `${thrown} (${url}:${lineNumber + 1})` : thrown;
    relay.push(browser.frameOf(session, executionContextId), { time, level: "uncaught", text });
  });

  // Kept across sessions: a cross-site frame's own request starts in its parent's.
  const requests = new Map<string, { frame: Frame; line: string }>();
  function settle(requestId: string, failure?: string): void {
    const request = requests.get(requestId);
    requests.delete(requestId);
    if (request && failure)
      relay.push(request.frame, {
        time: Date.now(),
        level: "request",
        text: `${request.line} failed: ${failure}`,
      });
  }
  browser.on("Network.requestWillBeSent", ({ requestId, frameId, request }) => {
    if (frameId)
      requests.set(requestId, {
        frame: browser.frame(frameId),
        line: `${request.method} ${request.url.slice(0, 500)}`,
      });
  });
  browser.on("Network.responseReceived", ({ requestId, response: { status, statusText } }) => {
    if (status >= 400) settle(requestId, `${status} ${statusText}`.trim());
  });
  browser.on("Network.loadingFinished", ({ requestId }) => settle(requestId));
  browser.on(
    "Network.loadingFailed",
    ({ requestId, errorText, canceled, blockedReason, corsErrorStatus }) => {
      const cause = corsErrorStatus
        ? `(CORS: ${corsErrorStatus.corsError})`
        : blockedReason
          ? `(blocked: ${blockedReason})`
          : "";
      settle(requestId, canceled ? undefined : `${errorText} ${cause}`.trim());
    },
  );

  try {
    await relay.run();
  } finally {
    await browser.close();
  }
}
