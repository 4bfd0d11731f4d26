import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from '@jest/globals';
import { Cacheable, CacheEvict, CacheManager, caching } from '@mvc/cache';
import { bean, CacheStore, DeadlineHolder, LocalDate, TenantHolder } from '@mvc/core';
import { redis } from '@mvc/redis';
import { Authentication, Authorize, hasRole, runAs, security } from '@mvc/security';
import { SqliteTransactionManager, Transactional } from '@mvc/tx';
import Database from 'better-sqlite3';
import { describeWithRedis, eventually, RedisServer } from '../../redis/test/redis-server.js';
import { ending, gate, startWith } from '../../tx/test/database.js';
import { afterTest } from '../../web/test/clean-up.js';
import { MemoryCacheStore } from '../src/memory-cache-store.js';

class Money {
  constructor(readonly cents) {}
}

class Books {
  calls = 0;
  source: (id) => unknown = (id) => `book ${id}`;

  @Cacheable({ cache: 'books', key: (id) => id })
  async find(id, _ignored?) {
    this.calls++;
    return this.source(id);
  }
  @Cacheable({ cache: 'books' }) async search(...args) {
    return [++this.calls, args.length];
  }
  @Cacheable({ cache: 'books' }) async count() {
    return 'a count';
  }
  @Cacheable({ cache: 'brief', ttl: '30ms' }) async brief() {
    return ++this.calls;
  }
  @CacheEvict({ cache: 'books' }) async change(_id) {}
  @CacheEvict({ cache: 'books', key: () => 1 })
  @CacheEvict({ cache: 'books', key: () => 2 })
  failHalfway() {
    throw new Error('half');
  }
  @CacheEvict({ cache: 'books', allEntries: true }) async reload() {}
}

async function open(beans, options = {}) {
  const context = await startWith({ strict: '0.3', beans, ...options });
  afterTest(() => context.close());
  return context;
}

