// Each export is a schema and, under the same name, its type. The published types are printed from these schemas.
export * from "./accounts";
export * from "./actions";
export * from "./compatible";
export * from "./datasets";
export * from "./drafts";
export * from "./errors";
export * from "./files";
export * from "./grid";
export * from "./records";
export * from "./reports";
export * from "./rights";
export * from "./sign-in";
export * from "./table-view";
export * from "./values";
