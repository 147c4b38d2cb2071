import type { Action } from "@trexkit/contract";
import { invalidInput } from "@trexkit/store";
import { allowed, tableauOf } from "../actions/allowed";
import type { Context } from "./context";

const targetOf = ({ id, actionId }: { id: string; actionId: string }): { datasetId: string; id: string } => ({
  datasetId: id,
  id: actionId,
});

export function actionRoutes({ serve, store: { actions }, config, pacing }: Context): void {
  serve("GET /api/v1/actions/options", async () => ({
    folders: config.allowFolders,
    webhookOrigins: config.allowWebhookOrigins,
    procedures: actions.supportsProcedures ? config.allowProcedures : [],
    tableau: tableauOf(config),
  }));

  const list = async (site: string, datasetId?: string): Promise<{ actions: Action[] }> => ({
    actions: (await actions.list(site, datasetId)).map((action) => pacing.withRest(action)),
  });
  const withoutRest = (action: Action): Action => {
    pacing.skipRest(action.id);
    return action;
  };

  serve("GET /api/v1/actions", ({ caller }) => list(caller.site));

  serve("GET /api/v1/datasets/:id/actions", ({ caller, params: { id } }) => list(caller.site, id));

  serve("POST /api/v1/datasets/:id/actions", async ({ caller, params: { id }, body }) => {
    if (body.type === "webhook" && body.secret === undefined) {
      throw invalidInput([{ message: "A webhook needs a secret to sign with. Give the receiver's." }]);
    }
    return actions.create(caller, id, await allowed(body, config));
  });

  serve("PUT /api/v1/datasets/:id/actions/:actionId", async ({ caller, params, body }) =>
    actions.update(caller, targetOf(params), await allowed(body, config)).then(withoutRest),
  );

  serve("DELETE /api/v1/datasets/:id/actions/:actionId", ({ caller, params }) =>
    actions.remove(caller, targetOf(params)),
  );

  serve("POST /api/v1/datasets/:id/actions/:actionId/run", ({ caller, params }) =>
    actions.runNow(caller, targetOf(params)).then(withoutRest),
  );

  serve("POST /api/v1/datasets/:id/actions/:actionId/discard", ({ caller, params }) =>
    actions.discard(caller, targetOf(params)),
  );
}
