import { accept, type Behavior, comparePlainly } from "./behavior";

const TRUE_WORDS = ["true", "yes", "y", "1", "wahr", "ja", "vrai", "oui", "verdadero", "sí", "si", "はい"];
const FALSE_WORDS = ["false", "no", "n", "0", "falsch", "nein", "faux", "non", "falso", "いいえ"];

export const boolean: Behavior = {
  check: (input) => (typeof input === "boolean" ? accept(input) : undefined),
  parse(text) {
    const word = text.trim().toLowerCase();
    const value = TRUE_WORDS.includes(word);
    return value || FALSE_WORDS.includes(word) ? { value } : undefined;
  },
  format: (value) => String(value),
  compare: comparePlainly,
};
