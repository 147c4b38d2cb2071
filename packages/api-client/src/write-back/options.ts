import type { ExportQuery, FileProgress, ImportExtras, ImportQuery } from "@trexkit/contract";

export interface WriteBackClientOptions {
  /** The server's address, with its sub-path if it has one. */
  baseUrl: string;
  /** A function is asked before each request. Without this option the client uses the token of its last sign-in. */
  token?: string | (() => string | undefined);
  site?: string;
  /** Where the extension runs, for the audit trail. Scripts leave it out. */
  system?: "Server" | "Desktop";
  /** How long one request may take, answer included. Default: 30,000. */
  timeoutMs?: number;
}

/** A file may take any time, so the client's `timeoutMs` does not apply; `signal` ends it with `ERR_CANCELLED`. */
export interface TransferOptions {
  onProgress?(progress: FileProgress): void;
  signal?: AbortSignal;
}

export interface ImportFileOptions extends TransferOptions, Omit<ImportQuery, "extraBytes">, ImportExtras {
  /** A repeat with this key gets the first report, and saves nothing. */
  idempotencyKey?: string;
}

export interface ExportFileOptions extends TransferOptions, ExportQuery {}
