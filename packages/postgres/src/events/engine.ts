import { setTimeout as sleep } from 'node:timers/promises';
import { MvcError } from '@mvc/core';
import {
  assertSchemaCompatibility,
  type BackendFactory,
  LATEST_SCHEMA_VERSION,
  type PgPool,
  type PgQueryable,
  PostgresConnection,
  type PostgresConnectionOptions,
  PostgresQueueBackend,
  runMigrations,
  SchemaMigrationRequiredError,
} from 'bullmq';
import { endPool, poolBeside } from '../pools.js';
import pg from 'pg';

// All that is known of BullMQ beyond its documented API: the statement that adds a job, and the table `job`.

/** What a job holds. `version` is that of this shape, and `text` has one of its own. */
export interface JobData {
  readonly version: number;
  readonly text: string;
  readonly tenant?: string;
  readonly trace?: Readonly<Record<string, string>>;
}

export type Backends = BackendFactory<PostgresQueueBackend, PostgresConnectionOptions>;

const ADD_JOB = /^SELECT add_job\(/m;
/** One listens for new jobs. */
const CONNECTIONS = 5;
const QUERY_TIMEOUT = 10_000;
/** A worker asks again at once after most failures. */
const FAILURE_PAUSE = 250;

const { builtins, getTypeParser } = pg.types;
/** The app may have parsers of its own for JSON, in its pool or for the whole process. */
const TYPES: pg.CustomTypesConfig = {
  getTypeParser: (id, format) =>
    id === builtins.JSON || id === builtins.JSONB ? JSON.parse : getTypeParser(id, format),
};

export async function migrateEngine(client: pg.ClientBase, schema: string): Promise<void> {
  await runMigrations(client as PgQueryable, schema);
}

export async function isEngineCurrent(client: pg.ClientBase, schema: string): Promise<boolean> {
  try {
    return (await assertSchemaCompatibility(client as PgQueryable, schema)) >= LATEST_SCHEMA_VERSION;
  } catch (error) {
    if (error instanceof SchemaMigrationRequiredError) return false;
    throw error;
  }
}

class CheckedConnection extends PostgresConnection {
  /** The migrations have checked the schema. The library's own check would remember one failure for ever. */
  override async waitUntilReady(): Promise<void> {}

  /** Otherwise a statement after the close never settles, and a worker that waits for it keeps the process alive. */
  override get isClosing(): undefined {
    return undefined;
  }
}

/** BullMQ on the database of the app's pool, in a schema of its own. */
export class Engine {
  /** Adds jobs through the app's pool, and so in its current transaction. */
  readonly forPublishers: Backends;
  /** All workers share these connections. Each would otherwise have a pool of its own. */
  readonly forWorkers: Backends;
  readonly #pool: pg.Pool;
  readonly #connection: PostgresConnection;
  readonly #waiting = new Set<PostgresQueueBackend>();
  readonly #prepared = new WeakSet<pg.PoolClient>();

  constructor(
    appPool: pg.Pool,
    private readonly schema: string,
    onError: (error: unknown) => void,
  ) {
    const inTransaction = new CheckedConnection(
      asPool({ query: (text, values) => appPool.query(this.#qualified(text), values) }),
    );
    this.#pool = poolBeside(appPool, { max: CONNECTIONS, query_timeout: QUERY_TIMEOUT, types: TYPES });
    this.#connection = new CheckedConnection(
      asPool({ connect: () => this.#connect(), query: (text, values) => this.#query(text, values) }),
    );
    this.#connection.on('error', onError).on('listenerinvalidated', () => {
      for (const backend of this.#waiting) {
        void Promise.all([backend.disconnectBlocking(), backend.reconnectBlocking()]);
      }
    });
    this.forPublishers = (name, options) => new PostgresQueueBackend(inTransaction, name, options, false);
    this.forWorkers = (name, options, { withBlockingConnection } = {}) => {
      const backend = new PostgresQueueBackend(this.#connection, name, options, false);
      if (withBlockingConnection) this.#waiting.add(backend);
      return backend;
    };
  }

  /** For a worker that has closed. */
  forget(backend: PostgresQueueBackend): void {
    this.#waiting.delete(backend);
  }

  /** The library can ask only about a queue whose name is known. */
  async count(): Promise<{ queue: string; waiting: number; failed: number }[]> {
    const sql = `SELECT queue, count(*) FILTER (WHERE state <> 'failed')::int AS waiting, count(*) FILTER (WHERE state = 'failed')::int AS failed
      FROM job WHERE state <> 'completed' GROUP BY queue ORDER BY queue`;
    return (await this.#query(sql)).rows;
  }

  /** The latest first. */
  async failed(
    { queue, id }: { queue?: string; id?: string },
    limit: number,
  ): Promise<{ queue: string; id: string }[]> {
    const sql = `SELECT queue, id FROM job WHERE state = 'failed' AND queue = coalesce($1, queue) AND id = coalesce($2, id)
      ORDER BY finished_at_ms DESC LIMIT $3`;
    return (await this.#query(sql, [queue, id, limit])).rows;
  }

  /** The library's retry leaves these, so the job would fail again without a call. */
  async forgetCrashes(queue: string, id: string): Promise<void> {
    const sql = `UPDATE job SET stalled_count = 0, deferred_failure = NULL WHERE queue = $1 AND id = $2 AND state = 'failed'`;
    await this.#query(sql, [queue, id]);
  }

  async close(): Promise<void> {
    await Promise.all([this.#connection.close(), endPool(this.#pool)]);
  }

  /** The function sets its own `search_path`, so that of the app's statements stays as it is. */
  #qualified(text: string): string {
    if (ADD_JOB.test(text)) return text.replace(ADD_JOB, `SELECT "${this.schema}".add_job(`);
    throw new MvcError(
      'MVC_ILLEGAL_STATE',
      'This version of bullmq adds jobs in a way that @mvc/postgres does not know.',
    );
  }

  async #connect(): Promise<pg.PoolClient> {
    let client: pg.PoolClient | undefined;
    try {
      client = await this.#pool.connect();
      if (this.#prepared.has(client)) return client;
      // Every worker that waits has a listener on one of them.
      client.setMaxListeners(0);
      await client.query(`SET search_path TO "${this.schema}"; SET default_transaction_isolation TO 'read committed'`);
      this.#prepared.add(client);
      return client;
    } catch (error) {
      client?.release(true);
      await sleep(FAILURE_PAUSE);
      throw error;
    }
  }

  async #query(text: string, values?: unknown[]): Promise<pg.QueryResult> {
    const client = await this.#connect();
    try {
      const result = await client.query(text, values);
      client.release();
      return result;
    } catch (error) {
      client.release(true);
      await sleep(FAILURE_PAUSE);
      throw error;
    }
  }
}

function asPool(parts: {
  connect?(): Promise<pg.PoolClient>;
  query(text: string, values?: unknown[]): Promise<unknown>;
}): PgPool {
  const refuse = (): never => {
    throw new MvcError('MVC_ILLEGAL_STATE', 'A publisher has no connection of its own.');
  };
  return { connect: refuse, end: async () => {}, on() {}, ...parts } as unknown as PgPool;
}
