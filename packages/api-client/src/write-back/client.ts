import type {
  AlterationEffect,
  AuditPage,
  AuditQuery,
  Change,
  ChangesPage,
  ChangesQuery,
  ChangesResult,
  Dataset,
  DatasetDefinition,
  DatasetHead,
  DatasetPatch,
  Field,
  GridPage,
  GridQuery,
  HandOver,
  HandOverProgress,
  Identity,
  ImportReport,
  RecordHistory,
  RecordPage,
  RecordQuery,
  RestoreRequest,
  RestoreResult,
  SaveSettlement,
  Session,
  SignInOptions,
  TableView,
} from "@trexkit/contract";
import { ActionsClient } from "./actions";
import { AdminClient } from "./admin";
import { type Call, type Connection, withoutSlash, withQuery } from "./call";
import { DraftsClient } from "./drafts";
import { download, upload } from "./files";
import type {
  ExportFileOptions,
  ImportFileOptions,
  TransferOptions,
  WriteBackClientOptions,
} from "./options";
import { ReportsClient } from "./reports";
import { send } from "./transport";
import { type DatasetWatcher, watch } from "./watch";

/** The write-back server's REST API. Every method rejects with a `WriteBackError`. */
export class WriteBackClient {
  private readonly call: Call = async (name, input) => send(this.connection(), name, input);
  /** The routes of signing in take no token. */
  private readonly callOpen: Call = (name, input) => send({ ...this.options, token: undefined }, name, input);
  readonly reports = new ReportsClient(this.call);
  readonly admin = new AdminClient(this.call);
  readonly actions = new ActionsClient(this.call);
  readonly drafts = new DraftsClient(this.call);
  private sessionToken: string | undefined;

  constructor(private readonly options: WriteBackClientOptions) {}

  signInOptions(): Promise<SignInOptions> {
    return this.callOpen("GET /auth/options", {});
  }

  /** `provider` is the id of one whose method is `password`. */
  login(username: string, password: string, provider?: string): Promise<Session> {
    return this.signIn(this.callOpen("POST /api/v1/login", { body: { username, password, provider } }));
  }

  /** Begins a sign-in in another window. Nothing is stored until that window opens `signInWindowUrl`. */
  createHandOver(): Promise<HandOver> {
    return this.callOpen("POST /auth/hand-overs", {});
  }

  signInWindowUrl(provider: string, { id }: HandOver, language?: string): string {
    const { baseUrl, site } = this.options;
    const path = `/auth/providers/${encodeURIComponent(provider)}/start`;
    return withoutSlash(baseUrl) + withQuery(path, { id, site, language });
  }

  handOverProgress({ secret }: HandOver): Promise<HandOverProgress> {
    return this.callOpen("POST /auth/hand-overs/progress", { body: { secret } });
  }

  /** `code` is the one that the window shows. */
  confirmHandOver({ secret }: HandOver, code: string): Promise<Session> {
    return this.signIn(this.callOpen("POST /auth/hand-overs/confirm", { body: { secret, code } }));
  }

  /** Works only against `trexkit demo`. */
  demoLogin(): Promise<Session> {
    return this.signIn(this.callOpen("POST /auth/demo", {}));
  }

  /** Revokes the token in use. */
  async logout(): Promise<void> {
    await this.call("POST /api/v1/logout", {});
    this.sessionToken = undefined;
  }

  me(): Promise<Identity> {
    return this.call("GET /api/v1/me", {});
  }

  /** The site's datasets by name: those in use, or else the archived ones. */
  async listDatasets(options: { archived?: boolean } = {}): Promise<Dataset[]> {
    return (await this.call("GET /api/v1/datasets", { query: options })).datasets;
  }

  createDataset(definition: DatasetDefinition): Promise<Dataset> {
    return this.call("POST /api/v1/datasets", { body: definition });
  }

  getDataset(id: string): Promise<Dataset> {
    return this.call("GET /api/v1/datasets/:id", { params: { id } });
  }

  /** With the `revision` that was read, it is refused if someone else has changed the dataset since. */
  updateDataset(id: string, patch: DatasetPatch): Promise<Dataset> {
    return this.call("PATCH /api/v1/datasets/:id", { params: { id }, body: patch });
  }

  /** The fields that a patch's `restore` can bring back with their values. The last was removed last. */
  async removedFields(id: string): Promise<Field[]> {
    return (await this.call("GET /api/v1/datasets/:id/removed-fields", { params: { id } })).fields;
  }

  /** What `updateDataset` would do. It is refused as that would be. */
  async previewUpdate(id: string, patch: DatasetPatch): Promise<AlterationEffect[]> {
    return (await this.call("POST /api/v1/datasets/:id/preview", { params: { id }, body: patch })).effects;
  }

  /** Takes an archived dataset back into use; under a new name, if its own has been taken since. */
  restoreDataset(id: string, name?: string): Promise<Dataset> {
    return this.call("POST /api/v1/datasets/:id/restore", { params: { id }, body: { name } });
  }

