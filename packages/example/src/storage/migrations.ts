import type Sqlite from 'better-sqlite3';

/** Step `n` takes the format from version `n` to `n + 1`. Add to the end, and never edit a step that has been released. */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE books (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     title TEXT NOT NULL,
     author TEXT NOT NULL,
     year INTEGER,
     genre TEXT,
     summary TEXT,
     copies INTEGER NOT NULL CHECK (copies > 0),
     search_text TEXT NOT NULL
   ) STRICT;
   CREATE TABLE covers (
     book_id INTEGER PRIMARY KEY REFERENCES books ON DELETE CASCADE,
     digest TEXT NOT NULL,
     content_type TEXT NOT NULL,
     bytes BLOB NOT NULL
   ) STRICT;
   CREATE TABLE loans (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     book_id INTEGER NOT NULL REFERENCES books ON DELETE CASCADE,
     reader TEXT NOT NULL,
     email TEXT NOT NULL COLLATE NOCASE,
     due TEXT NOT NULL,
     UNIQUE (book_id, email)
   ) STRICT;
   CREATE TABLE short_links (
     code TEXT PRIMARY KEY,
     book_id INTEGER NOT NULL REFERENCES books ON DELETE CASCADE,
     visits INTEGER NOT NULL DEFAULT 0
   ) STRICT;`,
  `ALTER TABLE books ADD COLUMN version INTEGER NOT NULL DEFAULT 1;
   UPDATE books SET search_text = replace(replace(replace(replace(replace(replace(search_text,
     'œ', 'oe'), 'æ', 'ae'), 'ß', 'ss'), 'ø', 'o'), 'ł', 'l'), 'đ', 'd');
   CREATE TABLE submissions (
     digest TEXT PRIMARY KEY,
     outcome TEXT NOT NULL,
     expires INTEGER NOT NULL
   ) STRICT;`,
];

/** Brings a database to the latest format, wholly or not at all. `populate` runs only for a new one. */
export function migrate(connection: Sqlite.Database, steps: readonly string[], populate: () => void): void {
  const upgrade = connection.transaction(() => {
    const version = connection.pragma('user_version', { simple: true }) as number;
    if (version > steps.length) {
      throw new Error(
        `It has format ${version}, and this version of the library knows formats up to ${steps.length}. Upgrade the library.`,
      );
    }
    if (version === 0 && connection.prepare('SELECT 1 FROM sqlite_schema').get()) {
      throw new Error('It holds the tables of another program.');
    }
    if (version === steps.length) return;
    for (const step of steps.slice(version)) connection.exec(step);
    connection.pragma(`user_version = ${steps.length}`);
    if (version === 0) populate();
  });
  // The write lock is taken before the version is read, so two processes that start together migrate once.
  upgrade.immediate();
}
