import { createHash } from 'node:crypto';
import { type Awaitable, type Count, CounterStore, requireKnownOptions, requireWholeNumber } from '@mvc/core';
import { LoginThrottledException } from '../exceptions.js';
import { networkOf } from '../network.js';

/** How many wrong passwords are taken in one window. */
export interface ThrottleOptions {
  /** For one name from one address. Default 5. */
  readonly attempts?: number;
  /** For one name from all addresses. Default 30. */
  readonly attemptsPerName?: number;
  /** For all names from one address. Default 50. */
  readonly attemptsPerAddress?: number;
  /** Milliseconds, from the first wrong password. Default 60,000. */
  readonly window?: number;
  /** The time in milliseconds, for tests. */
  readonly now?: () => number;
}

/** Who is trying a password, and where. */
export interface Guess {
  readonly name: string;
  readonly address: string;
  readonly tenant: string | undefined;
}

interface OwnCount {
  value: number;
  readonly until: number;
}

const MAX_COUNTS = 100_000;

/**
 * Limits the guesses at `formLogin` and `httpBasic` together. With a `CounterStore` bean, such as that of `redis()`, the
 * limits hold for all processes. Declare one as a bean to change them.
 */
export class LoginThrottle {
  readonly #limits: readonly number[];
  readonly #window: number;
  readonly #now: () => number;
  /** The oldest is first. */
  readonly #counts = new Map<string, OwnCount>();

  constructor(options: ThrottleOptions = {}) {
    requireKnownOptions('LoginThrottle', options, [
      'attempts',
      'attemptsPerName',
      'attemptsPerAddress',
      'window',
      'now',
    ]);
    const { attempts = 5, attemptsPerName = 30, attemptsPerAddress = 50, window = 60_000 } = options;
    this.#limits = Object.entries({ attempts, attemptsPerName, attemptsPerAddress }).map(([name, limit]) =>
      requireWholeNumber(name, limit, 1, 1_000_000),
    );
    this.#window = requireWholeNumber('window', window, 1, 86_400_000);
    this.#now = options.now ?? (() => performance.now());
  }

  /** @internal Rejects while one of the limits is reached. */
  async requireOpen(guess: Guess, shared: CounterStore | undefined): Promise<void> {
    const keys = keysOf(guess);
    this.#requireOpenHere(keys);
    if (shared) this.#requireBelow(await askAll(keys, (key) => shared.get(key)), 0);
  }

  /** @internal Counts a wrong password, or rejects if a limit had been reached. */
  async count(guess: Guess, shared: CounterStore | undefined): Promise<void> {
    const keys = keysOf(guess);
    this.#requireOpenHere(keys);
    for (const key of keys) this.#countFor(key).value++;
    if (shared) this.#requireBelow(await askAll(keys, (key) => shared.increment(key, this.#window)), 1);
  }

  #requireOpenHere(keys: readonly string[]): void {
    const now = this.#now();
    const counts = keys.map((key) => this.#counts.get(key));
    this.#requireBelow(
      counts.map((count) => count && { value: count.value, resetsIn: count.until - now }),
      0,
    );
  }

  /** `own` is 1 when the counts include the guess that is being judged. */
  #requireBelow(counts: readonly (Count | undefined)[], own: number): void {
    const waits = counts.map((count, index) =>
      count && count.value - own >= (this.#limits[index] as number) ? count.resetsIn : 0,
    );
    const wait = Math.max(...waits);
    if (wait > 0) throw new LoginThrottledException(Math.ceil(wait / 1000));
  }

  #countFor(key: string): OwnCount {
    const now = this.#now();
    const known = this.#counts.get(key);
    if (known && known.until > now) return known;
    this.#counts.delete(key);
    for (const [oldest, { until }] of this.#counts) {
      if (until > now && this.#counts.size < MAX_COUNTS) break;
      this.#counts.delete(oldest);
    }
    const count = { value: 0, until: now + this.#window };
    this.#counts.set(key, count);
    return count;
  }
}

/** While the store fails, the counts of this process still hold. The store logs its own outage. */
function askAll(
  keys: readonly string[],
  ask: (key: string) => Awaitable<Count | undefined>,
): Promise<(Count | undefined)[]> {
  return Promise.all(keys.map((key) => (async () => ask(`login:${key}`))().catch(() => undefined)));
}

/** In the order of the limits. A store may take `Ánn ` for `ann`, so each spelling must not get guesses of its own. */
function keysOf({ name, address, tenant }: Guess): string[] {
  const who = name
    .normalize('NFKD')
    .replace(/[\p{M}\p{C}\s]/gu, '')
    .toLowerCase();
  const where = networkOf(address);
  // A digest is short, and unlike a slice it keeps nothing of the request's text alive.
  // The count of an address has no tenant, since a client can choose that.
  const at = tenant === undefined ? '' : ` ${tenant}`;
  return [`pair ${who} ${where}${at}`, `name ${who}${at}`, `address ${where}`].map((key) =>
    createHash('sha256').update(key).digest('base64'),
  );
}
