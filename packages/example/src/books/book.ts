import { EventName } from '@mvc/core';
import { ResponseStatusException } from '@mvc/web';
import { z } from 'zod';

/** The shelves. Each has a `genre.…` message. */
export const GENRES = ['novel', 'adventure', 'gothic', 'mystery', 'speculative', 'poetry', 'nonfiction'] as const;

/** In characters. */
export const MAX_SUMMARY = 2000;

/** What someone may say about a book, in a form or as JSON. The error texts are message codes. */
export const BookInput = z
  .object({
    title: z.string('title.blank').trim().min(1, 'title.blank').max(200, 'text.long'),
    author: z.string('author.blank').trim().min(1, 'author.blank').max(120, 'text.long'),
    year: z.int('year.range').min(1, 'year.range').max(2100, 'year.range').nullish(),
    genre: z.enum(GENRES, 'genre.unknown').nullish(),
    summary: z.string().trim().max(MAX_SUMMARY, 'text.long').nullish(),
    copies: z.int('copies.range').min(1, 'copies.range').max(99, 'copies.range').default(1),
  })
  .meta({ id: 'BookInput' });
/** A {@link BookInput} that has been checked. */
export type BookInput = z.output<typeof BookInput>;

/** A book in the catalogue. */
export const Book = z
  .object({
    id: z.int(),
    title: z.string(),
    author: z.string(),
    year: z.int().nullable(),
    genre: z.enum(GENRES).nullable(),
    summary: z.string().nullable(),
    copies: z.int(),
    available: z.int().describe('The copies that are not on loan.'),
    cover: z.string().nullable().describe('Changes whenever the cover does. The picture is at /books/{id}/cover.'),
  })
  .meta({ id: 'Book' });
/** A book in the catalogue. */
export type Book = z.output<typeof Book>;

/** A book with a number that grows at each edit. The API does not declare it, and so does not send it. */
export type StoredBook = Book & { readonly version: number };

/** Published when the number of a book's copies on the shelf may have changed. */
@EventName('library.availability-changed')
export class AvailabilityChanged {
  constructor(readonly book: Book) {}
}

/** 404, in whichever servlet it is thrown. */
export class NoSuchBook extends ResponseStatusException {
  constructor(id: number) {
    super(404, `There is no book ${id}.`);
  }
}

/** 409: the change would lose track of a copy that a reader has. */
export class CopiesOnLoan extends ResponseStatusException {
  constructor(readonly count: number) {
    super(409, `Copies of this book are on loan: ${count}.`);
  }
}

/** 409: the change was made to a version of the book that someone else has replaced. */
export class EditConflict extends ResponseStatusException {
  constructor(readonly current: StoredBook) {
    super(409, `Book ${current.id} has been changed meanwhile.`);
  }
}
