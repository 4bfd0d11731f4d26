import { describe, expect, it } from '@jest/globals';
import { ApplicationContext, bean, property } from '@mvc/core';
import { GetMapping, ModelAttribute, PostMapping, RequestParam, RestController, RouterFunction } from '@mvc/web';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { serveBeans } from '../dispatch/serve.js';
import { LIBRARIES, type Sketch } from './schema-libraries.js';

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

/** Gives the bound form, or `field: code` for each error. */
async function binder(schema) {
  @RestController()
  class Forms {
    @PostMapping('/') bind(@ModelAttribute('form', schema) form: object) {
      return form;
    }
  }
  const { send } = await serveBeans([Forms]);
  return async (body: string) => {
    const { status, text } = await send('POST /', FORM, body);
    const json = JSON.parse(text);
    return status === 200 ? json : json.errors.map(({ field = '', code }) => `${field}: ${code}`).join();
  };
}

const PAYMENT: Sketch = { variants: { card: { digits: 'int', save: 'boolean' }, bank: { iban: 'string' } } };

const TABLE: [Sketch, body: string, outcome: unknown][] = [
  [{ union: ['number', { literal: '' }] }, 'x=5', 5],
  [{ union: ['number', { literal: '' }] }, 'x=', ''],
  [{ union: ['number', { literal: '' }] }, 'x=five', 'x: invalid'],
  [{ union: ['number', { literal: 'all' }] }, 'x=all', 'all'],
  [{ union: ['number', 'string'] }, 'x=007', '007'],
  [{ union: ['email', 'number'] }, 'x=7', 7],
  [{ union: ['email', 'number'] }, 'x=a@b.org', 'a@b.org'],
  [{ union: ['date', 'boolean'] }, 'x=2026-03-01', '2026-03-01T00:00:00.000Z'],
  [{ union: ['date', 'boolean'] }, '', false],
  [{ union: [{ literal: 10 }, { literal: 20 }] }, 'x=20', 20],
  [{ union: [{ literal: 10 }, { literal: 20 }] }, 'x=30', 'x: invalid'],
  [{ union: ['number', { list: 'number' }] }, 'x=1&x=2', [1, 2]],
  [{ union: ['number', { list: 'string' }] }, 'x=a,b&_x=on', ['a,b']],
  [{ union: [{ object: { on: 'boolean' } }, { object: { n: 'number' } }] }, 'x.n=5', { n: 5 }],
  [{ literal: 5 }, 'x=5', 5],
  [{ literal: true }, 'x=on', true],
  [{ literal: true }, '', 'x: invalid'],
  [PAYMENT, 'x.kind=card&x.digits=42&x.iban=', { kind: 'card', digits: 42, save: false }],
  [PAYMENT, 'x.kind=bank&x.iban=0042&x.digits=junk&_x.save=on', { kind: 'bank', iban: '0042' }],
  [PAYMENT, 'x.kind=card&x.digits=junk', 'x.digits: invalid'],
  [
    { list: PAYMENT },
    'x[0].kind=bank&x[0].iban=1&x[1].kind=card&x[1].digits=1&x[1].save=on',
    [
      { kind: 'bank', iban: '1' },
      { kind: 'card', digits: 1, save: true },
    ],
  ],
  [{ list: { union: ['int', 'boolean'] } }, 'x=7&x=off&x=', [7, false]],
  [{ tuple: ['string', 'number', 'boolean'] }, 'x[0]=1&x[1]=2', ['1', 2, false]],
  [{ map: 'int' }, 'x[1042]=2&x[7]=', { 1042: 2 }],
  [{ map: 'int' }, 'x[a]=two', 'x[a]: typeMismatch'],
  [{ list: 'string' }, 'x=Smith, John&_x=on', ['Smith, John']],
  [{ list: 'string' }, 'x[]=Smith, John', ['Smith, John']],
  [{ list: 'int' }, 'x=1,2', [1, 2]],
  ['bigint', 'x=9007199254740993', '9007199254740993'],
  ['date', 'x=2026-02-30', 'x: typeMismatch'],
  ['int', 'x=1.5', 'x: typeMismatch'],
  ['number', 'x=', 'x: invalid'],
  ['number', 'x=1&admin=true&_csrf=token', 1],
  [{ optional: 'string' }, 'x=', undefined],
  [{ optional: 'number' }, 'x=', undefined],
  [{ optional: 'boolean' }, '_x=on', false],
  [{ nullable: 'string' }, 'x=', null],
  [{ nullable: { union: ['number', 'date'] } }, 'x=', null],
];

