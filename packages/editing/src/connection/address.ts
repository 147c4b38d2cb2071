export interface ServerAddress {
  /** The server's URL. Empty means the server that serves this page, so a workbook survives a move. */
  server: string;
  site: string;
}

export const OWN_SERVER: ServerAddress = { server: "", site: "default" };

/** The URL without a closing slash, or undefined when the text is not an http or https address. */
export function readServerUrl(text: string): string | undefined {
  try {
    const url = new URL(text.trim());
    return /^https?:$/.test(url.protocol) ? url.origin + url.pathname.replace(/\/+$/, "") : undefined;
  } catch {
    return undefined;
  }
}
