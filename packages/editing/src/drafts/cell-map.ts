/** Something for each of some cells, by record key and field id. */
export class CellMap<Item> {
  private readonly byKey = new Map<string, Map<string, Item>>();
  /** The number of cells. */
  size = 0;

  get(key: string, fieldId: string): Item | undefined {
    return this.byKey.get(key)?.get(fieldId);
  }

  hasKey(key: string): boolean {
    return this.byKey.has(key);
  }

  keys(): string[] {
    return [...this.byKey.keys()];
  }

  /** Of these record keys, or of all. */
  *entries(
    keys: Iterable<string> = this.byKey.keys(),
  ): Generator<[key: string, fieldId: string, item: Item]> {
    for (const key of keys)
      for (const [fieldId, item] of this.byKey.get(key) ?? []) yield [key, fieldId, item];
  }

  set(key: string, fieldId: string, item: Item): void {
    let items = this.byKey.get(key);
    if (!items) {
      items = new Map();
      this.byKey.set(key, items);
    }
    if (!items.has(fieldId)) this.size++;
    items.set(fieldId, item);
  }

  delete(key: string, fieldId: string): void {
    const items = this.byKey.get(key);
    if (items?.delete(fieldId)) this.size--;
    if (items?.size === 0) this.byKey.delete(key);
  }
}
