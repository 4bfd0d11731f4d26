import {
  Controller,
  GetMapping,
  Int,
  Model,
  PathVariable,
  PostMapping,
  RequestBody,
  ResponseStatus,
  ResponseStatusException,
  RestController,
} from '@mvc/web';
import { Book, NewBook } from './book.js';
import { Catalogue } from './catalogue.js';

@RestController({ inject: [Catalogue] })
export class BookApi {
  constructor(private readonly catalogue: Catalogue) {}

  @PostMapping({ path: '/books', args: [RequestBody(NewBook)], returns: Book })
  @ResponseStatus(201)
  add(book: NewBook) {
    return this.catalogue.add(book);
  }

  @GetMapping({ path: '/books/{id}', args: [PathVariable('id', Int)], returns: Book })
  show(id: number) {
    const book = this.catalogue.books.find((each) => each.id === id);
    if (!book) throw new ResponseStatusException(404);
    return book;
  }

  @GetMapping({ path: '/city', produces: 'text/plain;charset=iso-8859-1' })
  city() {
    return this.catalogue.city;
  }
}

@Controller({ inject: [Catalogue] })
export class Pages {
  constructor(private readonly catalogue: Catalogue) {}

  @GetMapping({ path: '/', args: [Model] })
  home(model: Model) {
    model.addAttribute('name', this.catalogue.name);
    model.addAttribute('count', this.catalogue.books.length);
    return 'home';
  }
}
