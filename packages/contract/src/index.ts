// No zod is loaded through this module, so an extension's page can import it.
export * from "./constants/error-codes";
export * from "./constants/limits";
export * from "./constants/names";
export type * from "./wire";
