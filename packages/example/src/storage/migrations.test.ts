import { afterEach, beforeEach, expect, it } from '@jest/globals';
import Sqlite from 'better-sqlite3';
import { migrate, MIGRATIONS } from './migrations.js';
import { searchText } from './search-text.js';

const FIRST = 'CREATE TABLE notes (text TEXT)';
const SECOND = 'ALTER TABLE notes ADD COLUMN stars INTEGER DEFAULT 3';

let connection: Sqlite.Database;
beforeEach(() => void (connection = new Sqlite(':memory:')));
afterEach(() => void connection.close());

const populate = () => void connection.exec("INSERT INTO notes (text) VALUES ('first')");
const state = () =>
  JSON.stringify([
    connection.pragma('user_version', { simple: true }),
    connection.prepare('SELECT * FROM notes').all(),
  ]);

it('runs only the missing steps, and populates only a new database', () => {
  migrate(connection, [FIRST], populate);
  migrate(connection, [FIRST, SECOND], populate);
  expect(state()).toBe('[2,[{"text":"first","stars":3}]]');
});

it('undoes every step when one fails', () => {
  migrate(connection, [FIRST], populate);
  expect(() => migrate(connection, [FIRST, SECOND, 'NOT SQL'], populate)).toThrow('syntax error');
  expect(state()).toBe('[1,[{"text":"first"}]]');
});

it('refuses the database of another program', () => {
  connection.exec('CREATE TABLE invoices (id)');
  expect(() => migrate(connection, [FIRST], populate)).toThrow('another program');
});

it('gives the books of format 1 the search text that a new book gets', () => {
  migrate(connection, MIGRATIONS.slice(0, 1), () => {
    connection.exec(
      "INSERT INTO books (title, author, copies, search_text) VALUES ('Œ Æ ß', 'Ø Ł Đ', 1, 'œ æ ß ø ł đ')",
    );
  });
  migrate(connection, MIGRATIONS, populate);
  expect(connection.prepare('SELECT search_text, version FROM books').raw().all()).toEqual([
    [searchText('Œ Æ ß', 'Ø Ł Đ'), 1],
  ]);
});
