import { Int, oneOf } from '@mvc/core';
import {
  Controller,
  GetMapping,
  Model,
  Pageable,
  PathVariable,
  RequestParam,
  ResponseEntity,
  ResponseStatusException,
} from '@mvc/web';
import { z } from 'zod';
import { GENRES } from '../books/book.js';
import { Catalogue } from '../books/catalogue.js';
import { Covers } from '../books/covers.js';
import { ShortLinks } from '../links/short-links.js';

const ID = PathVariable('id', Int);

/** The pages for reading the catalogue. */
@Controller({ inject: [Catalogue, Covers, ShortLinks] })
export class BookPages {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly covers: Covers,
    private readonly links: ShortLinks,
  ) {}

  @GetMapping({
    path: ['/', '/books'],
    args: [
      RequestParam('q', { type: z.string().max(200), default: '' }),
      RequestParam('genre', { type: oneOf(GENRES), required: false }),
      Pageable({ size: 12, firstPage: 1 }),
      Model,
    ],
  })
  search(text: string, genre: string | undefined, pageable: Pageable, model: Model): string {
    model.addAllAttributes({ books: this.catalogue.search({ text, genre }, pageable), text, genre, genres: GENRES });
    return 'books/search';
  }

  @GetMapping({ path: '/books/{id:\\d+}', args: [ID, Model] })
  show(id: number, model: Model): string {
    model.addAllAttributes({ book: this.catalogue.get(id), link: this.links.of(id)[0] });
    return 'books/show';
  }

  @GetMapping({ path: '/books/{id:\\d+}/cover', args: [ID, RequestParam('v', { default: '' })] })
  cover(id: number, digest: string): ResponseEntity<Buffer> {
    const cover = this.covers.find(id);
    if (!cover) throw new ResponseStatusException(404, `Book ${id} has no cover.`);
    // An address that names the digest always means the same picture.
    const caching = digest === cover.digest ? { maxAge: 365 * 24 * 60 * 60, immutable: true } : { noCache: true };
    return ResponseEntity.ok()
      .contentType(cover.contentType)
      .eTag(cover.digest)
      .cacheControl(caching)
      .body(cover.bytes);
  }
}
