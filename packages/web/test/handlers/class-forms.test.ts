import { describe, expect, it } from '@jest/globals';
import { Int } from '@mvc/core';
import { BindingResult, Field, mapOf, ModelAttribute, MultipartFile, PostMapping, RestController } from '@mvc/web';
import { z } from 'zod';
import { badFields, form, outcome, sharedClient } from './apps.js';

class Item {
  @Field() sku?: string;
  @Field(Int) qty?: number;
  @Field(() => Item) part?: Item;
}

class Named {
  @Field() name?: string;
}

class Order extends Named {
  @Field() gift: boolean = true;
  @Field() due?: Date;
  @Field([String]) tags = ['new'];
  @Field([Item]) items?: Item[];
  @Field(mapOf(Int)) scores?: Record<string, number>;
  paid = false;
}

class Contact {
  @Field(z.email().optional()) email?: string;
  @Field([z.string().min(2).toUpperCase()]) codes?: string[];
  @Field(mapOf(z.number().max(5))) stars?: Record<string, number>;
  @Field() photo?: MultipartFile;
}

@RestController()
class Orders {
  @PostMapping(['/orders', '/orders/{name}']) create(order: Order) {
    return order;
  }
  @PostMapping('/contacts') contact(contact: Contact) {
    return { ...contact, photo: contact.photo?.size };
  }

  @PostMapping('/checked')
  checked(@ModelAttribute('draft') order: Order, result: BindingResult) {
    return {
      isOrder: order instanceof Order,
      errors: result.fieldErrors,
      shown: ['name', 'items[0].qty', 'gift'].map((field) => result.getFieldValue(field)),
    };
  }
}

const client = sharedClient([Orders]);
const post = (body: string, path = '/orders') => client().post(path, form(body));
const UNTOUCHED = { gift: true, tags: ['new'], paid: false };

it.each<[string, object]>([
  ['', {}],
  ['name=Ada&gift=no&due=2026-01-31', { name: 'Ada', gift: false, due: '2026-01-31T00:00:00.000Z' }],
  ['paid=true&other=1&items[0].other=2&name.length=0&tags.length=9', {}],
  ['tags=a', { tags: ['a'] }],
  ['tags=a&tags=b', { tags: ['a', 'b'] }],
  ['tags[]=a&tags[]=b', { tags: ['a', 'b'] }],
  ['tags[1]=b&tags[0]=a', { tags: ['a', 'b'] }],
  ['items[1].qty=2&items[1][sku]=b&items[1].part.qty=3', { items: [{}, { sku: 'b', qty: 2, part: { qty: 3 } }] }],
  [
    "scores[math]=9&scores['a.b']=7&scores.art=5&scores[4000000000]=1",
    { scores: { math: 9, 'a.b': 7, art: 5, 4000000000: 1 } },
  ],
  ['due=&items[0].qty=', { items: [{}] }],
  ['_gift=on&_tags=on', { gift: false, tags: [] }],
  ['_gift=on&gift=on&_tags=on&tags[0]=a', { tags: ['a'] }],
  ['!name=Anon&!gift=no&gift=yes&_name=on', { name: 'Anon' }],
])('binds %p', async (body, changes) => {
  expect(outcome(await post(body))).toEqual({ ...UNTOUCHED, ...changes });
});

it('binds a path variable, unless a parameter has its name', async () => {
  expect(outcome(await post('', '/orders/Ada'))).toMatchObject({ name: 'Ada' });
  expect(outcome(await post('name=Grace', '/orders/Ada'))).toMatchObject({ name: 'Grace' });
});

it('lists every bad field in a 400', async () => {
  const response = await post('gift=maybe&due=2026-02-30&items[0].qty=1.5&scores[a]=x&items[1]=x');

  expect(response.status).toBe(400);
  expect(badFields(response)).toEqual(
    ['due', 'gift', 'items[0].qty', 'items[1]', 'scores[a]'].map((field) => `${field}: typeMismatch`),
  );
});

it('gives a BindingResult the errors and the text that was typed', async () => {
  expect(outcome(await post('name=Ada&items[0].qty=two', '/checked'))).toEqual({
    isOrder: true,
    shown: ['Ada', 'two', true],
    errors: [
      {
        field: 'items[0].qty',
        code: 'typeMismatch',
        rejectedValue: 'two',
        defaultMessage: 'Expected a whole number.',
        args: [],
        codes: [
          'typeMismatch.draft.items[0].qty',
          'typeMismatch.draft.items.qty',
          'typeMismatch.items[0].qty',
          'typeMismatch.items.qty',
          'typeMismatch',
        ],
      },
    ],
  });
});

it('runs the schemas of fields, also inside lists and maps', async () => {
  expect(outcome(await post('email=&codes=ab&stars[a]=5', '/contacts'))).toEqual({ codes: ['AB'], stars: { a: 5 } });
  expect(badFields(await post('email=x&codes=ab&codes=c&stars[a]=6', '/contacts'))).toEqual([
    'codes[1]: invalid',
    'email: invalid',
    'stars[a]: invalid',
  ]);
});

it('binds a file, but never text as a file or a file as text', async () => {
  const file = { filename: 'a.png', content: '123' };

  expect(outcome(await client().post('/contacts', { files: { photo: file } }))).toEqual({ photo: 3 });
  expect(badFields(await client().post('/contacts', { form: { photo: 'x' }, files: { email: file } }))).toEqual([
    'email: typeMismatch',
    'photo: typeMismatch',
  ]);
});

describe('a hostile field name', () => {
  it.each([
    '__proto__.polluted',
    '__proto__[polluted]',
    'constructor.prototype.polluted',
    'scores[__proto__]',
    "scores['constructor']",
    'items[0].__proto__.polluted',
    'items.__proto__.polluted',
    'items[-1].sku',
    'items[1e9].sku',
    '_toString',
    '!__proto__.polluted',
  ])('%s is ignored', async (name) => {
    expect(outcome(await post(`${name}=1`))).toEqual(UNTOUCHED);
    expect(['polluted' in {}, 'polluted' in [], 'polluted' in new Order()]).toEqual([false, false, false]);
  });

  it.each([
    ['items[256].sku', 'The index of a field is over the limit of 255 (limits.fieldIndex).'],
    ['tags[99999999999999999999]', 'The index of a field is over the limit of 255 (limits.fieldIndex).'],
    [`items[0]${'.part'.repeat(20)}.sku`, 'The depth of a field is over the limit of 16 (limits.fieldDepth).'],
  ])('%s is refused', async (name, detail) => {
    expect(outcome(await post(`${name}=1`))).toBe(`400 ${detail}`);
  });
});
