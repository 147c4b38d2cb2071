import { setImmediate } from "node:timers/promises";

const SLICE_MS = 8;

/** Divides one long job, so that other requests are served between its slices. */
export class Slices {
  private end = performance.now() + SLICE_MS;

  isOver(): boolean {
    return performance.now() >= this.end;
  }

  async next(): Promise<void> {
    await setImmediate();
    this.end = performance.now() + SLICE_MS;
  }
}

/** The large lists and objects of parsed bodies, each with the slices of its request. */
export const largeValues = new WeakMap<object, Slices>();

export function slicesOf(value: unknown): Slices | undefined {
  return typeof value === "object" && value !== null ? largeValues.get(value) : undefined;
}
