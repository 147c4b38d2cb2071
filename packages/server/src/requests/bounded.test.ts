import { ROUTES, type Route } from "@trexkit/contract/routes";
import { expect, test } from "vitest";
import { z } from "zod";
import { bounded, MAX_PROBLEMS } from "./bounded";

const whole = () => undefined;

/** For each list that a schema holds, an input that has that list as long as allowed and full of faults. */
function floods(schema): unknown[] {
  if (schema instanceof z.ZodArray) {
    const length = z.toJSONSchema(schema, { io: "input" }).maxItems ?? 20_000;
    // Lists inside lists multiply, so one shared entry makes millions of faults.
    return [[[]], ...floods(schema.element)].map((entry) => Array(length).fill(entry));
  }
  if (schema instanceof z.ZodObject) {
    const members = Object.entries(schema.shape);
    const tags = members.flatMap(([name, member]) =>
      Array.from(member._zod.values ?? [], (tag) => [name, tag]),
    );
    return members.flatMap(([name, member]) =>
      floods(member).map((flood) => Object.fromEntries([...tags, [name, flood]])),
    );
  }
  if (schema instanceof z.ZodUnion) return schema.options.flatMap(floods);
  return schema.def.innerType ? floods(schema.def.innerType) : [];
}

const count = (issues): number =>
  issues.reduce((sum, issue) => sum + 1 + count(issue.errors?.flat() ?? []), 0);

test("no body of any route makes more than a bounded number of issues", () => {
  const flooded = [];
  for (const [name, { body }] of Object.entries<Route>(ROUTES)) {
    for (const flood of body ? floods(body) : []) {
      const issues = count(z.safeParse(bounded(body, whole), flood).error.issues);
      expect(issues, name).toBeLessThan(MAX_PROBLEMS + 10);
      flooded.push(name);
    }
  }
  expect(flooded.filter((name) => /appendData|rights/.test(name))).toHaveLength(8);
});

test("a list that is too long is refused for that alone", () => {
  const list = (schema, length) =>
    z.safeParse(bounded(schema, whole), Array(length).fill(0)).error.issues.map(({ message }) => message);
  expect(list(z.array(z.string()).max(5, "Too many"), 6)).toEqual(["Too many"]);
  expect(list(z.array(z.string()), 100_001)).toEqual(["Send at most 100000 entries"]);
});

test("a schema whose issues cannot be bounded stops the server from starting", () => {
  expect(() => bounded(z.object({ tags: z.record(z.string(), z.int()) }), whole)).toThrow('"record"');
});
