import { afterFailedStatement, IllegalTransactionStateException, UnexpectedRollbackException } from '../errors.js';
import type { Savepoint, TransactionSession } from '../session.js';
import { SqlSavepoints } from '../sql-savepoints.js';
import type { Transaction } from '../transaction.js';
import type { Unit } from '../unit.js';
import type { SqliteDatabase, Statement } from './driver.js';

/** A transaction or a savepoint of better-sqlite3, which has begun. */
export class SqliteUnit implements Unit {
  readonly needsWaiting = false;
  /** While one is open, the connection can neither commit nor roll back. */
  readonly #iterators = new Map<Statement, Iterator<unknown>>();
  /** `database.transaction` makes such. */
  readonly #savepoints = new SqlSavepoints();

  constructor(
    private readonly session: TransactionSession<SqliteDatabase>,
    /** The session itself, or a savepoint of it. Nothing here gives a promise. */
    private readonly part: Savepoint,
  ) {}

  /** Runs a statement of the code in `transaction`, whose unit this is. */
  execute(transaction: Transaction, sql: string, run: () => unknown, statement?: Statement): unknown {
    // Some errors, such as a full disk, make SQLite roll the whole transaction back by itself.
    if (!this.session.client.inTransaction) {
      throw new IllegalTransactionStateException(
        'SQLite has already ended this transaction, as after a failed INSERT OR ROLLBACK. This statement would commit by itself.',
      );
    }
    const result = run();
    if (statement?.busy) this.#iterators.set(statement, result as Iterator<unknown>);
    this.#savepoints.follow(transaction, sql);
    return result;
  }

  savepoint(): SqliteUnit {
    return new SqliteUnit(this.session, this.session.savepoint?.('mvc') as Savepoint);
  }

  commit(): void {
    if ([...this.#iterators.keys()].some(({ busy }) => busy)) {
      this.rollback();
      throw new UnexpectedRollbackException('an iterator was still open. Read it inside the transaction, or use all()');
    }
    if (!this.session.client.inTransaction) {
      this.rollback();
      throw afterFailedStatement();
    }
    try {
      void this.part.commit();
    } catch (cause) {
      this.rollback();
      throw new UnexpectedRollbackException(`SQLite refused the commit: ${(cause as Error).message}`, cause);
    }
  }

  rollback(): void {
    for (const iterator of this.#iterators.values()) iterator.return?.();
    void this.part.rollback();
  }
}
