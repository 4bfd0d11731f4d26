import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from '@mvc/core';
import { ErrorResponseException } from '@mvc/web';
import { trustedUrl } from '../options.js';
import { chosen, PUBLIC_KEY_ALGORITHMS } from './key-algorithms.js';
import { fetchKeySet, KeyServerRefusal, type KeySet } from './key-set.js';
import { headerOf, type Keys, type VerifyingKey } from './keys.js';

const FRESH_FOR = 600_000;
/** How long after the last good fetch its keys are still used, while no other succeeds. */
const USABLE_FOR = 12 * 3_600_000;
/** After a failure, and between the fetches that anyone can cause with a token of an unknown key. */
const PAUSE = 5000;
const LONGEST_PAUSE = 300_000;
/** How long a request waits for fresh keys when the old ones will do. */
const PATIENCE = 1000;
/** Each costs a check of the signature. */
const MAX_CANDIDATES = 10;
/** For a key that names no algorithm of its own. */
const USUAL_ALGORITHMS = ['RS256', 'ES256'];

export type KeyLogger = Pick<Logger, 'info' | 'error'>;

/** The keys at a provider's URL. They outlast an outage of that server, which is asked at a pace that it can bear. */
export class RemoteKeys implements Keys {
  readonly algorithms: string[];
  readonly #url: URL;
  readonly #areAlgorithmsGiven: boolean;
  readonly #logger: () => KeyLogger;
  #set: KeySet = { keys: [], faults: [] };
  #fetchedAt = -Infinity;
  #fetching: Promise<void> | undefined;
  #outage: { readonly cause: unknown; readonly retryAt: number } | undefined;
  #searchedAt = -Infinity;
  #loggedFaults = '';

  constructor(address: string | URL, wanted: readonly string[] | undefined, logger: () => KeyLogger) {
    this.#url = trustedUrl("bearerJwt's jwksUrl", address);
    this.algorithms = chosen(wanted ?? PUBLIC_KEY_ALGORITHMS, PUBLIC_KEY_ALGORITHMS, 'a jwksUrl');
    this.#areAlgorithmsGiven = wanted !== undefined;
    this.#logger = logger;
  }

  async keysFor(token: string): Promise<VerifyingKey[]> {
    const { alg = '', kid } = headerOf(token);
    if (!this.algorithms.includes(alg)) return [];
    if (this.#age >= FRESH_FOR) await this.#refresh();
    if (this.#age >= USABLE_FOR) throw this.#unavailable();
    return this.#matching(alg, kid);
  }

  async newKeysFor(token: string): Promise<VerifyingKey[]> {
    const { alg = '', kid } = headerOf(token);
    const isKnownKey = kid !== undefined && this.#set.keys.some((each) => each.kid === kid);
    if (!this.algorithms.includes(alg) || isKnownKey) return [];
    if (performance.now() - this.#searchedAt >= PAUSE) {
      this.#searchedAt = performance.now();
      void this.#fetch();
    }
    await this.#fetching;
    const keys = this.#matching(alg, kid);
    if (this.#outage && keys.length === 0) throw this.#unavailable();
    return keys;
  }

  get #age(): number {
    return performance.now() - this.#fetchedAt;
  }

  async #refresh(): Promise<void> {
    const fetching = this.#fetch();
    if (this.#age >= USABLE_FOR) await fetching;
    else if (!this.#outage) await Promise.race([fetching, sleep(PATIENCE, undefined, { ref: false })]);
  }

  #matching(alg: string, kid: string | undefined): VerifyingKey[] {
    const isAllowed = this.#areAlgorithmsGiven || USUAL_ALGORITHMS.includes(alg);
    const fitting = this.#set.keys.filter(
      (each) => each.algorithms.includes(alg) && (isAllowed || each.namesAlgorithm),
    );
    const named = fitting.filter((each) => each.kid === kid);
    return (kid === undefined ? fitting : named.length > 0 ? named : fitting.filter((each) => each.kid === undefined))
      .slice(0, MAX_CANDIDATES)
      .map(({ key }) => key);
  }

  /** It never fails, and does nothing during a pause. */
  async #fetch(): Promise<void> {
    if (this.#outage && performance.now() < this.#outage.retryAt) return;
    await (this.#fetching ??= fetchKeySet(this.#url)
      .then(
        (set) => this.#accept(set),
        (cause: unknown) => this.#noteFailure(cause),
      )
      .finally(() => (this.#fetching = undefined)));
  }

  #accept(set: KeySet): void {
    const jwksUrl = this.#url.href;
    if (this.#outage) this.#logger().info({ jwksUrl }, 'The keys that verify tokens can be fetched again');
    this.#set = set;
    this.#fetchedAt = performance.now();
    this.#outage = undefined;
    const faults = set.keys.length === 0 ? 'It has no key for signatures.' : set.faults.slice(0, 10).join(' ');
    if (faults && faults !== this.#loggedFaults) this.#logger().error({ jwksUrl }, `The key set is broken. ${faults}`);
    this.#loggedFaults = faults;
  }

  #noteFailure(cause: unknown): void {
    if (!this.#outage) {
      const outlook = this.#age < USABLE_FOR ? 'The last good keys stay in use.' : 'Requests with a token get 503.';
      const fields = { err: cause, jwksUrl: this.#url.href };
      this.#logger().error(fields, `The keys that verify tokens cannot be fetched. ${outlook}`);
    }
    const asked = cause instanceof KeyServerRefusal ? cause.retryAfter : 0;
    this.#outage = { cause, retryAt: performance.now() + Math.min(Math.max(asked, PAUSE), LONGEST_PAUSE) };
  }

  #unavailable(): ErrorResponseException {
    const { cause, retryAt = 0 } = this.#outage ?? {};
    return new ErrorResponseException(503, {
      code: 'MVC_KEYS_UNAVAILABLE',
      problem: { detail: 'The keys that verify tokens cannot be fetched.' },
      headers: { 'retry-after': Math.max(1, Math.ceil((retryAt - performance.now()) / 1000)) },
      cause,
      logLevel: 'debug',
    });
  }
}
