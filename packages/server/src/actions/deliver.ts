import type { FileAction } from "@trexkit/contract";
import { exportToFile } from "@trexkit/files";
import { type Delivery, NamedTurns, operator, type Store } from "@trexkit/store";
import { publishHyper, TableauClient } from "@trexkit/tableau-rest";
import type { Config } from "../config/schema";
import { allowed } from "./allowed";
import { configuredSecret } from "./configured";
import { counted } from "./counted";
import { Extracts } from "./extracts";
import type { Pacing } from "./pacing";
import { sendWebhook } from "./webhook";

/** Files and procedures each hold a connection to the database, and saves need the others. */
const DATABASE_RUNS = 4;

/** Does what an action says. */
export class Deliverer {
  /** One for all actions: a second sign-in with a token ends the first. */
  private readonly tableau: TableauClient;
  private readonly extracts: Extracts;
  private readonly turns = new NamedTurns(DATABASE_RUNS);

  constructor(
    private readonly store: Store,
    private readonly config: Config,
    private readonly pacing: Pacing,
    stopping: AbortSignal,
  ) {
    // Without these settings `allowed` lets nothing use it.
    const { tableauServer = "", tableauSite, tableauTokenName = "", tableauTokenSecret = "" } = config;
    this.tableau = new TableauClient({
      server: tableauServer,
      site: tableauSite,
      tokenName: tableauTokenName,
      tokenSecret: tableauTokenSecret,
      signal: stopping,
    });
    this.extracts = new Extracts(this.tableau);
  }

  /** Says what it did. An error's message is for the site's admins. */
  async deliver(delivery: Delivery, signal: AbortSignal): Promise<string> {
    const { outbox } = this.store;
    const action = await allowed(delivery.definition, this.config);
    if (action.type === "file") return this.writeFile(action, delivery, signal);
    if (action.type === "refresh") return this.extracts.refresh(action, delivery);
    if (action.type === "procedure") {
      const calls = await this.inTurn(signal, () => outbox.callProcedure(delivery, signal));
      return `Called ${action.procedure} ${counted(calls, "time")}.`;
    }
    const secret = delivery.secret ?? configuredSecret(this.config, delivery.configKey);
    if (!secret)
      throw new Error("This server's settings lack the webhook's secret. Give all servers the same file.");
    const changes = await outbox.changes(delivery);
    await sendWebhook({ url: action.url, secret }, delivery, changes, signal);
    return `Sent ${changes.length > 0 ? counted(changes.length, "change") : "a ping"}.`;
  }

  close(): Promise<void> {
    return this.tableau.signOut();
  }

  private inTurn<Result>(signal: AbortSignal, work: () => Promise<Result>): Promise<Result> {
    return this.turns.run("database", () => {
      signal.throwIfAborted();
      return work();
    });
  }

  private async writeFile(
    { path, authors, publish }: FileAction,
    { actionId, site, dataset }: Delivery,
    signal: AbortSignal,
  ): Promise<string> {
    const format = /\.hyper$/i.test(path) ? "hyper" : "csv";
    const options = { format, authors, hyperdPath: this.config.hyperdPath, signal } as const;
    const { records } = await this.inTurn(signal, () =>
      this.pacing.run(actionId, () => exportToFile(this.store, operator(site), dataset.id, path, options)),
    );
    const wrote = `Wrote ${counted(records, "record")}`;
    if (!publish) return `${wrote}.`;
    signal.throwIfAborted();
    await publishHyper(this.tableau, path, publish);
    return `${wrote} and published "${publish.name}".`;
  }
}
