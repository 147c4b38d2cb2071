import { Browser } from "./browser";
import { chooseExtension, type ExtensionFrame, findExtensions } from "./extensions";
import { describeException, type Evaluation, type RemoteObject } from "./protocol";

export interface Target {
  port: number;
  frame?: string;
  timeoutSeconds: number;
}

/** Attaches, does the work within the time allowed, and detaches. */
export async function withBrowser<Result>(
  { port, timeoutSeconds }: Target,
  work: (browser: Browser) => Promise<Result>,
): Promise<Result> {
  const browser = new Browser(port);
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    const message = `No answer came in ${timeoutSeconds} s. Resume the page if a debugger has paused it, or raise --timeout.`;
    timer = setTimeout(() => reject(new Error(message)), timeoutSeconds * 1000);
  });
  try {
    return await Promise.race([late, browser.attach().then(() => work(browser))]);
  } finally {
    clearTimeout(timer);
    await browser.close();
  }
}

/** Runs in the frame. The API's objects keep their public properties in getters, which JSON would miss. */
function toPlain(root: unknown): unknown {
  const MAX_NESTED_INSTANCES = 3;
  function visit(value: unknown, path: unknown[], instances: number): unknown {
    if (typeof value === "function") return `[function ${value.name}]`;
    if (typeof value === "bigint" || typeof value === "symbol") return value.toString();
    if (typeof value === "number" && !Number.isFinite(value)) return String(value);
    if (typeof value !== "object" || value === null) return value;
    if (path.includes(value)) return "[circular]";
    if (value === window) return "[window]";
    if (value instanceof Date) return value.toJSON();
    if (value instanceof Error) return value.stack ?? String(value);
    if (value instanceof Node) return value instanceof Element ? value.outerHTML : `[${value.nodeName}]`;
    const inner = [...path, value];
    if (Symbol.iterator in value)
      return Array.from(value as Iterable<unknown>, (item) => visit(item, inner, instances));
    const isInstance = ![null, Object.prototype].includes(Object.getPrototypeOf(value));
    if (isInstance && instances === MAX_NESTED_INSTANCES) return "[…]";
    const names = Object.keys(value).filter((name) => !isInstance || !name.startsWith("_"));
    for (let from = value; from && from !== Object.prototype; from = Object.getPrototypeOf(from)) {
      for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(from)))
        if (get) names.push(name);
    }
    const read = (name: string): unknown => {
      try {
        return visit(Reflect.get(value, name), inner, instances + Number(isInstance));
      } catch (error) {
        return `[${error}]`;
      }
    };
    return Object.fromEntries(names.map((name) => [name, read(name)]));
  }
  return visit(root, [], 0);
}

/** The expression's value as plain data, once any promise has settled. It may use `await`. */
export async function evaluateIn(
  browser: Browser,
  { frame }: ExtensionFrame,
  expression: string,
): Promise<unknown> {
  const gone = new Error("The extension's frame reloaded or closed before it answered. Try again.");
  if (!frame.context) throw gone;
  const { session, id: contextId } = frame.context;
  async function resultOf(pending: Promise<Evaluation>): Promise<RemoteObject> {
    const answer = await browser.orGone(session, pending);
    if (!answer) throw gone;
    if (answer.exceptionDetails) throw new Error(describeException(answer.exceptionDetails));
    return answer.result;
  }
  let result = await resultOf(
    session.send("Runtime.evaluate", { expression, contextId, replMode: true, awaitPromise: true }),
  );
  if (result.subtype === "promise" && result.objectId)
    result = await resultOf(session.send("Runtime.awaitPromise", { promiseObjectId: result.objectId }));
  if (!result.objectId) return result.unserializableValue ?? result.value;
  // As JSON text, which crosses the protocol much faster than a tree of values.
  const { value } = await resultOf(
    session.send("Runtime.callFunctionOn", {
      functionDeclaration: `(value) => JSON.stringify((${toPlain})(value))`,
      executionContextId: contextId,
      arguments: [{ objectId: result.objectId }],
    }),
  );
  return JSON.parse(value);
}

export function evaluate(target: Target, expression: string): Promise<unknown> {
  return withBrowser(target, async (browser) =>
    evaluateIn(browser, chooseExtension(await findExtensions(browser), target.frame), expression),
  );
}
