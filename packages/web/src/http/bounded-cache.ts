/** A cache for keys that clients choose. When it is full, the oldest entry goes. */
export class BoundedCache<Key, Value> {
  readonly #entries = new Map<Key, Value>();
  #latestKey: Key | undefined;
  #latestValue: Value | undefined;

  constructor(readonly capacity: number) {}

  get(key: Key): Value | undefined {
    // A header is a new string in each request. Comparing it with the last one is cheaper than hashing it.
    if (key === this.#latestKey) return this.#latestValue;
    const value = this.#entries.get(key);
    if (value !== undefined) this.#remember(key, value);
    return value;
  }

  set(key: Key, value: Value): Value {
    if (this.#entries.size >= this.capacity) this.#entries.delete(this.#entries.keys().next().value as Key);
    this.#entries.set(key, value);
    this.#remember(key, value);
    return value;
  }

  #remember(key: Key, value: Value): void {
    this.#latestKey = key;
    this.#latestValue = value;
  }
}
