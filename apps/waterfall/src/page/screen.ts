import { html } from "./dom";

/** The page: a chart or a face, with notes beneath it. */
export class Screen {
  private readonly notes = html("p", "wf-notes");
  private readonly root = html("main", "tk-root", html("div", ""), this.notes);

  constructor() {
    this.notes.setAttribute("role", "status");
    document.body.append(this.root);
  }

  /** While it is, the picture may still change. */
  setBusy(busy: boolean): void {
    this.root.setAttribute("aria-busy", String(busy));
  }

  show(content: HTMLElement, notes: string[] = []): void {
    // Putting the chart in again would take the keyboard's focus from it.
    if (this.root.firstChild !== content) this.root.firstChild?.replaceWith(content);
    this.notes.textContent = notes.join(" ");
  }
}
