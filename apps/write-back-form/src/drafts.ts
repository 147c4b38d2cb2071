import { isObject, zoneIdentity } from "@trexkit/api-client/tableau";
import type { DatasetRecord, RecordVersion } from "@trexkit/contract";
import { safeStorage } from "@trexkit/ui/core";
import { createStore, type StoreApi } from "zustand";

/** What a person has typed and not yet saved. */
export interface Draft {
  /** By field id; only the fields that were edited. */
  texts: Record<string, string>;
  /** Every try at saving this draft carries the same key, so that it is written once. */
  requestKey: string;
  /** For each subject, the version on screen when typing began; null where there was no record. */
  seen: Record<string, RecordVersion | null>;
}

/** The draft for the selected marks. An edit of one record among many has the record's id as its slot. */
export const SELECTION_SLOT = "selection";

export interface Drafts {
  slots: Record<string, Draft | undefined>;
  editing?: DatasetRecord;
}

const storage = safeStorage("sessionStorage");
const stores = new Map<string, StoreApi<Drafts>>();

function isDrafts(value: unknown): value is Drafts {
  const isDraft = (draft: unknown): boolean =>
    isObject(draft) && isObject(draft.texts) && isObject(draft.seen) && typeof draft.requestKey === "string";
  return isObject(value) && isObject(value.slots) && Object.values(value.slots).every(isDraft);
}

/** This zone's drafts. They outlive a change of settings, and a reload where storage allows. */
export function draftsFor(datasetId: string): StoreApi<Drafts> {
  const key = `trexkit.form.1 ${datasetId} ${zoneIdentity()}`;
  let store = stores.get(key);
  if (!store) {
    const kept = storage.read(key);
    store = createStore<Drafts>(() => (isDrafts(kept) ? kept : { slots: {} }));
    store.subscribe((drafts) => storage.write(key, drafts));
    stores.set(key, store);
  }
  return store;
}
