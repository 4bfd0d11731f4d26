import { describe, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import {
  checkedHandler,
  Controller,
  DeferredResult,
  Field,
  GetMapping,
  Int,
  JsonView,
  mapOf,
  ModelAndView,
  PathVariable,
  ProblemDetail,
  RequestBody,
  RequestParam,
  ResponseBodyAdvice,
  ResponseEntity,
  ResponseStatus,
  RouterFunction,
  SseEvent,
  startWebApp,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { configFor, outcome } from './apps.js';
import { LIBRARIES } from './schema-libraries.js';

const User = z.object({ id: z.int(), name: z.string() });
const ann = { id: 1, name: 'Ann' };
const row = { ...ann, passwordHash: 'secret' };

function controller(returns, give) {
  @Controller()
  class Users {
    @GetMapping({ returns })
    show() {
      return give();
    }
  }
  return Users;
}

function router(returns, give) {
  return bean(RouterFunction, { value: new RouterFunction().get('/', checkedHandler({ returns }, give)) });
}

async function get(beans, headers = {}) {
  await using client = await clientFor(configFor(beans));
  return await client.get('/', { headers });
}

/** Over a socket, where no result is checked unless the profile is `dev`. */
async function served(beans, profiles = []) {
  const app = await startWebApp({ ...configFor(beans), root: { profiles } });
  try {
    const response = await fetch(app.url);
    return [response.status, await response.text()];
  } finally {
    await app.close();
  }
}

describe.each([
  ['a method', controller],
  ['a function', router],
])('the returns of %s', (_, declare) => {
  const later = () => {
    const result = new DeferredResult();
    setImmediate(() => result.setResult(ResponseEntity.ok(row)));
    return result;
  };
  class Entity {
    passwordHash = 'secret';
    id = 1;
    get name() {
      return 'Ann';
    }
  }

  it.each([
    ['a value', User, () => row, ann],
    ['a promise', User, async () => row, ann],
    ['an entity', User, () => ResponseEntity.ok(row), ann],
    ['an instance with a getter', User, () => new Entity(), ann],
    ['a list', [User], () => [row, row], [ann, ann]],
    ['a callable', User, () => () => row, ann],
    ['a deferred result', User, later, ann],
    [
      'the body of its status',
      { 200: User, 404: z.object({ detail: z.string() }) },
      () => ResponseEntity.status(404).body({ ...row, detail: 'No' }),
      '404 No',
    ],
    ['a problem, whole', User, () => new ProblemDetail(409, { detail: 'Taken' }), '409 Taken'],
  ])('sends only the declared fields of %s', async (_, returns, give, expected) => {
    const response = await get([declare(returns, give)]);
    expect(outcome(response)).toEqual(expected);
    expect(response.text).not.toContain('secret');
  });

  it('covers each item of a stream, and the data of an event', async () => {
    const items = async function* () {
      yield row;
    };
    const events = async function* () {
      yield new SseEvent({ event: 'user', data: row });
    };
    const words = async function* () {
      yield* ['a', 'b'];
    };
    expect((await get([declare([User], items)])).json()).toEqual([ann]);
    expect((await get([declare([String], words)])).json()).toEqual(['a', 'b']);
    expect((await get([declare([User], items)], { accept: 'application/x-ndjson' })).text).toBe(
      '{"id":1,"name":"Ann"}\n',
    );
    expect((await get([declare(User, events)], { accept: 'text/event-stream' })).text).toBe(
      'event: user\ndata: {"id":1,"name":"Ann"}\n\n',
    );
  });

  it('leaves an entity with no body alone', async () => {
    expect((await get([declare(User, () => ResponseEntity.of(undefined))])).status).toBe(404);
  });

  it.each([
    [[User], [ann, { id: 1.5, name: 'Bo' }], /the result, at "\[1\].id", is refused: /],
    [User, undefined, /the result is refused: /],
    [[Int], ['1'], /the result, at "\[0\]", is not a whole number/],
    [User.refine(async () => false, 'Never'), row, /the result is refused: Never\./],
    [{ 201: User }, row, /has the status 200, for which no body is declared/],
  ])('is a 500 that says where, in the test client: %#', async (returns, value, message) => {
    expect(outcome(await get([declare(returns, () => value)]))).toMatch(new RegExp(`^500 .*${message.source}`));
  });

  it('is checked in the dev profile, and only filtered otherwise', async () => {
    const beans = [declare(User, () => ({ ...row, id: 'one' }))];
    expect(await served(beans)).toEqual([200, '{"id":"one","name":"Ann"}']);
    expect(await served(beans, ['dev'])).toEqual([500, expect.stringContaining('at \\"id\\"')]);
  });

  it.each([
    ['an object in the place of a text', User, { id: 1, name: row }],
    ['a promise in the place of an object', z.object({ user: User }), { user: Promise.resolve(row) }],
    ['a list in the place of an object', User, [row]],
    ['a text in the place of an object', User, JSON.stringify(row)],
    ['a view', User, new ModelAndView(new JsonView(), row)],
  ])('never sends %s', async (_, returns, value) => {
    const [status, text] = await served([declare(returns, () => value)]);
    expect(status).toBe(500);
    expect(text).not.toMatch(/secret|breaks/);
  });

  it.each([
    ['zod', z.object({ user: User.transform((user) => user) })],
    ['a set of zod', z.set(User)],
    ['zod 3', z3.object({ at: z3.string().transform(Number) })],
    ['valibot', v.array(v.pipe(v.string(), v.transform(Number)))],
    ['arktype', type({ at: 'string.numeric.parse' })],
    ['a class with no fields', class Bare {}],
    ['options', { type: User }],
  ])('fails the boot where it cannot tell what is sent: %s', async (_, returns) => {
    await expect(get([declare(returns, () => row)])).rejects.toMatchObject({ code: 'MVC_BAD_RETURNS' });
  });
});

it.each(Object.entries(LIBRARIES))('filters at every depth with %s', async (_, build) => {
  const user = { object: { id: 'int', name: 'string' } };
  const schema = build({
    object: {
      list: { list: user },
      pair: { tuple: ['string', user] },
      byName: { map: user },
      maybe: { nullable: user },
      absent: { optional: user },
      either: { union: ['string', user] },
      pays: { list: { variants: { card: { last4: 'string' }, bank: { iban: 'string' } } } },
    },
  });
  const pays = [
    { kind: 'bank', iban: 'X', last4: 'secret' },
    { kind: 'card', last4: '1', iban: 'secret' },
  ];
  const give = () => ({
    list: [row],
    pair: ['a', row],
    byName: { a: row },
    maybe: null,
    either: row,
    pays,
    passwordHash: 'secret',
  });

  expect(outcome(await get([controller(schema, give)]))).toEqual({
    list: [ann],
    pair: ['a', ann],
    byName: { a: ann },
    maybe: null,
    either: ann,
    pays: [
      { kind: 'bank', iban: 'X' },
      { kind: 'card', last4: '1' },
    ],
  });
});

const Tree = z.object({
  id: z.int(),
  get children() {
    return z.array(Tree);
  },
});
const Lazy = v.object({ id: v.number(), children: v.array(v.lazy(() => Lazy)) });
const far = (kind) => z.object({ b: z.object({ c: z.object({ kind: z.literal(kind) }) }) });
const tree = { ...row, children: [{ ...row, children: [] }] };
class Card {
  @Field(Int) id;
  @Field([() => Card]) children;
  @Field(mapOf(User)) byName;
}

it.each([
  ['a schema that contains itself', Tree, tree, { id: 1, children: [{ id: 1, children: [] }] }],
  ['a lazy one', Lazy, tree, { id: 1, children: [{ id: 1, children: [] }] }],
  [
    'a class',
    Card,
    { ...tree, byName: new Map([['a', row]]) },
    { id: 1, children: [{ id: 1, children: [] }], byName: { a: ann } },
  ],
  ['the types in a union', z.union([z.object({ id: z.string(), passwordHash: z.string() }), User]), row, ann],
  ['a record in a union', z.union([z.record(z.string(), z.number()), User]), row, ann],
  ['strict objects in a union', z.union([z.strictObject({ id: z.int() }), User.strict()]), ann, ann],
  [
    'a discriminator far down',
    z.union([z.object({ a: far('admin'), passwordHash: z.string() }), z.object({ a: far('user') })]),
    { ...row, a: { b: { c: { kind: 'user' } } } },
    { a: { b: { c: { kind: 'user' } } } },
  ],
  ['what toJSON hides', z.looseObject({}), { ...row, toJSON: () => ann }, ann],
  ["a record's keys", z.partialRecord(z.enum(['id']), z.unknown()), row, { id: 1 }],
  ["the keys of valibot's record", v.record(v.picklist(['id']), v.unknown()), row, { id: 1 }],
  ["arktype's key patterns", type({ '[/^n/]': 'string' }), row, { name: 'Ann' }],
  ['a field that is never there', User.extend({ passwordHash: z.never().optional() }), row, ann],
  [
    'both sides of an intersection',
    z.object({ user: User.pick({ id: true }) }).and(z.object({ user: User.pick({ name: true }) })),
    { user: row },
    { user: ann },
  ],
  ['a loose object', z.looseObject({ user: User }), { user: row, more: 1 }, { user: ann, more: 1 }],
  ['defaults and trimming', v.object({ name: v.optional(v.pipe(v.string(), v.trim()), 'x') }), row, { name: 'Ann' }],
  ["arktype's defaults", type({ name: 'string = "x"', '+': 'delete' }), row, { name: 'Ann' }],
  [
    'dates and big integers',
    z.object({ at: z.date(), n: z.bigint() }),
    { at: new Date(0), n: 1n },
    { at: '1970-01-01T00:00:00.000Z', n: '1' },
  ],
  [
    'names that are no identifiers',
    z.object({ '"]; throw 1; //\n': z.int() }),
    { '"]; throw 1; //\n': 1 },
    { '"]; throw 1; //\n': 1 },
  ],
])('follows %s', async (_, returns, value, expected) => {
  expect(outcome(await get([controller(returns, () => value)]))).toEqual(expected);
});

it('gives an advice what is to be sent', async () => {
  class Envelope extends ResponseBodyAdvice {
    beforeBodyWrite = (data) => ({ data });
  }
  expect(outcome(await get([controller(User, () => row), Envelope]))).toEqual({ data: ann });
});

describe('a checkedHandler', () => {
  const save = checkedHandler(
    {
      args: [
        PathVariable('id', Int),
        RequestBody(z.object({ name: z.string() })),
        RequestParam('fail', { type: Boolean, default: false }),
      ],
      returns: User,
      annotations: [ResponseStatus(201)],
    },
    (id, { name }, fail) => {
      if (fail) throw new RangeError('No');
      return { ...row, id, name };
    },
  );
  const routes = new RouterFunction()
    .onError(RangeError, (error) => ResponseEntity.status(409).body({ detail: error.message }))
    .filter(async (request, next) => ({ data: await next(request) }))
    .put('/{id}', save)
    .put('/wrapped/{id}', (request) => save(request));

  it.each([
    ['/users/7', 201, { data: { id: 7, name: 'Bo' } }],
    ['/users/wrapped/7', 201, { data: { id: 7, name: 'Bo' } }],
    ['/users/7?fail=yes', 409, { detail: 'No' }],
    ['/users/x', 400, expect.objectContaining({ status: 400 })],
  ])('is filtered before its router has a say: %s', async (path, status, body) => {
    await using client = await clientFor(
      configFor([bean(RouterFunction, { value: new RouterFunction().nest('/users', routes) })]),
    );
    const response = await client.put(path, { json: { name: 'Bo' } });
    expect([response.status, response.json()]).toEqual([status, body]);
  });

  it('fails the boot for a variable that its pattern lacks', async () => {
    await expect(get([bean(RouterFunction, { value: new RouterFunction().put('/{key}', save) })])).rejects.toThrow(
      'PUT /{key}(parameter 1) wants the path variable "id", which no pattern has.',
    );
  });
});
