import type { Dataset, Field, Key } from "@trexkit/contract";
import { type Draft, keyList, type RecordCache, type SaveRules, type Write } from "@trexkit/editing";
import { recordReadOnly } from "@trexkit/write-back-ui";
import { type Item, toItem } from "./items";
import { ITEM_LIMIT } from "./settings";

/**
 * The rank is the key and the item is a field. A submission writes every rank, so any two by one person meet at rank 1,
 * the server refuses the stale one, and two rankings never merge.
 */
export interface Layout {
  dataset: Dataset;
  rank: Key;
  item: Field;
  label: Field;
}

export const SAVE_RULES: SaveRules = { deleteBlank: true, rewriteExpected: true };

/** The record keys of one person's ranks, from the first. */
export const RANK_KEYS: readonly string[] = Array.from(
  { length: ITEM_LIMIT },
  (_, index) => `[${index + 1}]`,
);

/** One person's place for one item. */
export interface Vote {
  rank: number;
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

function storedItem(records: RecordCache, key: string, layout: Layout): Item {
  const value = records.value(key, layout.item.id);
  return toItem(value, String(records.value(key, layout.label.id) ?? value));
}

/** Everybody's, as far as they have been read, by rank. */
export function votesIn(records: RecordCache, layout: Layout): Vote[] {
  return Array.from(records.records(), ([key, { username }]) => ({
    username,
    item: storedItem(records, key, layout),
    rank: Number(keyList(key)[0]),
  })).sort((a, b) => a.rank - b.rank);
}

export function storedRanking(records: RecordCache, layout: Layout): Item[] {
  return RANK_KEYS.filter((key) => records.record(key)).map((key) => storedItem(records, key, layout));
}

/** The person's order with their edits. It ends at its first empty rank, whatever another page has stored after that. */
export function draftRanking(draft: Draft, layout: Layout): Item[] {
  if (draft.size === 0) return storedRanking(draft.records, layout);
  const items: Item[] = [];
  for (const key of RANK_KEYS) {
    const [item, label] = [draft.entry(key, layout.item), draft.entry(key, layout.label)];
    const text = label.bad ?? label.value ?? item.value;
    if (text === null) break;
    items.push(toItem(item.value, String(text)));
  }
  return items;
}

/** Enters these items, and empties the ranks after them: the next one, and all that are stored or edited. */
export function rankingWrites(
  items: readonly Item[],
  draft: Draft,
  { dataset, item, label }: Layout,
): Write[] {
  return RANK_KEYS.flatMap((key, index) => {
    const own = items[index];
    if (own)
      return [
        { address: { key, field: item }, entry: { value: own.value } },
        { address: { key, field: label }, entry: { value: own.label } },
      ];
    const inUse = index === items.length || draft.records.record(key) || draft.edits.hasKey(key);
    return inUse ? dataset.fields.map((field) => ({ address: { key, field }, entry: { value: null } })) : [];
  });
}

/** Why the person can't write the first `count` ranks, if that is so. */
export function ranksReadOnly({ dataset, rank }: Layout, count: number): string | undefined {
  const reasons = Array.from({ length: count }, (_, index) =>
    recordReadOnly(dataset, { [rank.name]: index + 1 }),
  );
  return reasons.find(Boolean);
}
