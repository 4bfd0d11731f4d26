import { expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import { SqliteMigrator } from '@mvc/tx';
import Database from 'better-sqlite3';
import { folderWith } from '../../web/test/app-folder.js';
import { startWith } from './database.js';

const FIRST =
  'CREATE TABLE a (id integer PRIMARY KEY);\nCREATE TABLE b (a REFERENCES a ON DELETE CASCADE);\nINSERT INTO a VALUES (1); INSERT INTO b VALUES (1);';

function setUp(files = {}) {
  const { path, write } = folderWith({ '2-first.sql': FIRST, 'README.md': '', ...files });
  const database = new Database(':memory:');
  const count = (table) => database.prepare(`SELECT count(*) FROM ${table}`).pluck().get();
  return { write, count, database, migrator: new SqliteMigrator(database, path) };
}

it('applies files by their numbers, once, and keeps the rows that refer to a table which is made anew', async () => {
  const anew =
    'CREATE TABLE c (id integer PRIMARY KEY, more); INSERT INTO c SELECT id, 0 FROM a; DROP TABLE a; ALTER TABLE c RENAME TO a;';
  const { migrator, count, database, write } = setUp({ '10-anew.sql': anew });

  expect(await migrator.migrate()).toEqual(['2-first.sql', '10-anew.sql']);
  write({ '2-first.sql': `\uFEFF${FIRST.replaceAll('\n', '\r\n')}` });
  expect([await migrator.migrate(), count('b'), database.pragma('foreign_keys', { simple: true })]).toEqual([[], 1, 1]);
});

it('takes the names and encodings that PostgreSQL’s migrations may have, and never runs an undo', async () => {
  const { migrator, write, count } = setUp();
  await migrator.migrate();
  write({ 'V11__wide.sql': Buffer.from('\uFEFFSELECT 1;', 'utf16le'), '12-empty-b.down.sql': 'DELETE FROM b;' });

  expect([await migrator.migrate(), count('b')]).toEqual([['V11__wide.sql'], 1]);
});

it('leaves an empty file until it has been written', async () => {
  const { migrator, write } = setUp({ '3-new.sql': '\n' });
  await migrator.migrate();
  write({ '3-new.sql': 'CREATE TABLE c (id);' });
  expect(await migrator.migrate()).toEqual(['3-new.sql']);
});

it.each([
  [/no subfolder/, { '3-old/4-bad.sql': 'DELETE FROM b;' }],
  [/3-bad.sql failed: no such table/, { '3-bad.sql': 'DELETE FROM b; DELETE FROM gone;' }],
  [/refers to nothing/, { '3-bad.sql': 'INSERT INTO b VALUES (9);' }],
  [/has changed/, { '2-first.sql': 'SELECT 1;' }],
  [/higher number/, { '1-late.sql': 'SELECT 1;' }],
  [/the same number/, { '02-twin.sql': 'SELECT 1;' }],
  [/needs a name/, { 'notes.sql': 'SELECT 1;' }],
  [/UTF-8/, { '3-wide.sql': Buffer.from('SELECT 1; -- é', 'latin1') }],
])('refuses with %s, and changes nothing', async (message, files) => {
  const { migrator, write, count, database } = setUp();
  await migrator.migrate();
  write(files);

  await expect(migrator.migrate()).rejects.toThrow(message);
  expect([count('b'), database.inTransaction]).toEqual([1, false]);
});

it.each([
  [false, 3],
  [true, 0],
])('migrates at the start, unless the app is only being inspected (%s)', async (inspecting, tables) => {
  const { migrator, count } = setUp();
  await (await startWith({ inspecting, beans: [bean(SqliteMigrator, { factory: () => migrator })] })).close();
  expect(count('sqlite_master')).toBe(tables);
});
