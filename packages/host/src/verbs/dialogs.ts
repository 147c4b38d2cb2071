import type { Command, Verbs } from "../protocol/command";
import type { Dialog, Frame } from "../protocol/frame";

function resolve(frame: Frame, url: string): URL {
  return new URL(url, frame.dialog?.url ?? frame.extension.url);
}

/** The extension's open dialogs; only the one at the command's URL, if it names one. */
function dialogsNamed(command: Command): Dialog[] {
  const { host, frame } = command;
  const url = command.text("extension-dialog-url", "");
  return host.dialogs.filter(
    (dialog) =>
      dialog.opener.extension === frame.extension && (!url || dialog.url === resolve(frame, url).href),
  );
}

function sendMessage(command: Command, targets: Frame[]): void {
  const message = command.text("extension-dialog-message");
  const sourceDialogUrl = command.text("extension-dialog-url-source", "");
  for (const target of targets) target.notify("extension-dialog-message", { message, sourceDialogUrl });
}

/** A dialog that names no URL speaks of itself and to its opener. */
function ownDialog(command: Command): Dialog | undefined {
  return command.text("extension-dialog-url", "") ? undefined : command.frame.dialog;
}

/** Desktop, with an extension that Tableau hosts, lets some calls to close a dialog pass without a word. */
function isCloseIgnored(command: Command): boolean {
  const { host, frame } = command;
  if (host.environment.context !== "desktop" || !host.frameOf(frame.extension.zone.name)?.sandboxed)
    return false;
  const lacks = (name: string): boolean => command.text(name, "") === "";
  return lacks("extension-dialog-payload") || (host.quirks.dialogNeedsUrl && lacks("extension-dialog-url"));
}

export const dialogVerbs: Verbs = {
  "display-dialog": (command) => {
    const { host, frame } = command;
    const url = resolve(frame, command.text("extension-dialog-url"));
    if (url.origin !== new URL(frame.extension.url).origin) return "invalid-domain";
    if (host.dialogs.some((dialog) => dialog.opener === frame)) return "dialog-already-open";
    const style = command.text("extension-dialog-style", "window");
    host.openDialog({
      opener: frame,
      url: url.href,
      payload: command.text("extension-dialog-payload", ""),
      width: command.number("extension-dialog-width", 600),
      height: command.number("extension-dialog-height", 400),
      style: style === "modal" || style === "modeless" ? style : "window",
    });
    return "success";
  },
  "close-dialog": (command) => {
    if (isCloseIgnored(command)) return;
    const own = ownDialog(command);
    const payload = command.text("extension-dialog-payload", "");
    for (const dialog of own ? [own] : dialogsNamed(command)) command.host.closeDialog(dialog, payload);
  },
  "send-dialog-message": (command) => {
    const own = ownDialog(command);
    const dialogs = dialogsNamed(command);
    const named = command.host.frames.filter(({ dialog }) => dialog && dialogs.includes(dialog));
    sendMessage(command, own ? [own.opener] : named);
  },
  "send-message-to-parent": (command) => {
    const { dialog } = command.frame;
    sendMessage(command, dialog ? [dialog.opener] : []);
  },
};
