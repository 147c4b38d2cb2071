import { type DialogRequest, openDialog } from "@trexkit/api-client/tableau";
import { commonText as t } from "@trexkit/texts";

const HINT_AFTER_MS = 4000;

let hint: HTMLElement | undefined;
let timer: number | undefined;
let pending = 0;
let opened = false;

function endHint(): void {
  clearTimeout(timer);
  hint?.remove();
  timer = hint = undefined;
}

function showHint(): void {
  const text = Object.assign(document.createElement("p"), { textContent: t("noDialog") });
  const close = Object.assign(document.createElement("button"), { textContent: "×", title: t("close") });
  close.setAttribute("aria-label", t("close"));
  close.addEventListener("click", endHint);
  // The text scrolls in a zone that is only a strip.
  text.tabIndex = 0;
  hint = Object.assign(document.createElement("div"), { className: "tk-banner" });
  hint.setAttribute("role", "alert");
  hint.append(text, close);
  document.body.append(hint);
}

/** Opens a dialog as `openDialog` does, and lays a hint over the page while nothing shows that it has opened. */
export async function showDialog(request: DialogRequest): Promise<string | undefined> {
  // A second click is told that the first dialog is open, even if that never appeared. Its hint then stays, or returns.
  if (pending++ === 0) opened = false;
  if (!opened) timer ??= window.setTimeout(showHint, HINT_AFTER_MS);
  try {
    return await openDialog(request, () => {
      opened = true;
      endHint();
    });
  } finally {
    if (--pending === 0) endHint();
  }
}
