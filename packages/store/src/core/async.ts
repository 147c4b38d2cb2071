import { setImmediate } from "node:timers/promises";

/** How many records are worked on before other requests get the event loop: about 10 ms of work. */
export const SLICE = 2_000;

/** The same for work that is light for each record. */
export const LARGE_SLICE = 5 * SLICE;

export const letOthersRun = (): Promise<void> => setImmediate();

/**
 * Like `Promise.all`, but it waits for every promise, and throws the first failure in the order given. Of statements sent
 * together, that is the one that made the others fail.
 */
export async function allInOrder<const T extends readonly unknown[]>(
  promises: T,
): Promise<{ -readonly [K in keyof T]: Awaited<T[K]> }> {
  const settled = await Promise.allSettled(promises);
  return settled.map((result) => {
    if (result.status === "rejected") throw result.reason;
    return result.value;
  }) as { -readonly [K in keyof T]: Awaited<T[K]> };
}

/** For a promise that is awaited only later: its failure would otherwise end the process meanwhile. */
export function awaitedLater<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}
