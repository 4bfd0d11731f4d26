import { setTimeout as sleep } from 'node:timers/promises';
import { MvcError } from '@mvc/core';
import { Settings } from './settings.js';

import pg from 'pg';

/** Milliseconds that a server gets to report its own time-out, before it is taken to have frozen. */
const PATIENCE = 5000;
const END_TIMEOUT = 2000;

/** The app's pool. */
export function createPool(url: string, settings: Settings): pg.Pool {
  // With a blank one, pg would connect to whatever database its defaults name. The text may hold a password.
  if (!/^(postgres(ql)?:\/\/|socket:|\/)/.test(url)) {
    throw new MvcError(
      'MVC_BAD_SETTING',
      'postgres.url must have the form postgres://user:password@host:port/database.',
    );
  }
  const { poolSize, connectTimeout, statementTimeout, idleInTransactionTimeout } = settings;
  return newPool({
    connectionString: url,
    max: poolSize,
    connectionTimeoutMillis: connectTimeout,
    statement_timeout: statementTimeout || undefined,
    query_timeout: statementTimeout ? statementTimeout + PATIENCE : undefined,
    idle_in_transaction_session_timeout: idleInTransactionTimeout || undefined,
  });
}

/**
 * More connections to the database of a pool, which may be one that the app has declared in place of ours. They take
 * part in no transaction, and do not wait behind the app's queries.
 */
export function poolBeside({ options }: pg.Pool, changes: pg.PoolConfig): pg.Pool {
  // The pool hides the password from a spread.
  const { password, connectionTimeoutMillis = PATIENCE } = options;
  return newPool({ ...options, password, connectionTimeoutMillis, min: 0, ...changes });
}

/** A connection that is never given back, or whose server has frozen, must not keep the app from closing. */
export async function endPool(pool: pg.Pool): Promise<void> {
  if (pool.ending) return;
  const open = clients.get(pool) ?? new Set();
  // The pool does not wait until the server has closed its side.
  const ends = Array.from(open, (client) => new Promise((resolve) => client.once('end', resolve)));
  const timer = new AbortController();
  await Promise.race([Promise.all([pool.end(), ...ends]), sleep(END_TIMEOUT, undefined, { signal: timer.signal })]);
  timer.abort();
  for (const client of open) client.connection.stream.destroy();
}

const clients = new WeakMap<pg.Pool, Set<pg.Client>>();

function newPool(config: pg.PoolConfig): pg.Pool {
  const pool = new pg.Pool({ keepAlive: true, keepAliveInitialDelayMillis: 10_000, ...config });
  const open = new Set<pg.Client>();
  clients.set(pool, open);
  // With no listener, a connection that the server closes would end the process. Its next query fails with the reason.
  pool.on('error', ignore);
  pool.on('connect', (given) => {
    const client = given as unknown as pg.Client;
    open.add(client);
    client.on('error', ignore).once('end', () => open.delete(client));
  });
  return pool;
}

function ignore(): void {}
