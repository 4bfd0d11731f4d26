import { ownCopy } from './own-copy.js';

const MAX_KEY_LENGTH = 512;

/** A cache for keys that clients choose. When it is full, the oldest entry goes. */
export class BoundedCache<Key, Value> {
  readonly #entries = new Map<Key, Value>();

  constructor(readonly capacity: number) {}

  /**
   * `compute` gets a copy of a text key, and must work on that, so that the value holds nothing of the request either.
   * Nothing is kept for a long key, or when it gives `undefined`.
   */
  get(key: Key, compute: (key: Key) => Value): Value {
    if (typeof key === 'string' && key.length > MAX_KEY_LENGTH) return compute(key);
    const known = this.#entries.get(key);
    if (known !== undefined) return known;

    const own = ownCopy(key);
    const value = compute(own);
    if (value === undefined) return value;
    if (this.#entries.size >= this.capacity) this.#entries.delete(this.#entries.keys().next().value as Key);
    this.#entries.set(own, value);
    return value;
  }
}
