import { type Awaitable, Duration, requireKnownOptions, requireWholeNumber } from '@mvc/core';
import type { AccessLimit, HttpRequest } from '@mvc/web';
import { badSetting } from '../options.js';

/** How many requests are taken in one window. */
export interface RateLimitOptions {
  /** The number of requests. */
  readonly limit: number;
  /** The window, from a client's first request: milliseconds, or a time such as `1m`. From 1 second to 24 days. */
  readonly per: number | string;
  /**
   * Whose requests count together. `address` applies before the user is looked up, and a function after that. Default,
   * also where a function gives `undefined`: the user, or else the address.
   */
  readonly key?: 'address' | ((request: HttpRequest) => Awaitable<string | number | undefined>);
  /** Limits of one name, number and window share their counts. Default: the name of its class, method or path. */
  readonly name?: string;
}

const LONGEST_WINDOW = 24 * 86_400_000;

/** One rate limit, at the place where it was declared. */
export class Limit implements AccessLimit {
  /** The same in every process. */
  readonly id: string;
  readonly requests: number;
  /** In milliseconds. */
  readonly window: number;
  readonly key: RateLimitOptions['key'];
  readonly #text: string;

  constructor(options: RateLimitOptions, site: string) {
    requireKnownOptions('A rate limit', options, ['limit', 'per', 'key', 'name']);
    const { limit, per, key, name } = options;
    const window = (typeof per === 'string' ? Duration.parse(per) : per) ?? NaN;
    if (!Number.isInteger(window) || window < 1000 || window > LONGEST_WINDOW) {
      throw badSetting("A rate limit's per is a time from 1s to 24d, such as '1m'. A number is in milliseconds.");
    }
    if ('key' in options && key !== 'address' && typeof key !== 'function') {
      throw badSetting("A rate limit's key is 'address', or a function of the request.");
    }
    this.requests = requireWholeNumber("A rate limit's limit", limit);
    this.window = window;
    this.key = key;
    this.id = JSON.stringify([name ?? site, name !== undefined, limit, window]);
    this.#text = `${limit} per ${per}${typeof per === 'number' ? 'ms' : ''}${key === 'address' ? ' by address' : ''}`;
  }

  toString(): string {
    return this.#text;
  }
}
