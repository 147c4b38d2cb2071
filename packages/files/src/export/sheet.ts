import type { Dataset, KeyDefinition, Value } from "@trexkit/contract";
import type { Origin } from "../common/origin";

/** A dataset as the writers see it. */
export interface Sheet {
  name: string;
  columns: KeyDefinition[];
  origin: Origin;
  /** Hands over all rows, a page at a time. */
  scan(onRows: (rows: Value[][]) => Promise<void>): Promise<void>;
}

export type Write = (data: string | Uint8Array) => Promise<void>;

export function columnsOf({ keys, fields }: Dataset, authors: boolean): KeyDefinition[] {
  const columns: KeyDefinition[] = [...keys, ...fields];
  if (!authors) return columns;
  const free = (name: string): string =>
    columns.some((column) => column.name === name) ? free(`${name} (record)`) : name;
  return [
    ...columns,
    { name: free("Written by"), type: "text" },
    { name: free("Written at (UTC)"), type: "datetime" },
  ];
}
