import type { Environment } from "./environment";
import { Host } from "./protocol/host";
import type { SettingsStorage } from "./protocol/settings-store";
import { Session } from "./session/session";
import { VERBS } from "./verbs";
import type { Workbook } from "./workbook/format";

/** Reads the workbook's data, and gives a host that answers every verb from it. */
export async function openHost(
  workbook: Workbook,
  environment: Environment,
  storage?: SettingsStorage,
): Promise<Host> {
  return new Host(await Session.open(workbook), environment, VERBS, storage);
}
