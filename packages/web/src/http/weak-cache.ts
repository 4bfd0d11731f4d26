/**
 * A `WeakMap` for keys that seldom change from one request to the next, such as a servlet's context.
 * It answers for the latest key without a look-up, and so keeps that one key alive.
 */
export class WeakCache<Key extends object, Value> {
  readonly #values = new WeakMap<Key, Value>();
  #latestKey: Key | undefined;
  #latestValue: Value | undefined;

  get(key: Key): Value | undefined {
    if (key !== this.#latestKey) {
      this.#latestKey = key;
      this.#latestValue = this.#values.get(key);
    }
    return this.#latestValue;
  }

  set(key: Key, value: Value): Value {
    this.#values.set(key, value);
    this.#latestKey = key;
    this.#latestValue = value;
    return value;
  }
}
