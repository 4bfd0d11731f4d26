import {
  type ApplicationContext,
  type CacheStore,
  type Codec,
  codecFor,
  type CurrentTransaction,
  MvcError,
  requireWholeNumber,
  TenantHolder,
} from '@mvc/core';
import { type Lookup, textOf, valueIn } from './lookup.js';
import { MemoryCacheStore } from './memory-cache-store.js';
import { type CachingOptions, millisecondsOf, requireCacheName } from './settings.js';
import { SharedLoads } from './shared-loads.js';
import { type Place, TolerantStore } from './tolerant-store.js';
import { TransactionWork } from './transaction-work.js';

/** In characters. A larger value would hold up every other command of a shared store. */
const MAX_VALUE = 1024 * 1024;

/** Reads and evicts for the decorators and for the `CacheManager`, with regard to the caller's tenant and transaction. */
export class Caches {
  readonly defaultTtl: number;
  readonly #store: TolerantStore;
  readonly #loads: SharedLoads;
  readonly #tenants: TenantHolder;
  readonly #acrossTenants: ReadonlySet<string>;
  readonly #work = new WeakMap<object, TransactionWork>();
  #hasWarnedOfSize = false;

  private constructor(
    { ttl = '10m', maxSize = 64 * 1024 * 1024, acrossTenants = [] }: CachingOptions,
    store: CacheStore | undefined,
    private readonly codec: Codec,
    private readonly context: ApplicationContext,
  ) {
    requireWholeNumber('caching.maxSize', maxSize, 1024, Number.MAX_SAFE_INTEGER);
    if (!Array.isArray(acrossTenants)) throw new MvcError('MVC_BAD_SETTING', 'acrossTenants is a list of caches.');
    if (!store) {
      context.requireShared(
        'caching() keeps values in each process, where the evictions of the others never arrive.',
        "List redis() in the root's beans.",
      );
    }
    this.defaultTtl = millisecondsOf(ttl);
    this.#store = new TolerantStore(store ?? new MemoryCacheStore(maxSize), context.logger);
    this.#loads = new SharedLoads(this.#store);
    this.#tenants = context.getBean(TenantHolder);
    this.#acrossTenants = new Set(acrossTenants.map(requireCacheName));
  }

  static async open(
    options: CachingOptions,
    store: CacheStore | undefined,
    context: ApplicationContext,
  ): Promise<Caches> {
    return new Caches(options, store, await codecFor('caching()', options.classes), context);
  }

  get transaction(): CurrentTransaction | undefined {
    return this.context.currentTransaction;
  }

  /** The name under which the store has a cache for the calling code. */
  scoped(name: string): string {
    if (this.#acrossTenants.has(name)) return name;
    const tenants = this.#tenants;
    const tenant = tenants.hasTenants ? tenants.requireTenant(`The cache "${name}"`) : tenants.tenant;
    return tenant === undefined ? name : `${name}@${encodeURIComponent(tenant)}`;
  }

  async get(lookup: Lookup): Promise<unknown> {
    const { transaction, codec } = this;
    const load = async (): Promise<string> => textOf(await lookup.load(), lookup, codec);
    const text = await (transaction
      ? this.#textInTransaction(lookup, transaction, load)
      : this.#loads.textFor(lookup, (ticket) => this.#loadAndKeep(lookup, ticket, load)));
    const found = valueIn(text, lookup, codec);
    if (found) return found.value;
    // The value is of another method, or of another version of the program. It makes room for the next call's.
    await this.#evictNow(lookup);
    return codec.decode(codec.encode(await lookup.load()));
  }

  /** In a transaction, it only notes the eviction for the commit. It never fails. */
  evict(place: Place): Promise<void> | undefined {
    const { transaction } = this;
    if (!transaction) return this.#evictNow(place);
    this.#workOf(transaction).evictLater(transaction, place, (due) => this.#evictNow(due));
  }

  close(): Promise<void> {
    return this.#store.close();
  }

  async #loadAndKeep(lookup: Lookup, ticket: string | undefined, load: () => Promise<string>): Promise<string> {
    let text: string | undefined;
    try {
      return (text = await load());
    } finally {
      if (ticket !== undefined) await this.#store.finish(lookup, ticket, this.#toKeep(text, lookup), lookup.ttl);
    }
  }

  /**
   * What a transaction reads may never be committed, so no other caller shares its load. Nor does it wait for another's,
   * which may be waiting for its connection or its locks.
   */
  async #textInTransaction(
    lookup: Lookup,
    transaction: CurrentTransaction,
    load: () => Promise<string>,
  ): Promise<string> {
    const work = this.#workOf(transaction);
    const found = work.evicts(lookup) ? undefined : await this.#store.read(lookup, 0);
    if (typeof found === 'string') return found;
    if (!found || !work.mayKeep(transaction, found.sinceEviction)) return load();
    const text = await load();
    transaction.afterCompletion((outcome) => {
      const kept = outcome === 'committed' && !work.evicts(lookup) ? this.#toKeep(text, lookup) : undefined;
      return kept && this.#store.finish(lookup, found.ticket, kept, lookup.ttl);
    });
    return text;
  }

  #toKeep(text: string | undefined, { cache, isUndone }: Lookup): string | undefined {
    if (text === undefined || text.length <= MAX_VALUE) return isUndone ? undefined : text;
    if (!this.#hasWarnedOfSize) {
      this.context.logger.warn({ cache }, `A value of over ${MAX_VALUE} characters is not cached`);
    }
    this.#hasWarnedOfSize = true;
    return undefined;
  }

  #evictNow({ cache, key }: Place): Promise<void> {
    this.#loads.forget({ cache, key });
    return this.#store.evict({ cache, key });
  }

  #workOf({ identity }: CurrentTransaction): TransactionWork {
    const work = this.#work.get(identity) ?? new TransactionWork();
    this.#work.set(identity, work);
    return work;
  }
}
