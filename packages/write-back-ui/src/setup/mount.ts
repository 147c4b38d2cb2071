import type { SettingsFormat } from "@trexkit/api-client/tableau";
import { shareSignInWithOpener } from "@trexkit/editing";
import { mountDialog } from "@trexkit/ui";
import type { ReactNode } from "react";

/** Runs a write-back extension's Configure dialog, whose page gave it `shareSignInWithDialog()` as its payload. */
export function mountSetupDialog<Settings>(
  format: SettingsFormat<Settings>,
  render: (saved: Settings | undefined) => ReactNode,
): Promise<void> {
  return mountDialog(format, (saved, { payload }) => {
    shareSignInWithOpener(payload);
    return render(saved);
  });
}