function behavesAsACache(stores) {
  async function setUp(options = {}, beans = []) {
    const context = await open([caching(options), ...stores(), Books, ...beans]);
    return { context, books: context.getBean(Books), cache: context.getBean(CacheManager).getCache('books') };
  }

  it('makes one call for many callers, and gives each a copy with its dates, maps, bigints and classes', async () => {
    const { books } = await setUp({ classes: [Money] });
    const value = () => ({
      at: new Date(0),
      day: LocalDate.parse('2026-01-02'),
      tags: new Map([[1n, 'a\ud800']]),
      price: new Money(5),
    });
    books.source = () => sleep(20, value());

    const all = await Promise.all(Array.from({ length: 200 }, (_, index) => books.find(1, index)));
    for (const each of all.slice(1)) each.tags.clear();

    expect([all[0], await books.find(1), books.calls]).toEqual([value(), value(), 1]);
    expect(all[0].price).toBeInstanceOf(Money);
  });

  it('keeps undefined, and no error', async () => {
    const { books } = await setUp();
    books.source = () => sleep(20).then(() => Promise.reject(new Error('down')));
    expect([await Promise.all([ending(books.find(1)), ending(books.find(1))]), books.calls]).toEqual([
      ['down', 'down'],
      1,
    ]);

    books.source = () => undefined;
    expect([await books.find(1), await books.find(1), books.calls]).toEqual([undefined, undefined, 2]);
  });

  it('lets the others go on when the first caller gives up', async () => {
    const { books } = await setUp();
    books.source = () => (books.calls === 1 ? sleep(20).then(() => AbortSignal.abort().throwIfAborted()) : 'book');
    expect((await Promise.allSettled([books.find(1), books.find(1)])).map(({ value }) => value)).toEqual([
      undefined,
      'book',
    ]);
  });

  it('lets the others go on when the first caller runs out of time', async () => {
    const { books } = await setUp();
    books.source = () => (books.calls === 1 ? sleep(50).then(() => Promise.reject(new Error('cut'))) : 'book');
    const hasty = ending(new DeadlineHolder().until(AbortSignal.timeout(1), () => books.find(1)));
    expect([await books.find(1), await hasty]).toEqual(['book', 'cut']);
  });

  it('does not have a load wait for itself', async () => {
    const { books, cache } = await setUp();
    const both = cache.get(1, async () => `outer of ${await books.find(1)}`);
    expect([await Promise.race([both, sleep(4000, 'stuck', { ref: false })]), await books.find(1)]).toEqual(
      Array(2).fill('outer of book 1'),
    );
  });

  it('drops a value after its ttl, by key, or with its whole cache', async () => {
    const { books, cache } = await setUp();
    await books.brief();
    await eventually(async () => expect(await books.brief()).toBe(2));
    const loads = async (change) => {
      for (const id of [1, 2, 3]) await books.find(id);
      await ending((async () => change())());
      const before = books.calls;
      for (const id of [1, 2, 3]) await books.find(id);
      return books.calls - before;
    };

    expect([
      await loads(() => books.change(1)),
      await loads(() => books.change('1')),
      await loads(() => books.failHalfway()),
    ]).toEqual([1, 0, 2]);
    expect([
      await loads(() => books.reload()),
      await loads(() => cache.evict(2)),
      await loads(() => cache.clear()),
    ]).toEqual([3, 1, 3]);
    expect(await cache.get(3, () => 'not asked')).toBe('book 3');
  });

  it.each(['change', 'reload'])('neither keeps nor shares a load that began before a %s', async (evict) => {
    const { books } = await setUp();
    const [begun, slow] = [gate(), gate()];
    books.source = () => (begun.open(), slow);
    const early = books.find(1);
    await begun;
    books.source = () => 'new';
    await books[evict](1);

    expect(await books.find(1)).toBe('new');
    slow.open('old');
    expect([await early, await books.find(1), books.calls]).toEqual(['old', 'new', 2]);
  });

  it("makes a key of plain arguments only, and gives no method another's value", async () => {
    const { books } = await setUp();
    const first = await books.search({ a: 1, b: [new Date(0)] });
    expect(await books.search({ b: [new Date(0)], a: 1 }, undefined)).toEqual(first);
    const distinct = [[], [[]], [1, 2], [[1, 2]], [1], ['1'], [1n], [null], ['null'], [{ a: undefined }], [{}], [NaN]];
    const results = [];
    for (const args of distinct) results.push((await books.search(...args))[0]);
    expect(new Set(results).size).toBe(distinct.length);
    expect([await books.count(), await books.search(), await books.count()]).toEqual([
      'a count',
      [expect.any(Number), 0],
      'a count',
    ]);

    const cycle = [];
    cycle.push(cycle);
    for (const bad of [new Money(1), new Map(), () => {}, { [Symbol('a')]: 1 }, [Buffer.alloc(1)], cycle]) {
      expect(await ending(books.search(bad))).toBe('MVC_BAD_CACHE_KEY');
    }
    expect(await ending(books.find(undefined))).toBe('MVC_BAD_CACHE_KEY');
  });

  it('refuses a value that it cannot keep whole, and passes on one that is too large', async () => {
    const { books, context } = await setUp();
    books.source = () => ({ price: new Money(1) });
    await expect(books.find(1)).rejects.toThrow(/value.price.*instance of Money/);

    books.source = () => 'x'.repeat(2 ** 20);
    expect([(await books.find(1)).length, (await books.find(1)).length, books.calls]).toEqual([2 ** 20, 2 ** 20, 3]);
    expect(context.logged).toEqual([expect.stringMatching(/is not cached/)]);
  });

  it('checks the rules first, keeps tenants apart, and throws with no tenant', async () => {
    class Secrets {
      @Cacheable({ cache: 'secrets' }) @Authorize(hasRole('admin')) async read() {
        return 'secret';
      }
    }
    const { context, books, cache } = await setUp({ acrossTenants: ['brief'] }, [
      Secrets,
      security({ tenantOf: () => 'a' }),
    ]);
    const at = (tenant, work, roles = []) => runAs(new Authentication('job', roles, {}, tenant), work);
    books.source = () => context.getBean(TenantHolder).tenant;

    expect(await at('a', () => context.getBean(Secrets).read(), ['admin'])).toBe('secret');
    expect(await ending(at('a', async () => context.getBean(Secrets).read()))).toBe('MVC_ACCESS_DENIED');
    expect(await Promise.all(['a', 'b} x', 'a'].map((tenant) => at(tenant, () => books.find(1))))).toEqual([
      'a',
      'b} x',
      'a',
    ]);
    await at('b} x', () => books.reload());
    expect([await at('a', () => books.find(1)), books.calls]).toEqual(['a', 2]);
    for (const call of [books.find(1), books.change(1), cache.clear()].map(ending)) {
      expect(await call).toBe('MVC_NO_TENANT');
    }
    expect(await books.brief()).toBe(3);
  });

  it('evicts after the commit of a synchronous transaction', async () => {
    class Shelf {
      @Transactional() @CacheEvict({ cache: 'books', key: () => 1 }) move(fails) {
        if (fails) throw new Error('undone');
        return 'moved';
      }
    }
    const manager = bean(SqliteTransactionManager, {
      factory: () => new SqliteTransactionManager(new Database(':memory:')),
    });
    const { books, context } = await setUp({}, [Shelf, manager]);
    await books.find(1);

    expect(() => context.getBean(Shelf).move(true)).toThrow('undone');
    expect([await books.find(1), books.calls]).toEqual(['book 1', 1]);
    expect([context.getBean(Shelf).move(false), await books.find(1), books.calls]).toEqual(['moved', 'book 1', 2]);
  });
}

