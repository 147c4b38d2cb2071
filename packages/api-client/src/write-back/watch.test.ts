import type { DatasetHead } from "@trexkit/contract";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { WriteBackError } from "./error";
import { watch } from "./watch";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] }));
afterEach(() => void vi.useRealTimers());

/** The server gives the answers in turn, and then keeps to the last. A number is a failure's status. */
function watching(answers: (DatasetHead | number)[]) {
  const start = performance.now();
  const asked: string[] = [];
  const told: (DatasetHead | number)[] = [];
  const stop = watch(
    async (recent) => {
      const answer = answers[asked.length] ?? answers.at(-1);
      asked.push(`${(performance.now() - start) / 1_000}${recent ? "" : " exact"}`);
      if (typeof answer === "number") throw new WriteBackError(answer, "ERR_UNREACHABLE", "No answer.");
      return answer;
    },
    { onHead: (head) => told.push(head), onError: ({ status }) => told.push(status) },
  );
  return { asked, told, stop };
}

const head = (seq: number, stamp = "a") => ({ seq, stamp });

test("it asks every second, and tells the first head and each change", async () => {
  const { asked, told } = watching([head(1), head(1), head(2), head(2, "b")]);
  await vi.advanceTimersByTimeAsync(4_000);
  expect(asked).toEqual(["0 exact", "1", "2", "3", "4"]);
  expect(told).toEqual([head(1), head(2), head(2, "b")]);
});

test("it backs off to five seconds, and tells the same head again once it has recovered", async () => {
  const { asked, told } = watching([head(1), 0, 503, 0, 401, 0, head(1), 0, head(1)]);
  await vi.advanceTimersByTimeAsync(21_000);
  expect(asked.join()).toBe("0 exact,1,2 exact,4 exact,8 exact,13 exact,18 exact,19,20 exact,21");
  expect(told).toEqual([head(1), 0, 503, 0, 401, 0, head(1), 0, head(1)]);
});

test("once stopped it neither asks nor tells, even of an answer that was on its way", async () => {
  const [early, late] = [watching([head(1)]), watching([head(1), head(2)])];
  early.stop();
  await vi.advanceTimersByTimeAsync(500);
  late.stop();
  await vi.advanceTimersByTimeAsync(10_000);
  expect([early.asked.length, early.told, late.asked.length, late.told]).toEqual([1, [], 1, [head(1)]]);
});
