import { LIMITS } from "@trexkit/contract";
import { accept, type Behavior, comparePlainly, refuse } from "./behavior";

// With the u flag a surrogate matches only when it stands alone.
const LONE_SURROGATE = /[\ud800-\udfff]/u;

export function isStorableText(text: string): boolean {
  return !text.includes("\0") && !LONE_SURROGATE.test(text);
}

export const text: Behavior = {
  check(input, { maxLength = LIMITS.textLength, required }) {
    if (typeof input !== "string") return undefined;
    if (input.length > maxLength) {
      let length = 0;
      for (const _ of input) length++;
      if (length > maxLength) return refuse({ code: "too-long", maxLength, length });
    }
    if (required && input.trim() === "") return refuse({ code: "required" });
    return isStorableText(input) ? accept(input) : refuse({ code: "bad-character" });
  },
  parse: (value) => ({ value }),
  format: (value) => String(value),
  compare: comparePlainly,
};
