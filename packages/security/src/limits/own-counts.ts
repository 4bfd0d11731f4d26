import type { Count } from '@mvc/core';
import type { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';

const MAX_COUNTS = 100_000;

/** The counts of this process, for all limits of an app. The library sets no bound on them, so the least used make room. */
export class OwnCounts {
  /** The least recently used is first. */
  readonly #keys = new Set<string>();
  #counter: Promise<RateLimiterMemory> | undefined;

  async increment(key: string, window: number): Promise<Count> {
    const counter = await this.#makeRoomFor(key);
    return countOf(await counter.penalty(key, 1, { customDuration: window / 1000 }));
  }

  /** Takes over what the other processes have counted. */
  async set(key: string, { value, resetsIn }: Count): Promise<void> {
    await (await this.#makeRoomFor(key)).set(key, value, resetsIn / 1000);
  }

  async get(key: string): Promise<Count | undefined> {
    const found = this.#keys.has(key) && (await (await this.#load()).get(key));
    return found && found.msBeforeNext > 0 ? countOf(found) : undefined;
  }

  async #makeRoomFor(key: string): Promise<RateLimiterMemory> {
    const counter = await this.#load();
    this.#keys.delete(key);
    this.#keys.add(key);
    if (this.#keys.size <= MAX_COUNTS) return counter;
    // A tenth at a time, since finding a set's first item takes long after many have been deleted.
    for (const oldest of this.#keys) {
      if (this.#keys.size <= MAX_COUNTS * 0.9) break;
      this.#keys.delete(oldest);
      void counter.delete(oldest);
    }
    return counter;
  }

  /** An app with no limit never loads the library. Each call names its own window, and the limits are compared by us. */
  #load(): Promise<RateLimiterMemory> {
    return (this.#counter ??= import('rate-limiter-flexible').then(
      (library) => new library.default.RateLimiterMemory({ points: 1, duration: 1, keyPrefix: '' }),
    ));
  }
}

function countOf({ consumedPoints, msBeforeNext }: RateLimiterRes): Count {
  return { value: consumedPoints, resetsIn: msBeforeNext };
}
