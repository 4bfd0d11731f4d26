import type { Awaitable } from '@mvc/core';
import { afterFailedStatement } from './errors.js';

/** One transaction that has begun in a database. The manager calls `commit` or `rollback` once, when no query is running. */
export interface TransactionSession<Client = unknown> {
  /** What runs queries in this transaction. */
  readonly client: Client;
  /**
   * Commits, and gives the connection back. If the database refuses, throw its error with the SQLSTATE, or an
   * `UnexpectedRollbackException`. After any other error, the outcome counts as unknown.
   */
  commit(): Awaitable<unknown>;
  /** Rolls back, and gives the connection back. */
  rollback(): Awaitable<unknown>;
  /** Begins a savepoint, whose `name` is safe in SQL. Without this method, the propagation `nested` is refused. */
  savepoint?(name: string): Awaitable<Pick<TransactionSession, 'commit' | 'rollback'>>;
}

export type Savepoint = Pick<TransactionSession, 'commit' | 'rollback'>;

export type Run = (sql: string) => Promise<unknown>;

/** `beforeUndo` frees the connection for a rollback. */
export async function sqlSavepoint(run: Run, name: string, beforeUndo?: () => void): Promise<Savepoint> {
  await run(`SAVEPOINT ${name}`);
  const rollback = async (): Promise<void> => {
    beforeUndo?.();
    await run(`ROLLBACK TO SAVEPOINT ${name}`);
    await run(`RELEASE SAVEPOINT ${name}`);
  };
  const commit = async (): Promise<void> => {
    try {
      await run(`RELEASE SAVEPOINT ${name}`);
    } catch (error) {
      await rollback();
      throw afterFailedStatement(error);
    }
  };
  return { commit, rollback };
}
