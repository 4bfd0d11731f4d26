import { setTimeout as sleep } from 'node:timers/promises';
import { beforeEach, expect, it } from '@jest/globals';
import { ApplicationContext, bean, PostConstruct } from '@mvc/core';
import { PgTransactionManager, Transactional, TransactionalEventListener } from '@mvc/tx';
import { HttpResponse, PostMapping, RestController, startWebApp } from '@mvc/web';
import Cursor from 'pg-cursor';
import { describeWithPostgres, ending, gate, start, usePostgres } from './database.js';

describeWithPostgres('a pg pool', () => {
  const database = usePostgres();
  let pool;
  let manager;
  const write = (letter) => pool.query('INSERT INTO letters VALUES ($1)', [letter]);
  const managerBean = (options = {}) => bean(PgTransactionManager, { value: manager, ...options });

  beforeEach(() => {
    pool = database.newPool({ max: 2 });
    manager = new PgTransactionManager(pool, { acquireTimeout: 200, closeTimeout: 300 });
  });

  it("covers a class's methods, keeps a synchronous one synchronous, and takes a connection only for a query", async () => {
    @Transactional()
    class Letters {
      @PostConstruct() start() {
        this.atStart = ending((async () => manager.currentStatus)());
      }
      shout(letter) {
        return letter.toUpperCase();
      }
      add(letter) {
        return write(this.shout(letter)).then(() => Promise.reject(new Error('No')));
      }
      forget(letter) {
        void write(letter);
      }
      *list() {
        yield 1;
      }
    }
    await using context = await start(managerBean(), Letters);
    const letters = context.getBean(Letters);

    expect([letters.shout('a'), pool.totalCount, await letters.atStart]).toEqual(['A', 0, 'MVC_TRANSACTION_STATE']);
    expect(await ending(letters.add('a'))).toBe('No');
    expect(() => letters.forget('b')).toThrow('Letters.forget returns no promise, but it has started a query.');
    expect(() => letters.list()).toThrow('Letters.list is a generator');
    await context.close();
    expect(await database.committed()).toBe('');
  });

  it('sets the isolation and read-only, and refuses to join a weaker transaction', async () => {
    const show = async () => (await pool.query('SHOW transaction_isolation')).rows[0].transaction_isolation;

    expect(
      await manager.execute({ isolation: 'serializable' }, () =>
        manager.execute({ isolation: 'repeatableRead' }, show),
      ),
    ).toBe('serializable');
    expect(await ending(manager.execute({}, async () => manager.execute({ isolation: 'serializable' }, show)))).toBe(
      'MVC_TRANSACTION_STATE',
    );
    expect(await ending(manager.execute({ readOnly: true }, () => write('a')))).toBe('25006');
    expect(await show()).toBe('read committed');
  });

  it('commits for an error of noRollbackFor, and throws it on', async () => {
    const fail = (letter, error) =>
      ending(manager.execute({ noRollbackFor: [RangeError] }, () => write(letter).then(() => Promise.reject(error))));

    expect([await fail('a', new RangeError('Kept')), await fail('b', new Error('Undone'))]).toEqual(['Kept', 'Undone']);
    expect(await database.committed()).toBe('a');
  });

  it.each([
    ['in a statement', () => pool.query('SELECT pg_sleep(60)')],
    ['in its own code', () => new Promise(() => {})],
  ])('times out %s', async (_, stall) => {
    expect(await ending(manager.execute({ timeout: 200 }, () => write('a').then(stall)))).toBe(
      'MVC_TRANSACTION_TIMEOUT',
    );
    // It waits for the first one's lock.
    await write('a');
    expect(pool.totalCount - pool.idleCount).toBe(0);
  });

  it('refuses what comes after the end, unless it asks for a transaction of its own', async () => {
    const ended = gate();
    let late;
    await manager.execute({}, async () => {
      const client = await pool.connect();
      const attempts = [
        () => write('a'),
        () => client.query('SELECT 1'),
        () => pool.connect(),
        () => manager.execute({}, () => write('b')),
        () => manager.execute({ propagation: 'requiresNew' }, () => write('c')),
      ];
      late = attempts.map((attempt) => ending(ended.then(attempt)));
    });
    ended.open();

    expect(await Promise.all(late)).toEqual([...Array(4).fill('MVC_TRANSACTION_STATE'), 'ok']);
    expect(await database.committed()).toBe('c');
  });

  it('keeps parallel savepoints, and the queries beside them, apart', async () => {
    const nested = (first, second, fails) =>
      ending(
        manager.execute({ propagation: 'nested' }, async () => {
          await write(first);
          await sleep(10);
          await write(second);
          if (fails) throw new Error('No');
        }),
      );

    await manager.execute({}, () =>
      Promise.all([
        nested('a', 'b', true),
        write('c'),
        nested('d', 'e', false),
        nested('f', 'g', true),
        sleep(5).then(() => write('h')),
      ]),
    );

    expect(await database.committed()).toBe('cdeh');
  });

  it('undoes a savepoint that nobody waited for', async () => {
    const [written, ended] = [gate(), gate()];
    let forgotten;
    await manager.execute({}, async () => {
      await write('a');
      forgotten = ending(
        manager.execute({ propagation: 'nested' }, () =>
          write('b')
            .then(written.open)
            .then(() => ended),
        ),
      );
      await written;
    });
    ended.open();

    expect([await forgotten, await database.committed()]).toEqual(['MVC_TRANSACTION_STATE', 'a']);
  });

  it('reports a commit that became a rollback, and goes on after an error in a savepoint', async () => {
    const twice = async (letter) => void (await write(letter), await ending(write(letter)));

    expect(await ending(manager.execute({}, () => twice('a')))).toBe('MVC_UNEXPECTED_ROLLBACK');
    await manager.execute({}, async () => {
      expect(await ending(manager.execute({ propagation: 'nested' }, () => twice('b')))).toBe(
        'MVC_UNEXPECTED_ROLLBACK',
      );
      await write('c');
    });
    expect(await database.committed()).toBe('c');
  });

  it("makes a savepoint of a client's own transaction, and refuses any other commit", async () => {
    await ending(
      manager.execute({}, async () => {
        const client = await pool.connect();
        for (const sql of [
          'BEGIN',
          "INSERT INTO letters VALUES ('a')",
          'COMMIT',
          'begin;',
          "INSERT INTO letters VALUES ('b')",
          'ROLLBACK',
        ]) {
          await client.query(sql);
        }
        client.release();
        expect(await pool.query('SELECT * FROM letters')).toMatchObject({ rows: [{ letter: 'a' }] });
        expect(await ending(pool.query('COMMIT'))).toBe('MVC_TRANSACTION_STATE');
        throw new Error('No');
      }),
    ).then((message) => expect(message).toBe('No'));

    expect(await database.committed()).toBe('');
    expect(await ending(manager.execute({}, () => pool.query('SELECT 1; COMMIT')))).toBe('MVC_TRANSACTION_STATE');
  });

  it('serves callbacks and cursors', async () => {
    const rows = await manager.execute({}, async (status) => {
      await new Promise((resolve) => pool.query('INSERT INTO letters VALUES ($1)', ['a'], resolve));
      const client = await new Promise((resolve) => pool.connect((_, taken) => resolve(taken)));
      status.setRollbackOnly();
      return client.query(new Cursor('SELECT * FROM letters')).read(10);
    });
    expect([rows, await database.committed()]).toEqual([[{ letter: 'a' }], '']);
  });

  it.each(['requiresNew', 'notSupported'])('says why %s gets no connection', async (propagation) => {
    const holding = [gate(), gate()];
    const calls = holding.map((own, index) =>
      manager.execute({}, async () => {
        await write(`outer ${index}`).then(own.open);
        await Promise.all(holding);
        await manager.execute({ propagation }, () => write(`inner ${index}`));
      }),
    );
    const outcomes = await Promise.allSettled(calls);

    expect(outcomes.find(({ reason }) => reason)?.reason.message).toMatch(
      /No connection came in 200 ms.*the pool is exhausted/,
    );
    await Promise.all([write('a'), write('b')]);
    expect(pool.totalCount - pool.idleCount).toBe(0);
  });

  it('calls listeners by the outcome, outside the transaction, and logs their errors', async () => {
    class Written {
      constructor(readonly letter) {}
    }
    const heard = [];
    class Listeners {
      @TransactionalEventListener(Written, { phase: 'beforeCommit' }) check({ letter }) {
        if (letter === 'veto') throw new Error('Vetoed');
      }
      @TransactionalEventListener(Written) async committed({ letter }) {
        await write(letter.toUpperCase());
        throw new Error('Too late');
      }
      @TransactionalEventListener(Written, { phase: 'afterRollback' }) undone({ letter }) {
        heard.push(`undone ${letter}`);
      }
      @TransactionalEventListener(Written, { phase: 'afterCompletion', fallbackExecution: true }) any({ letter }) {
        heard.push(letter);
      }
    }
    await using context = await start(managerBean(), Listeners);
    const add = (letter) => write(letter).then(() => context.publishEvent(new Written(letter)));

    await add('a');
    await manager.execute({}, async () => {
      await add('b');
      await manager.execute({ propagation: 'nested' }, (status) => add('c').then(() => status.setRollbackOnly()));
    });
    expect(await ending(manager.execute({}, () => add('veto')))).toBe('Vetoed');

    expect(heard).toEqual(['a', 'b', 'undone c', 'c', 'undone veto', 'veto']);
    expect([await database.committed(), context.logged]).toEqual([
      'Bab',
      ['A transactional listener failed in the phase afterCommit'],
    ]);
  });

  it('serves each method by its own manager', async () => {
    const auditPool = database.newPool();
    const audit = bean(PgTransactionManager, { name: 'audit', factory: () => new PgTransactionManager(auditPool) });
    class Letters {
      @Transactional() async add() {
        await write('a');
        await this.record();
        throw new Error('No');
      }
      @Transactional({ manager: 'audit' }) record() {
        return auditPool.query("INSERT INTO letters VALUES ('b')");
      }
    }
    await using context = await start(managerBean({ primary: true }), audit, Letters);

    expect([await ending(context.getBean(Letters).add()), await database.committed()]).toEqual(['No', 'b']);
    await expect(start(managerBean(), audit, Letters)).rejects.toThrow(
      'Letters.add has @Transactional, and there are several managers.',
    );
    await expect(new ApplicationContext({ beans: [managerBean(), Letters] }).validate()).rejects.toThrow(
      'there is no TransactionManager named "audit"',
    );
  });

  it('has a closing context wait for a transaction, and roll back one that takes too long', async () => {
    const context = await start(managerBean());
    const finishing = manager.execute({}, () => write('a').then(() => sleep(50)));
    const stalled = gate();
    const stalling = ending(manager.execute({}, () => write('b').then(() => stalled)));

    await context.close();
    expect(await database.committed()).toBe('a');
    stalled.open();
    await finishing;

    expect([await stalling, await database.committed(), context.logged]).toEqual([
      'MVC_TRANSACTION_STATE',
      'a',
      [expect.stringContaining('closeTimeout')],
    ]);
  });

  it('commits before the response is sent, each request by itself', async () => {
    await database.query(
      'ALTER TABLE letters DROP CONSTRAINT letters_pkey, ADD UNIQUE (letter) DEFERRABLE INITIALLY DEFERRED',
    );
    const arrived = [gate(), gate()];
    let count = 0;
    @RestController()
    class Api {
      @PostMapping({ args: [HttpResponse] })
      @Transactional()
      async add(response) {
        await write('a');
        arrived[count++].open();
        await Promise.all(arrived);
        response.send('Saved');
      }
    }
    const config = {
      server: { port: 0 },
      logging: { level: 'silent' },
      shutdown: { signals: false },
      root: { beans: [managerBean()] },
    };
    await using app = await startWebApp({ ...config, servlets: [{ name: 'api', beans: [Api] }] });
    await app.servlet('api').refresh();

    const responses = await Promise.all([1, 2].map(() => fetch(app.url, { method: 'POST' })));

    expect(responses.map(({ status }) => status).sort()).toEqual([200, 500]);
  });

  it('loses no money and no connection in 2,000 transfers, while connections are killed', async () => {
    await database.query(
      'CREATE TABLE accounts AS SELECT id, 1000 AS balance, 0 AS credits FROM generate_series(0, 9) AS id',
    );
    const bank = database.newPool({ max: 10 });
    class Transfers {
      @Transactional()
      async transfer(from, to, fails) {
        for (const id of [from, to].sort()) {
          await bank.query('UPDATE accounts SET balance = balance + $1, credits = credits + $2 WHERE id = $3', [
            id === to ? 7 : -7,
            Number(id === to),
            id,
          ]);
          if (fails) throw new Error('Refused');
        }
      }
    }
    await using context = await start(
      bean(PgTransactionManager, { factory: () => new PgTransactionManager(bank) }),
      Transfers,
    );
    let [settled, killed] = [0, 0];
    const kill = async () => {
      killed += (
        await database.query(
          "SELECT pg_terminate_backend(pid) FROM (SELECT pid FROM pg_stat_activity WHERE application_name = 'app' LIMIT 2) AS some_of_them",
        )
      ).length;
    };

    const endings = await Promise.all(
      Array.from({ length: 2000 }, async (_, index) => {
        const result = await ending(
          context.getBean(Transfers).transfer(index % 10, (index + 1 + (index % 9)) % 10, index % 5 === 0),
        );
        if (++settled % 50 === 0 && settled < 1900) await kill();
        return result;
      }),
    );

    const count = (name) => endings.filter((each) => each === name).length;
    const [{ total, credits }] = await database.query(
      'SELECT sum(balance)::int AS total, sum(credits)::int AS credits FROM accounts',
    );
    const open = await database.query(
      "SELECT 1 FROM pg_stat_activity WHERE application_name = 'app' AND state <> 'idle'",
    );
    const lost = 2000 - count('ok') - count('Refused');
    expect([total, bank.totalCount - bank.idleCount, bank.waitingCount, open.length]).toEqual([10_000, 0, 0, 0]);
    expect([lost > 0, lost <= killed]).toEqual([true, true]);
    // A commit whose answer was lost may have been made.
    expect([credits >= count('ok'), credits <= count('ok') + lost]).toEqual([true, true]);
  }, 120_000);
});
