import { expect, it } from '@jest/globals';
import type { AbstractClass } from '@mvc/core';
import { AttributeCodec } from './attribute-codec.js';

class Shelf {
  books: Book[] = [];
  get size() {
    return this.books.length;
  }
}

class Book {
  constructor(readonly shelf: Shelf) {}
}

async function codecFor(...classes: AbstractClass[]): Promise<AttributeCodec> {
  const codec = new AttributeCodec();
  for (const type of classes) codec.register(type);
  await codec.ready();
  return codec;
}

it.each([
  ['null', null],
  ['a date', new Date(0)],
  ['a map of sets', new Map([[1n, new Set([NaN, -0])]])],
  ['bytes', Buffer.from('abc')],
  ['no bytes', Buffer.alloc(0)],
  ['half an emoji', '🎉'.slice(0, 1)],
  ['an absent member', { a: undefined }],
])('keeps %s, in text that survives UTF-8 and is the same when written again', async (_, value) => {
  const codec = await codecFor(Object, Date, Map);

  const text = Buffer.from(codec.encode('x', value)).toString();

  expect(codec.decode(text)).toStrictEqual(value);
  expect(codec.encode('x', codec.decode(text))).toBe(text);
});

it('keeps instances that refer to one another', async () => {
  const codec = await codecFor(Shelf, Book);
  const shelf = new Shelf();
  shelf.books.push(new Book(shelf));

  const copy = codec.decode(codec.encode('x', shelf)) as Shelf;

  expect(copy.size).toBe(1);
  expect(copy.books[0]).toBeInstanceOf(Book);
  expect(copy.books[0]?.shelf).toBe(copy);
});

it('tells apart classes of the same name', async () => {
  const First = class Form {};
  const Second = class Form {};
  const codec = await codecFor(First, Second);

  const [first, second] = codec.decode(codec.encode('x', [new First(), new Second()])) as unknown[];

  expect(first).toBeInstanceOf(First);
  expect(second).toBeInstanceOf(Second);
});

it('names a class that is not registered, and where it is', async () => {
  const codec = await codecFor();

  expect(() => codec.encode('cart', { items: [new Shelf()] })).toThrow(
    'The session cannot store "cart".items[0]. It is an instance of Shelf: list that class in session.classes, or store plain data.',
  );
});

it('writes the documented format', async () => {
  const codec = await codecFor(Shelf);

  expect(codec.encode('x', 'red')).toBe('1:["red"]');
  expect(codec.encode('x', new Shelf())).toBe('1:[["Instance",1],[2,3],"Shelf",{"books":4},[]]');
  expect(() => codec.decode('2:["red"]')).toThrow('Its format is of another version.');
});
