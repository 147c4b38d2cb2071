/** Lets callers in one at a time, or `places` at a time, in the order they came. */
export class Turns {
  private readonly waiting: (() => void)[] = [];

  constructor(private places = 1) {}

  /** Whether a caller would be let in at once. */
  get hasRoom(): boolean {
    return this.places > 0;
  }

  /** Resolves with the function that ends the turn. */
  async take(): Promise<() => void> {
    if (this.places > 0) this.places--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    return () => {
      const next = this.waiting.shift();
      if (next) next();
      else this.places++;
    };
  }

  async run<T>(work: () => Promise<T>): Promise<T> {
    const end = await this.take();
    try {
      return await work();
    } finally {
      end();
    }
  }
}

/** Separate turns for each name, kept only while someone has one or waits for it. */
export class NamedTurns {
  private readonly inUse = new Map<string, { turns: Turns; callers: number }>();

  constructor(private readonly places = 1) {}

  hasRoom(name: string): boolean {
    return this.inUse.get(name)?.turns.hasRoom ?? true;
  }

  /** Resolves with the function that ends the turn. Where there is room, the turn is taken before this returns. */
  async take(name: string): Promise<() => void> {
    const entry = this.inUse.get(name) ?? { turns: new Turns(this.places), callers: 0 };
    this.inUse.set(name, entry);
    entry.callers++;
    const end = await entry.turns.take();
    return () => {
      end();
      if (--entry.callers === 0) this.inUse.delete(name);
    };
  }

  async run<T>(name: string, work: () => Promise<T>): Promise<T> {
    const end = await this.take(name);
    try {
      return await work();
    } finally {
      end();
    }
  }
}
