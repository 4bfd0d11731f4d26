import { afterFailedStatement, endedByQuery, IllegalTransactionStateException } from '../errors.js';
import { modesOf, type TransactionOptions } from '../options.js';
import type { Run } from '../session.js';
import { sqlStateOf } from '../sql-state.js';

/** What has become of a transaction. It is `lost` with its connection. */
export type Standing = 'open' | 'ended' | 'lost';

/** The statements with which the manager sets up, and winds up, a transaction that a library has begun. */
export interface Dialect {
  begin(run: Run, options: TransactionOptions): Promise<void>;
  /** Throws if a commit would not save all of the work. */
  requireWhole(run: Run): Promise<void>;
  /**
   * Present where an error can end the transaction, after which each statement would commit by itself. It is asked after
   * each error, and queries take turns, so that none is on its way then.
   */
  standing?(run: Run): Promise<Standing>;
}

/** PostgreSQL's. Any other database gets these too, and refuses the options that it does not know. */
const STANDARD: Dialect = {
  async begin(run, options) {
    const { timeout } = options;
    await setModes(options, (modes) => run(`SET TRANSACTION ${modes}`));
    // The rollback waits for a running statement, and only the server can stop that.
    if (timeout !== undefined) await honour('timeout', run(`SET LOCAL statement_timeout = ${timeout}`));
  },
  async requireWhole(run) {
    // After a failed statement, PostgreSQL answers COMMIT with a rollback, which these libraries do not report.
    await run('SELECT 1').catch((error: unknown) => {
      throw afterFailedStatement(error);
    });
  },
};

/**
 * Of MySQL and MariaDB. No setting of the session is changed, since a library may take the connection back without a
 * word, as Prisma does after its own time limit.
 */
const MYSQL: Dialect = {
  async begin(run, options) {
    await setModes(options, async (modes) => {
      // They can be set only between transactions. The library's own has done nothing yet.
      for (const sql of ['ROLLBACK', `SET TRANSACTION ${modes}`, 'START TRANSACTION']) await run(sql);
    });
    if (options.timeout !== undefined) {
      throw new IllegalTransactionStateException(
        'MySQL and MariaDB cannot honour the timeout of a transaction: they cannot stop its statements, which would keep their locks. Set max_statement_time or innodb_lock_wait_timeout on the connections.',
      );
    }
    await run('SAVEPOINT mvc_0');
  },
  async requireWhole(run) {
    await run('RELEASE SAVEPOINT mvc_0').catch((error: unknown) => {
      // With this state, the savepoint is gone and the connection is not.
      throw sqlStateOf(error) === '42000' ? endedByQuery() : afterFailedStatement(error);
    });
  },
  // Only inside a transaction is this refused, with that state.
  standing: (run) =>
    run('SET TRANSACTION READ WRITE').then(
      () => 'ended',
      (error: unknown) => (sqlStateOf(error) === '25001' ? 'open' : 'lost'),
    ),
};

/**
 * The first question fails on MySQL, which runs the comment. On PostgreSQL it must neither fail nor read anything, since
 * either would spoil the transaction.
 */
export async function dialectOf(run: Run): Promise<Dialect> {
  const works = (sql: string): Promise<boolean> =>
    run(sql).then(
      () => true,
      () => false,
    );
  if (await works('SAVEPOINT mvc_0 /*! FROM */')) await run('RELEASE SAVEPOINT mvc_0');
  else if (await works('DO 1')) return MYSQL;
  // With a connection that is lost, nothing is known yet.
  else await run('SELECT 1');
  return STANDARD;
}

async function setModes(options: TransactionOptions, set: (modes: string) => Promise<unknown>): Promise<void> {
  const modes = modesOf(options);
  const names = (['isolation', 'readOnly'] as const).filter((name) => options[name]);
  if (modes) await honour(names.join(' and '), set(modes));
}

async function honour(option: string, setting: Promise<unknown>): Promise<void> {
  try {
    await setting;
  } catch (cause) {
    const message = `The database could not set the ${option} of a transaction: ${(cause as Error | undefined)?.message}`;
    throw new IllegalTransactionStateException(message, cause);
  }
}
