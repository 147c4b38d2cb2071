// Some functions here are sent to the page and run there, so importers need the DOM's types too.
/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
export { capture } from "./capture/capture";
export { evaluate, type Target, withBrowser } from "./devtools/evaluate";
export { findExtensions, NO_EXTENSION } from "./devtools/extensions";
export { type LogEntry, streamLogs } from "./logs";
export type { StreamOptions } from "./relay";
export { streamTrace, type TraceEntry } from "./trace";
