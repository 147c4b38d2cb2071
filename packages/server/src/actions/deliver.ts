import type { FileAction } from "@trexkit/contract";
import { exportToFile } from "@trexkit/files";
import { type Delivery, operator, type Store } from "@trexkit/store";
import { publishHyper, TableauClient } from "@trexkit/tableau-rest";
import type { Config } from "../config/schema";
import { allowed } from "./allowed";
import { configuredSecret } from "./configured";
import { counted } from "./counted";
import { Extracts } from "./extracts";
import { sendWebhook } from "./webhook";

/** Does what an action says. */
export class Deliverer {
  /** One for all actions: a second sign-in with a token ends the first. */
  private readonly tableau: TableauClient;
  private readonly extracts: Extracts;

  constructor(
    private readonly store: Store,
    private readonly config: Config,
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
      return `Called ${action.procedure} ${counted(await outbox.callProcedure(delivery, signal), "time")}.`;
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

  private async writeFile(
    { path, authors, publish }: FileAction,
    { site, dataset }: Delivery,
    signal: AbortSignal,
  ): Promise<string> {
    const format = /\.hyper$/i.test(path) ? "hyper" : "csv";
    const options = { format, authors, hyperdPath: this.config.hyperdPath, signal } as const;
    const { records } = await exportToFile(this.store, operator(site), dataset.id, path, options);
    const wrote = `Wrote ${counted(records, "record")}`;
    if (!publish) return `${wrote}.`;
    signal.throwIfAborted();
    await publishHyper(this.tableau, path, publish);
    return `${wrote} and published "${publish.name}".`;
  }
}
