// What the three apps have in common.
import { fileURLToPath } from 'node:url';

export const [POSTGRES_URL = '', REDIS_URL = ''] = process.argv.slice(2);

export const FOLDER = fileURLToPath(new URL('../../..', import.meta.url));

export const TOKENS = { secret: 'a secret for this benchmark alone', issuer: 'benchmark', audience: 'books' };

export const SQL = {
  books: 'SELECT * FROM books WHERE year >= $1 ORDER BY id LIMIT $2',
  lend: 'INSERT INTO loans (book, reader, days) VALUES ($1, $2, $3) RETURNING id',
  record: 'INSERT INTO history (loan, note) VALUES ($1, $2)',
};

/** `shelf_mark` is not declared, and must not be sent. */
export interface BookRow {
  id: number;
  title: string;
  author: string;
  year: number;
  available: boolean;
  shelf_mark: string;
}

export interface NewLoan {
  book: number;
  days: number;
  note: string;
}

export const VISITOR = { name: 'Ann', since: 1900 };

export type Visitor = typeof VISITOR;
