import type { RemoteObject } from "./devtools/protocol";

function describe({ type, subtype, value, description, preview }: RemoteObject): string {
  if (type === "undefined") return type;
  if (!preview || (subtype && subtype !== "array")) return description ?? String(value);
  const parts = preview.properties.map((property) => {
    const text =
      property.type === "string" ? JSON.stringify(property.value) : property.value || property.type;
    return subtype === "array" ? text : `${property.name}: ${text}`;
  });
  const inside = [...parts, ...(preview.overflow ? ["…"] : [])].join(", ");
  return subtype === "array"
    ? `[${inside}]`
    : `${description === "Object" ? "" : `${description} `}{${inside}}`;
}

/** A console call's arguments on one line, with `%s` and its kin filled in. */
export function consoleText([first, ...rest]: RemoteObject[]): string {
  if (!first) return "";
  const fill = (specifier: string): string => {
    const argument = rest.shift();
    if (!argument) return specifier;
    return specifier === "%c" ? "" : describe(argument);
  };
  const head = first.type === "string" ? describe(first).replace(/%[sdifoOc]/g, fill) : describe(first);
  return [head, ...rest.map(describe)].join(" ");
}
