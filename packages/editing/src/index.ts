export * from "./connection/address";
export * from "./connection/connection";
