import { ApplicationEventPublisher, Service } from '@mvc/core';
import { Transactional } from '@mvc/tx';
import { Page, type Pageable } from '@mvc/web';
import { Database } from '../storage/database.js';
import { searchText } from '../storage/search-text.js';
import {
  AvailabilityChanged,
  type Book,
  type BookInput,
  CopiesOnLoan,
  EditConflict,
  NoSuchBook,
  type StoredBook,
} from './book.js';

/** Which books to list. */
export interface BookQuery {
  /** Words that must all be in the title or the author's name. */
  readonly text?: string;
  readonly genre?: string;
}

const BOOKS = `
  SELECT id, title, author, year, genre, summary, copies, version,
         copies - (SELECT count(*) FROM loans WHERE book_id = books.id) AS available,
         (SELECT digest FROM covers WHERE book_id = books.id) AS cover
  FROM books`;

// With instr, unlike LIKE, a visitor's % and _ are plain characters.
const MATCHING = `
  WHERE (@genre IS NULL OR genre = @genre)
    AND NOT EXISTS (SELECT 1 FROM json_each(@words) WHERE instr(search_text, value) = 0)`;

/** The books of the library. */
@Service({ inject: [Database, ApplicationEventPublisher] })
export class Catalogue {
  constructor(
    private readonly database: Database,
    private readonly events: ApplicationEventPublisher,
  ) {}

  /** One page of the matching books, newest first. For a page that there is no longer, it is the last one. */
  search({ text = '', genre }: BookQuery, wanted: Pageable, { orLast = true } = {}): Page<Book> {
    const filter = { genre: genre ?? null, words: JSON.stringify(searchText(text).match(/\S+/g) ?? []) };
    const total =
      this.database.get<{ total: number }>(`SELECT count(*) AS total FROM books ${MATCHING}`, filter)?.total ?? 0;
    const pageable = orLast ? wanted.within(total) : wanted;
    const { size, offset } = pageable;
    const books = this.database.all<Book>(`${BOOKS} ${MATCHING} ORDER BY id DESC LIMIT @size OFFSET @offset`, {
      ...filter,
      size,
      offset,
    });
    return new Page(books, pageable, total);
  }

  find(id: number): StoredBook | undefined {
    return this.database.get<StoredBook>(`${BOOKS} WHERE id = ?`, id);
  }

  get(id: number): StoredBook {
    const book = this.find(id);
    if (!book) throw new NoSuchBook(id);
    return book;
  }

  add(input: BookInput): Book {
    const { lastInsertRowid } = this.database.run(
      `INSERT INTO books (title, author, year, genre, summary, copies, search_text)
       VALUES (@title, @author, @year, @genre, @summary, @copies, @searchText)`,
      rowOf(input),
    );
    return this.get(Number(lastInsertRowid));
  }

  /** With a `version`, the book must still be at that one. */
  @Transactional()
  update(id: number, input: BookInput, version?: number): Book {
    const current = this.get(id);
    if (version !== undefined && version !== current.version) throw new EditConflict(current);
    requireAtMostOnLoan(current, input.copies);
    this.database.run(
      `UPDATE books SET title = @title, author = @author, year = @year, genre = @genre, summary = @summary,
                          copies = @copies, search_text = @searchText, version = version + 1
         WHERE id = @id`,
      { ...rowOf(input), id },
    );
    const book = this.get(id);
    void this.events.publishEvent(new AvailabilityChanged(book));
    return book;
  }

  /** Its cover and its short links go with it. */
  @Transactional()
  remove(id: number): void {
    requireAtMostOnLoan(this.get(id), 0);
    this.database.run('DELETE FROM books WHERE id = ?', id);
  }
}

function requireAtMostOnLoan({ copies, available }: Book, limit: number): void {
  if (copies - available > limit) throw new CopiesOnLoan(copies - available);
}

function rowOf({ title, author, year = null, genre = null, summary, copies }: BookInput): object {
  return { title, author, year, genre, summary: summary || null, copies, searchText: searchText(title, author) };
}
