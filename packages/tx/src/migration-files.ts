import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MvcError } from '@mvc/core';

/** One migration of a database. */
export interface MigrationFile {
  /** The number that its name starts with. */
  readonly version: number;
  /** Its name in the folder. */
  readonly file: string;
  /** Its text. Every line ends in `\n`, since a checkout may change line endings. */
  readonly sql: string;
}

const NAME = /^v?(\d+)(?:[._-][\p{L}\p{M}\d ._-]*)?\.sql$/iu;
const UNDO = /\.(undo|down)\./i;

/** Reads a folder of migrations, by version, for a `Migrator`. A file that would be left out in silence is an error. */
export function readMigrationFiles(folder: string): MigrationFile[] {
  const files = namesIn(folder)
    .filter((file) => /\.sql$/i.test(file) && !UNDO.test(file))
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
    throw badMigration(`The migrations' folder ${folder} cannot be read.`, cause);
  }
}

function readSqlFile(folder: string, file: string): MigrationFile {
  const version = Number(NAME.exec(file)?.[1]);
  if (!(version >= 1 && Number.isSafeInteger(version))) {
    throw badMigration(
      `${join(folder, file)} needs a name such as 001-create-books.sql, with a number from 1, in no subfolder.`,
    );
  }
  return { version, file, sql: textOf(readFileSync(join(folder, file)), file) };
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
