import { ApplicationEventPublisher, Service } from '@mvc/core';
import { Transactional } from '@mvc/tx';
import { AvailabilityChanged } from '../books/book.js';
import { Catalogue } from '../books/catalogue.js';
import { Clock } from '../clock.js';
import { Database } from '../storage/database.js';
import { type Loan, LoanRefused, type LoanRequest } from './loan.js';

const WEEK = 7 * 24 * 60 * 60 * 1000;

/** Lends copies and takes them back. */
@Service({ inject: [Database, Catalogue, Clock, ApplicationEventPublisher] })
export class Loans {
  constructor(
    private readonly database: Database,
    private readonly catalogue: Catalogue,
    private readonly clock: Clock,
    private readonly events: ApplicationEventPublisher,
  ) {}

  /** The last day of a loan that starts today. */
  dueAfter(weeks: number): string {
    return new Date(this.clock.now().getTime() + weeks * WEEK).toISOString().slice(0, 10);
  }

  /** The loans of one book or of all, the earliest due first. */
  list(bookId?: number): Loan[] {
    const today = this.dueAfter(0);
    const rows = this.database.all<Omit<Loan, 'isOverdue'>>(
      `SELECT loans.id, book_id AS bookId, title, reader, email, due
       FROM loans JOIN books ON books.id = book_id
       WHERE @bookId IS NULL OR book_id = @bookId
       ORDER BY due, loans.id`,
      { bookId: bookId ?? null },
    );
    return rows.map((row) => ({ ...row, isOverdue: row.due < today }));
  }

  @Transactional()
  lend(bookId: number, { reader, email, weeks }: LoanRequest): void {
    if (this.database.get('SELECT 1 FROM loans WHERE book_id = ? AND email = ?', bookId, email)) {
      throw new LoanRefused('alreadyLent');
    }
    if (this.catalogue.get(bookId).available === 0) throw new LoanRefused('noCopy');
    this.database.run(
      'INSERT INTO loans (book_id, reader, email, due) VALUES (?, ?, ?, ?)',
      bookId,
      reader,
      email,
      this.dueAfter(weeks),
    );
    this.#announce(bookId);
  }

  /** The loan is deleted: the library keeps no record of who has read what. */
  @Transactional()
  takeBack(id: number): void {
    const loan = this.database.get<{ bookId: number }>(
      'DELETE FROM loans WHERE id = ? RETURNING book_id AS bookId',
      id,
    );
    if (loan) this.#announce(loan.bookId);
  }

  /** Open pages hear of it after the commit, so there is nothing to wait for here. */
  #announce(bookId: number): void {
    void this.events.publishEvent(new AvailabilityChanged(this.catalogue.get(bookId)));
  }
}
