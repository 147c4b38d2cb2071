import type { WriteBackClient, WriteBackError } from "@trexkit/api-client/write-back";
import type { RecordLoader } from "../records/record-loader";

const RETRY_MS = 2_000;

export interface WatchContext {
  client: WriteBackClient;
  datasetId: string;
  loader: RecordLoader;
  /** Reads the definition, rights and locks again. It never rejects, and resolves with whether it could. */
  readDataset(): Promise<boolean>;
  /** Whether colleagues' changes are arriving. */
  onLive(live: boolean): void;
}

/** Follows a dataset's newest commit, and brings in what has changed. */
export class DatasetWatch {
  private stopWatching: (() => void) | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Of the server's dataset, and of the one last read. */
  private stamp: string | undefined;
  private readStamp: string | undefined;
  private readAside = false;
  /** Usually because an own save overtook the answer. */
  private headWentBack = false;
  private updating = false;

  constructor(private readonly context: WatchContext) {}

  start(): void {
    const { client, datasetId, loader } = this.context;
    let lastFailure: string | undefined;
    this.stopWatching ??= client.watchDataset(datasetId, {
      onHead: ({ seq, stamp }) => {
        lastFailure = undefined;
        if (!loader.noteHead(seq)) this.headWentBack = true;
        this.stamp = stamp;
        if (this.readAside) this.readStamp = undefined;
        this.readAside = false;
        if (!this.isBehind) this.context.onLive(true);
        void this.update();
      },
      onError: ({ status, code }: WriteBackError) => {
        this.context.onLive(false);
        if (code === lastFailure || ![401, 403, 404].includes(status)) return;
        lastFailure = code;
        // That read meets the same refusal, and deals with an ended sign-in or a lost right.
        this.stamp = this.readStamp = undefined;
        void this.context.readDataset();
      },
    });
  }

  stop(): void {
    this.stopWatching?.();
    this.stopWatching = undefined;
    clearTimeout(this.timer);
  }

  /** The dataset was read for another reason, at an unknown stamp. So the next head proves nothing about it. */
  noteRead(): void {
    this.readAside = true;
  }

  /** Does nothing unless something is known to have changed. */
  async update(): Promise<void> {
    if (this.updating || !this.isBehind) return;
    const { loader, readDataset, onLive } = this.context;
    this.updating = true;
    clearTimeout(this.timer);
    try {
      while (this.stopWatching && this.isBehind) {
        const { stamp } = this;
        // The fields come first, since changes name them.
        if (stamp !== this.readStamp) {
          if (!(await readDataset())) throw new Error("The dataset could not be read.");
          this.readStamp = stamp;
        } else if (this.headWentBack) {
          await loader.checkForRestore();
          this.headWentBack = false;
        } else await loader.catchUp();
      }
      onLive(true);
    } catch {
      onLive(false);
      if (this.stopWatching) this.timer = setTimeout(() => void this.update(), RETRY_MS);
    } finally {
      this.updating = false;
    }
  }

  private get isBehind(): boolean {
    return this.stamp !== this.readStamp || this.headWentBack || this.context.loader.isBehind;
  }
}
