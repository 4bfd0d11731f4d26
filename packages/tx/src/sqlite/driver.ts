import { wrapMethod } from '../wrap-method.js';

/** The members of a better-sqlite3 `Database` that the manager uses. */
export interface SqliteDatabase {
  /** Whether the connection has an open transaction. */
  readonly inTransaction: boolean;
  exec(sql: string): unknown;
  prepare(sql: string): unknown;
}

export interface Statement {
  readonly database: SqliteDatabase;
  readonly source: string;
  /** Whether it has an iterator that is open. */
  readonly busy: boolean;
}

/** Stands around each execution of SQL. `statement` is absent for `exec`. */
export type Observer = (sql: string, run: () => unknown, statement?: Statement) => unknown;

const observers = new WeakMap<SqliteDatabase, Observer>();
const wrapped = new WeakSet<object>();

/**
 * better-sqlite3 has no hook for a rollback or a savepoint. Statements may have been prepared before the manager
 * was made, so their prototype is wrapped. Those of a database with no manager run as they did.
 */
export function observeStatements(database: SqliteDatabase, observer: Observer): void {
  if (observers.has(database)) return;
  observers.set(database, observer);
  wrapMethod(database, 'exec', (exec, args) => observer(String(args[0]), () => exec(...args)));

  const prototype = Object.getPrototypeOf(database.prepare('SELECT 1')) as Statement;
  if (wrapped.has(prototype)) return;
  wrapped.add(prototype);
  for (const name of ['run', 'get', 'all', 'iterate']) {
    wrapMethod(prototype, name, (run, args, statement) => {
      const observe = observers.get(statement.database);
      return observe ? observe(statement.source, () => run(...args), statement) : run(...args);
    });
  }
}
