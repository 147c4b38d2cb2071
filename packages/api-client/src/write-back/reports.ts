import type {
  Activity,
  ActivityQuery,
  BrowsePage,
  BrowseQuery,
  DatasetSummary,
  SetupInfo,
} from "@trexkit/contract";
import type { Call } from "./call";

/** What the console shows. A `WriteBackClient` has one as `reports`. */
export class ReportsClient {
  private readonly call: Call;

  /** @internal */
  constructor(call: Call) {
    this.call = call;
  }

  /** The datasets that the caller manages: those in use, or else the archived ones. */
  async summaries({ archived = false } = {}): Promise<DatasetSummary[]> {
    return (await this.call("GET /api/v1/summaries", { query: { archived } })).summaries;
  }

  browse(datasetId: string, query: BrowseQuery = {}): Promise<BrowsePage> {
    return this.call("POST /api/v1/datasets/:id/browse", { params: { id: datasetId }, body: query });
  }

  /** Admins count the whole site's audit rows; a dataset's owner names its id. */
  async activity({ datasetId, ...body }: ActivityQuery): Promise<Activity[]> {
    const { periods } = await (datasetId
      ? this.call("POST /api/v1/datasets/:id/audit/activity", { params: { id: datasetId }, body })
      : this.call("POST /api/v1/audit/activity", { body }));
    return periods;
  }

  /** `account` names Tableau's database account. */
  setup(account?: string): Promise<SetupInfo> {
    return this.call("GET /api/v1/setup", { query: { account } });
  }
}
