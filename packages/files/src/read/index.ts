export { FileError } from "../common/errors";
export type { ReadOptions } from "./source";
export { type InferredType, readTable, type Table } from "./table";
