import { type AbstractClass, MvcError, requireKnownOptions, requireWholeNumber } from '@mvc/core';

const PROPAGATIONS = ['required', 'requiresNew', 'nested', 'supports', 'notSupported', 'mandatory', 'never'] as const;

/** From the weakest to the strongest, each with its name in SQL. */
const ISOLATIONS = {
  readUncommitted: 'READ UNCOMMITTED',
  readCommitted: 'READ COMMITTED',
  repeatableRead: 'REPEATABLE READ',
  serializable: 'SERIALIZABLE',
};

/**
 * What a call does when its caller has a transaction, and when it has none.
 * - `required` joins the transaction, or begins one.
 * - `requiresNew` always begins one of its own, on another connection.
 * - `nested` makes a savepoint in the transaction, or begins one.
 * - `supports` joins the transaction, or runs without one.
 * - `notSupported` always runs without one.
 * - `mandatory` joins the transaction, and throws when there is none.
 * - `never` throws when there is one.
 */
export type Propagation = 'required' | 'requiresNew' | 'nested' | 'supports' | 'notSupported' | 'mandatory' | 'never';

/** SQL's isolation levels. */
export type Isolation = 'readUncommitted' | 'readCommitted' | 'repeatableRead' | 'serializable';

/** How a call takes part in transactions. `readOnly` and `timeout` apply only when it begins one. */
export interface TransactionOptions {
  /**
   * What the call does about its caller's transaction. Default `required`: it joins that transaction, or begins one if
   * there is none.
   */
  readonly propagation?: Propagation;
  /** The isolation level. Default: the database's own. Joining a transaction of a weaker level is an error. */
  readonly isolation?: Isolation;
  /** With `true`, the database refuses writes. Default false. */
  readonly readOnly?: boolean;
  /**
   * How long the transaction may take, in milliseconds. After that it is rolled back, and the caller gets a
   * `TransactionTimedOutException`. Default: no limit.
   */
  readonly timeout?: number;
  /**
   * After an error of one of these classes, the transaction commits, and the caller still gets the error. Default:
   * none, so every error rolls back.
   */
  readonly noRollbackFor?: readonly AbstractClass[];
}

/** Refuses what the compiler would, for the toolchains that check no types. */
export function checkOptions(options: TransactionOptions, others: readonly string[] = []): void {
  const { propagation = 'required', isolation, timeout = 1, noRollbackFor = [] } = options;
  requireKnownOptions('A transaction', options, [
    'propagation',
    'isolation',
    'readOnly',
    'timeout',
    'noRollbackFor',
    ...others,
  ]);
  requireChoice('propagation', propagation, PROPAGATIONS);
  if (isolation !== undefined) requireChoice('isolation', isolation, Object.keys(ISOLATIONS));
  requireWholeNumber('timeout', timeout);
  if (!Array.isArray(noRollbackFor) || noRollbackFor.some((each) => typeof each !== 'function')) {
    throw new MvcError(
      'MVC_BAD_SETTING',
      'noRollbackFor must be a list of classes. Look for files that import each other.',
    );
  }
}

export function requireChoice(what: string, given: string, known: readonly string[]): void {
  if (known.includes(given)) return;
  throw new MvcError(
    'MVC_BAD_SETTING',
    `There is no ${what} "${given}" for transactions. Use one of ${known.join(', ')}.`,
  );
}

/** A transaction that names no level is taken to have PostgreSQL's default. */
export function isAtLeast(actual: Isolation = 'readCommitted', wanted: Isolation = 'readUncommitted'): boolean {
  const levels = Object.keys(ISOLATIONS);
  return levels.indexOf(actual) >= levels.indexOf(wanted);
}

/** What follows `BEGIN` or `SET TRANSACTION`. It is empty for the defaults. */
export function modesOf({ isolation, readOnly }: TransactionOptions): string {
  return [isolation && `ISOLATION LEVEL ${ISOLATIONS[isolation]}`, readOnly && 'READ ONLY'].filter(Boolean).join(', ');
}
