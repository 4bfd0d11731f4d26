import { bean, property } from '@mvc/core';
import {
  checkedHandler,
  Int,
  ModelAndView,
  PathVariable,
  RequestBody,
  ResponseEntity,
  ResponseStatus,
  ResponseStatusException,
  RouterFunction,
  startWebApp,
} from '@mvc/web';
import { Book, NewBook } from './book.ts';
import { configure } from './configure.ts';

class Catalogue {
  readonly books: Book[] = [];
  readonly name: string;
  readonly city: string;

  constructor(name: string, city: string) {
    this.name = name;
    this.city = city;
  }

  add({ title }: NewBook): Book {
    const book = { title, id: this.books.length + 1 };
    this.books.push(book);
    return book;
  }
}

function routes(catalogue: Catalogue): RouterFunction {
  const add = checkedHandler(
    { args: [RequestBody(NewBook)], returns: Book, annotations: [ResponseStatus(201)] },
    (book) => catalogue.add(book),
  );
  const show = checkedHandler({ args: [PathVariable('id', Int)], returns: Book }, (id) => {
    const book = catalogue.books.find((each) => each.id === id);
    if (!book) throw new ResponseStatusException(404);
    return book;
  });
  return new RouterFunction()
    .post('/books', add)
    .get('/books/{id}', show)
    .get('/city', () => ResponseEntity.ok().contentType('text/plain;charset=iso-8859-1').body(catalogue.city))
    .get('/', () => new ModelAndView('home', { name: catalogue.name, count: catalogue.books.length }));
}

const app = await startWebApp(
  configure(
    [bean(Catalogue, { inject: [property('library.name'), property('library.city')] })],
    [bean(RouterFunction, { inject: [Catalogue], factory: routes })],
  ),
);
console.log(`Listening on ${app.url}`);
