import { Int } from '@mvc/core';
import { openApi, Operation } from '@mvc/openapi';
import {
  GetMapping,
  HttpRequest,
  PathVariable,
  PostMapping,
  PutMapping,
  RequestBody,
  RequestParam,
  ResponseEntity,
  RestController,
} from '@mvc/web';
import { z } from 'zod';
import { Book, BookInput, GENRES } from '../books/book.js';
import { Catalogue } from '../books/catalogue.js';

const tags = ['Books'];
const NOT_FOUND = { description: 'There is no such book' };
const NOT_VALID = { description: 'The fields under `errors` are not valid' };

/** Serves `/api/openapi.json`, and Swagger UI at `/api/docs`. */
export const apiDocument = openApi({ info: { title: 'Lending Library', version: '1.0.0' } });

/** The catalogue as JSON. */
@RestController('/books')
export class BookApi {
  constructor(private readonly catalogue: Catalogue) {}

  @GetMapping()
  @Operation({
    tags,
    summary: 'Search the catalogue',
    description: 'The newest books come first. The header `X-Total-Count` says how many match in all.',
    responses: { 200: [Book] },
  })
  listBooks(
    @RequestParam('q', { type: z.string().max(200), required: false }) text: string | undefined,
    @RequestParam('genre', { type: z.enum(GENRES), required: false }) genre: string | undefined,
    @RequestParam('page', { type: z.int().min(1), default: 1 }) page: number,
    @RequestParam('size', { type: z.int().min(1).max(500), default: 100 }) size: number,
  ): ResponseEntity<Book[]> {
    const { books, total } = this.catalogue.search({ text, genre, page, size });
    return ResponseEntity.ok().header('x-total-count', String(total)).body(books);
  }

  @GetMapping('/{id}')
  @Operation({ tags, summary: 'Get a book', responses: { 200: Book, 404: NOT_FOUND } })
  getBook(@PathVariable('id', Int) id: number): Book {
    return this.catalogue.get(id);
  }

  @PostMapping()
  @Operation({ tags, summary: 'Add a book', responses: { 201: Book, 400: NOT_VALID } })
  addBook(@RequestBody(BookInput) input: BookInput, request: HttpRequest): ResponseEntity<Book> {
    const book = this.catalogue.add(input);
    return ResponseEntity.created(`${request.path}/${book.id}`).body(book);
  }

  @PutMapping('/{id}')
  @Operation({
    tags,
    summary: 'Replace a book’s details',
    responses: { 200: Book, 400: NOT_VALID, 404: NOT_FOUND, 409: { description: 'More copies than that are on loan' } },
  })
  replaceBook(@PathVariable('id', Int) id: number, @RequestBody(BookInput) input: BookInput): Promise<Book> {
    return this.catalogue.update(id, input);
  }
}
