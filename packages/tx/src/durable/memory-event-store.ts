import { AsyncResource } from 'node:async_hooks';
import { MvcError } from '@mvc/core';
import {
  type DeliveryOutcome,
  DurableEventStore,
  type EventCount,
  type EventHandler,
  type FailedEvent,
  type StoredEvent,
} from './event-store.js';

const MAX_EVENTS = 100_000;

interface Entry {
  readonly event: StoredEvent;
  attempts: number;
  failure?: Pick<FailedEvent, 'error' | 'failedAt'>;
}

interface Subscription {
  readonly concurrency: number;
  readonly handle: EventHandler;
  readonly calls: Set<Promise<void>>;
}

/** Keeps up to 100,000 events in the memory of one process, for tests. They are lost when it ends. */
export class MemoryEventStore extends DurableEventStore {
  readonly #entries = new Map<string, Entry>();
  /** By listener, in their order. */
  readonly #due = new Map<string, Set<Entry>>();
  readonly #subscriptions = new Map<string, Set<Subscription>>();

  add(event: StoredEvent): void {
    if (this.#entries.size >= MAX_EVENTS) {
      throw new MvcError('MVC_BAD_EVENT', `A MemoryEventStore keeps at most ${MAX_EVENTS} events.`);
    }
    const entry = { event, attempts: 0 };
    this.#entries.set(event.id, entry);
    this.#makeDue(entry);
  }

  subscribe(listener: string, concurrency: number, handle: EventHandler): () => Promise<void> {
    // A listener is no part of the publisher's request or transaction.
    const subscription = { concurrency, handle: AsyncResource.bind(handle), calls: new Set<Promise<void>>() };
    const all = (this.#subscriptions.get(listener) ?? new Set()).add(subscription);
    this.#subscriptions.set(listener, all);
    setImmediate(() => this.#deliver(listener));
    return async () => {
      all.delete(subscription);
      await Promise.all(subscription.calls);
    };
  }

  count(): EventCount[] {
    const counts = new Map<string, { listener: string; waiting: number; failed: number }>();
    for (const {
      event: { listener },
      failure,
    } of this.#entries.values()) {
      const count = counts.get(listener) ?? { listener, waiting: 0, failed: 0 };
      count[failure ? 'failed' : 'waiting']++;
      counts.set(listener, count);
    }
    return [...counts.values()];
  }

  listFailed(listener: string | undefined, limit: number): FailedEvent[] {
    return [...this.#entries.values()]
      .flatMap(({ event, attempts, failure }) =>
        failure && event.listener === (listener ?? event.listener) ? { ...event, attempts, ...failure } : [],
      )
      .sort((left, right) => Number(right.failedAt) - Number(left.failedAt))
      .slice(0, limit);
  }

  retry(id: string): boolean {
    const entry = this.#entries.get(id);
    if (!entry?.failure) return false;
    this.#makeDue(Object.assign(entry, { attempts: 0, failure: undefined }));
    return true;
  }

  discard(id: string): boolean {
    return this.#entries.get(id)?.failure !== undefined && this.#entries.delete(id);
  }

  discardAll(listener: string): void {
    this.#due.delete(listener);
    for (const [id, { event }] of this.#entries) if (event.listener === listener) this.#entries.delete(id);
  }

  #makeDue(entry: Entry): void {
    const { id, listener } = entry.event;
    if (!this.#entries.has(id)) return;
    this.#due.set(listener, (this.#due.get(listener) ?? new Set()).add(entry));
    setImmediate(() => this.#deliver(listener));
  }

  #deliver(listener: string): void {
    const due = this.#due.get(listener) ?? new Set();
    for (const entry of due) {
      const free = [...(this.#subscriptions.get(listener) ?? [])].find(
        ({ calls, concurrency }) => calls.size < concurrency,
      );
      if (!free) return;
      due.delete(entry);
      const call = free.handle(entry.event, entry.attempts + 1).then((outcome) => {
        free.calls.delete(call);
        this.#settle(entry, outcome);
        setImmediate(() => this.#deliver(listener));
      });
      free.calls.add(call);
    }
  }

  #settle(entry: Entry, outcome: DeliveryOutcome): void {
    if (outcome.kind !== 'postpone') entry.attempts++;
    if (outcome.kind === 'done') this.#entries.delete(entry.event.id);
    else if (outcome.kind === 'fail') entry.failure = { error: outcome.error, failedAt: new Date() };
    else setTimeout(() => this.#makeDue(entry), outcome.pause).unref();
  }
}
