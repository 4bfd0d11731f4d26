import { setTimeout as sleep } from 'node:timers/promises';
import { MvcError, requireKnownOptions, requireWholeNumber } from '@mvc/core';
import { DurableRelay } from './durable-relay.js';
import { DurableEventStore, type EventCount, type FailedEvent } from './event-store.js';

const MAX_LISTED = 10_000;
const POLL_INTERVAL = 10;

/** Lists, retries and discards the events of durable listeners. It is a bean of `durableEvents()`, and so of `postgres()`. */
export class DurableEvents {
  readonly #store: DurableEventStore;
  readonly #relay: DurableRelay;

  /** @internal */
  constructor(store: DurableEventStore, relay: DurableRelay) {
    this.#store = store;
    this.#relay = relay;
  }

  /** One entry for each listener of this process, and for each other that has events. */
  async count(): Promise<(EventCount & { /** Whether this process has the listener. */ readonly isKnown: boolean })[]> {
    const { listeners } = this.#relay;
    const none = Array.from(listeners.keys(), (listener) => ({ listener, waiting: 0, failed: 0 }));
    const counts = new Map([...none, ...(await this.#store.count())].map((each) => [each.listener, each]));
    return Array.from(counts.values(), (each) => ({ ...each, isKnown: listeners.has(each.listener) }));
  }

  /** The events that are kept after their last attempt, the latest first. */
  async listFailed(
    options: {
      /** Default: all listeners. */
      readonly listener?: string;
      /** Default 100, and at most 10,000. */
      readonly limit?: number;
    } = {},
  ): Promise<FailedEvent[]> {
    requireKnownOptions('listFailed', options, ['listener', 'limit']);
    return this.#store.listFailed(options.listener, requireWholeNumber('limit', options.limit ?? 100, 1, MAX_LISTED));
  }

  /** Gives a failed event all its attempts again, under the same id. Resolves to `false` when no failed event has that id. */
  async retry(id: string): Promise<boolean> {
    return this.#store.retry(id);
  }

  /** Removes a failed event for good. Resolves to `false` when no failed event has that id. */
  async discard(id: string): Promise<boolean> {
    return this.#store.discard(id);
  }

  /** Removes the failed and the waiting events of a listener for good, such as of one that no longer exists. */
  async discardAll(listener: string): Promise<void> {
    if (typeof listener !== 'string' || listener === '') {
      throw new MvcError('MVC_BAD_SETTING', "discardAll takes a listener's name.");
    }
    await this.#store.discardAll(listener);
  }

  /** For tests. Resolves when each event of this process's listeners is delivered or has failed, and rejects after `timeout` milliseconds. */
  async whenEmpty(timeout = 10_000): Promise<void> {
    const end = performance.now() + requireWholeNumber('timeout', timeout);
    for (;;) {
      const busy = (await this.count()).filter(({ waiting, isKnown }) => isKnown && waiting > 0);
      if (busy.length === 0) return;
      if (performance.now() >= end) {
        const left = busy.map(({ listener, waiting }) => `${waiting} for ${listener}`).join(', ');
        throw new MvcError('MVC_ILLEGAL_STATE', `After ${timeout} ms, events are still waiting: ${left}.`);
      }
      await sleep(POLL_INTERVAL);
    }
  }
}
