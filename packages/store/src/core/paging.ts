import { invalidInput, type StoreError } from "./errors";
import { toSqlTime } from "./time";

const CURSOR_PREFIX = "after:";

export function encodeCursor(id: string): string {
  return Buffer.from(CURSOR_PREFIX + id).toString("base64url");
}

export function unknownCursor(): StoreError {
  return invalidInput([
    { message: 'The cursor is not one that this server gave. Pass the "next" of the page before.' },
  ]);
}

export function decodeCursor(cursor: string): string {
  const text = Buffer.from(cursor, "base64url").toString();
  if (text.startsWith(CURSOR_PREFIX)) return text.slice(CURSOR_PREFIX.length);
  throw unknownCursor();
}

export function parseInstant(text: string, name: string): string {
  const instant = new Date(text);
  const year = instant.getUTCFullYear();
  if (year >= 0 && year <= 9999) return toSqlTime(instant);
  throw invalidInput([{ message: `${name} must be an instant such as 2027-01-31T17:00:00Z.` }]);
}
