import fc from "fast-check";
import { expect, test } from "vitest";
import { LargeJson } from "./large-json";

const tricky = fc.constantFrom("__proto__", "id", '"', "\\", '\\"', "],", "{:", "é😀", "");
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(tricky, fc.double(), fc.boolean(), fc.constant(null)),
    fc.array(tie("value"), { maxLength: 5 }),
    fc.dictionary(tricky, tie("value"), { maxKeys: 5 }),
  ),
}));
const text = fc.tuple(value, fc.nat(3)).map(([each, indent]) => ` ${JSON.stringify(each, null, indent)}\n`);
const partBytes = fc.integer({ min: 1, max: 60 });

const outcome = (parse: () => unknown) =>
  Promise.resolve()
    .then(parse)
    .then(JSON.stringify, (error) => error.name);

test("reads what JSON.parse reads and refuses what it refuses, wherever the parts end", async () => {
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom("", ...',:[]{}" \\1')), {
    maxLength: 2,
  });
  await fc.assert(
    fc.asyncProperty(text, damage, partBytes, async (sound, edits, part) => {
      const characters = [...sound];
      for (const [at, removed, added] of edits) characters.splice(at % characters.length, removed, added);
      const json = characters.join("");
      expect(await outcome(() => new LargeJson(Buffer.from(json), part).read())).toBe(
        await outcome(() => JSON.parse(json)),
      );
    }),
    { numRuns: 3_000, seed: 1 },
  );
});

test("finds the last member of a name, as a whole reading does, and builds no other", async () => {
  await fc.assert(
    fc.asyncProperty(text, partBytes, async (other, part) => {
      const json = `{"id": "first", "before": [${other}], "\\u0069d": "last", "after": {"id": ${other}}}`;
      const found = await new LargeJson(Buffer.from(json), part).readMember("id");
      expect(JSON.stringify(found)).toBe('{"id":"last"}');
    }),
    { seed: 1 },
  );
});

test.each([
  ["a list that is too long", `{"rows": [${"0,".repeat(800_000)}oops`, "rows: Send at most 100000 rows"],
  ["deep nesting", "[".repeat(1_000_000), "nested too deeply"],
  ["empty lists without end", `[${`[${"[],".repeat(999)}[]],`.repeat(3_100)}oops`, "at most 3000000 lists"],
])("refuses %s before it has read to the end", async (_, json, message) => {
  await expect(new LargeJson(Buffer.from(json)).read()).rejects.toThrow(message);
});
