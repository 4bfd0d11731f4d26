import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Bean, Component, PreDestroy, property } from '@mvc/core';
import { SqliteTransactionManager } from '@mvc/tx';
import Sqlite from 'better-sqlite3';
import { migrate, MIGRATIONS } from './migrations.js';
import { seed } from './seed.js';

const DEFAULT_FILE = fileURLToPath(new URL('../../data/library.db', import.meta.url));

/** The library's SQLite file. Values reach it only as parameters, never as part of the SQL. */
@Component({ inject: [property('library.database', { type: String, default: '' })] })
export class Database {
  readonly #connection: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement>();

  constructor(file: string) {
    this.#connection = open(file || DEFAULT_FILE);
  }

  all<Row>(sql: string, ...parameters: unknown[]): Row[] {
    return this.#prepared(sql).all(...parameters) as Row[];
  }

  get<Row>(sql: string, ...parameters: unknown[]): Row | undefined {
    return this.#prepared(sql).get(...parameters) as Row | undefined;
  }

  run(sql: string, ...parameters: unknown[]): Sqlite.RunResult {
    return this.#prepared(sql).run(...parameters);
  }

  /** Its transactions hold the write lock throughout, so what they read stays true, even beside other processes. */
  @Bean(SqliteTransactionManager)
  transactionManager(): SqliteTransactionManager {
    return new SqliteTransactionManager(this.#connection);
  }

  @PreDestroy()
  close(): void {
    this.#connection.close();
  }

  #prepared(sql: string): Sqlite.Statement {
    const statement = this.#statements.get(sql) ?? this.#connection.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}

function open(file: string): Sqlite.Database {
  let connection: Sqlite.Database | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true });
    const opened = (connection = new Sqlite(file));
    opened.pragma('foreign_keys = ON');
    migrate(opened, MIGRATIONS, () => seed(opened));
    // This changes the file, so it waits until the file is known to be ours.
    opened.pragma('journal_mode = WAL');
    return opened;
  } catch (cause) {
    connection?.close();
    throw new Error(`The database ${file} (LIBRARY_DATABASE) cannot be used. ${(cause as Error).message}`, { cause });
  }
}
