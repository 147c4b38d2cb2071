import { setTimeout as delay, setImmediate } from "node:timers/promises";

/** Within every database's limit on the values of a statement. */
const MAX_KEYS = 500;
const LONGEST_WAIT_MS = 20;

/**
 * Makes one look-up of those that arrive together, or while the one before is running. It starts after they have all
 * asked, so nobody gets an older answer than a look-up of their own would give.
 */
export function gather<Value>(
  lookUp: (keys: string[]) => Promise<Map<string, Value>>,
): (key: string) => Promise<Value | undefined> {
  let next: { keys: Set<string>; found: Promise<Map<string, Value>> } | undefined;
  let running: Promise<unknown> = Promise.resolve();
  return async (key) => {
    if (!next || next.keys.size >= MAX_KEYS) {
      const keys = new Set<string>();
      // A look-up that hangs must not hold up the next for long.
      const ready = Promise.race([running, delay(LONGEST_WAIT_MS, undefined, { ref: false })]).then(() =>
        setImmediate(),
      );
      const found = ready.then(() => {
        if (next?.keys === keys) next = undefined;
        return lookUp([...keys]);
      });
      running = found.catch(() => {});
      next = { keys, found };
    }
    next.keys.add(key);
    return (await next.found).get(key);
  };
}
