export * from "./address";
export * from "./environment";
export * from "./quirks";
export * from "./storage";
export * from "./versions";
