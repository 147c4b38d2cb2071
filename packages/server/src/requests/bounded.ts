import { LIMITS } from "@trexkit/contract";
import { GridRow, Values } from "@trexkit/contract/wire";
import { z } from "zod";
import type { Slices } from "./slices";

type Schema = z.core.$ZodType;

/** A list is read no further once it has this many problems. */
export const MAX_PROBLEMS = 1_000;

/** No list of a request is longer, whatever its schema says. */
export const MAX_ENTRIES = LIMITS.changesPerBatch;

/** Kinds of schema that hold no other, and so find only a few problems in any input. */
const SINGLE = new Set(["string", "number", "boolean", "null", "literal", "enum", "transform"]);

/** Passed on untouched: the store checks each value against its field, and `z.record` would drop `__proto__`. */
const anyValues = z.custom(
  (input) => typeof input === "object" && input !== null && !Array.isArray(input),
  "Give an object of values by display name",
);

const isValue = (input: unknown): boolean => input === null || typeof input !== "object";

/** Checked in one step: as a list of its own, each of a grid's thousands of rows would cost more than reading its record. */
const gridRow = z.custom(
  (input) => Array.isArray(input) && input.length <= LIMITS.keys && input.every(isValue),
  `Give a list of up to ${LIMITS.keys} values of keys`,
);

/** Gives the slices of the body that an input is part of, if it is large enough to be checked in slices. */
type SlicesOf = (input: unknown) => Slices | undefined;

/** Rebuilds a schema, with each list replaced by one that counts its entries first and stops after `most` problems. */
class Rebuilder {
  /** How many lists have been replaced so far. */
  private lists = 0;

  constructor(private readonly slicesOf: SlicesOf) {}

  rebuild(schema: Schema, most: number): Schema {
    const { def } = schema._zod;
    const withParts = (parts: object): Schema => z.clone(schema, { ...def, ...parts });
    if (def === Values.def) return anyValues;
    if (def === GridRow.def) return gridRow;
    if (SINGLE.has(def.type)) return schema;
    if (schema instanceof z.ZodArray) return this.list(schema, most);
    if (schema instanceof z.ZodObject) {
      const members = Object.entries(schema.shape).map(([name, member]) => [
        name,
        this.rebuild(member, most),
      ]);
      return withParts({ shape: Object.fromEntries(members) });
    }
    if (schema instanceof z.ZodUnion) {
      // A plain union tries every option and reports one problem of its own, so an option can stop at its first.
      const each = schema instanceof z.ZodDiscriminatedUnion ? most : 1;
      return withParts({ options: schema.options.map((option) => this.rebuild(option, each)) });
    }
    if (schema instanceof z.ZodPipe) {
      return withParts({ in: this.rebuild(schema.in, most), out: this.rebuild(schema.out, most) });
    }
    if (
      schema instanceof z.ZodOptional ||
      schema instanceof z.ZodNullable ||
      schema instanceof z.ZodDefault
    ) {
      return withParts({ innerType: this.rebuild(schema.unwrap(), most) });
    }
    throw new Error(
      `A request cannot hold a schema of the kind "${def.type}", since its problems have no bound.`,
    );
  }

  private list(schema: z.ZodArray, most: number): Schema {
    const before = ++this.lists;
    const rebuilt = this.rebuild(schema.element, most) as z.ZodType;
    // A compiled schema reads a bad input twice, which would double with each list inside a list.
    const entry = this.lists === before ? z.compile(rebuilt) : rebuilt;
    const whole = z.clone(schema, { ...schema.def, element: z.unknown() });

    // A transform, since zod goes on to the next step of a pipe after some kinds of problem.
    return z.transform((input: unknown, context) => {
      const report = (issues: z.core.$ZodIssue[], ...place: number[]): void => {
        for (const { path, message } of issues.slice(0, most - context.issues.length)) {
          context.issues.push({ code: "custom", input, message, path: [...place, ...path] });
        }
      };
      const { data: entries, error } = whole.safeParse(input);
      if (error) report(error.issues);
      else if (entries.length > MAX_ENTRIES) context.addIssue(`Send at most ${MAX_ENTRIES} entries`);
      if (!entries || context.issues.length > 0) return z.NEVER;

      const take = (index: number, result: z.ZodSafeParseResult<unknown>): void => {
        if (result.success) entries[index] = result.data;
        else report(result.error.issues, index);
      };
      const goesOn = (index: number): boolean => index < entries.length && context.issues.length < most;
      const inSlices = async (slices: Slices): Promise<unknown[]> => {
        for (let index = 0; goesOn(index); index++) {
          const item = entries[index];
          take(index, this.slicesOf(item) ? await entry.safeParseAsync(item) : entry.safeParse(item));
          if (slices.isOver()) await slices.next();
        }
        return entries;
      };
      const slices = this.slicesOf(input);
      if (slices) return inSlices(slices);
      for (let index = 0; goesOn(index); index++) take(index, entry.safeParse(entries[index]));
      return entries;
    });
  }
}

/**
 * A schema that accepts what the given one does, and finds a bounded number of problems in any input. Zod alone makes
 * an issue for every bad entry of every list. An input that `slicesOf` knows must be parsed asynchronously.
 */
export function bounded(schema: Schema, slicesOf: SlicesOf): Schema {
  return new Rebuilder(slicesOf).rebuild(schema, MAX_PROBLEMS);
}
