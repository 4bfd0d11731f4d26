import type { Awaitable } from '@mvc/core';
import { IllegalTransactionStateException } from '../errors.js';
import { innermostFrame } from '../frames.js';
import { DurableEventStore, type StoredEvent } from './event-store.js';

/** Stores an event with the current transaction, or at once when there is none. */
export function storeWithTransaction(store: DurableEventStore, event: StoredEvent): Awaitable<void> {
  const frame = innermostFrame();
  const add = (): Awaitable<void> => store.add(event);
  if (!frame?.transaction) return add();
  if (!store.database) return frame.transaction.defer('afterCommit', add) as Awaitable<void>;
  if (frame.database !== store.database) {
    throw new IllegalTransactionStateException(
      `The event "${event.name}" for ${event.listener} cannot join the current transaction, which is not of the pool that stores events.`,
    );
  }
  if (frame.transaction.options.readOnly) {
    throw new IllegalTransactionStateException(
      `The event "${event.name}" for ${event.listener} cannot be stored in a read-only transaction.`,
    );
  }
  // Not now, since a publisher that does not wait would commit before the statement is sent.
  return frame.transaction.defer('beforeCommit', add) as Awaitable<void>;
}
