import { createHash } from 'node:crypto';
import { MvcError } from '@mvc/core';
import { type MigrationFile, readMigrationFiles } from '@mvc/tx';

/** One migration, with what PostgreSQL's table of them needs. */
export interface SqlFile extends MigrationFile {
  readonly md5: string;
  readonly isTransactional: boolean;
}

const NO_TRANSACTION = /^\s*--\s*no transaction\s*$/im;

export function readSqlFiles(folder: string): SqlFile[] {
  return readMigrationFiles(folder).map((each) => ({
    ...each,
    md5: createHash('md5').update(each.sql).digest('hex'),
    isTransactional: !NO_TRANSACTION.test(each.sql.split('\n', 1)[0] ?? ''),
  }));
}

export function badMigration(message: string, cause?: unknown): MvcError {
  return new MvcError('MVC_BAD_MIGRATION', message, { cause });
}
