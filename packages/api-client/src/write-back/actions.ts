import type { Action, ActionDefinition, ActionOptions } from "@trexkit/contract";
import type { Call } from "./call";

type Target = Pick<Action, "id" | "datasetId">;

const paramsOf = ({ id, datasetId }: Target): { id: string; actionId: string } => ({
  id: datasetId,
  actionId: id,
});

/** What happens on a write. For admins only. */
export class ActionsClient {
  private readonly call: Call;

  /** @internal */
  constructor(call: Call) {
    this.call = call;
  }

  options(): Promise<ActionOptions> {
    return this.call("GET /api/v1/actions/options", {});
  }

  /** A dataset's actions, or else the whole site's, each with its state. */
  async list(datasetId?: string): Promise<Action[]> {
    const { actions } = await (datasetId === undefined
      ? this.call("GET /api/v1/actions", {})
      : this.call("GET /api/v1/datasets/:id/actions", { params: { id: datasetId } }));
    return actions;
  }

  create(datasetId: string, definition: ActionDefinition): Promise<Action> {
    return this.call("POST /api/v1/datasets/:id/actions", { params: { id: datasetId }, body: definition });
  }

  /** Replaces the whole definition. Its type cannot change. */
  update(action: Target, definition: ActionDefinition): Promise<Action> {
    return this.call("PUT /api/v1/datasets/:id/actions/:actionId", {
      params: paramsOf(action),
      body: definition,
    });
  }

  async remove(action: Target): Promise<void> {
    await this.call("DELETE /api/v1/datasets/:id/actions/:actionId", { params: paramsOf(action) });
  }

  /** Makes it due now; its state then shows the outcome. A webhook with nothing pending sends a ping. */
  run(action: Target): Promise<Action> {
    return this.call("POST /api/v1/datasets/:id/actions/:actionId/run", { params: paramsOf(action) });
  }

  /** Gives up on the pending changes. */
  discard(action: Target): Promise<Action> {
    return this.call("POST /api/v1/datasets/:id/actions/:actionId/discard", { params: paramsOf(action) });
  }
}
