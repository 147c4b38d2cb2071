import type { TransferOptions, WriteBackClient } from "@trexkit/api-client/write-back";
import type { FileProgress } from "@trexkit/contract";
import type { Call } from "@trexkit/editing";
import { type ReactElement, useEffect, useMemo } from "react";
import { createStore, type StoreApi } from "zustand";
import { t } from "./texts";

export type Request<Result> = (client: WriteBackClient, options: TransferOptions) => Promise<Result>;

interface TransferState {
  /** Present while one is under way. */
  progress?: FileProgress;
  failure?: unknown;
}

/** One upload or download at a time. */
export class Transfer {
  readonly state: StoreApi<TransferState> = createStore<TransferState>(() => ({}));
  private running: AbortController | undefined;

  constructor(private readonly call: Call) {}

  /** Ends any earlier one. Undefined when it fails or is ended. */
  async run<Result>(request: Request<Result>): Promise<Result | undefined> {
    this.running?.abort();
    this.running = new AbortController();
    const { signal } = this.running;
    const show = (next: TransferState): void => {
      if (!signal.aborted) this.state.setState(next, true);
    };
    show({ progress: { phase: "uploading", done: 0 } });
    try {
      const result = await this.call((client) =>
        request(client, { signal, onProgress: (progress) => show({ progress }) }),
      );
      show({});
      return signal.aborted ? undefined : result;
    } catch (failure) {
      show({ failure });
      return undefined;
    }
  }

  cancel(): void {
    this.running?.abort();
    this.state.setState({}, true);
  }
}

/** It ends when its panel closes. */
export function useTransfer(call: Call): Transfer {
  const transfer = useMemo(() => new Transfer(call), [call]);
  useEffect(() => () => transfer.cancel(), [transfer]);
  return transfer;
}

export function ProgressBar({ progress: { phase, done, total } }: { progress: FileProgress }): ReactElement {
  return (
    <label className="tk-actions">
      {t(phase)}
      <progress value={total && done ? done : undefined} max={total} />
    </label>
  );
}
