import type { FieldType, Problem } from "@trexkit/contract";

const EXPECTED: Record<FieldType, string> = {
  text: "text",
  integer: "a whole number, such as 42",
  decimal: 'a decimal number, such as "1234.5"',
  number: "a finite number, such as 1234.5",
  boolean: "true or false",
  date: "a real date written as YYYY-MM-DD",
  datetime: "a real date and time written as YYYY-MM-DDTHH:mm:ss, without a time zone",
  choice: "one of its options, as text",
};

/** The problem in English, for API callers. It reads on from the field's name. */
export function describeProblem(problem: Problem): string {
  switch (problem.code) {
    case "required":
      return "is required; give it a value";
    case "wrong-type":
      return `must be ${EXPECTED[problem.type]}`;
    case "too-small":
      return `must be at least ${problem.min}`;
    case "too-large":
      return `must be at most ${problem.max}`;
    case "too-long":
      return `has ${problem.length} characters; shorten it to ${problem.maxLength}`;
    case "too-many-decimals":
      return `takes at most ${problem.scale} digits after the point; round it first`;
    case "too-many-digits":
      return `takes at most ${problem.digits} digits before the point`;
    case "not-an-option":
      return "must be one of its options; read the dataset to see them";
    case "bad-character":
      return "holds a NUL or half of a surrogate pair, which databases cannot store; remove it";
  }
}
