// What a page and its dialog say through Tableau, Tableau can read and log. This is a way between the two that does not
// pass through it. Only a random name does, by which the dialog finds its own opener among the dashboard's extensions.

/**
 * Calls back with a port to each dialog that asks for one. Returns the name to give the dialog as its payload.
 * Only pages of this page's own origin are heard.
 */
export function acceptDialogPorts(onPort: (port: MessagePort) => void): string {
  const name = `trexkit-opener-${crypto.getRandomValues(new Uint32Array(4)).join("-")}`;
  window.addEventListener("message", ({ origin, data, ports: [port] }) => {
    if (origin === location.origin && data === name && port) onPort(port);
  });
  return name;
}

/** The window and every frame in it, at any depth. Their number and order can be read across origins. */
function framesOf(root: Window | null | undefined): Window[] {
  if (!root) return [];
  return [root, ...Array.from({ length: root.length }, (_, index) => framesOf(root[index])).flat()];
}

function hasOwnOrigin(frame: Window): boolean {
  try {
    return frame.location.origin === location.origin;
  } catch {
    return false;
  }
}

/**
 * Offers a port to each page of this origin in Tableau's window, and gives the other ends. Only the opener that has
 * this name takes its port. There is none where Tableau shows the dialog in a browser of its own.
 */
export function offerOpenerPorts(name: string): MessagePort[] {
  const opener: Window | null = window.opener;
  return [...framesOf(window.top), ...framesOf(opener?.top)]
    .filter((frame) => frame !== window && hasOwnOrigin(frame))
    .map((frame) => {
      const { port1, port2 } = new MessageChannel();
      frame.postMessage(name, location.origin, [port2]);
      return port1;
    });
}
