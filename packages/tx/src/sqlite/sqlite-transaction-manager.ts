import { type BeanMethod, isPromise, MvcError } from '@mvc/core';
import type { Work } from '../call.js';
import { alreadyEnded, IllegalTransactionStateException } from '../errors.js';
import { currentFrame, type Frame } from '../frames.js';
import type { TransactionOptions } from '../options.js';
import type { Savepoint, TransactionSession } from '../session.js';
import { ignore } from '../steps.js';
import { type ManagerOptions, type TransactionalMark, TransactionManager } from '../transaction-manager.js';
import type { Transaction } from '../transaction.js';
import type { Unit } from '../unit.js';
import { observeStatements, type SqliteDatabase } from './driver.js';
import { SqliteUnit } from './sqlite-unit.js';

const CAUSE = 'better-sqlite3 has one connection, so other requests would write into its transaction while it waits.';

/**
 * Manages transactions for better-sqlite3. Transactional methods must be synchronous. They use the `Database` in the
 * usual way.
 */
export class SqliteTransactionManager extends TransactionManager<SqliteDatabase> {
  readonly #database: SqliteDatabase;

  constructor(database: SqliteDatabase, options: Pick<ManagerOptions, 'afterBegin'> = {}) {
    super(database, options);
    this.#database = database;
    observeStatements(database, (sql, run, statement) => {
      const frame = currentFrame(database);
      if (frame?.isLaterWork) throw alreadyEnded();
      const transaction = this.transactionOf(frame);
      return transaction ? (transaction.unit as SqliteUnit).execute(transaction, sql, run, statement) : run();
    });
  }

  /** @internal */
  protected override get isAlwaysSerializable(): boolean {
    return true;
  }

  /** One that may write takes the write lock at once, so that what it reads stays true beside other processes. */
  protected doBegin({ readOnly }: TransactionOptions): TransactionSession<SqliteDatabase> {
    const database = this.#database;
    const ending = (sql: string, isWhole: boolean) => (): void => {
      if (readOnly && isWhole) database.exec('PRAGMA query_only = OFF');
      if (database.inTransaction) database.exec(sql);
    };
    const savepoint = (name: string): Savepoint => {
      database.exec(`SAVEPOINT ${name}`);
      return {
        commit: ending(`RELEASE ${name}`, false),
        rollback: ending(`ROLLBACK TO ${name}; RELEASE ${name}`, false),
      };
    };
    database.exec(readOnly ? 'BEGIN; PRAGMA query_only = ON' : 'BEGIN IMMEDIATE');
    return { client: database, savepoint, commit: ending('COMMIT', true), rollback: ending('ROLLBACK', true) };
  }

  /** @internal */
  protected override newUnit(options: TransactionOptions): Unit {
    const session = this.doBegin(options);
    return new SqliteUnit(session, session);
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
    const atOnce = (value: unknown): unknown => {
      if (!isPromise(value)) return value;
      value.then(undefined, ignore);
      throw refusal();
    };
    const run: Work['run'] = (status) => {
      if (work.isAsync) throw refusal();
      if (status.isNewTransaction) atOnce(this.afterBegin?.(work.options));
      return atOnce(work.run(status));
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
