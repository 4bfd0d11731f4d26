import { setTimeout as sleep } from 'node:timers/promises';
import { beforeEach, describe, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import { TransactionManager } from '@mvc/tx';
import { describeWithPostgres, ending, gate, MANAGERS, start, usePostgres } from './database.js';
import { startRelay } from './relay.js';

describeWithPostgres('with a database in trouble', () => {
  const database = usePostgres();
  let relay;
  let pool;
  let manager;
  let ask;
  const write = (letter) => ask(`INSERT INTO letters VALUES ('${letter}')`);
  const open = (kind, options = {}, max = 2) => {
    pool = database.newPool({ connectionString: relay.url, max });
    ({ manager, ask } = MANAGERS[kind](pool, options));
    database.afterTest(relay.thaw);
  };
  const freezeAt = (word) => {
    const frozen = gate();
    relay.onSend = (text) => void (new RegExp(word, 'i').test(text) && ((relay.isFrozen = true), frozen.open()));
    return frozen;
  };

  beforeEach(async () => {
    relay = await startRelay(database.url());
    database.afterTest(relay.close);
  });

  describe.each(Object.keys(MANAGERS))('the %s manager', (kind) => {
    it.each([
      ['BEGIN', 'MVC_TRANSACTION_TIMEOUT'],
      ['INSERT', 'MVC_TRANSACTION_TIMEOUT'],
      ['COMMIT', 'MVC_COMMIT_UNKNOWN'],
    ])('keeps the timeout when it is frozen at %s', async (word, code) => {
      open(kind);
      await ask('SELECT 1');
      void freezeAt(word);
      expect(await ending(manager.execute({ timeout: 500 }, () => write('a')))).toBe(code);
    });

    it('keeps the timeout when it is frozen at ROLLBACK', async () => {
      open(kind);
      await ask('SELECT 1');
      void freezeAt('ROLLBACK');
      const fail = () => write('a').then(() => Promise.reject(new Error('No')));
      expect(await ending(manager.execute({ timeout: 500 }, fail))).toBe('No');
    });

    it.each([
      ['BEGIN', /^(?!ok|MVC_COMMIT_UNKNOWN)/],
      ['COMMIT', /^MVC_COMMIT_UNKNOWN$/],
    ])('keeps closeTimeout when it is frozen at %s, and names what it waits for', async (word, code) => {
      open(kind, { closeTimeout: 1200 });
      const context = await start(bean(TransactionManager, { value: manager }));
      const frozen = freezeAt(word);
      const call = ending(
        manager.execute({}, async function addLetter() {
          await write('a');
        }),
      );
      await frozen;
      await context.close();
      expect(await call).toMatch(code);
      expect(context.logged.slice(0, 2)).toEqual([
        'The shutdown waits up to 1200 ms (closeTimeout) for the transactions of addLetter.',
        'The transactions of addLetter were still open after 1200 ms (closeTimeout), and are given up.',
      ]);
    });

    it('says that the outcome is unknown when the answer to a commit is lost', async () => {
      open(kind);
      relay.onSend = (text) => (/commit/i.test(text) ? 'after' : undefined);
      await expect(manager.execute({}, () => write('a'))).rejects.toThrow('The outcome of the commit is unknown');
    });

    it('closes no connection, and runs no method late, for calls that timed out while they waited for one', async () => {
      open(kind, {}, 4);
      const stall = gate();
      const holders = Array.from({ length: 4 }, () => manager.execute({}, () => ask('SELECT 1').then(() => stall)));
      const waiters = Array.from({ length: 200 }, (_, index) =>
        ending(manager.execute({ timeout: 50 }, () => write(index))),
      );
      expect(new Set(await Promise.all(waiters))).toEqual(new Set(['MVC_TRANSACTION_TIMEOUT']));
      stall.open();
      await Promise.all(holders);
      await manager.execute({}, () => write('a'));
      expect([await database.committed(), relay.connections]).toEqual(['a', 4]);
    });

    it('does not commit half of a joined call that nobody awaits', async () => {
      open(kind);
      const stall = gate();
      let joined;
      const forget = (work) => manager.execute({}, async () => void (joined = ending(manager.execute({}, work))));

      await expect(forget(async () => (await write('a'), await stall, write('b')))).rejects.toThrow(
        'was still at work',
      );
      stall.open();
      expect(await joined).toBe('MVC_TRANSACTION_STATE');
      await forget(async () => void (await write('c')));
      await forget(() => sleep(20));
      expect(await database.committed()).toBe('c');
    });
  });

  describe('a pg pool', () => {
    it("commits whatever the status of another's statement on its connection was", async () => {
      open('pg', {}, 1);
      pool.on('connect', (client) => client.query("SET TIME ZONE 'UTC'"));
      for (let round = 0; round < 30; round++) {
        const client = await pool.connect();
        const failing = client.query('SELECT 1 / 0').catch(() => client.release(round % 2 === 0));
        await Promise.all([failing, manager.execute({}, () => write(round))]);
      }
      expect(await database.query('SELECT count(*)::int FROM letters')).toEqual([{ count: 30 }]);
    });

    it('refuses a client that was taken outside the transaction', async () => {
      open('pg', {}, 3);
      const insert = (client, letter) => async () => client.query('INSERT INTO letters VALUES ($1)', [letter]);
      const early = await pool.connect();
      database.afterTest(() => early.release());
      await manager.execute({}, async () => {
        const shared = await pool.connect();
        expect(await ending(insert(early, 'a')())).toBe('MVC_TRANSACTION_STATE');
        expect(await ending(manager.execute({ propagation: 'requiresNew' }, insert(shared, 'b')))).toBe(
          'MVC_TRANSACTION_STATE',
        );
        await manager.execute({ propagation: 'notSupported' }, insert(early, 'c'));
      });
      expect(await database.committed()).toBe('c');
    });
  });
});
