import type { WriteBackClient } from "@trexkit/api-client/write-back";
import type { FileProgress } from "@trexkit/contract";
import type { Connection } from "@trexkit/editing";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { t } from "./texts";

type Request<Result> = (
  client: WriteBackClient,
  options: { signal: AbortSignal; onProgress(progress: FileProgress): void },
) => Promise<Result>;

export interface Transfer {
  /** Present while one is under way. */
  progress?: FileProgress;
  failure?: unknown;
  /** Ends any earlier one. Undefined when it fails or is ended. */
  run<Result>(request: Request<Result>): Promise<Result | undefined>;
}

/** One upload or download at a time, which ends when its panel closes. */
export function useTransfer(connection: Connection): Transfer {
  const [state, setState] = useState<Pick<Transfer, "progress" | "failure">>({});
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  async function run<Result>(request: Request<Result>): Promise<Result | undefined> {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    const show = (next: typeof state): void => {
      if (!signal.aborted) setState(next);
    };
    try {
      const result = await connection.call((client) =>
        request(client, { signal, onProgress: (progress) => show({ progress }) }),
      );
      show({});
      return signal.aborted ? undefined : result;
    } catch (failure) {
      show({ failure });
      return undefined;
    }
  }
  return { ...state, run };
}

export function ProgressBar({ progress: { phase, done, total } }: { progress: FileProgress }): ReactElement {
  return (
    <label className="tk-actions">
      {t(phase)}
      <progress value={total && done ? done : undefined} max={total} />
    </label>
  );
}
