import type { Browser, Frame } from "./devtools/browser";
import { chooseExtension, type ExtensionFrame, findExtensions, matches } from "./devtools/extensions";

export interface StreamOptions<Entry> {
  port: number;
  /** As for `chooseExtension`, except that a text may match several. */
  frame?: string;
  signal: AbortSignal;
  /** Called once nothing more can be missed. */
  onReady(): void;
  onEntry(entry: Entry & { extension: string }): void;
}

const MAX_HELD = 1_000;

/**
 * Passes on, in order, the entries of extensions' frames. A frame may speak before its library has loaded, so
 * what an unknown frame says is held until it turns out to be an extension.
 */
export class Relay<Entry> {
  private readonly known = new Map<Frame, ExtensionFrame>();
  private readonly held = new Map<Frame, Entry[]>();
  private wanted: string | undefined;
  private isRefreshing = false;

  constructor(
    private readonly browser: Browser,
    private readonly options: StreamOptions<Entry>,
  ) {
    this.wanted = options.frame;
  }

  push(frame: Frame | undefined, entry: Entry): void {
    if (!frame) return;
    const entries = this.held.get(frame) ?? [];
    this.held.set(frame, entries);
    if (entries.push(entry) > MAX_HELD && !this.extensionOf(frame)) entries.shift();
    this.release(frame);
  }

  /** Streams until the signal, or until the port closes. */
  async run(): Promise<void> {
    const { signal, onReady } = this.options;
    await this.browser.attach();
    const extensions = await findExtensions(this.browser);
    // A number from the list stands for that extension's name, which outlasts a reload.
    if (/^\d\d?$/.test(this.wanted ?? "")) this.wanted = chooseExtension(extensions, this.wanted).name;
    onReady();
    this.learn(extensions);
    await this.browser.follow(signal, () => void this.refresh());
  }

  private async refresh(): Promise<void> {
    if (this.isRefreshing) return;
    const isNew = (frame: Frame): boolean => Boolean(frame.context) && !this.known.has(frame);
    if (![...this.held.keys()].some(isNew)) return;
    this.isRefreshing = true;
    this.learn(await findExtensions(this.browser));
    this.isRefreshing = false;
  }

  private learn(extensions: ExtensionFrame[]): void {
    for (const extension of extensions) this.known.set(extension.frame, extension);
    for (const frame of this.held.keys()) this.release(frame);
  }

  private extensionOf(frame: Frame): ExtensionFrame | undefined {
    return this.browser
      .lineage(frame)
      .map((each) => this.known.get(each))
      .find(Boolean);
  }

  private release(frame: Frame): void {
    const extension = this.extensionOf(frame);
    if (!extension) return;
    const entries = this.held.get(frame) ?? [];
    this.held.delete(frame);
    if (this.wanted !== undefined && !matches(extension, this.wanted)) return;
    for (const entry of entries) this.options.onEntry({ ...entry, extension: extension.name });
  }
}
