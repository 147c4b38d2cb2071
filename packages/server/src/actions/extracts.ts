import type { RefreshAction } from "@trexkit/contract";
import { DEFAULT_DELAY_SECONDS } from "@trexkit/dataset";
import type { Delivery } from "@trexkit/store";
import { refreshDownstream, summarizeRefresh, type TableauClient } from "@trexkit/tableau-rest";
import { RetryLater } from "./retry";

/** Starts the refresh tasks of what reads a dataset's table or its view. */
export class Extracts {
  /**
   * By action, the tasks that earlier attempts started for the same changes. Were they started again, two tasks could
   * take turns at being queued for ever.
   */
  private readonly attempts = new Map<string, { through: number; started: string[] }>();

  constructor(private readonly tableau: TableauClient) {}

  async refresh(
    { schedule, database, schema, delaySeconds = DEFAULT_DELAY_SECONDS.refresh }: RefreshAction,
    { actionId, through, failures, dataset: { table } }: Delivery,
  ): Promise<string> {
    const earlier = this.attempts.get(actionId);
    const started = failures > 0 && earlier?.through === through ? earlier.started : [];
    const tables = [table, `${table}_current`];
    const report = await refreshDownstream(this.tableau, {
      tables,
      schedule,
      database,
      schema,
      skipTasks: started,
    });
    for (const { outcome, taskId } of report.refreshes) if (outcome === "started") started.push(taskId);
    const { ok, text } = summarizeRefresh(report);
    const queued = report.refreshes.some(({ outcome }) => outcome === "already-queued");
    if (ok && !queued) {
      this.attempts.delete(actionId);
      return text;
    }
    this.attempts.set(actionId, { through, started });
    const why = queued
      ? " A refresh that was under way may miss these changes, so another will follow it."
      : "";
    throw new RetryLater(text + why, delaySeconds * 1_000);
  }
}
