export * from "./cell-texts";
export * from "./changed-mark";
export * from "./editing-page";
export * from "./review-list";
export * from "./session-notes";
