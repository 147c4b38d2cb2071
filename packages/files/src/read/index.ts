export { FileError } from "../common/errors";
export { type InferredType, namesAThing } from "./infer";
export type { ReadOptions } from "./source";
export { readTable, type Table } from "./table";
