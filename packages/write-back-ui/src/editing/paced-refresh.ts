/** A refresh makes Tableau query its data sources, and every open dashboard would do so at each save. */
const PAUSE_MS = 30_000;

/** Refreshes at once, and then at most once in each pause, however often it is asked to. */
export class PacedRefresh {
  private wanted = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly refresh: () => Promise<unknown>,
    /** A refresh may clear the selection, so it waits while the person is entering something. */
    private readonly mustWait: () => boolean,
  ) {}

  ask(): void {
    this.wanted = true;
    if (this.timer === undefined) this.next();
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private next(): void {
    this.timer = this.wanted ? setTimeout(() => this.next(), PAUSE_MS) : undefined;
    if (!this.wanted || this.mustWait()) return;
    this.wanted = false;
    void this.refresh();
  }
}
