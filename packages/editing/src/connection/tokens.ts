// The tokens of one frame. Each lies under a key that names its server and site, so a workbook that points elsewhere
// never gets it. Frames share them through storage; a page and its dialog also do so directly, for where there is none.
import { acceptDialogPorts, offerOpenerPorts } from "@trexkit/api-client/tableau";
import { safeStorage } from "@trexkit/ui/core";

const storage = safeStorage("localStorage");
const tokens = new Map<string, string | undefined>();
const listeners = new Map<string, () => void>();
/** The page's open dialog, or the dialog's opener. */
let partner: MessagePort | undefined;

const asToken = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

export function readToken(key: string): string | undefined {
  if (!tokens.has(key)) tokens.set(key, asToken(storage.read(key)));
  return tokens.get(key);
}

/** Undefined signs out the other frames too. */
export function writeToken(key: string, token: string | undefined): void {
  tokens.set(key, token);
  storage.write(key, token);
  partner?.postMessage([[key, token]]);
}

function receive(key: string, token: string | undefined): void {
  // Where there is storage, a dialog's token arrives by both ways.
  if (tokens.get(key) === token) return;
  tokens.set(key, token);
  listeners.get(key)?.();
}

/** Calls back when another frame has signed in or out. */
export function watchToken(key: string, listener: () => void): void {
  listeners.set(key, listener);
  window.addEventListener("storage", (event) => {
    if (event.key === key) receive(key, asToken(storage.read(key)));
  });
}

function hear(port: MessagePort): void {
  port.onmessage = ({ data }: MessageEvent<[key: string, token: unknown][]>) => {
    // A dialog learns by this answer which of its ports leads to its opener.
    partner = port;
    for (const [key, token] of data) receive(key, asToken(token));
  };
}

/** For a page: hands its sign-ins to its dialog, and takes those made there. Returns the dialog's payload. */
export function shareSignInWithDialog(): string {
  return acceptDialogPorts((port) => {
    partner?.close();
    partner = port;
    hear(port);
    port.postMessage([...tokens].filter(([, token]) => token !== undefined));
  });
}

/** For a dialog: the other side of `shareSignInWithDialog`. */
export function shareSignInWithOpener(payload: string): void {
  for (const port of offerOpenerPorts(payload)) hear(port);
}
