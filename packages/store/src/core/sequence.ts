/** A list that is only read in order. */
export type Sequence<T> = Iterable<T> & { length: number };

/** Makes each item only when it is read. A database can so work on some rows while the next are made. */
export function lazyMap<From, To>(items: Sequence<From>, convert: (item: From) => To): Sequence<To> {
  return {
    length: items.length,
    *[Symbol.iterator]() {
      for (const item of items) yield convert(item);
    },
  };
}

export function joined<T>(parts: readonly Sequence<T>[]): Sequence<T> {
  if (parts.length === 1) return parts[0] as Sequence<T>;
  return {
    length: parts.reduce((sum, { length }) => sum + length, 0),
    *[Symbol.iterator]() {
      for (const part of parts) yield* part;
    },
  };
}

export function* chunksOf<T>(items: Iterable<T>, size: number): Generator<T[]> {
  let chunk: T[] = [];
  for (const item of items) {
    if (chunk.push(item) < size) continue;
    yield chunk;
    chunk = [];
  }
  if (chunk.length > 0) yield chunk;
}
