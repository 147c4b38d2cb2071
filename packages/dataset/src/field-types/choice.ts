import { accept, type Behavior, comparePlainly, refuse } from "./behavior";

const loose = (option: string): string => option.trim().toLowerCase();

export const choice: Behavior = {
  check(input, { options }) {
    if (typeof input !== "string") return undefined;
    return options?.includes(input) ? accept(input) : refuse({ code: "not-an-option" });
  },
  parse(text, _, { options = [] }) {
    if (options.includes(text)) return { value: text };
    const matches = options.filter((option) => loose(option) === loose(text));
    return { value: matches.length === 1 ? (matches[0] ?? text) : text };
  },
  format: (value) => String(value),
  compare: comparePlainly,
};
