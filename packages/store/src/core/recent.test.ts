import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { gather } from "./gather";
import { recent } from "./recent";

beforeEach(() => void vi.useFakeTimers({ toFake: ["performance"] }));
afterEach(() => void vi.useRealTimers());

function setUp() {
  const source = {
    values: new Map([
      ["a", 1],
      ["b", 2],
    ]),
    failing: false,
    queries: [] as string[],
  };
  const lookUp = gather(async (keys) => {
    source.queries.push(keys.join());
    if (source.failing) throw new Error("down");
    return new Map(source.values);
  });
  return { source, read: recent(lookUp, 250) };
}

test("all who ask share one query in each interval, and an idle key drops out", async () => {
  const { source, read } = setUp();
  expect([await read("a"), await read("b")]).toEqual([1, 2]);
  source.values.set("a", 3);
  vi.advanceTimersByTime(249);
  expect([await read("a"), await read("b")]).toEqual([1, 2]);
  vi.advanceTimersByTime(1);
  expect([await read("b"), await read("a")]).toEqual([2, 3]);
  expect(source.queries).toEqual(["a", "b", "a,b"]);
  vi.advanceTimersByTime(2_000);
  await read("a");
  vi.advanceTimersByTime(2_000);
  await read("a");
  expect(source.queries.slice(3)).toEqual(["a,b", "a"]);
});

test("neither a failure nor a missing key is remembered, and no old value stands in for them", async () => {
  const { source, read } = setUp();
  expect([await read("a"), await read("b"), await read("c")]).toEqual([1, 2, undefined]);
  source.values.set("c", 3);
  expect(await read("c")).toBe(3);
  source.failing = true;
  vi.advanceTimersByTime(250);
  await expect(read("a")).rejects.toThrow("down");
  source.failing = false;
  source.values.delete("b");
  expect([await read("a"), await read("b")]).toEqual([1, undefined]);
});
