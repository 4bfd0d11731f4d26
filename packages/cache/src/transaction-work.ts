import type { CurrentTransaction } from '@mvc/core';
import { idOf, type Place } from './tolerant-store.js';

/** Of values, and of evictions. Each waits in memory for the end of the transaction. */
const MAX_WAITING = 1000;
/** Milliseconds for which a store remembers an eviction. */
const EVICTION_MEMORY = 60_000;

/** A listener of the transaction may read the cache. */
const FIRST = { first: true };

/** What one transaction is going to do to the caches when it ends. */
export class TransactionWork {
  readonly #evicted = new Set<string>();
  #evictions = 0;
  #values = 0;

  /** If so, the cache has the value from before this transaction's own change. */
  evicts(place: Place): boolean {
    return this.#evicted.has(idOf(place)) || this.#evicted.has(place.cache);
  }

  /** After a commit whose outcome is unknown, the old value may be wrong too. */
  evictLater(transaction: CurrentTransaction, place: Place, evict: (place: Place) => Promise<void>): void {
    if (++this.#evictions <= MAX_WAITING) {
      this.#evicted.add(idOf(place));
      return transaction.afterCompletion((outcome) => outcome !== 'rolledBack' && evict(place), FIRST);
    }
    // It stands for the later ones too, so the rollback of one savepoint must not cancel it.
    const all = `all of ${place.cache}`;
    if (this.#evicted.has(all)) return;
    this.#evicted.add(place.cache).add(all);
    transaction.afterCompletion(() => evict({ cache: place.cache }), FIRST);
  }

  /** A transaction may read from a snapshot of its start, and so see what was evicted since. */
  mayKeep({ startedAt }: CurrentTransaction, sinceEviction: number): boolean {
    const age = performance.now() - startedAt;
    return age < Math.min(sinceEviction, EVICTION_MEMORY) && ++this.#values <= MAX_WAITING;
  }
}
