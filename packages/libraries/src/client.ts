export * from "@trexkit/api-client/write-back";
export type * from "@trexkit/contract";
export type * from "@trexkit/dataset";
