import { MvcError, requireKnownOptions, requireWholeNumber } from '@mvc/core';

/** How a durable listener gets its events. Times are in milliseconds. */
export interface DurableListenerOptions {
  /** The name under which its events are stored. Default: the bean's and the method's, such as `receipts.send`. */
  readonly name?: string;
  /** How often it is called before a failing event is kept as failed. Default 10. */
  readonly attempts?: number;
  /** About how long the second attempt waits. Each further one waits twice as long, up to an hour. Default 1,000. */
  readonly pause?: number;
  /** How long an attempt may take. Then its signal fires, and it counts as failed. Default 300,000 (5 minutes). */
  readonly timeout?: number;
  /** How many of its events one process has in hand at once. Default 4. */
  readonly concurrency?: number;
}

/** One attempt to deliver an event. */
export interface Delivery {
  /** It stays the same when the event comes again, so that the listener can skip a repeat. */
  readonly id: string;
  /** Starts at 1. An attempt that a crash or a shutdown has ended is not counted. */
  readonly attempt: number;
  /** Fires at the listener's `timeout`, some seconds into a shutdown, or when another process may have taken the event over. */
  readonly signal: AbortSignal;
}

const MAX_NAME = 200;

export class DurableMark {
  readonly name: string | undefined;
  readonly attempts: number;
  readonly pause: number;
  readonly timeout: number;
  readonly concurrency: number;

  constructor(options: DurableListenerOptions) {
    requireKnownOptions('@DurableEventListener', options, ['name', 'attempts', 'pause', 'timeout', 'concurrency']);
    const { name, attempts = 10, pause = 1000, timeout = 300_000, concurrency = 4 } = options;
    if (name !== undefined && (typeof name !== 'string' || name === '' || name.length > MAX_NAME)) {
      throw new MvcError('MVC_BAD_SETTING', `The name of a durable listener must have 1 to ${MAX_NAME} characters.`);
    }
    this.name = name;
    this.attempts = requireWholeNumber('attempts', attempts, 1, 10_000);
    this.pause = requireWholeNumber('pause', pause);
    this.timeout = requireWholeNumber('timeout', timeout);
    this.concurrency = requireWholeNumber('concurrency', concurrency, 1, 1000);
  }
}
