import type { ReadOnlyReason } from "@trexkit/contract";
import { readOnlyReasonText as t } from "@trexkit/ui/core";

export function readOnlyText(why: ReadOnlyReason): string {
  return why.code === "locked" ? t("locked", { by: why.by, reason: why.reason }) : t(why.code);
}
