import { randomBytes } from 'node:crypto';
import { MvcError, type ScheduleClaim, type ScheduledRun, ScheduleLock } from '@mvc/core';
import { endPool, poolBeside } from './pools.js';
import { Settings } from './settings.js';
import type pg from 'pg';

/** Milliseconds between the signs of life of a process that is running a task. */
const HEARTBEAT = 500;
/** Milliseconds that a process has to connect again, when its connection has gone. A killed one holds its task that long. */
const RECONNECT_TIME = 2000;
/** Milliseconds by which a process's clock may be ahead. A later due time would block the others until it comes. */
const MAX_LEAD = 60_000;

/** Version 1. One row for each task: its latest due time, and the process that is running it, if any. */
export function scheduleTable(schema: string): string {
  return `CREATE TABLE IF NOT EXISTS "${schema}".schedule (
    task text PRIMARY KEY,
    version integer NOT NULL DEFAULT 1,
    due bigint NOT NULL,
    holder bigint,
    seen_at timestamptz NOT NULL
  )`;
}

interface Run extends ScheduledRun {
  readonly lost: AbortController;
  confirmedAt: number;
}

/**
 * A row gives each due time to one process. While its run lasts, that process renews the row. It also keeps an advisory
 * lock on its own key, which the server frees when the process dies, so that the others need not wait for the lease.
 */
export class PostgresScheduleLock extends ScheduleLock {
  readonly #pool: pg.Pool;
  readonly #table: string;
  readonly #lease: number;
  readonly #key = randomBytes(8).readBigInt64BE().toString();
  readonly #runs = new Map<string, Run>();
  /** The tasks that are being claimed, or are running. */
  readonly #busy = new Set<string>();
  readonly #present = new WeakSet<pg.PoolClient>();
  #heartbeat: NodeJS.Timeout | undefined;
  #isRenewing = false;

  constructor(pool: pg.Pool, { schema, lease }: Settings) {
    super();
    const limit = Math.min(5000, lease / 2);
    this.#pool = poolBeside(pool, {
      max: 1,
      idleTimeoutMillis: 0,
      maxUses: Infinity,
      maxLifetimeSeconds: 0,
      query_timeout: limit,
    });
    this.#table = `"${schema}".schedule`;
    this.#lease = lease;
  }

  async claim(wanted: ScheduledRun): Promise<ScheduleClaim | undefined> {
    const { task } = wanted;
    if (this.#busy.has(task)) return undefined;
    this.#busy.add(task);
    const run = { ...wanted, lost: new AbortController(), confirmedAt: performance.now() };
    try {
      if (await this.#take(wanted)) this.#runs.set(task, run);
    } finally {
      if (!this.#runs.has(task)) this.#busy.delete(task);
    }
    if (!this.#runs.has(task)) return undefined;
    this.#heartbeat ??= setInterval(() => this.#beat(), HEARTBEAT).unref();
    return { signal: run.lost.signal, release: () => this.#release(run) };
  }

  destroy(): Promise<void> {
    clearInterval(this.#heartbeat);
    return endPool(this.#pool);
  }

  /** Silence counts only from the server's start, so that a holder can outlast a restart. */
  async #take({ task, due, pause }: ScheduledRun): Promise<boolean> {
    const silence = `clock_timestamp() - greatest(last.seen_at, pg_postmaster_start_time())`;
    const { rows } = await this.#query<{ isAhead: boolean; isTaken: boolean }>(
      `WITH clock AS (SELECT $2::bigint > extract(epoch FROM clock_timestamp()) * 1000 + ${MAX_LEAD} AS "isAhead"),
       taken AS (
         INSERT INTO ${this.#table} AS last (task, due, holder, seen_at)
         SELECT $1::text, $2::bigint, $3::bigint, clock_timestamp() FROM clock WHERE NOT "isAhead"
         ON CONFLICT (task) DO UPDATE SET due = $2, holder = $3, seen_at = clock_timestamp()
         WHERE CASE
           WHEN last.holder = $3 THEN last.due <= $2
           WHEN last.due >= $2 THEN false
           WHEN last.holder IS NULL THEN $4::float8 = 0 OR clock_timestamp() - last.seen_at >= $4::float8 * interval '1 ms'
           WHEN ${silence} > ${this.#lease} * interval '1 ms' THEN true
           WHEN ${silence} > ${RECONNECT_TIME} * interval '1 ms' THEN pg_try_advisory_xact_lock(last.holder)
           ELSE false
         END
         RETURNING task
       )
       SELECT "isAhead", EXISTS (SELECT FROM taken) AS "isTaken" FROM clock`,
      // A timer may fire a millisecond early.
      [task, due, this.#key, Math.max(0, pause - 5)],
    );
    if (!rows[0]?.isAhead) return rows[0]?.isTaken === true;
    throw new MvcError(
      'MVC_ILLEGAL_STATE',
      `This process's clock is more than ${MAX_LEAD} ms ahead of the database's.`,
    );
  }

  #beat(): void {
    for (const { confirmedAt, lost } of this.#runs.values()) {
      if (performance.now() - confirmedAt > this.#lease) lost.abort(takenOver());
    }
    if (this.#isRenewing) return;
    this.#isRenewing = true;
    // After a failure, the next beat tries again.
    void this.#renew()
      .catch(() => {})
      .finally(() => (this.#isRenewing = false));
  }

  /** It also frees the rows that are still marked as ours, because a release or the answer to a claim was lost. */
  async #renew(): Promise<void> {
    const [runs, startedAt] = [[...this.#runs.values()], performance.now()];
    const { rows } = await this.#query<{ task: string }>(
      `UPDATE ${this.#table} SET seen_at = clock_timestamp(), holder = CASE WHEN task = ANY($2) THEN holder END WHERE holder = $1 RETURNING task`,
      () => [this.#key, [...this.#busy]],
    );
    for (const run of runs.filter((each) => this.#runs.get(each.task) === each)) {
      if (rows.some(({ task }) => task === run.task)) run.confirmedAt = startedAt;
      else run.lost.abort(takenOver());
    }
    if (this.#busy.size > 0 || rows.length > 0) return;
    clearInterval(this.#heartbeat);
    this.#heartbeat = undefined;
  }

  /** If it fails, the heartbeat frees the row. */
  async #release({ task }: Run): Promise<void> {
    this.#runs.delete(task);
    const sql = `UPDATE ${this.#table} SET holder = NULL, seen_at = clock_timestamp() WHERE task = $1 AND holder = $2`;
    await this.#query(sql, [task, this.#key]).catch(() => {});
    this.#busy.delete(task);
  }

  /** There is one connection, so statements run in turn. A function gives the values when that turn has come. */
  async #query<Row extends object>(sql: string, values: unknown[] | (() => unknown[])): Promise<pg.QueryResult<Row>> {
    const client = await this.#pool.connect();
    try {
      if (!this.#present.has(client)) {
        // An earlier connection of ours may not have ended yet, so the lock is shared.
        await client.query(
          `SET default_transaction_isolation TO 'read committed'; SELECT pg_advisory_lock_shared('${this.#key}'::bigint)`,
        );
        this.#present.add(client);
      }
      const result = await client.query<Row>(sql, typeof values === 'function' ? values() : values);
      client.release();
      return result;
    } catch (error) {
      client.release(true);
      throw error;
    }
  }
}

function takenOver(): Error {
  return new DOMException('The lock of the scheduled task is lost, so another process may run it.', 'AbortError');
}
