import { type Awaitable, requireKnownOptions } from '@mvc/core';
import { type CacheKey, givenKey } from './cache-key.js';
import type { Caches } from './caches.js';
import { millisecondsOf, requireCacheName } from './settings.js';

/** One cache, which `@Cacheable` and `@CacheEvict` of the same name use too. Each call is for the caller's tenant. */
export interface Cache {
  /** Returns a copy of the key's value. If there is none, it calls `load` and keeps the result. */
  get<T>(key: CacheKey, load: () => Awaitable<T>, options?: { readonly ttl?: number | string }): Promise<T>;
  /** Drops the key's value. In a transaction, that is done after the commit. */
  evict(key: CacheKey): Promise<void>;
  /** Drops all values. In a transaction, that is done after the commit. */
  clear(): Promise<void>;
}

/** Gives caches for use by hand. Inject it where `caching()` is listed. */
export class CacheManager {
  readonly #caches: Caches;

  /** @internal */
  constructor(caches: Caches) {
    this.#caches = caches;
  }

  /** A cache needs no declaration. The result can be kept in a field. */
  getCache(name: string): Cache {
    const caches = this.#caches;
    const owner = `the cache "${requireCacheName(name)}"`;
    const placeOf = (key: CacheKey): { cache: string; key: string } => ({
      cache: caches.scoped(name),
      key: givenKey(key, owner),
    });
    return {
      async get<T>(key: CacheKey, load: () => Awaitable<T>, options: { readonly ttl?: number | string } = {}) {
        requireKnownOptions('Cache.get', options, ['ttl']);
        const ttl = millisecondsOf(options.ttl ?? caches.defaultTtl);
        return (await caches.get({ ...placeOf(key), ttl, maker: undefined, load })) as T;
      },
      evict: async (key) => caches.evict(placeOf(key)),
      clear: async () => caches.evict({ cache: caches.scoped(name) }),
    };
  }
}
