import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import { Cacheable, CacheEvict, caching } from '@mvc/cache';
import { bean, TenantHolder } from '@mvc/core';
import { PgTransactionManager, Transactional, TransactionalEventListener } from '@mvc/tx';
import { describeWithPostgres, ending, gate, start, usePostgres } from '../../tx/test/database.js';

class Changed {}

describeWithPostgres('a cache and transactions', () => {
  const database = usePostgres();

  async function setUp(options = {}) {
    const pool = database.newPool();
    const manager = new PgTransactionManager(pool, options);
    const read = async () =>
      (await pool.query('SELECT letter FROM letters ORDER BY 1')).rows.map(({ letter }) => letter).join('');
    const insert = (letter) => pool.query('INSERT INTO letters VALUES ($1)', [letter]);
    class Letters {
      calls = 0;
      heard = [];
      @TransactionalEventListener(Changed) async hear() {
        this.heard.push([context.getBean(TenantHolder).tenant, await this.all()]);
      }
      @Cacheable({ cache: 'letters', key: () => 'all' }) async all() {
        this.calls++;
        return read();
      }
      @Cacheable({ cache: 'letters', key: () => 'all' }) @Transactional() async trial() {
        await insert('t');
        manager.currentStatus.setRollbackOnly();
        return read();
      }
      @CacheEvict({ cache: 'letters', key: () => 'all' }) @Transactional() async add(letter) {
        await insert(letter);
      }
      @CacheEvict({ cache: 'letters', key: () => 'all' }) @Transactional({ propagation: 'requiresNew' }) async addApart(
        letter,
      ) {
        await insert(letter);
      }
      @CacheEvict({ cache: 'letters' }) async touch(_key) {}
    }
    // The cache is listed first, and its evictions are inside the transaction all the same.
    const context = await start(caching(), bean(PgTransactionManager, { factory: () => manager }), Letters);
    database.afterTest(() => context.close());
    /** Does some work, and holds the transaction open until `end` is given whether to commit. */
    const held = async (work, settings = {}) => {
      const [done, end] = [gate(), gate()];
      const over = ending(
        manager.execute(settings, async () => {
          done.open(await work());
          if (!(await end)) throw new Error('rolled back');
        }),
      );
      return { result: await done, end: (commits) => (end.open(commits), over) };
    };
    return { context, letters: context.getBean(Letters), manager, insert, read, held };
  }

  it.each([
    [true, 'a', 3],
    [false, '', 2],
  ])(
    'evicts only after a commit (%s), while the transaction sees its own change',
    async (commits, afterwards, calls) => {
      const { letters, held } = await setUp();
      await letters.all();
      const { result, end } = await held(async () => (await letters.add('a'), letters.all()));

      expect([result, await letters.all(), letters.calls]).toEqual(['a', '', 2]);
      await end(commits);
      expect([await letters.all(), letters.calls]).toEqual([afterwards, calls]);
    },
  );

  it('keeps what a transaction has read once that commits, and shares it with nobody before', async () => {
    const { letters, held, insert } = await setUp();
    const undone = await held(async () => (await insert('x'), letters.all()));
    await undone.end(false);
    expect([undone.result, await letters.trial()]).toEqual(['x', 't']);

    const kept = await held(() => letters.all());
    await kept.end(true);
    expect([kept.result, await letters.all(), letters.calls]).toEqual(['', '', 2]);
  });

  it("evicts before any listener runs, and a listener works for its publisher's tenant", async () => {
    const { context, letters, manager } = await setUp();
    const at = (tenant, work) => TenantHolder.runFor({ tenant }, work);
    await at('b', () => letters.all());
    const change = async () => {
      await context.publishEvent(new Changed());
      await letters.add('x');
    };
    await at('a', () => manager.execute({}, async () => at('b', change)));

    expect(letters.heard).toEqual([['b', 'x']]);
  });

  it('keeps nothing from a savepoint that is rolled back', async () => {
    const { letters, manager, insert } = await setUp();
    await manager.execute({}, async () => {
      const nested = manager.execute({ propagation: 'nested' }, async () => {
        await insert('x');
        throw new Error(await letters.all());
      });
      expect(await ending(nested)).toBe('x');
    });
    expect(await letters.all()).toBe('');
  });

  it('evicts for a transaction of its own, though the caller rolls back', async () => {
    const { letters, held } = await setUp();
    await letters.all();
    const { end } = await held(() => letters.addApart('a'));
    expect(await letters.all()).toBe('a');
    await end(false);
  });

  it('does not keep what a snapshot from before an eviction shows', async () => {
    const { letters, manager, read } = await setUp();
    const [begun, changed] = [gate(), gate()];
    const old = manager.execute({ isolation: 'repeatableRead' }, async () => {
      begun.open(await read());
      await changed;
      return letters.all();
    });
    await begun;
    await letters.add('a');
    changed.open(await sleep(5));

    expect([await old, await letters.all()]).toEqual(['', 'a']);
  });

  it('clears the whole cache for a transaction with very many evictions', async () => {
    const { letters, manager, insert } = await setUp();
    await letters.all();
    await manager.execute({}, async () => {
      await insert('a');
      for (let key = 0; key < 1500; key++) await letters.touch(key);
    });
    expect(await letters.all()).toBe('a');
  });

  it('lets no other tenant work in a transaction whose afterBegin has run for one', async () => {
    const { letters, manager } = await setUp({ afterBegin() {} });
    const inside = (tenant) =>
      TenantHolder.runFor({ tenant: 'a' }, () =>
        ending(manager.execute({}, async () => TenantHolder.runFor({ tenant }, () => letters.all()))),
      );
    expect([await inside('a'), await inside('b')]).toEqual(['ok', 'MVC_TRANSACTION_STATE']);
  });
});
