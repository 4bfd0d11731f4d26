import { beforeEach, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import { PgTransactionManager } from '@mvc/tx';
import { Kysely, PostgresDialect, sql } from 'kysely';
import Cursor from 'pg-cursor';
import { describeWithPostgres, ending, gate, start, usePostgres } from './database.js';

describeWithPostgres("a transaction's connection", () => {
  const database = usePostgres();
  let pool;
  let manager;
  const write = (letter) => pool.query('INSERT INTO letters VALUES ($1)', [letter]);
  const openCursor = async () => {
    const cursor = (await pool.connect()).query(new Cursor('SELECT generate_series(1, 100)'));
    await cursor.read(1);
    return cursor;
  };

  beforeEach(() => {
    pool = database.newPool({ max: 1 });
    manager = new PgTransactionManager(pool, { closeTimeout: 100 });
  });

  it('refuses a query beside an open cursor, and takes one after it', async () => {
    const db = new Kysely({ dialect: new PostgresDialect({ pool, cursor: Cursor }) });
    const numbers = () =>
      db
        .selectFrom(sql`generate_series(1, 5)`.as('n'))
        .selectAll()
        .stream(2);

    await expect(
      manager.execute({}, async () => {
        for await (const { n } of numbers()) await write(n);
      }),
    ).rejects.toThrow('beside an open cursor');
    await manager.execute({}, async () => {
      let sum = 0;
      for await (const { n } of numbers()) sum += n;
      await (await pool.connect()).query(new Cursor('SELECT 1')).close();
      await write(sum);
    });
    expect(await database.committed()).toBe('15');
  });

  it('rolls back when a cursor is left open, and fails its later reads', async () => {
    let cursor;
    const leaveOpen = async () => void (await write('a'), (cursor = await openCursor()));
    const fail = () => leaveOpen().then(() => Promise.reject(new Error('No')));

    await expect(manager.execute({}, leaveOpen)).rejects.toThrow('a cursor was still open');
    expect(await ending(cursor.read(1))).toBe('MVC_TRANSACTION_STATE');
    expect(await ending(manager.execute({}, fail))).toBe('No');
    await manager.execute({}, async () => {
      expect(await ending(manager.execute({ propagation: 'nested' }, fail))).toBe('No');
      await write('b');
    });
    expect([await database.committed(), pool.idleCount]).toEqual(['b', 1]);
  });

  it.each(['timeout', 'closeTimeout'])('is closed by %s while its end waits for a statement', async (limit) => {
    await using context = await start(bean(PgTransactionManager, { value: manager }));
    const returning = gate();
    const call = manager.execute(limit === 'timeout' ? { timeout: 300 } : {}, async () => {
      await pool.query('SET LOCAL statement_timeout = 0');
      void ending(pool.query('SELECT pg_sleep(600)'));
      returning.open();
    });
    const ended = ending(call);
    if (limit === 'closeTimeout') await returning.then(() => context.close());

    expect(await ended).toMatch(/^MVC_(UNEXPECTED_ROLLBACK|TRANSACTION_TIMEOUT)$/);
    await write('a');
  });

  it.each([
    'SELECT 1; ROLLBACK',
    'SELECT 1; ROLLBACK; SELECT 1 / 0',
    'SELECT 1; ROLLBACK; BEGIN',
    'SELECT 1; ROLLBACK AND CHAIN',
  ])('takes no more queries after %s', async (text) => {
    const call = manager.execute({}, async () => {
      await write('a');
      await Promise.allSettled([pool.query(text), write('b')]);
    });
    expect([await ending(call), await database.committed()]).toEqual(['MVC_TRANSACTION_STATE', '']);
  });

  it('sees through a comment before a ROLLBACK, and allows one to a savepoint', async () => {
    await manager.execute({}, async () => {
      await write('a');
      await expect(pool.query('/* app */ -- note\n ROLLBACK')).rejects.toThrow('cannot run inside');
      await pool.query("SAVEPOINT own; INSERT INTO letters VALUES ('b'); ROLLBACK TO own");
    });
    expect(await database.committed()).toBe('a');
  });

  it('does not commit without a write that went into a savepoint which was left open', async () => {
    const call = manager.execute({}, async () => {
      await (await pool.connect()).query('BEGIN');
      await write('a');
    });
    await expect(call).rejects.toThrow("a library's own transaction in it was rolled back");
  });

  it('is shared by a client that escapes, has the process id, and emits its own notices', async () => {
    await manager.execute({}, async () => {
      const client = await pool.connect();
      const notices = [];
      client.on('notice', ({ message }) => notices.push([message, manager.currentStatus.hasTransaction]));

      expect([client.escapeIdentifier('a"b'), client.escapeLiteral("a'b")]).toEqual(['"a""b"', "'a''b'"]);
      const { rows } = await client.query('SELECT pg_backend_pid() AS id');
      await client.query("DO $$ BEGIN RAISE NOTICE 'own'; END $$");
      await pool.query("DO $$ BEGIN RAISE NOTICE 'other'; END $$");
      expect([client.processID, notices]).toEqual([rows[0].id, [['own', true]]]);
    });
  });
});
