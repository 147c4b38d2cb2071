import type { View } from "../query/view";
import type { Session } from "../session/session";

const LAG_MS = 150;

/** Keeps sheets' data as it was for a moment after a change, so that the change's event arrives ahead of it. */
export class DataLag {
  /** How many changes have been held back. */
  changes = 0;
  private readonly views = new Map<string, View>();
  private waiting?: (() => void)[];

  constructor(private readonly session: Session) {}

  /** Call this just before the change. A change during a lag ends with that lag. */
  begin(sheets: string[]): void {
    this.changes++;
    if (this.waiting) return;
    const waiting: (() => void)[] = [];
    this.waiting = waiting;
    for (const sheet of sheets) {
      try {
        this.views.set(sheet, this.session.view(sheet));
      } catch {
        // A sheet that cannot be drawn has no data to keep, and says why when it is read.
      }
    }
    setTimeout(() => {
      this.waiting = undefined;
      this.views.clear();
      for (const action of waiting) action();
    }, LAG_MS);
  }

  view(sheet: string): View {
    return this.views.get(sheet) ?? this.session.view(sheet);
  }

  /** Runs the action once the data is current, which may be now. */
  afterwards(action: () => void): void {
    if (this.waiting) this.waiting.push(action);
    else action();
  }
}
