import { randomUUID } from "node:crypto";
import { Browser, type Frame } from "./devtools/browser";
import { unlessGone } from "./devtools/protocol";
import { Relay, type StreamOptions } from "./relay";

export interface TraceEntry {
  /** When the call or event began, in milliseconds since 1970. */
  time: number;
  type: "call" | "event";
  /** The protocol's verb, or the notification's id. */
  name: string;
  /** The API method, where the library names it. */
  method?: string;
  /** The parameters or the event's data as JSON, cut short when long. */
  detail: string;
  durationMs?: number;
  error?: string;
}

/** One message, as the frame that received it saw it. */
interface Sighting extends Omit<TraceEntry, "type" | "durationMs"> {
  type: "call" | "answer" | "event";
  id: string;
}

/**
 * Runs in every frame, and only listens. A frame cannot watch what it posts to another site, so a call is seen
 * where it arrives, in the host, and its answer in the extension.
 */
function listen(binding: string): void {
  const globals = window as unknown as Record<string, ((payload: string) => void) | undefined>;
  if (globals[`${binding}Stop`]) return;
  const isExtension = (): boolean =>
    Boolean((window as { tableau?: { extensions?: object } }).tableau?.extensions);
  const brief = (value: unknown): string => {
    const json = JSON.stringify(value) ?? "";
    return json.length > 2000 ? `${json.slice(0, 2000)}…` : json;
  };
  function onMessage({ data: message, timeStamp }: MessageEvent): void {
    const time = Date.now() - (performance.now() - timeStamp);
    const report = (type: Sighting["type"], id: string, rest: Partial<Sighting>): void =>
      globals[binding]?.(JSON.stringify({ time, type, id, ...rest }));
    if (message?.msgType === "command") {
      const { "function-name": method, ...parameters } = message.parameters ?? {};
      report("call", message.msgGuid, { name: message.verbId, method, detail: brief(parameters) });
    } else if (message?.msgType === "command-response" && isExtension()) {
      const { error, data } = message;
      const refusal = data?.["parameter-error"] ? brief(data) : undefined;
      report("answer", message.commandGuid, { error: error ? (error.message ?? brief(error)) : refusal });
    } else if (message?.msgType === "notification" && isExtension()) {
      report("event", message.msgGuid, { name: message.notificationId, detail: brief(message.data) });
    }
  }
  window.addEventListener("message", onMessage, true);
  globals[`${binding}Stop`] = () => window.removeEventListener("message", onMessage, true);
}

const MAX_REMEMBERED = 10_000;

/** Streams API calls as they are answered, and events. Gives the calls that never were. */
export async function streamTrace(options: StreamOptions<TraceEntry>): Promise<TraceEntry[]> {
  const binding = `__trexkitTrace${randomUUID().slice(0, 8)}`;
  const source = `(${listen})(${JSON.stringify(binding)})`;
  const browser = new Browser(options.port, (session) => [
    session.send("Runtime.enable"),
    session.send("Runtime.addBinding", { name: binding }),
    session.send("Page.addScriptToEvaluateOnNewDocument", { source }),
  ]);
  const relay = new Relay(browser, options);
  browser.on("Runtime.executionContextCreated", ({ context: { id, auxData } }, session) => {
    if (auxData?.isDefault)
      void unlessGone(session.send("Runtime.evaluate", { expression: source, contextId: id }));
  });

  // The two halves come from different processes, in either order; a sandbox's wrapper sees each call too.
  const calls = new Map<string, { call?: Sighting; answer?: Sighting; frame?: Frame }>();
  browser.on("Runtime.bindingCalled", ({ name, payload, executionContextId }, session) => {
    if (name !== binding) return;
    const sighting: Sighting = JSON.parse(payload);
    const frame = browser.frameOf(session, executionContextId);
    if (sighting.type === "event") return relay.push(frame, toEntry(sighting));
    const halves = calls.get(sighting.id) ?? {};
    if (halves[sighting.type]) return;
    calls.set(
      sighting.id,
      Object.assign(halves, { [sighting.type]: sighting }, sighting.type === "answer" && { frame }),
    );
    if (calls.size > MAX_REMEMBERED) calls.delete(calls.keys().next().value ?? "");
    if (halves.call && halves.answer) relay.push(halves.frame, toEntry(halves.call, halves.answer));
  });

  try {
    await relay.run();
    for (const { context } of browser.frames.values()) {
      if (context)
        void unlessGone(
          context.session.send("Runtime.evaluate", {
            expression: `${binding}Stop()`,
            contextId: context.id,
            silent: true,
          }),
        );
    }
  } finally {
    await browser.close();
  }
  return [...calls.values()].flatMap(({ call, answer }) => (call && !answer ? [toEntry(call)] : []));
}

function toEntry({ time, type, name, method, detail }: Sighting, answer?: Sighting): TraceEntry {
  const durationMs = answer && Math.max(0, Math.round(answer.time - time));
  return {
    time,
    type: type === "event" ? type : "call",
    name,
    method,
    detail,
    durationMs,
    error: answer?.error,
  };
}
