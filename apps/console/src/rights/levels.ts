import type { AccessLevel } from "@trexkit/contract";

export const LEVELS: Record<AccessLevel, string> = {
  read: "Read",
  "write-own": "Write, and change only their own records",
  write: "Write",
};
