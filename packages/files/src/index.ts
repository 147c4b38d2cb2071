export { type ExportOptions, exportToFile, exportToStream } from "./export/export";
export { exportTable } from "./export/table";
export { findHyperd } from "./hyper/find";
export { importFile } from "./import/import";
export type { ImportOptions } from "./import/options";
export * from "./read";
