import { openApi, Operation } from '@mvc/openapi';
import {
  GetMapping,
  HttpRequest,
  Int,
  Pageable,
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

const NOT_FOUND = { description: 'There is no such book' };
const NOT_VALID = { description: 'The request is not valid. For a body, `errors` names the fields' };
const ID = PathVariable('id', Int);

/** Serves `/api/openapi.json`, and Swagger UI at `/api/docs`. */
export const apiDocument = openApi({
  info: {
    title: 'Lending Library',
    version: '1.0.0',
    license: { name: 'No licence is given', identifier: 'LicenseRef-None' },
  },
});

/** The catalogue as JSON. */
@RestController({ path: '/books', inject: [Catalogue] })
@Operation({ tags: ['Books'], responses: { 400: NOT_VALID } })
export class BookApi {
  constructor(private readonly catalogue: Catalogue) {}

  @GetMapping({
    args: [
      RequestParam('q', { type: z.string().max(200), required: false }),
      RequestParam('genre', { type: z.enum(GENRES), required: false }),
      Pageable({ size: 100, maxSize: 500, firstPage: 1 }),
    ],
    returns: [Book],
  })
  @Operation({
    summary: 'Search the catalogue',
    description: 'The newest books come first. The header `X-Total-Count` says how many match in all.',
    responses: { 200: { headers: { 'X-Total-Count': Int } } },
  })
  listBooks(text: string | undefined, genre: string | undefined, pageable: Pageable): ResponseEntity<readonly Book[]> {
    const { content, page } = this.catalogue.search({ text, genre }, pageable, { orLast: false });
    return ResponseEntity.ok().header('x-total-count', String(page.totalElements)).body(content);
  }

  @GetMapping({ path: '/{id}', args: [ID], returns: Book })
  @Operation({ summary: 'Get a book', responses: { 404: NOT_FOUND } })
  getBook(id: number): Book {
    return this.catalogue.get(id);
  }

  @PostMapping({ args: [RequestBody(BookInput), HttpRequest], returns: { 201: Book } })
  @Operation({ summary: 'Add a book' })
  addBook(input: BookInput, request: HttpRequest): ResponseEntity<Book> {
    const book = this.catalogue.add(input);
    return ResponseEntity.created(`${request.path}/${book.id}`).body(book);
  }

  @PutMapping({ path: '/{id}', args: [ID, RequestBody(BookInput)], returns: Book })
  @Operation({
    summary: 'Replace a book’s details',
    responses: { 404: NOT_FOUND, 409: { description: 'More copies than that are on loan' } },
  })
  replaceBook(id: number, input: BookInput): Book {
    return this.catalogue.update(id, input);
  }
}
