import { expect, it } from '@jest/globals';
import { bean, BeanPostProcessor } from '@mvc/core';
import pg from 'pg';
import { Project } from '../../cli/test/project.js';
import { describeWithPostgres, eventually, useServer } from './server.js';

const { Pool } = pg;
const BOOKS = 'CREATE TABLE books (title text);\nINSERT INTO books VALUES ($$Émile; 1$$);\n';

describeWithPostgres('migrations', () => {
  const server = useServer();
  const start = (files, properties = {}) => server.start([], { ...server.migrations(files), ...properties });
  const titles = async () => (await server.query('TABLE books')).map(({ title }) => title);
  const tables = async () =>
    (await server.query("SELECT tablename FROM pg_tables WHERE schemaname IN ('public', 'mvc')")).map(
      ({ tablename }) => tablename,
    );

  it('run in the order of their numbers, before any bean that uses the pool', async () => {
    const count = async (pool) => (await pool.query('TABLE books')).rowCount;
    const early = bean(BeanPostProcessor, {
      name: 'early',
      inject: [Pool],
      factory: async (pool) => ({ found: await count(pool) }),
    });
    const files = {
      '10-more.sql': "INSERT INTO books VALUES ('Kim')",
      'V9__books.sql': BOOKS,
      '9.undo.sql': 'No SQL',
      'README.md': '',
    };

    const context = await server.start(
      [bean('found', { inject: [Pool], factory: count }), early],
      server.migrations(files),
    );

    expect([context.getBean('found'), context.getBean('early').found]).toEqual([2, 2]);
  });

  it("use the search_path that the app's own pool sets on its connections", async () => {
    await server.query('CREATE SCHEMA other');
    const factory = () =>
      new Pool({ connectionString: server.url(), onConnect: (client) => client.query('SET search_path TO other') });

    await server.start(
      [bean(Pool, { factory, destroy: 'end' })],
      server.migrations({ '1.sql': 'SELECT 1', '2.sql': BOOKS }),
    );

    expect(await server.query('TABLE other.books')).toHaveLength(1);
  });

  it('run once when processes start together, also one that needs no transaction', async () => {
    const files = {
      '1.sql': `${BOOKS} SELECT pg_sleep(0.2)`,
      '2.sql': '-- no transaction\nCREATE INDEX CONCURRENTLY ON books (title)',
    };

    await Promise.all([start(files), start(files), start(files)]);

    expect([await titles(), (await server.query("SELECT FROM pg_indexes WHERE tablename = 'books'")).length]).toEqual([
      ['Émile; 1'],
      1,
    ]);
  });

  it("are not held to the app's time limit, and leave no setting behind for the next file", async () => {
    const files = { '1.sql': "SELECT pg_sleep(0.2); SELECT set_config('search_path', '', false)", '2.sql': BOOKS };

    await start(files, { 'postgres.statementTimeout': '100ms' });

    expect(await titles()).toHaveLength(1);
  });

  it('take other line endings, a byte order mark and an older set of files for no edit', async () => {
    await start({ '1.sql': BOOKS, '2.sql': '' });

    await start({ '1-renamed.sql': `\uFEFF${BOOKS.replaceAll('\n', '\r\n')}` });
    await start({ '1.sql': Buffer.from(`\uFEFF${BOOKS}`, 'utf16le') });

    expect(await titles()).toHaveLength(1);
  });

  it('undo a file that fails, and name its line', async () => {
    const failing = { '1.sql': BOOKS, '2.sql': "INSERT INTO books VALUES ('Kim');\n\nSELECT nothing" };

    await expect(start(failing)).rejects.toThrow('2.sql, line 3, failed: column "nothing" does not exist');
    expect(await titles()).toEqual(['Émile; 1']);
    await start({ ...failing, '2.sql': "INSERT INTO books VALUES ('Kim')" });
    expect(await titles()).toEqual(['Émile; 1', 'Kim']);
  });

  it('leave an empty file until it has been written', async () => {
    await start({ '1.sql': '\n' });
    await start({ '1.sql': BOOKS });
    expect(await titles()).toHaveLength(1);
  });

  it.each([
    [{ '2.sql': `${BOOKS} ` }, '2.sql has changed since it was applied'],
    [{ '1.sql': 'SELECT 1', '2.sql': BOOKS }, '1.sql was never applied, but the migration 2 was'],
    [{ '3-a.sql': '', '003-b.sql': '' }, '003-b.sql and 3-a.sql have the same number'],
    [{ 'books.sql': '' }, 'needs a name such as 001-create-books.sql'],
    [{ 'later/3.sql': '' }, 'in no subfolder'],
    [{ '3.sql': Buffer.from("SELECT 'é'", 'latin1') }, '3.sql is not valid text'],
  ])('fail the boot, and apply nothing, for %j', async (files, message) => {
    await start({ '2.sql': BOOKS });

    await expect(start({ ...files, '9.sql': 'DROP TABLE books' })).rejects.toThrow(message);
    expect(await titles()).toHaveLength(1);
  });

  it('are left to mvc migrate with migrate: false, and to neither by the commands that inspect', async () => {
    const project = new Project().link().write({
      'migrations/1-books.sql': BOOKS,
      'mvc.config.ts': `
import { bean } from '@mvc/core';
import { postgres } from '@mvc/postgres';
const noisy = bean('noisy', { factory: () => console.log('A bean is made.') ?? 1 });
export default { root: { beans: [postgres({ url: '${server.url()}', migrations: 'migrations' }), noisy] }, servlets: [{ name: 'api' }] };`,
    });
    server.afterTest(() => project.remove());
    const checking = () => start({ '1-books.sql': BOOKS }, { 'postgres.migrate': false });

    const inspected = await Promise.all(
      [['check'], ['routes'], ['beans'], ['explain', 'GET', '/']].map((args) => project.mvc(...args)),
    );
    expect(inspected.map(({ stderr }) => stderr).join('')).not.toContain('MVC_');
    await expect(checking()).rejects.toThrow('1-books.sql. postgres.migrate is false, so run mvc migrate first');
    expect(await tables()).toEqual([]);

    const { code, stdout } = await project.mvc('migrate');
    expect([code, stdout.includes('Applied 1-books.sql'), stdout.includes('A bean')]).toEqual([0, true, false]);
    expect((await project.mvc('migrate')).stdout).toContain('The database is up to date.');
    await checking();
  });
});

