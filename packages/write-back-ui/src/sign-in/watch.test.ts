import type { HandOverProgress } from "@trexkit/contract";
import { expect, onTestFinished, test, vi } from "vitest";
import { watchWindow } from "./watch";

function watch(popup: { closed: boolean } | null) {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let answer: HandOverProgress | "offline" = { status: "none" };
  let shown = "";
  const show = (state: string) => {
    shown = state;
  };
  const progress = async () => (answer === "offline" ? Promise.reject(new Error()) : answer);
  const stop = watchWindow(popup, { progress, onState: show, onFailure: show });
  async function after(next: typeof answer, ms = 1_000) {
    answer = next;
    await vi.advanceTimersByTimeAsync(ms);
    return shown;
  }
  return { after, stop };
}

test("a window that only looks closed can still finish, across a server's restart", async () => {
  const popup = { closed: false };
  const { after, stop } = watch(popup);
  expect(await after({ status: "pending" })).toBe("waiting");
  popup.closed = true;
  expect(await after("offline")).toBe("closed");
  expect(await after({ status: "ready" })).toBe("ready");
  stop();
  expect(vi.getTimerCount()).toBe(0);
});

test("a hand-over that the server has dropped has expired", async () => {
  const { after } = watch(null);
  expect(await after({ status: "pending" })).toBe("waiting");
  expect(await after({ status: "none" })).toBe("expired");
  expect(vi.getTimerCount()).toBe(0);
});

test("a link that nobody opens is watched for ten minutes", async () => {
  const { after } = watch(null);
  expect(await after({ status: "none" }, 599_000)).toBe("unseen");
  expect(await after({ status: "none" }, 2_000)).toBe("expired");
});
