/** An item's place in a {@link CleanUpList}. */
export interface CleanUpEntry<T> {
  readonly item: T;
  index: number;
}

/**
 * The items that still need cleaning up, in no order. A `Set` would do, but one that keeps running
 * empty rebuilds its table each time, which costs more than making a request-scoped bean.
 */
export class CleanUpList<T> {
  readonly #entries: CleanUpEntry<T>[] = [];

  get items(): T[] {
    return this.#entries.map(({ item }) => item);
  }

  add(item: T): CleanUpEntry<T> {
    const entry = { item, index: this.#entries.length };
    this.#entries.push(entry);
    return entry;
  }

  /** Call it once for each entry. The last one takes its place. */
  remove(entry: CleanUpEntry<T>): void {
    const last = this.#entries.pop() as CleanUpEntry<T>;
    if (last === entry) return;
    last.index = entry.index;
    this.#entries[entry.index] = last;
  }
}
