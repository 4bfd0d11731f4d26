import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ApplicationContext, BeanPostProcessor, messageOf, Migrator, MvcError } from '@mvc/core';
import { isEngineCurrent, migrateEngine } from '../events/engine.js';
import { endPool, poolBeside } from '../pools.js';
import { scheduleTable } from '../schedule-lock.js';
import { Settings } from '../settings.js';
import { AppMigrations } from './app-migrations.js';
import { badMigration, readSqlFiles } from './sql-files.js';
import type pg from 'pg';

/** The first key of the advisory lock. It spells "MVCM". */
const LOCK = 0x4d56434d;
const LOCK_POLL = 100;
/** Milliseconds that a process waits for another to migrate. */
const LOCK_WAIT = 3_600_000;
const OWN_TABLES = 'the tables of events and schedules';
const NO_LIMITS = 'RESET ROLE; RESET ALL; SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0';

/** Makes the feature's own tables, and applies the app's SQL files. Of the processes that start together, one does. */
export class PostgresMigrator extends Migrator {
  constructor(
    private readonly pool: pg.Pool,
    private readonly settings: Settings,
    private readonly context: ApplicationContext,
  ) {
    super();
  }

  migrate(): Promise<string[]> {
    const { schema } = this.settings;
    return this.#withConnection(async (client, app) => {
      if ((await this.#pending(client, app)).length === 0) return [];
      await this.#lock(client);
      // Another process may have done it in the meantime.
      const pending = await this.#pending(client, app);
      if (pending.includes(OWN_TABLES)) {
        await migrateEngine(client, schema);
        await client.query(scheduleTable(schema));
      }
      for (const file of await app.pending()) {
        await client.query("SELECT set_config('search_path', $1, false)", [await this.#searchPath()]);
        await app.apply(file);
        // A file may have changed the session, as a dump does with `search_path`.
        await client.query(NO_LIMITS);
        this.context.logger.info(`Applied the migration ${file.file}`);
      }
      return pending;
    });
  }

  /** It needs no right but to read. */
  async requireUpToDate(): Promise<void> {
    const pending = await this.#withConnection((client, app) => this.#pending(client, app));
    if (pending.length === 0) return;
    throw badMigration(
      `The database lacks ${pending.join(', ')}. postgres.migrate is false, so run mvc migrate first.`,
    );
  }

  async #pending(client: pg.ClientBase, app: AppMigrations): Promise<string[]> {
    const { schema } = this.settings;
    const { rows } = await client.query<{ found: unknown }>('SELECT to_regclass($1) AS found', [
      `"${schema}".schedule`,
    ]);
    const hasOwn = rows[0]?.found !== null && (await isEngineCurrent(client, schema));
    return [...(hasOwn ? [] : [OWN_TABLES]), ...(await app.pending()).map(({ file }) => file)];
  }

  /** The app may set it on each connection of its own pool. */
  async #searchPath(): Promise<string | undefined> {
    return (await this.pool.query<{ search_path: string }>('SHOW search_path')).rows[0]?.search_path;
  }

  /** A statement that waited for the lock would hold up a `CREATE INDEX CONCURRENTLY` of its holder for ever. */
  async #lock(client: pg.ClientBase): Promise<void> {
    const sql = 'SELECT pg_try_advisory_lock($1, hashtext($2)) AS "isHeld"';
    const tryLock = async (): Promise<boolean> =>
      (await client.query<{ isHeld: boolean }>(sql, [LOCK, this.settings.schema])).rows[0]?.isHeld === true;
    for (let waited = 0; !(await tryLock()); waited += LOCK_POLL) {
      if (waited === 50 * LOCK_POLL) {
        this.context.logger.warn('Waiting for another process, which is migrating the database.');
      }
      if (waited >= LOCK_WAIT) throw badMigration('Another process has been migrating the database for an hour.');
      await sleep(LOCK_POLL);
    }
  }

  /** The connection has no time limits, and ending it frees the lock. */
  async #withConnection<T>(use: (client: pg.ClientBase, app: AppMigrations) => Promise<T>): Promise<T> {
    const { migrations, schema } = this.settings;
    const files = migrations === undefined ? [] : readSqlFiles(resolve(this.context.baseDirectory ?? '.', migrations));
    const pool = poolBeside(this.pool, { max: 1, query_timeout: undefined });
    let client: pg.PoolClient | undefined;
    try {
      client = await pool.connect().catch((cause: unknown) => {
        const why = cause instanceof AggregateError ? messageOf(cause.errors[0]) : messageOf(cause);
        throw new MvcError('MVC_POSTGRES_UNAVAILABLE', `PostgreSQL (postgres.url) cannot be used: ${why}`, { cause });
      });
      await client.query(NO_LIMITS);
      return await use(client, new AppMigrations(client, schema, files));
    } finally {
      client?.release(true);
      await endPool(pool);
    }
  }
}

/** A post-processor is made before every other kind of bean, so this one migrates before any of those uses the pool. */
export class MigrationAtStart extends BeanPostProcessor {
  constructor(
    private readonly migrator: Migrator,
    private readonly settings: Settings,
    private readonly context: ApplicationContext,
  ) {
    super();
  }

  async afterPropertiesSet(): Promise<void> {
    const { migrator } = this;
    if (this.context.isInspecting) return;
    if (this.settings.migrate) await migrator.migrate();
    else if (migrator instanceof PostgresMigrator) await migrator.requireUpToDate();
  }
}
