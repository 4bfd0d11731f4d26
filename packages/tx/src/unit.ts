import type { Awaitable } from '@mvc/core';

/** The database's side of one transaction, or of one savepoint. */
export interface Unit {
  /** Whether ending it means waiting for the database. */
  readonly needsWaiting: boolean;
  savepoint(): Unit;
  /** If it throws an `UnexpectedRollbackException`, the work is known to be undone. */
  commit(): Awaitable<void>;
  rollback(): Awaitable<void>;
  /** Resolves when the queries that have been made so far have ended. */
  idle?(): Promise<void>;
  /** Refuses the queries that have not begun, and soon stops waiting for the database. */
  interrupt?(): void;
}
