import { afterAll, afterEach, beforeAll, beforeEach, describe } from '@jest/globals';
import { ApplicationContext } from '@mvc/core';
import { CallbackTransactionManager, PgTransactionManager } from '@mvc/tx';
import { CompiledQuery, Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { findPostgres, type Postgres, startPostgres } from '../../conformance/src/transactions/postgres.js';

const canSkip = process.env.CI !== 'true' && !findPostgres();
if (canSkip) console.warn('SKIPPED: the tests of transactions need PostgreSQL to be installed.');

export const describeWithPostgres = canSkip ? describe.skip : describe;

/** A server for the tests of one `describe`, each of which starts with an empty table of letters. */
export function usePostgres() {
  let server: Postgres;
  let observer: pg.Pool;
  const cleanUps = [];
  beforeAll(async () => {
    server = await startPostgres();
    observer = new pg.Pool({ connectionString: server.url });
  });
  beforeEach(() => observer.query('DROP TABLE IF EXISTS letters; CREATE TABLE letters (letter text PRIMARY KEY)'));
  afterEach(async () => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  });
  afterAll(async () => {
    await observer?.end();
    await server?.stop();
  });
  return {
    url: () => server.url,
    afterTest: (cleanUp) => void cleanUps.push(cleanUp),
    /** On a connection that is in no transaction. */
    query: async (sql) => (await observer.query(sql)).rows,
    committed: async () =>
      (await observer.query('SELECT letter FROM letters ORDER BY 1')).rows.map(({ letter }) => letter).join(''),
    newPool(options = {}) {
      const pool = new pg.Pool({ connectionString: server.url, application_name: 'app', ...options });
      cleanUps.push(() => pool.ending || pool.end());
      return pool;
    },
  };
}

export function start(...beans) {
  return startWith({ beans });
}

export async function startWith(options) {
  const logged = [];
  const log = (details, text) => logged.push(text ?? details);
  const context = new ApplicationContext({
    strict: true,
    logger: { warn: log, error: log, info() {}, isLevelEnabled: () => false },
    ...options,
  });
  await context.refresh();
  return Object.assign(context, { logged });
}

/** The code of the error, or else its message, or `ok`. */
export function ending(promise): Promise<string> {
  return promise.then(
    () => 'ok',
    (error) => error.code ?? error.message,
  );
}

export function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

/** `ask` goes through the manager, as an app's repositories would. */
export const MANAGERS = {
  pg: (pool, options?) => ({
    manager: new PgTransactionManager(pool, options),
    ask: async (text) => (await pool.query(text)).rows,
  }),
  callback(pool, options?) {
    // With no listener, a lost connection would end the process. That is up to the app with this manager.
    pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
    const manager = new CallbackTransactionManager(
      new Kysely({ dialect: new PostgresDialect({ pool }) }),
      {
        transaction: (db, work) => db.transaction().execute(work),
        execute: (inner, text) => sql.raw(text).execute(inner),
      },
      options,
    );
    return { manager, ask: async (text) => (await manager.client.executeQuery(CompiledQuery.raw(text))).rows };
  },
};
