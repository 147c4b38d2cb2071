import { expect, onTestFinished, test, vi } from "vitest";
import { PacedRefresh } from "./paced-refresh";

test("it refreshes at once, then at most every 30 seconds, and not while the person is busy", () => {
  vi.useFakeTimers({ now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  const seconds = [];
  const busy = () => Date.now() >= 100_000 && Date.now() < 140_000;
  const paced = new PacedRefresh(async () => seconds.push(Date.now() / 1_000), busy);
  for (const second of [0, 1, 2, 29, 100]) {
    vi.advanceTimersByTime(second * 1_000 - Date.now());
    paced.ask();
  }
  vi.advanceTimersByTime(600_000);
  expect(seconds).toEqual([0, 30, 160]);
});
