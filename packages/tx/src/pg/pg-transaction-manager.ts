import { MvcError } from '@mvc/core';
import { acquireFor } from '../acquire.js';
import { alreadyEnded } from '../errors.js';
import { currentFrame, type Frame, transactionToUse } from '../frames.js';
import type { TransactionOptions } from '../options.js';
import type { TransactionSession } from '../session.js';
import type { Transaction } from '../transaction.js';
import { type ManagerOptions, TransactionManager } from '../transaction-manager.js';
import { callKeepingContext, keepingContext } from './async-context.js';
import { type Connect, type ConnectCallback, type Escaping, type PgClient, takeClient } from './driver.js';
import { refusingInTransactions } from './own-client.js';
import { beginSession } from './pg-session.js';
import { SharedClient } from './shared-client.js';

/** The members of a `pg` `Pool` that the manager uses. */
export interface PgPool {
  /** The number of connections. The manager uses it only to tell a `Pool` from a `Client`. */
  readonly totalCount: number;
  /** Takes a connection. The manager replaces this method with one that uses the current transaction. */
  connect(): Promise<unknown>;
  /** Runs a query. The manager replaces this method with one that uses the current transaction. */
  query(...args: never[]): unknown;
  /** The manager listens for `error`, so that the loss of an idle connection is logged and does not end the process. */
  on(event: 'error', listener: (error: Error) => void): unknown;
}

/** The pools that follow transactions, each with its own `connect`. A live refresh may make a second manager for one. */
const followed = new WeakMap<PgPool, Connect>();

/**
 * Manages transactions for a `pg` pool. The pool's own queries then run in the current transaction, and so do those of
 * any library that uses the pool, such as Kysely or Drizzle. A transaction takes its connection at its first query.
 *
 * @example
 * ```ts
 * const manager = bean(PgTransactionManager, { inject: [Pool] });
 * ```
 */
export class PgTransactionManager extends TransactionManager {
  readonly #connect: Connect;

  constructor(pool: PgPool, options: ManagerOptions = {}) {
    if (typeof pool?.totalCount !== 'number') {
      throw new MvcError('MVC_BAD_SETTING', 'PgTransactionManager needs a Pool of the pg library.');
    }
    super(pool, options);
    this.#connect = followed.get(pool) ?? this.#follow(pool);
  }

  protected doBegin(options: TransactionOptions, signal: AbortSignal): Promise<TransactionSession> {
    return beginSession(this.#connect, options, signal);
  }

  #follow(pool: PgPool): Connect {
    const isInTransaction = (): boolean => currentFrame(pool)?.transaction !== undefined;
    const ownConnect = refusingInTransactions(keepingContext(pool.connect.bind(pool)), isInTransaction);
    const ownQuery = pool.query.bind(pool) as (...args: unknown[]) => unknown;
    const escaping = (pool as PgPool & { Client: { prototype: Escaping } }).Client.prototype;
    const current = (): Transaction | undefined => transactionToUse(pool);
    const take = async (frame: Frame): Promise<PgClient> => {
      const { transaction } = frame;
      if (!transaction) return acquireFor(frame, this.acquireTimeout, takeClient(ownConnect), (late) => late.release());
      if (transaction.hasEnded) throw alreadyEnded();
      return new SharedClient(transaction, current, escaping, true) as unknown as PgClient;
    };

    const connect = (callback?: ConnectCallback): unknown => {
      const frame = currentFrame(pool);
      if (!frame?.transaction && !frame?.isBlockingConnection) {
        return callback ? ownConnect(callback) : takeClient(ownConnect);
      }
      if (!callback) return take(frame);
      return void take(frame).then((client) => callback(undefined, client, (error) => client.release(error)), callback);
    };
    const query = (...args: unknown[]): unknown => {
      const transaction = current();
      return transaction
        ? new SharedClient(transaction, current, escaping, false).query(...args)
        : callKeepingContext(ownQuery, args);
    };
    Object.defineProperties(pool, {
      connect: { value: connect, configurable: true, writable: true },
      query: { value: query, configurable: true, writable: true },
    });
    // With no listener, an idle connection that the server closes would end the process.
    pool.on('error', (err) => {
      // The pool has put the whole client on it, with the key that cancels its queries.
      Object.defineProperty(err, 'client', { enumerable: false });
      this.logger.warn({ err }, 'An idle database connection was lost');
    });
    followed.set(pool, ownConnect);
    return ownConnect;
  }
}
