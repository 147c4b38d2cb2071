import { announceDialog, onDialogOpened } from "./dialog-presence";
import { callTableau, toFailure } from "./failure";
import { isObject } from "./settings-format";
import { learnSheetNames, sheetNames } from "./sheets";
import { type Environment, environment, extensions, requireHost } from "./start";

export interface DialogRequest {
  /** A page beside this one. */
  page?: string;
  width: number;
  height: number;
  payload?: string;
  /** Leaves the dashboard usable while the dialog is open. */
  modeless?: boolean;
}

/** Starts a dialog's page. `payload` is what its opener passed. */
export function startDialog(): Promise<Environment & { payload: string }> {
  return callTableau(async () => {
    requireHost();
    const payload = await extensions().initializeDialogAsync();
    announceDialog();
    return { ...environment(), payload };
  });
}

/** A dialog starts later than its opener, so its list of sheets is the fresher one. */
function readReply(reply: string): string | undefined {
  try {
    const value: unknown = JSON.parse(reply);
    if (!isObject(value) || typeof value.answer !== "string") return undefined;
    if (Array.isArray(value.sheets)) learnSheetNames(value.sheets.map(String));
    return value.answer;
  } catch {
    return undefined;
  }
}

/**
 * Resolves with the dialog's answer, or with undefined when it was dismissed or is open already.
 * `onOpened` is called once its page is running, if that can be told.
 */
export async function openDialog(request: DialogRequest, onOpened: () => void): Promise<string | undefined> {
  const { page = "configure.html", width, height, payload = "", modeless } = request;
  // Tableau's default is a window, which a popup blocker stops without any error.
  const dialogStyle = modeless ? tableau.DialogStyle.Modeless : tableau.DialogStyle.Modal;
  const stopListening = onDialogOpened(onOpened);
  try {
    // The URL stays relative: in Tableau's sandbox an absolute one would skip the wrapper page.
    return readReply(await extensions().ui.displayDialogAsync(page, payload, { width, height, dialogStyle }));
  } catch (error) {
    const code = (error as { errorCode?: string } | undefined)?.errorCode;
    if (code === "dialog-closed-by-user" || code === "dialog-already-open") return undefined;
    throw toFailure(error);
  } finally {
    stopListening();
  }
}

/** Desktop is reported to ignore a close with an empty payload, or without the URL that opened the dialog. */
export function closeDialog(answer = "closed"): void {
  const page = environment().desktop ? location.pathname.split("/").pop() : undefined;
  extensions().ui.closeDialog(JSON.stringify({ answer, sheets: sheetNames() }), page);
}
