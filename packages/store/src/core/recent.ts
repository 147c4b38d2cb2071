import { awaitedLater } from "./async";

/** A key is looked up with the others until nobody has asked for it for this long. */
const WANTED_FOR_MS = 3_000;

/**
 * For keys that are asked for again and again: answers from memory, with what was true at most `maxAgeMs` ago. It then
 * asks for all of them at once, so `lookUp` should gather its calls. What was not found is not remembered.
 */
export function recent<Value>(
  lookUp: (key: string) => Promise<Value | undefined>,
  maxAgeMs: number,
): (key: string) => Promise<Value | undefined> {
  const entries = new Map<string, { asked: number; answer: Promise<Value | undefined> }>();
  let renewed = Number.NEGATIVE_INFINITY;

  async function find(key: string): Promise<Value | undefined> {
    let value: Value | undefined;
    try {
      value = await lookUp(key);
      return value;
    } finally {
      if (value === undefined) entries.delete(key);
    }
  }

  return (key) => {
    const now = performance.now();
    if (now - renewed >= maxAgeMs) {
      renewed = now;
      for (const [known, entry] of entries) {
        if (now - entry.asked > WANTED_FOR_MS) entries.delete(known);
        else entry.answer = awaitedLater(find(known));
      }
    }
    const answer = entries.get(key)?.answer ?? find(key);
    entries.set(key, { asked: now, answer });
    return answer;
  };
}
