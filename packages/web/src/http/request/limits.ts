/** Limits on the size of a request. A value exactly at the limit is allowed. */
export interface Limits {
  /** The length of the path and the query together, in bytes. A longer URL gets 414. Default 8 KiB. */
  readonly urlLength: number;
  /**
   * The size of a body, in bytes. A larger one gets 413. It does not apply to uploads, or to a body that is read as a
   * stream. Default 1 MiB.
   */
  readonly bodySize: number;
  /** How deeply the arrays and objects of a JSON body may be nested. Deeper nesting gets 400. Default 64. */
  readonly jsonDepth: number;
  /** The number of parameters in the query and a form together. More get 400. Default 1,000. */
  readonly parameterCount: number;
  /** The number of steps in a form field's name: `items[0].sku` has three. More get 400. Default 16. */
  readonly fieldDepth: number;
  /** The highest index in a form field's name, as in `items[255]`. A higher one gets 400. Default 255. */
  readonly fieldIndex: number;
  /** The number of entries in `Accept`, and in `Accept-Language`. More get 400. Default 50. */
  readonly acceptEntries: number;
  /** The number of flash maps that may wait in one session. Beyond it, the oldest is dropped. Default 16. */
  readonly flashMaps: number;
  /** How deeply forwards and includes may be nested. Deeper nesting gives 500. Default 16. */
  readonly dispatchDepth: number;
  /**
   * How many bytes of a response may wait for a slow client, when the code does not await its writes. Beyond it, the
   * connection is closed. Default 8 MiB.
   */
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
