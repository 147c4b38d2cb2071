import type { FileProgress } from "@trexkit/contract";

export const figure = (count: number): string => count.toLocaleString("en-US");

/** Progress on stderr: one line that is rewritten in a terminal, and a line every two seconds in a log. */
export class ProgressLine {
  private shownAt = performance.now();
  private isVisible = false;

  show({ phase, done, total }: FileProgress): void {
    const { isTTY } = process.stderr;
    if (performance.now() - this.shownAt < (isTTY ? 100 : 2_000)) return;
    this.shownAt = performance.now();
    this.clear();
    process.stderr.write(
      `${phase}: ${figure(done)}${total ? ` of ${figure(total)}` : ""} rows${isTTY ? "" : "\n"}`,
    );
    this.isVisible = isTTY;
  }

  clear(): void {
    if (this.isVisible) process.stderr.write("\r\x1b[K");
    this.isVisible = false;
  }
}
