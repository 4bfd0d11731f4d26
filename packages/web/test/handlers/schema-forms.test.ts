import { describe, expect, it } from '@jest/globals';
import { BindingResult, ModelAttribute, MultipartFile, PostMapping, RestController } from '@mvc/web';
import * as v from 'valibot';
import { z } from 'zod';
import { badFields, form, outcome, sharedClient } from './apps.js';

const ZOD = {
  book: z.strictObject({
    title: z.string().trim().min(1),
    year: z.number().int(),
    lent: z.boolean(),
    tags: z.array(z.string()),
    isbn: z.string().optional(),
    email: z.email().optional(),
    price: z.number().optional(),
    due: z.date().optional(),
    copies: z.bigint().optional(),
    shelf: z.enum(['top', 'bottom']).optional(),
    ids: z.array(z.number()).optional(),
    authors: z.array(z.object({ name: z.string(), living: z.boolean() })).optional(),
    scores: z.record(z.string(), z.number()).optional(),
  }),
  settings: z.object({
    limit: z.number().nullable(),
    until: z.date().nullable(),
    size: z.number().default(20),
    mail: z.object({ daily: z.boolean() }),
  }),
  account: z.object({ a: z.string(), b: z.string() }).refine(async ({ a, b }) => a === b, 'They differ.'),
  upload: z.object({ scan: z.custom<MultipartFile>((value) => value instanceof MultipartFile) }),
};

const VALIBOT = {
  book: v.strictObject({
    title: v.pipe(v.string(), v.trim(), v.minLength(1)),
    year: v.pipe(v.number(), v.integer()),
    lent: v.boolean(),
    tags: v.array(v.string()),
    isbn: v.optional(v.string()),
    email: v.optional(v.pipe(v.string(), v.email())),
    price: v.optional(v.number()),
    due: v.optional(v.date()),
    copies: v.optional(v.bigint()),
    shelf: v.optional(v.picklist(['top', 'bottom'])),
    ids: v.optional(v.array(v.number())),
    authors: v.optional(v.array(v.object({ name: v.string(), living: v.boolean() }))),
    scores: v.optional(v.record(v.string(), v.number())),
  }),
  settings: v.object({
    limit: v.nullable(v.number()),
    until: v.nullable(v.date()),
    size: v.optional(v.number(), 20),
    mail: v.object({ daily: v.boolean() }),
  }),
  account: v.pipeAsync(
    v.object({ a: v.string(), b: v.string() }),
    v.checkAsync(async ({ a, b }) => a === b, 'They differ.'),
  ),
  upload: v.object({ scan: v.custom<MultipartFile>((value) => value instanceof MultipartFile) }),
};

describe.each([
  ['zod', ZOD],
  ['valibot', VALIBOT],
])('a %s form with no coercion', (_, schemas) => {
  @RestController()
  class Forms {
    @PostMapping('/books') book(@ModelAttribute('book', schemas.book) book: object) {
      return book;
    }
    @PostMapping('/settings') settings(@ModelAttribute('settings', schemas.settings) settings: object) {
      return settings;
    }
    @PostMapping('/account') account(@ModelAttribute('account', schemas.account) account: object) {
      return account;
    }
    @PostMapping('/upload') upload(@ModelAttribute('upload', schemas.upload) { scan }: { scan: MultipartFile }) {
      return [scan.size];
    }

    @PostMapping('/checked')
    checked(@ModelAttribute('book', schemas.book) _book: object, result: BindingResult) {
      return result.fieldErrors.map(({ field }) => [field, result.getFieldValue(field)]).sort();
    }
  }

  const client = sharedClient([Forms]);
  const post = (path: string, body: string) => client().post(path, form(body));

  it.each<[string, object]>([
    ['', {}],
    ['lent=on&_lent=on&_csrf=token', { lent: true }],
    ['_lent=on&_tags=on', {}],
    ['tags=a&isbn=0042', { tags: ['a'], isbn: '0042' }],
    ['tags=a&tags=b&ids=7', { tags: ['a', 'b'], ids: [7] }],
    ['ids[1]=2&ids[0]=1', { ids: [1, 2] }],
    [
      'price=9.5&due=2026-01-31&copies=9007199254740993&shelf=top',
      { price: 9.5, due: '2026-01-31T00:00:00.000Z', copies: '9007199254740993', shelf: 'top' },
    ],
    ['email=&price=&due=&copies=&shelf=', {}],
    [
      'authors[0].name=A&authors[1].name=B&authors[1].living=on',
      {
        authors: [
          { name: 'A', living: false },
          { name: 'B', living: true },
        ],
      },
    ],
    ['scores[plot]=4', { scores: { plot: 4 } }],
    ['__proto__.x=1&constructor.prototype.x=1&scores[__proto__]=1', {}],
  ])('binds %p', async (body, changes) => {
    const book = outcome(await post('/books', `title=+Emma&year=1815&${body}`));

    expect(book).toEqual({ title: 'Emma', year: 1815, lent: false, tags: [], ...changes });
  });

  it.each(['', 'limit=&until=&size='])('fills in null, defaults and unticked boxes for %p', async (body) => {
    expect(outcome(await post('/settings', body))).toEqual({
      limit: null,
      until: null,
      size: 20,
      mail: { daily: false },
    });
  });

  it('reports each bad field once, with the text that was typed', async () => {
    const body = 'title=&year=MDCCC&lent=maybe&email=x&due=2026-02-30&shelf=middle&scores[plot]=x';

    expect(outcome(await post('/checked', body))).toEqual([
      ['due', '2026-02-30'],
      ['email', 'x'],
      ['lent', 'maybe'],
      [expect.stringMatching(/^scores\W+plot/), 'x'],
      ['shelf', 'middle'],
      ['title', ''],
      ['year', 'MDCCC'],
    ]);
  });

  it('never reads a blank number as 0', async () => {
    expect(badFields(await post('/books', 'title=Emma&year='))).toEqual(['year: invalid']);
  });

  it('awaits a check of the whole form', async () => {
    expect(outcome(await post('/account', 'a=1&b=1&admin=true'))).toEqual({ a: '1', b: '1' });
    expect((await post('/account', 'a=1&b=2')).json()).toMatchObject({
      errors: [{ code: 'invalid', message: 'They differ.' }],
    });
  });

  it('binds a file that no field can write into', async () => {
    const files = { scan: { filename: 'a.png', content: '123' } };

    expect(outcome(await client().post('/upload', { files, form: { 'scan.size': 0 } }))).toEqual([3]);
  });

  it('refuses names that would make many long lists', async () => {
    const body = Array.from({ length: 20 }, (_, index) => `ids[${index}][255]=1&authors[255].name=A`).join('&');

    expect((await post('/books', body)).status).toBe(400);
  });
});
