import { EventEmitter } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import type CDP from "chrome-remote-interface";
import { connectToPage, listPages } from "./port";
import { type Events, type FrameTree, openSession, type Session, unlessGone } from "./protocol";

export interface Frame {
  id: string;
  parentId?: string;
  url: string;
  /** Where its scripts run; absent between one document and the next. */
  context?: { session: Session; id: number };
}

const POLL_MS = 250;

/** Every page behind a debugging port, with all their frames, whichever process each runs in. */
export class Browser {
  readonly frames = new Map<string, Frame>();
  private readonly clients = new Map<string, CDP.Client>();
  private readonly sessions = new Map<string, Session>();
  private readonly starting = new Set<Promise<unknown>>();
  private readonly events = new EventEmitter();

  /** `prepare` gives the commands that each session needs before its scripts run. With it, new frames wait for them. */
  constructor(
    private readonly port: number,
    private readonly prepare?: (session: Session) => Promise<unknown>[],
  ) {
    this.on("Target.attachedToTarget", ({ sessionId, targetInfo }, { client }) => {
      const session = openSession(client, sessionId);
      if (targetInfo.type === "iframe") {
        this.sessions.set(sessionId, session);
        this.start(session);
      }
      void unlessGone(session.send("Runtime.runIfWaitingForDebugger"));
    });
    this.on("Target.detachedFromTarget", ({ sessionId }) => {
      this.dropContexts(({ session }) => session.id === sessionId);
      this.sessions.delete(sessionId);
    });
    this.on("Page.frameAttached", ({ frameId, parentFrameId }) => {
      this.frame(frameId).parentId = parentFrameId;
    });
    this.on("Page.frameNavigated", ({ frame }) => this.record({ frame }));
    this.on("Runtime.executionContextCreated", ({ context: { id, auxData } }, session) => {
      if (auxData?.isDefault) this.frame(auxData.frameId).context = { session, id };
    });
    this.on("Runtime.executionContextDestroyed", ({ executionContextId }, from) =>
      this.dropContexts(({ session, id }) => session === from && id === executionContextId),
    );
    this.on("Runtime.executionContextsCleared", (_, from) =>
      this.dropContexts(({ session }) => session === from),
    );
  }

  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name], session: Session) => void): void {
    this.events.on(name, listener);
  }

  /** Attaches to the pages that are new, and waits until their frames are known. */
  async attach(): Promise<void> {
    for (const id of await listPages(this.port)) {
      if (this.clients.has(id)) continue;
      const client = await unlessGone(connectToPage(this.port, id));
      if (!client) continue;
      const page = openSession(client);
      this.clients.set(id, client);
      client.on("event", ({ method, params, sessionId }) => {
        const session = sessionId === undefined ? page : this.sessions.get(sessionId);
        if (session && method.includes(".")) this.events.emit(method, params, session);
      });
      client.on("disconnect", () => {
        this.clients.delete(id);
        this.dropContexts(({ session }) => session.client === client);
      });
      this.start(page);
    }
    while (this.starting.size > 0) await Promise.all(this.starting);
  }

  /** Goes on attaching, since a dialog is a new page. It ends at the signal, or when the port closes. */
  async follow(signal: AbortSignal, onTick?: () => void): Promise<void> {
    while (!signal.aborted) {
      try {
        await pause(POLL_MS, undefined, { signal });
        await this.attach();
      } catch (error) {
        // One poll that fails, as while the browser is busy, does not end the stream.
        if (((error as Error).cause as NodeJS.ErrnoException | undefined)?.code === "ECONNREFUSED") return;
      }
      onTick?.();
    }
  }

  frameOf(session: Session, contextId: number | undefined): Frame | undefined {
    return [...this.frames.values()].find(
      ({ context }) => context?.session === session && context.id === contextId,
    );
  }

  /** The frame, then each that it lies in. */
  lineage(frame: Frame | undefined): Frame[] {
    return frame ? [frame, ...this.lineage(this.frames.get(frame.parentId ?? ""))] : [];
  }

  async close(): Promise<void> {
    await Promise.all([...this.clients.values()].map((client) => client.close()));
  }

  frame(id: string): Frame {
    const frame = this.frames.get(id) ?? { id, url: "" };
    this.frames.set(id, frame);
    return frame;
  }

  private record({ frame: { id, parentId, url, unreachableUrl }, childFrames = [] }: FrameTree): void {
    const frame = this.frame(id);
    frame.url = unreachableUrl || url || frame.url;
    frame.parentId = parentId ?? frame.parentId;
    for (const child of childFrames) this.record(child);
  }

  private dropContexts(hasGone: (context: NonNullable<Frame["context"]>) => boolean): void {
    for (const frame of this.frames.values()) {
      if (frame.context && hasGone(frame.context)) frame.context = undefined;
    }
  }

  /** All are sent at once: a frame that waits for the debugger may answer none until it is released. */
  private start(session: Session): void {
    const waitForDebuggerOnStart = this.prepare !== undefined;
    const commands = [
      session.send("Page.enable"),
      session.send("Page.getFrameTree").then(({ frameTree }) => this.record(frameTree)),
      ...(this.prepare?.(session) ?? []),
      session.send("Runtime.enable"),
      session.send("Target.setAutoAttach", { autoAttach: true, waitForDebuggerOnStart, flatten: true }),
    ];
    // A frame that goes away leaves its commands unanswered.
    const started: Promise<unknown> = this.orGone(session, Promise.allSettled(commands)).then(() =>
      this.starting.delete(started),
    );
    this.starting.add(started);
  }

  /** The promise's value, or undefined as soon as the session ends. */
  orGone<Result>(session: Session, pending: Promise<Result>): Promise<Result | undefined> {
    return new Promise((resolve, reject) => {
      const onDetach = ({ sessionId }: Events["Target.detachedFromTarget"]): void => {
        if (sessionId === session.id) resolve(undefined);
      };
      this.events.setMaxListeners(0).on("Target.detachedFromTarget", onDetach);
      pending.then(resolve, reject).finally(() => this.events.off("Target.detachedFromTarget", onDetach));
    });
  }
}