describe.each(Object.entries(LIBRARIES))('with %s', (_, build) => {
  it.each(TABLE)('binds %j from %p', async (sketch, body, outcome) => {
    const bound = await (await binder(build({ object: { x: sketch } })))(body);

    expect(typeof bound === 'string' ? bound : bound.x).toEqual(outcome);
  });

  it('binds a form that is a discriminated union itself', async () => {
    expect(await (await binder(build(PAYMENT)))('kind=card&digits=1')).toEqual({
      kind: 'card',
      digits: 1,
      save: false,
    });
  });

  it('converts a single parameter inside a union', async () => {
    @RestController()
    class Pages {
      @GetMapping('/') show(@RequestParam('size', build({ union: ['int', { literal: 'all' }] })) size: unknown) {
        return [size];
      }
    }
    const { answer } = await serveBeans([Pages]);

    expect([await answer('/?size=5'), await answer('/?size=all'), await answer('/?size=x')]).toEqual([
      '[5]',
      '["all"]',
      400,
    ]);
  });

  it('converts properties inside a union', async () => {
    const schema = build({ object: { pay: PAYMENT, limit: { union: ['int', { literal: 'none' }] } } });
    await using context = new ApplicationContext({
      properties: { 'app.pay.kind': 'card', 'app.pay.digits': '4', 'app.pay.save': 'no', 'app.limit': '5' },
      beans: [bean('settings', { inject: [property('app', schema)], factory: (settings) => settings })],
    });
    await context.refresh();

    expect(context.getBean('settings')).toEqual({ pay: { kind: 'card', digits: 4, save: false }, limit: 5 });
  });
});

it.each([
  ['zod 3', z3.object({ page: z3.number().catch(1) })],
  ['zod 4', z.object({ page: z.number().catch(1) })],
  ['zod/mini', mini.object({ page: mini.catch(mini.number(), 1) })],
  ['valibot', v.object({ page: v.fallback(v.number(), 1) })],
])('uses a fallback of %s only for what does not convert', async (_, schema) => {
  const bind = await binder(schema);

  expect(await Promise.all(['page=5', 'page=five', 'page=', ''].map(bind))).toEqual(
    [5, 1, 1, 1].map((page) => ({ page })),
  );
});

const zodTree = z.object({ size: z.number(), parts: z.array(z.lazy(() => zodTree)) });
const zod3Tree = z3.object({ size: z3.number(), parts: z3.array(z3.lazy(() => zod3Tree)) });
const valibotTree = v.object({ size: v.number(), parts: v.array(v.lazy(() => valibotTree)) });

it.each([zodTree, zod3Tree, valibotTree])(
  'converts at every depth of a schema that contains itself (%#)',
  async (schema) => {
    expect(await (await binder(schema))('size=1&parts[0].size=2&parts[0].parts[0].size=3')).toEqual({
      size: 1,
      parts: [{ size: 2, parts: [{ size: 3, parts: [] }] }],
    });
  },
);

