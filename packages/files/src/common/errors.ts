import type { ErrorCode, ErrorDetails, FileRefusal } from "@trexkit/contract";

/** A file that cannot be read or written. Its message names the cause and the remedy. */
export class FileError extends Error {
  override readonly name = "FileError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details?: ErrorDetails,
  ) {
    super(message);
  }
}

export const unreadable = (message: string, refusal?: FileRefusal): FileError =>
  new FileError("ERR_FILE_UNREADABLE", message, refusal && { refusal });

/** A cell's text for a message: short, on one line, and without characters that a terminal would obey. */
export function quote(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 57)}...` : text;
  return JSON.stringify(short).replace(/\p{Cc}/gu, "?");
}

export const list = (names: string[]): string =>
  names.slice(0, 20).map(quote).join(", ") + (names.length > 20 ? ` and ${names.length - 20} more` : "");
