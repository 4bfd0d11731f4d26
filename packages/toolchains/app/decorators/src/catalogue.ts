import { property, Service } from '@mvc/core';
import type { Book, NewBook } from './book.js';

@Service({ inject: [property('library.name'), property('library.city')] })
class Library {
  constructor(
    readonly name: string,
    readonly city: string,
  ) {}
}

// The container parses this class, to learn that it has no constructor and so takes its superclass's list.
@Service()
export class Catalogue extends Library {
  readonly books: Book[] = [];

  add({ title }: NewBook): Book {
    const book = { title, id: this.books.length + 1 };
    this.books.push(book);
    return book;
  }

  override toString(): string {
    return `${this.constructor.name} of ${this.name}`;
  }
}