describeWithPostgres('the pool', () => {
  const server = useServer();

  it('has time limits from its properties', async () => {
    const pool = (await server.start([], { 'postgres.statementTimeout': '50ms' })).getBean(Pool);

    await expect(pool.query('SELECT pg_sleep(10)')).rejects.toThrow('statement timeout');
    expect((await pool.query('SHOW idle_in_transaction_session_timeout')).rows).toEqual([
      { idle_in_transaction_session_timeout: '1min' },
    ]);
  });

  it('outlives the end of its idle connections, and has none after the close', async () => {
    const context = await server.start();
    const pool = context.getBean(Pool);
    const others = "FROM pg_stat_activity WHERE backend_type = 'client backend' AND application_name <> 'observer'";
    await pool.query('SELECT 1');

    await server.query(`SELECT pg_terminate_backend(pid) ${others}`);
    await eventually(() => expect(pool.totalCount).toBe(0));
    expect((await pool.query('SELECT 1')).rowCount).toBe(1);
    await context.close();

    await eventually(async () => expect(await server.query(`SELECT ${others}`)).toEqual([]));
  });

  it.each([
    [{ 'postgres.url': '' }, 'postgres.url must have the form'],
    [{ 'postgres.url': 'mysql://ann:hunter2@127.0.0.1' }, 'postgres.url must have the form'],
    [{ 'postgres.schema': 'a"b' }, 'postgres.schema must be a name'],
    [{ 'postgres.poolSize': 0 }, 'postgres.poolSize must be a whole number from 1'],
    [{ 'postgres.migration': 'sql' }, 'postgres.migrations'],
    [{ 'postgres.migrations': 'no-such-folder' }, 'no-such-folder cannot be read'],
  ])('refuses %j', async (properties, message) => {
    const error = await server.start([], properties).catch((thrown) => thrown);

    expect(error.message).toContain(message);
    expect(error.message).not.toContain('hunter2');
  });

  it('says why the database cannot be used', async () => {
    const url = server.url().replace('test@', 'nobody:hunter2@');

    await expect(server.start([], { 'postgres.url': url })).rejects.toThrow(
      'PostgreSQL (postgres.url) cannot be used: role "nobody" does not exist',
    );
  });
});
