import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, beforeEach, describe, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import {
  CallbackTransactionManager,
  PgTransactionManager,
  Transactional,
  TransactionalEventListener,
  TransactionManager,
} from '@mvc/tx';
import { PrismaPg } from '@prisma/adapter-pg';
import { eq } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, text } from 'drizzle-orm/pg-core';
import knex from 'knex';
import { Kysely, PostgresDialect, sql } from 'kysely';
import { describeWithPostgres, ending, gate, start, usePostgres } from './database.js';

const letters = pgTable('letters', { letter: text() });
let PrismaClient;

/** `prepare` makes a builder, and gives a function that writes a letter with it. */
const LIBRARIES = {
  Kysely: {
    open: (pool) => new Kysely({ dialect: new PostgresDialect({ pool }) }),
    adapter: {
      transaction: (db, work) => db.transaction().execute(work),
      execute: (inner, text) => sql.raw(text).execute(inner),
    },
    prepare:
      (db, builder = db.withSchema('public')) =>
      (letter) =>
        builder.insertInto('letters').values({ letter }).execute(),
    ask: async (db, text) => (await sql.raw(text).execute(db)).rows,
  },
  Drizzle: {
    open: (pool) => drizzle(pool),
    adapter: { transaction: (db, work) => db.transaction(work), execute: (inner, text) => inner.execute(text) },
    prepare:
      (db, builder = db.insert(letters)) =>
      (letter) =>
        builder.values({ letter }),
    ask: async (db, text) => (await db.execute(text)).rows,
  },
  Knex: {
    open: (pool) => knex({ client: 'pg', connectionPool: pool }),
    adapter: { transaction: (db, work) => db.transaction(work), execute: (inner, text) => inner.raw(text) },
    prepare:
      (db, builder = db('letters')) =>
      (letter) =>
        builder.clone().insert({ letter }),
    ask: async (db, text) => (await db.raw(text)).rows,
  },
  Prisma: {
    open: (pool) => new PrismaClient({ adapter: new PrismaPg(pool) }),
    adapter: {
      transaction: (db, work) => db.$transaction(work),
      execute: (inner, text) => inner.$executeRawUnsafe(text),
    },
    prepare:
      (db, builder = db.letters) =>
      (letter) =>
        builder.create({ data: { letter } }),
    ask: (db, text) => db.$queryRawUnsafe(text),
  },
};

