import type { EventListenerManager } from "@tableau/extensions-api-types";
import { extensions, tableauIsAtLeast } from "./start";

// Tableau says that a dialog is open before its page has loaded, and has no error for one that never does. So the
// dialog reports in, by both ways that may reach its opener: a channel fails in Tableau's sandbox, where pages share
// no origin, and Tableau passes on a dialog's messages only from 2025.3.
const OPENED = "trexkit-dialog-opened";

function openChannel(): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel(OPENED);
  } catch {
    // Missing in older Safari, and refused with storage by some privacy settings.
    return undefined;
  }
}

export function announceDialog(): void {
  const channel = openChannel();
  channel?.postMessage(OPENED);
  channel?.close();
  if (tableauIsAtLeast(2025, 3)) extensions().ui.sendDialogMessageAsync(OPENED);
}

/** Calls back when a dialog reports in. Returns the way to stop listening. */
export function onDialogOpened(listener: () => void): () => void {
  const channel = openChannel();
  channel?.addEventListener("message", listener);
  // The library has this, and documents it, but its types leave it out.
  const ui = extensions().ui as unknown as EventListenerManager;
  const stop = ui.addEventListener(tableau.TableauEventType.DialogMessageReceived, listener);
  return () => {
    channel?.close();
    stop();
  };
}
