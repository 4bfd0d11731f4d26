import { AsyncResource } from 'node:async_hooks';
import type { CacheMiss, CacheStore, Logger } from '@mvc/core';

/** Where a value is kept. Without a key, it stands for all values of the cache. */
export interface Place {
  /** The cache's name, with its tenant. */
  readonly cache: string;
  readonly key?: string | undefined;
}

const RETRY_DELAY = 250;
/** Beyond so many, a whole cache is owed in place of one more key. */
const MAX_OWED = 10_000;
const BATCH = 100;
const LOG_GAP = 60_000;

export function idOf({ cache, key }: Place): string {
  return key === undefined ? cache : `${cache} ${key}`;
}

/** A store whose failures reach no caller. An eviction that fails is owed: it is tried again until it has been made. */
export class TolerantStore {
  readonly #owed = new Map<string, Place>();
  /** The retries are no part of the request that has caused them. */
  readonly #background = new AsyncResource('MvcCacheEvictions');
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;
  #loggedAt = -Infinity;

  constructor(
    private readonly store: CacheStore,
    private readonly logger: Logger,
  ) {}

  /** Gives `undefined` when the store cannot answer, or may still have a value that was evicted. */
  async read(place: Required<Place>, turn: number): Promise<string | CacheMiss | undefined> {
    if (this.#owed.has(idOf(place)) || this.#owed.has(place.cache)) return undefined;
    return this.#ask(() => this.store.read(place.cache, place.key as string, turn));
  }

  /** Without a text, it only ends the turn. */
  async finish({ cache, key = '' }: Place, ticket: string, text: string | undefined, ttl: number): Promise<void> {
    await this.#ask(() =>
      text === undefined ? this.store.release(cache, key, ticket) : this.store.write(cache, key, ticket, text, ttl),
    );
  }

  async evict(place: Place): Promise<void> {
    if (await this.#evictNow(place)) return;
    const owed = { ...(this.#owed.size < MAX_OWED ? place : { cache: place.cache }) };
    this.#owed.set(idOf(owed), owed);
    this.#retryLater();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    await this.#retry();
    if (this.#owed.size === 0) return;
    this.logger.error(
      `${this.#owed.size} evictions have not reached the cache's store. Old values stay until their ttl.`,
    );
  }

  #retryLater(): void {
    if (this.#timer || this.#isClosed || this.#owed.size === 0) return;
    const retry = async (): Promise<void> => {
      await this.#retry();
      this.#timer = undefined;
      this.#retryLater();
    };
    this.#timer = this.#background.runInAsyncScope(() => setTimeout(() => void retry(), RETRY_DELAY).unref());
  }

  async #retry(): Promise<void> {
    const all = [...this.#owed];
    for (let start = 0; start < all.length; start += BATCH) {
      const made = all.slice(start, start + BATCH).map(async ([id, place]) => {
        // It may have been owed anew in the meantime.
        if (!(await this.#evictNow(place))) return false;
        if (this.#owed.get(id) === place) this.#owed.delete(id);
        return true;
      });
      if (!(await Promise.all(made)).includes(true)) return;
    }
  }

  async #evictNow({ cache, key }: Place): Promise<boolean> {
    return (await this.#ask(async () => (await this.store.evict(cache, key), true))) ?? false;
  }

  async #ask<T>(question: () => T): Promise<Awaited<T> | undefined> {
    try {
      return await question();
    } catch (err) {
      if (performance.now() - this.#loggedAt < LOG_GAP) return undefined;
      this.#loggedAt = performance.now();
      this.logger.warn({ err }, "The cache's store fails, so cached methods are called");
      return undefined;
    }
  }
}
