import type { Awaitable } from '../flow/awaitable.js';

/** What a {@link CacheStore} says of a key that has no value. */
export interface CacheMiss {
  /** All who miss the key get the same one, until it is evicted. It is never given again after that. */
  readonly ticket: string;
  /** Whether nobody else is loading the value. */
  readonly isTurn: boolean;
  /** The milliseconds since the key was last evicted, or its cache cleared. It may be `Infinity` after a minute. */
  readonly sinceEviction: number;
}

/**
 * Keeps cached values for `@mvc/cache`. `redis()` declares one. Each method is one atomic step. A store may drop any
 * value or ticket at any time. While it throws, the cached methods are called.
 */
export abstract class CacheStore {
  /** Returns the text of a value, or else a miss. If that has the turn, nobody else gets it for `turn` milliseconds. */
  abstract read(cache: string, key: string, turn: number): Awaitable<string | CacheMiss>;
  /** Keeps the text for `ttl` milliseconds, but only if the key still has this ticket. */
  abstract write(cache: string, key: string, ticket: string, text: string, ttl: number): Awaitable<void>;
  /** Ends the turn of a load that has nothing to write, if the key still has this ticket. */
  abstract release(cache: string, key: string, ticket: string): Awaitable<void>;
  /** Drops the value and the ticket of a key or, without one, those of all keys of the cache. */
  abstract evict(cache: string, key?: string): Awaitable<void>;
}
