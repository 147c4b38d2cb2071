import { isObject } from "@trexkit/api-client/tableau";
import type { Dataset, DatasetRecord, Field, Value } from "@trexkit/contract";
import { checkValue, formatEntry, ownValue, parseEntry } from "@trexkit/dataset";
import { currentLocale } from "@trexkit/ui/core";

/** What a cell holds. Text that can't be stored is kept in `bad`, and the value is then NULL. */
export interface Entry {
  value: Value;
  bad?: string;
}

export interface Edit extends Entry {
  /** The stored value that the person saw. When the stored one is another, the cell is in conflict. */
  base: Value;
  /** What a save carried whose answer has not come. If that value turns up, it is the person's own. */
  sent?: Value;
  /** Why the server refused it. */
  refusal?: string;
}

/** An empty cell is never bad by itself: whether it is required depends on the rest of its record. */
export function readEntry(field: Field, text: string): Entry {
  if (text.trim() === "") return { value: null };
  const checked = parseEntry(field, text, currentLocale());
  return checked.ok ? { value: checked.value } : { value: null, bad: text };
}

function rechecked(field: Field, { value, bad }: Entry): Entry {
  if (bad !== undefined) return readEntry(field, bad);
  if (value === null || checkValue(field, value).ok) return { value };
  return { value: null, bad: formatEntry(field, value, currentLocale()) };
}

type KeptEdit = [key: string, fieldId: string, edit: Edit];

function isKeptEdit(kept: unknown): kept is KeptEdit {
  if (!Array.isArray(kept) || !/^\[.*\]$/s.test(kept[0]) || typeof kept[1] !== "string") return false;
  const edit: unknown = kept[2];
  return isObject(edit) && "value" in edit && "base" in edit && typeof (edit.bad ?? "") === "string";
}

/**
 * The stored records and the unsaved edits to them, both by `keyOf`. It knows nothing of rows and columns,
 * so edits outlast any change of selection or filter.
 */
export class Draft {
  readonly records = new Map<string, DatasetRecord>();
  /** By key, then by field id. */
  readonly edits = new Map<string, Map<string, Edit>>();
  /** The number of edited cells. */
  size = 0;

  constructor(kept?: unknown) {
    for (const [key, fieldId, edit] of Array.isArray(kept) ? kept.filter(isKeptEdit) : [])
      this.put(key, fieldId, edit);
  }

  toJSON(): KeptEdit[] {
    return [...this.all()];
  }

  *all(): Generator<KeptEdit> {
    for (const [key, edits] of this.edits) for (const [fieldId, edit] of edits) yield [key, fieldId, edit];
  }

  stored(key: string, field: Field): Value {
    const record = this.records.get(key);
    return (record && ownValue(record.values, field.name)) ?? null;
  }

  edit(key: string, field: Field): Edit | undefined {
    return this.edits.get(key)?.get(field.id);
  }

  entry(key: string, field: Field): Entry {
    return this.edit(key, field) ?? { value: this.stored(key, field) };
  }

  inConflict(key: string, field: Field): boolean {
    const edit = this.edit(key, field);
    return edit !== undefined && edit.base !== this.stored(key, field);
  }

  write(key: string, field: Field, { value, bad }: Entry): void {
    const stored = this.stored(key, field);
    const earlier = this.edit(key, field);
    const sent = earlier?.sent;
    if (bad === undefined && value === stored && sent === undefined) this.remove(key, field.id);
    else this.put(key, field.id, { value, bad, base: earlier ? earlier.base : stored, sent });
  }

  /** Drops the edit, even one that a save may have carried. */
  withdraw(key: string, field: Field): void {
    this.remove(key, field.id);
  }

  /** Lets the edit replace what someone else stored. */
  insist(key: string, field: Field): void {
    const edit = this.edit(key, field);
    if (edit) edit.base = this.stored(key, field);
  }

  /** Meets the records and the dataset's rules as they are now. Edits that are stored by now dissolve. */
  settle(dataset: Dataset): void {
    const fields = new Map(dataset.fields.map((field) => [field.id, field]));
    for (const [key, fieldId, edit] of this.all()) {
      const field = fields.get(fieldId);
      if (!field) {
        this.remove(key, fieldId);
        continue;
      }
      const stored = this.stored(key, field);
      if (edit.sent === stored) Object.assign(edit, { base: stored, sent: undefined });
      Object.assign(edit, { bad: undefined }, rechecked(field, edit));
      if (edit.bad === undefined && edit.value === stored && edit.sent === undefined)
        this.remove(key, fieldId);
    }
  }

  private put(key: string, fieldId: string, edit: Edit): void {
    let edits = this.edits.get(key);
    if (!edits) {
      edits = new Map();
      this.edits.set(key, edits);
    }
    if (!edits.has(fieldId)) this.size++;
    edits.set(fieldId, edit);
  }

  private remove(key: string, fieldId: string): void {
    const edits = this.edits.get(key);
    if (edits?.delete(fieldId)) this.size--;
    if (edits?.size === 0) this.edits.delete(key);
  }
}
