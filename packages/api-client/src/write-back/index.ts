export type { AdminClient } from "./admin";
export { WriteBackClient } from "./client";
export { type TransportErrorCode, WriteBackError } from "./error";
export type {
  ExportFileOptions,
  ImportFileOptions,
  TransferOptions,
  WriteBackClientOptions,
} from "./options";
export type { DatasetWatcher } from "./watch";
