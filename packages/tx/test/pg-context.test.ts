import { beforeEach, expect, it } from '@jest/globals';
import { PgTransactionManager } from '@mvc/tx';
import pg from 'pg';
import Cursor from 'pg-cursor';
import { describeWithPostgres, ending, gate, usePostgres } from './database.js';

describeWithPostgres('a callback of pg', () => {
  const database = usePostgres();
  let pool;
  let manager;
  const write = (letter) => pool.query('INSERT INTO letters VALUES ($1)', [letter]);
  /** Writes from the callback that `register` is given. */
  const writeFrom = (letter, register) => new Promise((resolve) => register(() => resolve(write(letter))));

  beforeEach(() => {
    pool = database.newPool({ max: 2 });
    manager = new PgTransactionManager(pool);
  });

  it('stays out of the transaction that frees the connection it waited for', async () => {
    const [full, waiting, written] = [gate(), gate(), gate()];
    const failing = manager.execute({}, async () => {
      await write('a');
      await manager.execute({ propagation: 'requiresNew' }, () =>
        write('b')
          .then(full.open)
          .then(() => waiting),
      );
      await written;
      throw new Error('No');
    });
    await full;
    pool.connect((_error, _client, release) => {
      release();
      written.open(write('c'));
    });
    waiting.open();

    expect([await ending(failing), await database.committed()]).toEqual(['No', 'bc']);
  });

  it('stays out of the transaction that opened its connection', async () => {
    await manager.execute({}, () => write('a'));

    await writeFrom('b', (callback) => pool.query('SELECT 1', callback));
    const client = await pool.connect();
    database.afterTest(() => client.release());
    await Promise.all([
      writeFrom('c', (callback) => client.once('notification', callback)),
      client.query('LISTEN news; NOTIFY news'),
    ]);

    expect(await database.committed()).toBe('abc');
  });

  it.each([
    ["a cursor's read", (client, callback) => client.query(new Cursor('SELECT 1')).read(10, callback)],
    ["a query's row", (client, callback) => client.query(new pg.Query('SELECT 1')).on('row', callback)],
    [
      "a cursor's close",
      async (client, callback) => {
        const cursor = client.query(new Cursor('SELECT generate_series(1, 5)'));
        await cursor.read(1);
        cursor.close(callback);
      },
    ],
  ])("stays in its caller's transaction for %s", async (_, register) => {
    await write('a');
    await manager.execute({}, async (status) => {
      const client = await pool.connect();
      await writeFrom('b', (callback) => register(client, callback));
      status.setRollbackOnly();
    });
    expect(await database.committed()).toBe('a');
  });

  it("stays in its caller's transaction on a client that was taken before it", async () => {
    const client = await pool.connect();
    database.afterTest(() => client.release());
    await manager.execute({}, async (status) => {
      await writeFrom('a', (callback) => client.query('SELECT 1', callback));
      status.setRollbackOnly();
    });
    expect(await database.committed()).toBe('');
  });
});
