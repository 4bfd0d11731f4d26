import type { Awaitable, EncodedEvent } from '@mvc/core';

/** One event for one listener. */
export interface StoredEvent extends EncodedEvent {
  /** Unique among all listeners, and the same at every attempt. */
  readonly id: string;
  /** The name of the listener. */
  readonly listener: string;
  /** The publisher's tenant, which the listener works for too. */
  readonly tenant?: string;
  /** The headers that continue the publisher's trace. */
  readonly trace?: Readonly<Record<string, string>>;
}

/** What a store is to do with an event after an attempt. */
export type DeliveryOutcome =
  | {
      /** Remove it. */
      readonly kind: 'done';
    }
  | {
      /** Keep it as failed. */
      readonly kind: 'fail';
      /** The message to keep with it. */
      readonly error: string;
    }
  | {
      /** Give it again. */
      readonly kind: 'retry';
      /** The milliseconds until then. */
      readonly pause: number;
      /** Why this attempt has failed. */
      readonly error: string;
    }
  | {
      /** Give it again, and do not count this attempt. */
      readonly kind: 'postpone';
      /** The milliseconds until then. */
      readonly pause: number;
    };

/** Gets one event. `attempt` starts at 1. `lost` fires if the store has to give the event to another. It never rejects. */
export type EventHandler = (event: StoredEvent, attempt: number, lost?: AbortSignal) => Promise<DeliveryOutcome>;

/** How many events one listener has. */
export interface EventCount {
  /** The name of the listener. */
  readonly listener: string;
  /** Those that are being delivered, or wait for their first or their next attempt. */
  readonly waiting: number;
  /** Those that are kept after their last attempt. */
  readonly failed: number;
}

/** An event that is kept after its last attempt. */
export interface FailedEvent extends StoredEvent {
  /** How many attempts were made. */
  readonly attempts: number;
  /** The message of the last failure. */
  readonly error: string;
  /** When the last attempt ended. */
  readonly failedAt: Date;
}

/** Keeps events until their listeners have had them. `postgres()` declares one, and `MemoryEventStore` is for tests. */
export abstract class DurableEventStore {
  /**
   * The pool or client of a `TransactionManager`, if `add` writes through it. `add` is then called just before the
   * commit. Otherwise it is called after the commit, and a crash in between loses the event.
   */
  declare readonly database?: object;

  abstract add(event: StoredEvent): Awaitable<void>;
  /**
   * Gives each event of the listener to one subscriber, up to `concurrency` at a time, and again if that one's process
   * dies. It returns a function that ends the subscription, and resolves when the outcomes of the calls under way are stored.
   */
  abstract subscribe(listener: string, concurrency: number, handle: EventHandler): () => Promise<void>;
  /** One entry for each listener that has any event. */
  abstract count(): Awaitable<EventCount[]>;
  /** The latest first. Without a name, those of all listeners. */
  abstract listFailed(listener: string | undefined, limit: number): Awaitable<FailedEvent[]>;
  /** Makes a failed event wait again, with no attempt counted. Returns `false` when no failed event has this id. */
  abstract retry(id: string): Awaitable<boolean>;
  /** Removes a failed event. Returns `false` when no failed event has this id. */
  abstract discard(id: string): Awaitable<boolean>;
  /** Removes the events of a listener, whether failed or waiting. */
  abstract discardAll(listener: string): Awaitable<void>;
}