describeWithPostgres('a library', () => {
  const database = usePostgres();

  beforeAll(async () => {
    const cli = join(dirname(createRequire(import.meta.url).resolve('prisma/package.json')), 'build/index.js');
    // The first keeps it from asking for updates, and the second from fetching an engine that only migrations need.
    const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
    execFileSync(process.execPath, [cli, 'generate', '--schema', 'schema.prisma'], {
      cwd: new URL('prisma', import.meta.url),
      env,
      stdio: 'pipe',
    });
    ({ PrismaClient } = await import('./prisma/generated/client.js'));
  });

  describe.each([
    ['Kysely', 'pool'],
    ['Drizzle', 'pool'],
    ['Knex', 'pool'],
    ['Kysely', 'callback'],
    ['Drizzle', 'callback'],
    ['Knex', 'callback'],
    ['Prisma', 'callback'],
  ])('%s by its %s', (name, way) => {
    const { open, adapter, prepare, ask } = LIBRARIES[name];
    let manager;
    let db;
    const write = async (letter) => prepare(db)(letter);
    const failing = (options, work) =>
      ending(
        manager.execute(options, async () => {
          await work();
          throw new Error('No');
        }),
      );

    beforeEach(() => {
      const pool = database.newPool();
      manager = way === 'pool' ? new PgTransactionManager(pool) : new CallbackTransactionManager(open(pool), adapter);
      db = way === 'pool' ? open(pool) : manager.client;
    });

    it('commits and rolls back through an injected client', async () => {
      class Letters {
        constructor(readonly db) {}
        @Transactional()
        async add(letter, fails) {
          await prepare(this.db)(letter);
          if (fails) throw new Error('No');
        }
      }
      await using context = await start(
        bean(TransactionManager, { value: manager }),
        bean('db', { factory: () => db, destroy() {} }),
        bean(Letters, { factory: () => new Letters(db) }),
      );

      await write('a');
      await Promise.all([...'bcde'].map((letter, index) => ending(context.getBean(Letters).add(letter, index % 2))));

      expect(await database.committed()).toBe('abd');
    });

    it('has savepoints, also in parallel, and transactions apart', async () => {
      await manager.execute({}, async () => {
        await write('a');
        const slowly = (letter) => write(letter).then(() => sleep(10));
        await Promise.all([
          failing({ propagation: 'nested' }, () => slowly('b')),
          manager.execute({ propagation: 'nested' }, () => slowly('c')),
        ]);
      });
      await failing({}, async () => {
        await write('d');
        await manager.execute({ propagation: 'requiresNew' }, () => write('e'));
        await manager.execute({ propagation: 'notSupported' }, () => write('f'));
      });
      expect(await database.committed()).toBe('acef');
    });

    it('sets the isolation', async () => {
      const rows = await manager.execute({ isolation: 'serializable', readOnly: true }, () =>
        ask(db, "SELECT current_setting('transaction_isolation') AS level"),
      );
      expect(rows).toEqual([{ level: 'serializable' }]);
    });

    it('never writes past a rollback with a builder that was made beforehand', async () => {
      const early = prepare(db);
      expect(await failing({}, () => early('a'))).toBe(way === 'pool' ? 'No' : 'MVC_TRANSACTION_STATE');
      expect(await database.committed()).toBe('');
    });

    it('refuses a late query, and reports a commit that became a rollback', async () => {
      const ended = gate();
      let late;
      await manager.execute({}, async () => {
        const kept = prepare(db);
        late = [ending(ended.then(() => write('a'))), ending(ended.then(() => kept('b')))];
      });
      ended.open();
      const twice = async () => void (await write('c'), await ending(write('c')));

      expect(await Promise.all(late)).not.toContain('ok');
      expect(await ending(manager.execute({}, twice))).toBe('MVC_UNEXPECTED_ROLLBACK');
      expect(await database.committed()).toBe('');
    });

    if (way === 'pool') {
      it("makes a savepoint of the library's own transaction", async () => {
        await failing({}, () => adapter.transaction(db, async (inner) => prepare(inner)('a')));
        expect(await database.committed()).toBe('');
      });

      it("lets the library's own transactions take turns", async () => {
        const add = (letter, fails) =>
          ending(
            adapter.transaction(db, async (inner) => {
              await prepare(inner)(letter);
              if (fails) throw new Error('No');
            }),
          );
        await manager.execute({}, () => Promise.all([add('a'), add('b', true), add('c')]));
        expect(await database.committed()).toBe('ac');
      });
    }

    // Kysely allows no transaction in its own.
    if (way === 'pool' || name !== 'Kysely') {
      it("serves a transactional call in the library's own transaction", async () => {
        await manager.execute({}, () =>
          adapter.transaction(db, async (inner) => {
            await prepare(inner)('a');
            await manager.execute({}, () => write('b'));
          }),
        );
        expect(await database.committed()).toBe('ab');
      });

      it("never loses a write beside the library's own transaction in silence", async () => {
        const [begun, written] = [gate(), gate()];
        const call = manager.execute({}, async () => {
          const undone = adapter.transaction(db, async () => {
            begun.open();
            await written;
            throw new Error('No');
          });
          await Promise.all([ending(undone), begun.then(() => write('a')).finally(written.open)]);
        });
        expect(await ending(call)).toBe(way === 'pool' ? 'MVC_UNEXPECTED_ROLLBACK' : 'MVC_TRANSACTION_STATE');
      });

      it.each(['required', 'nested'])(
        "announces no commit for a %s call's event in the library's own transaction that fails",
        async (propagation) => {
          class Written {}
          const heard = [];
          class Listeners {
            @TransactionalEventListener(Written) committed() {
              heard.push('committed');
            }
            @TransactionalEventListener(Written, { phase: 'afterRollback' }) undone() {
              heard.push('undone');
            }
          }
          await using context = await start(bean(TransactionManager, { value: manager }), Listeners);
          const fail = () =>
            manager
              .execute({ propagation }, () => context.publishEvent(new Written()))
              .then(() => Promise.reject(new Error('No')));

          const result = await ending(manager.execute({}, () => ending(adapter.transaction(db, fail))));

          expect([result, heard]).toEqual([way === 'pool' ? 'MVC_UNEXPECTED_ROLLBACK' : 'ok', ['undone']]);
        },
      );
    }

    if (way === 'callback' && name !== 'Kysely') {
      it("nests the library's own transactions, by either client", async () => {
        const fail = (letter) => () => write(letter).then(() => Promise.reject(new Error('No')));
        await manager.execute({}, () =>
          adapter.transaction(db, async (inner) => {
            await prepare(inner)('a');
            await Promise.all([ending(adapter.transaction(db, fail('b'))), adapter.transaction(db, () => write('c'))]);
            await ending(adapter.transaction(inner, fail('d')));
          }),
        );
        expect(await database.committed()).toBe('ac');
      });
    }

    if (way === 'callback' && name === 'Knex') {
      it('refuses a transaction of its own that has no callback', async () => {
        await expect(manager.execute({}, async () => void (await db.transaction()))).rejects.toThrow(
          'needs a callback',
        );
      });
    }

    if (way === 'callback') {
      it('waits for the calls in flight before a rollback, also to a savepoint', async () => {
        // One upsert of Prisma is several statements.
        const add = (letter) =>
          name === 'Prisma'
            ? db.letters.upsert({ where: { letter }, create: { letter }, update: {} })
            : prepare(db)(letter);
        const failBeside = (letters) => async () =>
          Promise.all([ask(db, 'SELECT 1').then(() => Promise.reject(new Error('No'))), ...[...letters].map(add)]);

        expect(await ending(manager.execute({}, failBeside('abc')))).toBe('No');
        await manager.execute({}, async () => {
          expect(await ending(manager.execute({ propagation: 'nested' }, failBeside('def')))).toBe('No');
          await write('g');
        });
        await sleep(100);
        expect(await database.committed()).toBe('g');
      });

      const derive = {
        Kysely: (db) =>
          (
            (derived) => () =>
              derived.schema.dropTable('letters').execute()
          )(db.withSchema('public')),
        Drizzle: (db) =>
          (
            (derived) => () =>
              derived.insert(letters).values({ letter: 'a' })
          )(db.with()),
        Knex: (db) =>
          (
            (derived) => () =>
              derived.client.raw("INSERT INTO letters VALUES ('a')")
          )(db.queryBuilder()),
        Prisma: (db) =>
          (
            (derived) => () =>
              derived.letters.create({ data: { letter: 'a' } })
          )(db.$extends({})),
      }[name];

      it('refuses a client that was derived beforehand, which still works outside', async () => {
        const use = derive(db);
        expect([await failing({}, async () => use()), await database.committed()]).toEqual([
          'MVC_TRANSACTION_STATE',
          '',
        ]);
        await use();
      });
    }

    if (way === 'callback' && name === 'Drizzle') {
      it('takes a subquery that was made beforehand', async () => {
        await write('a');
        const known = db.select().from(letters).as('known');
        const rows = await manager.execute({}, async () =>
          db.select({ it: known.letter }).from(known).where(eq(known.letter, 'a')),
        );
        expect(rows).toEqual([{ it: 'a' }]);
      });
    }

    it('tells the listeners of a rollback when a deferred constraint refuses the commit', async () => {
      await database.query(
        'ALTER TABLE letters DROP CONSTRAINT letters_pkey, ADD UNIQUE (letter) DEFERRABLE INITIALLY DEFERRED',
      );
      class Written {}
      let undone = 0;
      class Listener {
        @TransactionalEventListener(Written, { phase: 'afterRollback' }) hear() {
          undone++;
        }
      }
      await using context = await start(bean(TransactionManager, { value: manager }), Listener);
      const result = await ending(
        manager.execute(
          {},
          async () => void (await write('a'), await write('a'), await context.publishEvent(new Written())),
        ),
      );
      expect([['ok', 'MVC_COMMIT_UNKNOWN'].includes(result), undone, await database.committed()]).toEqual([
        false,
        1,
        '',
      ]);
    });

    it('runs afterBegin first in each transaction, and fails with it', async () => {
      let tenant;
      const afterBegin = async () =>
        void (await sleep(5), await ask(db, `SELECT set_config('app.tenant', ${tenant}, true)`));
      const pool = database.newPool();
      manager =
        way === 'pool'
          ? new PgTransactionManager(pool, { afterBegin })
          : new CallbackTransactionManager(open(pool), adapter, { afterBegin });
      db = way === 'pool' ? open(pool) : manager.client;
      const read = async () => (await ask(db, "SELECT current_setting('app.tenant', true) AS tenant"))[0].tenant;

      tenant = "'acme'";
      expect(
        await manager.execute({}, () =>
          Promise.all([read(), read(), manager.execute({ propagation: 'requiresNew' }, read)]),
        ),
      ).toEqual(Array(3).fill('acme'));
      expect(await read()).toBeFalsy();
      tenant = 'nonsense';
      expect(await ending(manager.execute({}, () => ending(write('a'))))).not.toBe('ok');
      expect([await database.committed(), pool.totalCount - pool.idleCount]).toEqual(['', 0]);
    });

    if (name === 'Prisma') {
      it('has a batch join the transaction', async () => {
        const batch = (...all) => db.$transaction(all.map(prepare(db)));
        await failing({}, () => batch('a', 'b'));
        await manager.execute({}, async () => {
          expect(await batch('c', 'd')).toEqual([{ letter: 'c' }, { letter: 'd' }]);
          expect(await ending(batch('e', 'e'))).toBe('P2002');
        });
        await batch('f', 'g');
        expect(await database.committed()).toBe('cdfg');
      });
    }

    it('stops a statement that passes the timeout, and frees its locks', async () => {
      const stall = () => write('a').then(() => ask(db, 'SELECT pg_sleep(600)::text'));
      expect(await ending(manager.execute({ timeout: 300 }, stall))).toBe('MVC_TRANSACTION_TIMEOUT');
      // It waits for the first one's lock.
      await write('a');
    });
  });

  it('refuses a method that is not async where it must wait to begin', async () => {
    const { open, adapter } = LIBRARIES.Kysely;
    const manager = bean(TransactionManager, {
      value: new CallbackTransactionManager(open(database.newPool()), adapter),
    });
    class Marked {
      @Transactional() count() {}
    }
    @Transactional()
    class Whole {
      async total() {
        return this.count() + 1;
      }
      count() {
        return 1;
      }
    }
    await using context = await start(manager, Whole);

    await expect(start(manager, Marked)).rejects.toThrow('Marked.count has @Transactional, and is not async.');
    expect(await context.getBean(Whole).total()).toBe(2);
    expect(() => context.getBean(Whole).count()).toThrow('Whole.count begins a transaction, and is not async.');
  });
});