  /** Drops an archived dataset's table for good. `confirm` is the table's name. Admins only. */
  async purgeDataset(id: string, confirm: string): Promise<void> {
    await this.call("POST /api/v1/datasets/:id/purge", { params: { id }, body: { confirm } });
  }

  /** Newest first. Admins read the whole site's; a dataset's owner names its id. */
  auditTrail({ datasetId, ...query }: AuditQuery = {}): Promise<AuditPage> {
    return datasetId
      ? this.call("GET /api/v1/datasets/:id/audit", { params: { id: datasetId }, query })
      : this.call("GET /api/v1/audit", { query });
  }

  /** Hides the dataset and stops writes to it. Its table stays. */
  archiveDataset(id: string): Promise<Dataset> {
    return this.call("DELETE /api/v1/datasets/:id", { params: { id } });
  }

  /** Writes all of the changes or none. A repeat with the same `idempotencyKey` gets the first answer. */
  applyChanges(
    id: string,
    changes: readonly Change[],
    { idempotencyKey }: { idempotencyKey?: string } = {},
  ): Promise<ChangesResult> {
    return this.call("POST /api/v1/datasets/:id/changes", {
      params: { id },
      headers: { "idempotency-key": idempotencyKey },
      body: { changes: [...changes] },
    });
  }

  /** Whether the save with this key was stored. The answer is final: one that was not is refused if it arrives later. */
  settleSave(id: string, idempotencyKey: string): Promise<SaveSettlement> {
    return this.call("POST /api/v1/datasets/:id/changes/settle", {
      params: { id },
      body: { idempotencyKey },
    });
  }

  datasetHead(id: string): Promise<DatasetHead> {
    return this.call("GET /api/v1/datasets/:id/head", { params: { id } });
  }

  /** Follows a dataset's head, through any of several servers, until the function that it gives is called. */
  watchDataset(id: string, watcher: DatasetWatcher): () => void {
    return watch(
      (recent) => this.call("GET /api/v1/datasets/:id/head", { params: { id }, query: { recent } }),
      watcher,
    );
  }

  /** What the commits after `since` did, in order. While `more` is true, ask again from the answer's `seq`. */
  listChanges(id: string, query: ChangesQuery): Promise<ChangesPage> {
    return this.call("GET /api/v1/datasets/:id/changes", { params: { id }, query });
  }

  listRecords(id: string, query: Omit<RecordQuery, "keys"> = {}): Promise<RecordPage> {
    return this.call("GET /api/v1/datasets/:id/records", { params: { id }, query });
  }

  queryRecords(id: string, query: RecordQuery): Promise<RecordPage> {
    return this.call("POST /api/v1/datasets/:id/records/query", { params: { id }, body: query });
  }

  /** The records of a table's cells, column by column. Not for the mode `many`. */
  queryGrid(id: string, query: GridQuery): Promise<GridPage> {
    return this.call("POST /api/v1/datasets/:id/records/grid", { params: { id }, body: query });
  }

  /** Adds a version with an old one's values. It brings a deleted record back too. */
  restoreRecord(id: string, recordId: string, request: RestoreRequest): Promise<RestoreResult> {
    return this.call("POST /api/v1/datasets/:id/records/:recordId/restore", {
      params: { id, recordId },
      body: request,
    });
  }

  /** Also of a deleted record. */
  recordHistory(id: string, recordId: string): Promise<RecordHistory> {
    return this.call("GET /api/v1/datasets/:id/records/:recordId/history", { params: { id, recordId } });
  }

  /** What importing a CSV, TSV or xlsx file would do, with its bad cells. Changes nothing. */
  previewImport(id: string, file: Blob, options: ImportFileOptions = {}): Promise<ImportReport> {
    return upload(this.connection(), "POST /api/v1/datasets/:id/import/preview", id, file, options);
  }

  /** Saves all of the file's changes or none. Give `seen` from the preview, so that no later save is replaced. */
  importFile(id: string, file: Blob, options: ImportFileOptions = {}): Promise<ImportReport> {
    return upload(this.connection(), "POST /api/v1/datasets/:id/import", id, file, options);
  }

  /** The current records, or those of a past moment, as a file, with a name to save it under. */
  exportFile(id: string, options: ExportFileOptions = {}): Promise<{ name: string; blob: Blob }> {
    return download(this.connection(), id, options);
  }

  /** A table as an xlsx file, laid out as it is shown, with the values that are saved now. */
  exportTable(
    id: string,
    table: TableView,
    { signal, onProgress }: TransferOptions = {},
  ): Promise<{ name: string; blob: Blob }> {
    return download(this.connection(), id, { signal, onProgress }, table);
  }

  private async signIn(call: Promise<Session>): Promise<Session> {
    const session = await call;
    this.sessionToken = session.token;
    return session;
  }

  private connection(): Connection {
    const { token } = this.options;
    return { ...this.options, token: typeof token === "function" ? token() : (this.sessionToken ?? token) };
  }
}
