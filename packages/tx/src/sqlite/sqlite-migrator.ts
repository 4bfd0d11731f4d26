import { createHash } from 'node:crypto';
import { type ApplicationContext, messageOf, Migrator } from '@mvc/core';
import { badMigration, readMigrationFiles } from '../migration-files.js';

/** The part of a better-sqlite3 `Database` that migrations need. */
export interface MigratedDatabase {
  /** Runs several statements. */
  exec(sql: string): unknown;
  /** Makes one statement, to be run with values. */
  prepare(sql: string): { all(...values: unknown[]): unknown[]; run(...values: unknown[]): unknown };
  /** Whether a transaction is open. */
  readonly inTransaction: boolean;
}

interface Migration {
  readonly version: number;
  readonly file: string;
  readonly checksum: string;
}

const TABLE =
  'CREATE TABLE IF NOT EXISTS mvc_migrations_v1 (version integer PRIMARY KEY, file text NOT NULL, checksum text NOT NULL)';

/**
 * Applies the files of a folder, such as `001-notes.sql`, to a SQLite database in the order of their numbers. As a bean,
 * it does so when it starts, and for `mvc migrate`.
 */
export class SqliteMigrator extends Migrator {
  /** Those of its start, which `mvc migrate` is yet to be told of. */
  #applied: string[] = [];

  constructor(
    private readonly database: MigratedDatabase,
    private readonly folder: string,
  ) {
    super();
  }

  setApplicationContext({ isInspecting }: ApplicationContext): void {
    if (!isInspecting) this.#applied = this.#applyPending();
  }

  async migrate(): Promise<string[]> {
    return [...this.#applied.splice(0), ...this.#applyPending()];
  }

  /** All or none are applied. Foreign keys are checked at the end, or making a table anew would delete the rows that refer to it. */
  #applyPending(): string[] {
    const { database } = this;
    const files = readMigrationFiles(this.folder).map((each) => ({
      ...each,
      checksum: createHash('sha256').update(each.sql).digest('hex'),
    }));
    const [{ foreign_keys: wereOn }] = database.prepare('PRAGMA foreign_keys').all() as [{ foreign_keys: number }];
    try {
      database.exec(`PRAGMA foreign_keys = OFF; BEGIN IMMEDIATE; ${TABLE}`);
      const pending = pendingOf(files, database.prepare('SELECT * FROM mvc_migrations_v1').all() as Migration[]);
      for (const migration of pending) this.#apply(migration);
      if (wereOn && pending.length > 0 && database.prepare('PRAGMA foreign_key_check').all().length > 0) {
        throw badMigration('The new migrations leave rows whose foreign key refers to nothing, so none was applied.');
      }
      database.exec('COMMIT');
      return pending.map(({ file }) => file);
    } finally {
      if (database.inTransaction) database.exec('ROLLBACK');
      database.exec(`PRAGMA foreign_keys = ${Number(wereOn)}`);
    }
  }

  #apply({ version, file, checksum, sql }: Migration & { sql: string }): void {
    try {
      this.database.exec(sql);
    } catch (cause) {
      throw badMigration(`The migration ${file} failed: ${messageOf(cause)}`);
    }
    if (!this.database.inTransaction) {
      throw badMigration(`The migration ${file} has ended the transaction that it runs in.`);
    }
    this.database.prepare('INSERT INTO mvc_migrations_v1 VALUES (?, ?, ?)').run(version, file, checksum);
  }
}

function pendingOf<T extends Migration>(files: readonly T[], applied: readonly Migration[]): T[] {
  const latest = Math.max(-1, ...applied.map(({ version }) => version));
  return files.filter(({ version, file, checksum }) => {
    const known = applied.find((each) => each.version === version);
    if (known && known.checksum !== checksum) {
      throw badMigration(`${file} has changed since it was applied. Add a new file instead.`);
    }
    if (!known && version < latest) {
      throw badMigration(`${file} is new, but a later one has been applied. Give it a higher number.`);
    }
    return !known;
  });
}
