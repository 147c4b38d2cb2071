import type { ActionDefinition, ProcedureAction } from "@trexkit/contract";

export type ActionType = ActionDefinition["type"];

export const DEFAULT_DELAY_SECONDS: Record<ActionType, number> = {
  file: 5,
  procedure: 1,
  webhook: 1,
  refresh: 60,
};

export function runsDuringWrite(action: ActionDefinition): action is ProcedureAction & { when: "during" } {
  return action.type === "procedure" && action.when === "during";
}
