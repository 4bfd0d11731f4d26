/** How a transaction has ended. It is `unknown` when the database's answer to the commit was lost. */
export type TransactionOutcome = 'committed' | 'rolledBack' | 'unknown';

/** The transaction that the calling code is in, for libraries that do not depend on a database. */
export interface CurrentTransaction {
  /** The same object for all code in one transaction, its savepoints included. */
  readonly identity: object;
  /** When it began, by `performance.now()`. */
  readonly startedAt: number;
  /**
   * Calls back once it has ended, outside it, and its caller waits for that. The outcome is `rolledBack` also when only
   * the savepoint of the calling code was. With `first`, it comes before every listener, as an eviction must.
   */
  afterCompletion(callback: (outcome: TransactionOutcome) => unknown, options?: { readonly first?: boolean }): void;
}
