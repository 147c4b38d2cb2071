/** A fault in what was typed, found before the server is asked. */
export class EntryError extends Error {}
