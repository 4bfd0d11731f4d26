/** How much a request may ask of the server. Sizes are in bytes. */
export interface Limits {
  readonly urlLength: number;
  readonly bodySize: number;
  readonly jsonDepth: number;
  /** Of the query and a form together. */
  readonly parameterCount: number;
  /** Steps in a field's name: `items[0].sku` has three. */
  readonly fieldDepth: number;
  /** The highest index in a field's name. */
  readonly fieldIndex: number;
  /** Of `Accept`, and of `Accept-Language`. */
  readonly acceptEntries: number;
  /** Flash maps waiting in one session. Beyond it, the oldest is dropped. */
  readonly flashMaps: number;
  /** Forwards and includes inside one another. */
  readonly dispatchDepth: number;
  /** What may wait for a slow reader, when the producer does not wait. */
  readonly queuedBytes: number;
}

/** The longest delay, in milliseconds, that `setTimeout` can wait. */
export const LONGEST_TIMER = 2 ** 31 - 1;

export const DEFAULT_LIMITS: Limits = {
  urlLength: 8 * 1024,
  bodySize: 1024 * 1024,
  jsonDepth: 64,
  parameterCount: 1000,
  fieldDepth: 16,
  fieldIndex: 255,
  acceptEntries: 50,
  flashMaps: 16,
  dispatchDepth: 16,
  queuedBytes: 8 * 1024 * 1024,
};
