import { type CacheMiss, CacheStore } from '@mvc/core';
import { LRUCache } from 'lru-cache';

/** A value, the wait for one, or the state of a whole cache. */
interface Entry {
  /** The ticket that its cache had. Clearing a cache gives it another, and so leaves all its entries behind. */
  readonly generation: string;
  readonly ticket: string;
  readonly evictedAt: number;
  readonly text?: string;
  turnEndsAt: number;
}

/** Milliseconds for which an entry with no value is kept. A load that takes longer is not stored. */
const TICKET_TTL = 600_000;
/** About what an entry takes besides its texts, in bytes. */
const OVERHEAD = 250;

/** Keeps values in one process. When it is full, the least recently used make room. */
export class MemoryCacheStore extends CacheStore {
  readonly #entries: LRUCache<string, Entry>;
  #tickets = 0;

  constructor(maxSize: number) {
    super();
    this.#entries = new LRUCache({
      maxSize,
      sizeCalculation: ({ text = '' }, id) => OVERHEAD + 2 * (id.length + text.length),
      ttlResolution: 0,
    });
  }

  read(cache: string, key: string, turn: number): string | CacheMiss {
    const whole = this.#whole(cache);
    const entry = this.#current(cache, key) ?? this.#put(`${cache} ${key}`, whole.ticket, whole.evictedAt, TICKET_TTL);
    if (entry.text !== undefined) return entry.text;
    const now = performance.now();
    const isTurn = now >= entry.turnEndsAt;
    if (isTurn) entry.turnEndsAt = now + turn;
    return { ticket: entry.ticket, isTurn, sinceEviction: now - entry.evictedAt };
  }

  write(cache: string, key: string, ticket: string, text: string, ttl: number): void {
    const entry = this.#current(cache, key);
    if (entry?.ticket === ticket) this.#entries.set(`${cache} ${key}`, { ...entry, text }, { ttl });
  }

  release(cache: string, key: string, ticket: string): void {
    const entry = this.#current(cache, key);
    if (entry?.ticket === ticket) entry.turnEndsAt = -Infinity;
  }

  evict(cache: string, key?: string): void {
    if (key === undefined) return void this.#put(cache, '', performance.now(), 0);
    const whole = this.#whole(cache);
    this.#put(`${cache} ${key}`, whole.ticket, performance.now(), TICKET_TTL);
  }

  #whole(cache: string): Entry {
    return this.#entries.get(cache) ?? this.#put(cache, '', -Infinity, 0);
  }

  #current(cache: string, key: string): Entry | undefined {
    const entry = this.#entries.get(`${cache} ${key}`);
    return entry?.generation === this.#entries.peek(cache)?.ticket ? entry : undefined;
  }

  #put(id: string, generation: string, evictedAt: number, ttl: number): Entry {
    const entry = { generation, ticket: String(++this.#tickets), evictedAt, turnEndsAt: -Infinity };
    this.#entries.set(id, entry, { ttl });
    return entry;
  }
}
