import type { InputProblem } from "@trexkit/contract";
import { z } from "zod";
import { HttpError } from "../http/errors";
import { bounded, MAX_PROBLEMS } from "./bounded";
import { slicesOf } from "./slices";

/** A change's position is data, since only the sender knows what to call it: a row, a cell, a mark. */
function toProblem({ path, message }: z.core.$ZodIssue, part: string): InputProblem {
  const [list, position] = path;
  const record = list === "changes" && typeof position === "number" ? position : undefined;
  const steps = path.slice(record === undefined ? 0 : 2);
  const place = steps.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`)).join("");
  const subject = place.slice(1) || (record === undefined ? part : "change");
  return { record, message: `${subject}: ${message}.` };
}

/**
 * Makes the check of one part of a request. It gives the part as the handler takes it, or throws a 400. For a body
 * that was parsed in slices it gives a promise.
 */
export function checkerOf(schema: z.ZodType, part: string): (input: unknown) => unknown {
  const safe = bounded(schema, slicesOf);
  const outcome = ({ data, error }: z.ZodSafeParseResult<unknown>): unknown => {
    if (!error) return data;
    const problems = error.issues.slice(0, MAX_PROBLEMS).map((issue) => toProblem(issue, part));
    throw new HttpError(400, "ERR_INVALID_INPUT", String(problems[0]?.message), { details: { problems } });
  };
  return (input) =>
    slicesOf(input) ? z.safeParseAsync(safe, input).then(outcome) : outcome(z.safeParse(safe, input));
}