it.each([z, z3])('gives a preprocess function the text, and converts only what it leaves (%#)', async (zod) => {
  const schema = zod.object({
    ticked: zod.preprocess((text: unknown) => text === 'on', zod.boolean()),
    size: zod.preprocess((text: unknown) => (text === '-' ? 0 : text), zod.number().max(9, 'Too large.')),
  });
  const bind = await binder(schema);

  expect(await Promise.all(['ticked=on&size=-', 'size=5', 'size=10'].map(bind))).toEqual([
    { ticked: true, size: 0 },
    { ticked: false, size: 5 },
    'size: invalid',
  ]);
});

it.each<[string, unknown, string, unknown]>([
  ['a fallback around a preprocess', z.preprocess((value) => value, z.number()).catch(1), 'x=5', 5],
  ['a fallback around a union', z.union([z.email(), z.number()]).catch(1), 'x=5', 5],
  ['a fallback around a union with text', z.union([z.string(), z.number()]).catch(1), 'x=007', '007'],
  ['an unticked box behind a preprocess', z.preprocess((value) => value, z.boolean().default(true)), '_x=on', false],
  ['a record that needs every key', z.record(z.enum(['r', 'w']), z.boolean()), 'x[r]=on', { r: true, w: false }],
])('binds %s', async (_, x, body, value) => {
  expect(await (await binder(z.object({ x })))(body)).toEqual({ x: value });
});

it('changes nothing in a large body by checking its items first', async () => {
  let tokenChecks = 0;
  const scaled = z.preprocess((item) => Object.assign(item, { n: item.n * 100 }), z.object({ n: z.number() }));
  const schema = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('json'), items: z.array(z.string().transform((text) => JSON.parse(text))) }),
    z.object({ kind: z.literal('sizes'), token: z.string().refine(() => ++tokenChecks), items: z.array(scaled) }),
  ]);
  const byInput = v.lazy((input) => v.array(typeof input?.[0] === 'number' ? v.number() : v.string()));
  const router = new RouterFunction()
    .post('/zod', async ({ body }) => (await body(schema)).items.at(-1))
    .post('/valibot', async ({ body }) => (await body(byInput)).length);
  const { answer } = await serveBeans([bean(RouterFunction, { value: router })]);
  const post = (path: string, body: object) =>
    answer(`POST ${path}`, { 'content-type': 'application/json' }, JSON.stringify(body));

  expect(await post('/zod', { kind: 'sizes', token: 'a', items: Array(1500).fill({ n: 1 }) })).toBe('{"n":100}');
  expect(tokenChecks).toBe(1);
  expect(await post('/valibot', Array(1500).fill(1))).toBe('1500');
});

it.each([v.strictObject({ size: v.number() }), z3.object({ size: z3.number() }).strict()])(
  'lets a strict group refuse a misspelled property (%#)',
  async (schema) => {
    const beans = [bean('settings', { inject: [property('app', schema)], factory: (settings) => settings })];

    await expect(
      new ApplicationContext({ properties: { app: { size: 1, sise: 2 } }, beans }).refresh(),
    ).rejects.toThrow('MVC_');
  },
);

it('reads any other library by its Standard JSON Schema', async () => {
  const { validate, jsonSchema } = z.object({ n: z.number().or(z.literal('')), on: z.boolean() })['~standard'];
  const bind = await binder({ '~standard': { version: 1, vendor: 'other', validate, jsonSchema } });

  expect(await bind('n=5')).toEqual({ n: 5, on: false });
});

it('does not split the one value of a list parameter that is marked as a list', async () => {
  @RestController()
  class Tags {
    @GetMapping('/') show(@RequestParam('tags', [String]) tags: string[]) {
      return tags;
    }
  }
  const { answer } = await serveBeans([Tags]);
  const queries = ['tags=a,b', 'tags=a,b&_tags=on', 'tags[]=a,b', 'tags[0]=a,b'];

  expect(await Promise.all(queries.map((query) => answer(`/?${query}`)))).toEqual([
    '["a","b"]',
    '["a,b"]',
    '["a,b"]',
    '["a,b"]',
  ]);
});
