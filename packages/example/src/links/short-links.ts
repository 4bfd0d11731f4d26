import { Repository } from '@mvc/core';
import { Database } from '../storage/database.js';

/** An address like `/s/whale` that leads to a book. It is also the handler of the requests for it. */
export class ShortLink {
  constructor(
    readonly code: string,
    readonly bookId: number,
    readonly visits: number,
  ) {}
}

const LINKS = 'SELECT code, book_id AS bookId, visits FROM short_links';

/** The short links. Librarians add them while the app runs, so no annotation could list them. */
@Repository({ inject: [Database] })
export class ShortLinks {
  constructor(private readonly database: Database) {}

  find(code: string): ShortLink | undefined {
    return this.#select(`${LINKS} WHERE code = ?`, code)[0];
  }

  of(bookId: number): ShortLink[] {
    return this.#select(`${LINKS} WHERE book_id = ? ORDER BY rowid`, bookId);
  }

  /** Gives `false` when the code is another book's. */
  add(code: string, bookId: number): boolean {
    this.database.run('INSERT OR IGNORE INTO short_links (code, book_id) VALUES (?, ?)', code, bookId);
    return this.find(code)?.bookId === bookId;
  }

  remove(code: string, bookId: number): void {
    this.database.run('DELETE FROM short_links WHERE code = ? AND book_id = ?', code, bookId);
  }

  countVisit({ code }: ShortLink): void {
    this.database.run('UPDATE short_links SET visits = visits + 1 WHERE code = ?', code);
  }

  #select(sql: string, key: string | number): ShortLink[] {
    return this.database
      .all<ShortLink>(sql, key)
      .map(({ code, bookId, visits }) => new ShortLink(code, bookId, visits));
  }
}
