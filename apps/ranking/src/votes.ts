import type { Change, Dataset, DatasetRecord, Field, Key, RecordVersion } from "@trexkit/contract";
import { ownValue } from "@trexkit/dataset";
import { recordReadOnly } from "@trexkit/write-back-ui";
import { type Item, toItem } from "./items";

/**
 * The rank is the key and the item is a field. Any two submissions by one person then meet at rank 1,
 * so the server refuses the stale one and two rankings never merge.
 */
export interface Layout {
  dataset: Dataset;
  rank: Key;
  item: Field;
  label: Field;
}

export interface Slot extends RecordVersion {
  rank: number;
}

/** One person's place for one item. */
export interface Vote extends Slot {
  item: Item;
  username: string | null;
}

export function layoutOf(
  dataset: Dataset,
  ids: { itemFieldId: string; labelFieldId: string },
): Layout | undefined {
  const [rank] = dataset.keys;
  const item = dataset.fields.find(({ id }) => id === ids.itemFieldId);
  const label = dataset.fields.find(({ id }) => id === ids.labelFieldId);
  return rank && item && label && { dataset, rank, item, label };
}

/** By rank. */
export function toVotes(records: readonly DatasetRecord[], layout: Layout): Vote[] {
  return records
    .map(({ id, version, username, values }) => {
      const value = ownValue(values, layout.item.name) ?? null;
      const item = toItem(value, String(ownValue(values, layout.label.name) ?? value));
      return { id, version, username, item, rank: Number(ownValue(values, layout.rank.name)) };
    })
    .sort((a, b) => a.rank - b.rank);
}

/** Why the person can't write the first `count` ranks, if that is so. */
export function ranksReadOnly({ dataset, rank }: Layout, count: number): string | undefined {
  const reasons = Array.from({ length: count }, (_, index) =>
    recordReadOnly(dataset, { [rank.name]: index + 1 }),
  );
  return reasons.find(Boolean);
}

/** One batch that replaces a person's stored ranking with these items. */
export function replacement(items: readonly Item[], stored: readonly Slot[], layout: Layout): Change[] {
  const unused = new Map(stored.map((slot) => [slot.rank, slot]));
  const written = items.map((item, index): Change => {
    const rank = index + 1;
    const values = {
      [layout.rank.name]: rank,
      [layout.item.name]: item.value,
      [layout.label.name]: item.label,
    };
    const slot = unused.get(rank);
    unused.delete(rank);
    return slot ? { op: "update", id: slot.id, version: slot.version, values } : { op: "insert", values };
  });
  return [
    ...written,
    ...Array.from(unused.values(), ({ id, version }): Change => ({ op: "delete", id, version })),
  ];
}