describe('in memory', () => {
  behavesAsACache(() => []);

  it('stays within its size, and drops the least used', async () => {
    const books = (await open([caching(), Books], { properties: { 'caching.maxSize': '100kb' } })).getBean(Books);
    books.source = () => 'x'.repeat(1000);
    for (let id = 1; id <= 100; id++) await Promise.all([books.find(0), books.find(id)]);

    expect([await books.find(0), await books.find(100), books.calls].at(-1)).toBe(101);
    expect([await books.find(1), books.calls].at(-1)).toBe(102);
  });
});

describeWithRedis('in Redis', () => {
  let server;
  beforeAll(async () => void (server = await RedisServer.started()));
  beforeEach(() => server.command('FLUSHALL'));
  afterAll(() => server.remove());
  behavesAsACache(() => [redis({ url: server.url, timeout: 20_000 })]);

  it('leaves no key that lasts for ever, and still evicts when Redis is full', async () => {
    const books = (await open([caching(), redis({ url: server.url }), Books])).getBean(Books);
    for (const step of ['find', 'change', 'search', 'reload', 'find']) await books[step](1);
    for (const key of await server.command('KEYS', '*')) expect(await server.command('PTTL', key)).toBeGreaterThan(0);

    await server.command('CONFIG', 'SET', 'maxmemory', '1');
    afterTest(() => server.command('CONFIG', 'SET', 'maxmemory', '0'));
    await books.change(1);
    expect((await server.command('KEYS', '*:*}:*')).length).toBe(1);
    expect(await server.command('HGET', (await server.command('KEYS', '*:*}:*'))[0], 'text')).toBeNull();
  });
});

it('calls the method while its store is down, and makes up for the evictions that it has missed', async () => {
  const real = new MemoryCacheStore(100_000);
  let isDown = false;
  const steps = ['read', 'write', 'release', 'evict'].map((name) => [
    name,
    async (...args) => (isDown ? Promise.reject(new Error('down')) : real[name](...args)),
  ]);
  const start = async () =>
    (await open([caching(), bean(CacheStore, { value: Object.fromEntries(steps) }), Books])).getBean(Books);
  const [one, two] = [await start(), await start()];
  await one.find(1);

  isDown = true;
  one.source = two.source = () => nextTurn('new');
  await one.change(1);
  expect([await Promise.all([one.find(1), one.find(1)]), one.calls]).toEqual([['new', 'new'], 2]);
  isDown = false;
  expect(await one.find(1)).toBe('new');
  await eventually(async () => expect(await two.find(1)).toBe('new'));
});

it('reports mistakes at the boot', async () => {
  class Plain {
    @Cacheable({ cache: 'a' }) find() {}
  }
  await expect(open([Books])).rejects.toThrow(/@Cacheable.*List caching\(\)/s);
  await expect(open([caching(), Plain])).rejects.toThrow('Plain.find has @Cacheable, so it must be declared async');
  await expect(open([caching()], { distributed: true })).rejects.toThrow('caching() keeps values in each process');
  for (const bad of [{ cache: '' }, { ttl: 'soon' }, { ttl: 0 }, { key: 'id' }, { keys: () => 1 }]) {
    expect(() => Cacheable({ cache: 'a', ...bad })).toThrow(expect.objectContaining({ code: 'MVC_BAD_SETTING' }));
  }
});
