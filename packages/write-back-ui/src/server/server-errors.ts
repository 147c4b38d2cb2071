import { WriteBackError } from "@trexkit/api-client/write-back";
import { type Explanation, explainFailure, serverErrorText as t } from "@trexkit/ui/core";
import { readOnlyText } from "./read-only-text";

/** An answer that Trexkit did not write: that of a proxy, a firewall or a portal, or of whatever else has the address. */
function explainForeignAnswer(code: number, host: string): Explanation {
  const status = String(code);
  if (code >= 502 && code <= 504)
    return { title: t("busy"), detail: t("gatewayHint", { host, status }), remedy: "retry" };
  if ([401, 403, 407, 413, 429].includes(code))
    return { title: t("blocked", { host }), detail: t("blockedHint", { status }), remedy: "retry" };
  return { title: t("foreign", { host }), detail: t("foreignHint", { status }), remedy: "retry" };
}

/** Words a failure of the server, or of Tableau, for the viewer. */
export function explainServerError(error: unknown, host: string): Explanation {
  if (!(error instanceof WriteBackError)) return explainFailure(error);
  const { status, code, message } = error;
  if (code === "ERR_BAD_RESPONSE") return explainForeignAnswer(status, host);
  if (status === 0) {
    const detail = t("unreachableHint", { origin: location.origin });
    return { title: t("unreachable", { host }), detail, remedy: "retry" };
  }
  if (code === "ERR_LOGIN_FAILED") return { title: t("loginFailed") };
  if (code === "ERR_WIDGET_NOT_FOUND") return { title: t("noDataset"), remedy: "configure" };
  if (status === 401) return { title: t("expired"), detail: t("expiredHint") };
  if (error.details?.readOnly) return { title: readOnlyText(error.details.readOnly) };
  const owner = error.details?.owner;
  if (owner) return { title: t("noAccess"), detail: t("noAccessHint", { owner }), remedy: "retry" };
  if (status === 403) return { title: t("forbidden"), detail: message, remedy: "retry" };
  if (status === 429) return { title: t("throttled"), detail: t("wait"), remedy: "retry" };
  if (status >= 500) return { title: t("busy"), detail: `${t("wait")} (${message})`, remedy: "retry" };
  // The message of several bad changes goes on to tell a programmer where the others are.
  const change = error.details?.problems?.find(({ record }) => record !== undefined);
  return { title: t("refused"), detail: change?.message ?? message };
}
