import type { DataSource, Field } from "./format";

export function sourceFields(source: DataSource): Field[] {
  return [...source.fields, ...(source.joins ?? []).flatMap((join) => join.fields)];
}
