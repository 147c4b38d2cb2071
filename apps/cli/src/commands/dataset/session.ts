import type { Dataset, FileProgress } from "@trexkit/contract";
import type { Config } from "@trexkit/server/config";
import { type Actor, operator, type Store } from "@trexkit/store";
import { systemAccount } from "../../lookup";
import { withStore } from "../../settings";
import { untilStopped } from "../../signals";
import type { DatasetFlags } from "./command";
import { ProgressLine } from "./progress";

export interface Session {
  store: Store;
  config: Config;
  actor: Actor;
  dataset: Dataset;
  progress: ProgressLine;
  watch: { onProgress(progress: FileProgress): void; signal: AbortSignal };
}

async function findUsername(store: Store, site: string, asked?: string): Promise<string> {
  if (asked === undefined) return systemAccount();
  const user = await store.users.find(site, asked);
  if (user) return user.username;
  throw new Error(
    `The site "${site}" has no user named "${asked}". Check --user, or run "trexkit user add".`,
  );
}

/** Opens the store and finds the dataset. Ctrl-C stops the work in order, leaving nothing half done. */
export function withDataset(
  name: string,
  { site, user, ...flags }: DatasetFlags & { hyperdPath?: string },
  work: (session: Session) => Promise<void>,
): Promise<void> {
  return withStore(flags, async (store, config) => {
    const dataset = await store.datasets.find(site, name);
    const actor = operator(site, await findUsername(store, site, user));
    const stop = new AbortController();
    void untilStopped().then(() => stop.abort(new Error("Stopped. Nothing was changed.")));
    const progress = new ProgressLine();
    const watch = { onProgress: (step: FileProgress): void => progress.show(step), signal: stop.signal };
    await work({ store, config, actor, dataset, progress, watch }).finally(() => progress.clear());
  });
}
