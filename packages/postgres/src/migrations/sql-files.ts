import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MvcError } from '@mvc/core';

/** One migration. */
export interface SqlFile {
  readonly version: number;
  readonly file: string;
  readonly sql: string;
  /** The same for every kind of line ending, which a checkout may change. */
  readonly md5: string;
  readonly isTransactional: boolean;
}

const NAME = /^v?(\d+)(?:[._-][\p{L}\p{M}\d ._-]*)?\.sql$/iu;
const UNDO = /\.(undo|down)\./i;
const NO_TRANSACTION = /^\s*--\s*no transaction\s*$/im;

/** The files of a folder, by version. A file that would be left out in silence is an error. */
export function readSqlFiles(folder: string): SqlFile[] {
  const files = namesIn(folder)
    .filter((file) => /\.sql$/i.test(file) && !UNDO.test(file) && !file.startsWith('.'))
    .map((file) => readSqlFile(folder, file))
    .sort((left, right) => left.version - right.version);
  const twin = files.findIndex(({ version }, index) => version === files[index - 1]?.version);
  if (twin >= 0) throw badMigration(`${files[twin - 1]?.file} and ${files[twin]?.file} have the same number.`);
  // One that has only just been created would be recorded, and could then never be written.
  return files.filter(({ sql }) => sql.trim());
}

export function badMigration(message: string, cause?: unknown): MvcError {
  return new MvcError('MVC_BAD_MIGRATION', message, { cause });
}

function namesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    // A mounted volume keeps copies in hidden folders.
    return names.filter((name) => !name.startsWith('.')).sort();
  } catch (cause) {
    throw badMigration(`The folder ${folder} (postgres.migrations) cannot be read.`, cause);
  }
}

function readSqlFile(folder: string, file: string): SqlFile {
  const version = Number(NAME.exec(file)?.[1]);
  if (!(version >= 1 && Number.isSafeInteger(version))) {
    throw badMigration(
      `${join(folder, file)} needs a name such as 001-create-books.sql, with a number from 1, in no subfolder.`,
    );
  }
  const sql = textOf(readFileSync(join(folder, file)), file);
  const md5 = createHash('md5').update(sql).digest('hex');
  return { version, file, sql, md5, isTransactional: !NO_TRANSACTION.test(sql.split('\n', 1)[0] ?? '') };
}

function textOf(bytes: Buffer, file: string): string {
  const mark = bytes.subarray(0, 2).toString('hex');
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (text.includes('\0')) throw new TypeError('It has a NUL.');
    return text.replace(/\r\n?/g, '\n');
  } catch (cause) {
    throw badMigration(`${file} is not valid text. Save it as UTF-8.`, cause);
  }
}
