import { type BeanMethod, MvcError } from '@mvc/core';
import type { Work } from '../call.js';
import { IllegalTransactionStateException } from '../errors.js';
import { currentFrame, type Frame } from '../frames.js';
import type { TransactionOptions } from '../options.js';
import { ignore, isThenable } from '../steps.js';
import type { Transaction } from '../transaction.js';
import { type TransactionalMark, TransactionManager } from '../transaction-manager.js';
import type { Unit } from '../unit.js';
import { observeStatements, type SqliteDatabase } from './driver.js';
import { SqliteUnit } from './sqlite-unit.js';

const CAUSE = 'better-sqlite3 has one connection, so other requests would write into its transaction while it waits.';

/**
 * Manages transactions for better-sqlite3. Transactional methods must be synchronous. They use the `Database` in the
 * usual way.
 */
export class SqliteTransactionManager extends TransactionManager {
  readonly #database: SqliteDatabase;

  constructor(database: SqliteDatabase) {
    super(database, {});
    this.#database = database;
    observeStatements(database, (sql, run, statement) => {
      const transaction = this.transactionOf(currentFrame(database));
      return transaction ? (transaction.unit as SqliteUnit).execute(transaction, sql, run, statement) : run();
    });
  }

  /** @internal */
  protected override get isAlwaysSerializable(): boolean {
    return true;
  }

  /** @internal One that may write takes the write lock at once, so that what it reads stays true beside other processes. */
  protected newUnit({ readOnly }: TransactionOptions): Unit {
    const database = this.#database;
    database.exec(readOnly ? 'BEGIN; PRAGMA query_only = ON' : 'BEGIN IMMEDIATE');
    return new SqliteUnit(database, 'COMMIT', 'ROLLBACK', () => readOnly && database.exec('PRAGMA query_only = OFF'));
  }

  /** @internal */
  protected override checkMethod(method: BeanMethod, { options: { propagation } }: TransactionalMark): void {
    if (!method.isAsync || propagation === 'notSupported' || propagation === 'never') return;
    throw new MvcError(
      'MVC_BAD_DEFINITION',
      `${method.toString()} is async, and has @Transactional. ${CAUSE} Make it synchronous.`,
    );
  }

  /** @internal */
  protected override adapt(work: Work): Work {
    const refusal = (): Error =>
      new IllegalTransactionStateException(`${work.name} gives a promise in a transaction. ${CAUSE}`);
    const run: Work['run'] = (status) => {
      if (work.isAsync) throw refusal();
      const value = work.run(status);
      if (!isThenable(value)) return value;
      value.then(undefined, ignore);
      throw refusal();
    };
    return { ...work, run };
  }

  /** @internal Nothing can be late for a synchronous transaction. What comes after it is simply outside. */
  protected override transactionOf(frame: Frame | undefined): Transaction | undefined {
    return frame?.transaction?.hasEnded ? undefined : frame?.transaction;
  }

  /** @internal */
  protected override checkSuspension({ name, options }: Work): void {
    throw new IllegalTransactionStateException(
      `${name} has the propagation ${options.propagation}, and better-sqlite3's one connection cannot set a transaction aside.`,
    );
  }
}
