import { createHash } from 'node:crypto';
import { type ApplicationContext, type Awaitable, type Count, CounterStore, MvcError } from '@mvc/core';
import { ErrorResponseException, type HttpRequest } from '@mvc/web';
import { beanOf, oneForEachApp } from '../context-lookup.js';
import { RateLimitExceededException } from '../exceptions.js';
import { networkOf } from '../network.js';
import type { Limit } from './limit.js';
import { OwnCounts } from './own-counts.js';

/** The request attribute with the counts that it is in. A forward may meet a limit again, and two limits may share a count. */
const COUNTED = Symbol('counted');

const ownCountsOf = oneForEachApp(() => new OwnCounts());

/** Counts requests against their limits: in the `CounterStore` while that answers, and always in the process too. */
export class Limiter {
  readonly #own: OwnCounts;
  #shared: CounterStore | undefined;
  #isPrepared = false;

  constructor(private readonly context: ApplicationContext) {
    this.#own = ownCountsOf(context);
  }

  /** Is called for each limit that is found, which is at the start for every route that can be listed. */
  prepare(): void {
    if (this.#isPrepared) return;
    this.#shared = beanOf(this.context, CounterStore);
    if (!this.#shared) {
      this.context.requireShared(
        'A rate limit counts in each process, so that every process allows more requests.',
        "List redis() in the root's beans.",
      );
    }
    this.#isPrepared = true;
  }

  /**
   * Stands around the look-up of the tenant and the user. A request that fails there has no user or key to be counted by,
   * so each limit also bounds the failures of an address, and stops looking once those are used up.
   */
  async apply(limits: readonly Limit[], request: HttpRequest, identify: () => Awaitable<void>): Promise<void> {
    const later = limits.filter(({ key }) => key !== 'address');
    const network = networkOf(request.ip);
    const failures = ['failures', network];
    await this.#count(
      request,
      limits.flatMap((limit) => (limit.key === 'address' ? [[limit, ['address', network]]] : [])),
    );
    for (const limit of later) {
      const count = await this.#own.get(keyOf(limit, failures));
      if (count && count.value >= limit.requests) throw tooMany(count.resetsIn);
    }
    try {
      await identify();
    } catch (error) {
      const isClientsFault = error instanceof ErrorResponseException && error.status < 500;
      if (isClientsFault) {
        await this.#count(
          request,
          later.map((limit) => [limit, failures]),
        );
      }
      throw error;
    }
    await this.#count(
      request,
      await Promise.all(later.map(async (limit) => [limit, await clientOf(limit, request, network)])),
    );
  }

  async #count({ attributes }: HttpRequest, clients: readonly (readonly [Limit, readonly unknown[]])[]): Promise<void> {
    const counted = (attributes.get(COUNTED) as Set<string> | undefined) ?? new Set();
    attributes.set(COUNTED, counted);
    const waits = await Promise.all(
      clients.map(async ([limit, client]) => {
        const key = keyOf(limit, client);
        if (counted.has(key)) return 0;
        counted.add(key);
        const { value, resetsIn } = await this.#increment(key, limit.window);
        return value > limit.requests ? Math.max(1, resetsIn) : 0;
      }),
    );
    if (waits.some((wait) => wait > 0)) throw tooMany(Math.max(...waits));
  }

  async #increment(key: string, window: number): Promise<Count> {
    let count: Count | undefined;
    try {
      count = await this.#shared?.increment(`rate:${key}`, window);
    } catch {
      // The store logs its own outage. This process goes on from the last count that it saw.
    }
    if (!count) return this.#own.increment(key, window);
    await this.#own.set(key, count);
    return count;
  }
}

/** An address has no tenant, since a client can choose that. */
async function clientOf({ key }: Limit, request: HttpRequest, network: string): Promise<unknown[]> {
  const given: unknown = typeof key === 'function' ? await key(request) : undefined;
  if (given === request.ip) return ['address', network];
  if (typeof given === 'string' || typeof given === 'number') return ['key', request.tenant, String(given)];
  if (given !== undefined && given !== null) {
    throw new MvcError('MVC_BAD_RETURN_VALUE', "A rate limit's key must give a text, a number or undefined.");
  }
  const name = request.principal?.name;
  return name === undefined ? ['address', network] : ['user', request.tenant, name];
}

/** A digest is short, and keeps an API key out of the store. */
function keyOf({ id }: Limit, client: readonly unknown[]): string {
  return createHash('sha256').update(id).update(JSON.stringify(client)).digest('base64');
}

function tooMany(wait: number): RateLimitExceededException {
  return new RateLimitExceededException(Math.ceil(wait / 1000));
}
