import { setImmediate } from "node:timers/promises";

/** Within every database's limit on the values of a statement. */
const MAX_KEYS = 500;

/**
 * Makes one look-up of those that arrive together. It starts after they have all asked, so nobody gets an older answer
 * than a look-up of their own would give.
 */
export function gather<Value>(
  lookUp: (keys: string[]) => Promise<Map<string, Value>>,
): (key: string) => Promise<Value | undefined> {
  let next: { keys: Set<string>; found: Promise<Map<string, Value>> } | undefined;
  return async (key) => {
    if (!next || next.keys.size >= MAX_KEYS) {
      const keys = new Set<string>();
      const found = setImmediate().then(() => {
        if (next?.keys === keys) next = undefined;
        return lookUp([...keys]);
      });
      next = { keys, found };
    }
    next.keys.add(key);
    return (await next.found).get(key);
  };
}
