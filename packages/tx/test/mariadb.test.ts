import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from '@jest/globals';
import { CallbackTransactionManager } from '@mvc/tx';
import { drizzle } from 'drizzle-orm/mysql2';
import knex from 'knex';
import { CompiledQuery, Kysely, MysqlDialect, sql } from 'kysely';
import mysql from 'mysql2';
import { ending } from './database.js';
import { describeWithMariaDb, startMariaDb } from './mariadb.js';

const LIBRARIES = {
  Knex: {
    open: (pool) => knex({ client: 'mysql2', connectionPool: pool }),
    adapter: { transaction: (db, work) => db.transaction(work), execute: (inner, text) => inner.raw(text) },
    ask: async (db, text) => (await db.raw(text))[0],
  },
  Kysely: {
    open: (pool) => new Kysely({ dialect: new MysqlDialect({ pool }) }),
    adapter: {
      transaction: (db, work) => db.transaction().execute(work),
      execute: (inner, text) => sql.raw(text).execute(inner),
    },
    ask: async (db, text) => (await db.executeQuery(CompiledQuery.raw(text))).rows,
  },
  Drizzle: {
    open: (pool) => drizzle(pool.promise()),
    adapter: { transaction: (db, work) => db.transaction(work), execute: (inner, text) => inner.execute(text) },
    ask: async (db, text) => (await db.execute(text))[0],
  },
};

describeWithMariaDb('on MariaDB', () => {
  let server;
  let other;
  const committed = async () =>
    (await other.query('SELECT letter FROM letters ORDER BY 1'))[0].map(({ letter }) => letter).join('');

  beforeAll(async () => {
    server = await startMariaDb();
    other = mysql.createConnection({ ...server.connection, multipleStatements: true }).promise();
    await other.query(
      'CREATE TABLE letters (letter varchar(9) PRIMARY KEY); CREATE TABLE locks (id int PRIMARY KEY, n int)',
    );
    await other.query('INSERT INTO locks SELECT seq, 0 FROM seq_1_to_50');
  });
  afterAll(async () => {
    await other?.end();
    await server?.stop();
  });

  describe.each(Object.keys(LIBRARIES))('%s', (name) => {
    const library = LIBRARIES[name];
    let pool;
    let manager;
    const ask = (text) => library.ask(manager.client, text);
    const write = (letter) => ask(`INSERT INTO letters VALUES ('${letter}')`);

    beforeEach(async () => {
      await other.query('DELETE FROM letters');
      // With one connection, each test also shows that it is left as it was found.
      pool = mysql.createPool({ ...server.connection, connectionLimit: 1 });
      manager = new CallbackTransactionManager(library.open(pool), library.adapter);
    });
    afterEach(() => pool.promise().end());

    it('commits, rolls back, has savepoints, and goes on after an ordinary error', async () => {
      const fail = (letter) => () => write(letter).then(() => Promise.reject(new Error('No')));
      await manager.execute({}, async () => {
        await write('a');
        await ending(write('a'));
        await ending(manager.execute({ propagation: 'nested' }, fail('b')));
        await write('c');
      });
      await ending(manager.execute({}, fail('d')));
      await write('e');
      expect(await committed()).toBe('ace');
    });

    it.each(['after it', 'beside it'])('commits nothing when a deadlock is caught, with a write %s', async (when) => {
      const call = manager.execute({}, async () => {
        await write('a');
        await ask('UPDATE locks SET n = n + 1 WHERE id = 1');
        // The server gives up the transaction that has changed fewer rows.
        await other.query('BEGIN; UPDATE locks SET n = n + 1 WHERE id > 1');
        const blocked = other.query('UPDATE locks SET n = n + 1 WHERE id = 1').then(() => other.query('COMMIT'));
        const deadlock = ending(ask('UPDATE locks SET n = n + 1 WHERE id = 2'));
        if (when === 'after it') await deadlock;
        await Promise.all([deadlock, ending(write('b')), blocked]);
      });
      expect([await ending(call), await committed()]).toEqual(['MVC_UNEXPECTED_ROLLBACK', '']);
      await write('c');
    });

    it('does not report success when a statement has ended the transaction', async () => {
      const call = manager.execute({}, async () => void (await write('a'), await ask('ROLLBACK')));
      expect([await ending(call), await committed()]).toEqual(['MVC_TRANSACTION_STATE', '']);
    });

    it.each([
      ['that fails', () => ending(ask('CREATE TABLE letters (letter int)'))],
      ['and an error after it', async () => [await ask('DROP TABLE IF EXISTS none'), await ending(write('a'))]],
    ])('does not report a rollback when a change of the schema %s has committed', async (_, change) => {
      const call = manager.execute({}, async () => void (await write('a'), await change()));
      expect([await ending(call), await committed()]).toEqual(['MVC_TRANSACTION_STATE', 'a']);
    });

    it('honours isolation and readOnly, and says why it cannot honour timeout', async () => {
      const countTwice = async () => {
        const before = (await ask('SELECT * FROM letters')).length;
        await other.query('INSERT INTO letters VALUES (?)', [before]);
        return (await ask('SELECT * FROM letters')).length - before;
      };
      expect([
        await manager.execute({ isolation: 'readCommitted' }, countTwice),
        await manager.execute({}, countTwice),
      ]).toEqual([1, 0]);
      expect(await ending(manager.execute({ readOnly: true }, () => write('a')))).not.toBe('ok');
      await expect(manager.execute({ timeout: 300 }, () => write('b'))).rejects.toThrow('cannot honour the timeout');
      await write('c');
      expect(await committed()).toBe('01c');
    });
  });
});

it('refuses an option that the database does not know, with its answer', async () => {
  const db = knex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true });
  const manager = new CallbackTransactionManager(db, LIBRARIES.Knex.adapter);
  await manager.execute({}, () => sleep(1));
  await expect(manager.execute({ timeout: 1000 }, () => sleep(1))).rejects.toThrow(
    /could not set the timeout.*syntax error/,
  );
  await db.destroy();
});
