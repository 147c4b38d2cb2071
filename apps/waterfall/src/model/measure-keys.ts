import { type FieldReference, findField, parseFieldId } from "@trexkit/api-client/tableau";

/** How Measure Names begins a label in English. A sum has no such word. */
const LABEL_WORDS = {
  "Avg. ": "AVG",
  "Min. ": "MIN",
  "Max. ": "MAX",
  "Count of ": "CNT",
  "Distinct count of ": "CNTD",
};

/** Stands for a measure in a stored manual order, whatever the viewer's language. */
export function measureKey({ name, id }: FieldReference): string {
  return parseFieldId(id)?.identity ?? name;
}

function findByCaption(measures: readonly FieldReference[], name: string): FieldReference | undefined {
  const [prefix, word] = Object.entries(LABEL_WORDS).find(([start]) => name.startsWith(start)) ?? [];
  const found = findField(measures, { name });
  return (
    found ?? (prefix ? findField(measures, { name: `${word}(${name.slice(prefix.length)})` }) : undefined)
  );
}

/** A stored order as today's keys. Older ones hold a measure's caption, alone or after a member and a slash. */
export function currentKeys(stored: readonly string[], measures: readonly FieldReference[]): string[] {
  return stored.map((key) => {
    const parts = key.split("/");
    for (let at = 0; at < parts.length; at++) {
      const measure = findByCaption(measures, parts.slice(at).join("/"));
      if (measure) return [...parts.slice(0, at), measureKey(measure)].join("/");
    }
    return key;
  });
}
