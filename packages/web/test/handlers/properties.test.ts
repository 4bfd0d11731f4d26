import { expect, it } from '@jest/globals';
import { Int, MvcError } from '@mvc/core';
import {
  Field,
  mapOf,
  MatrixVariable,
  MediaType,
  ModelAttribute,
  PathVariable,
  RequestBody,
  RequestMapping,
  RequestParam,
  RestController,
} from '@mvc/web';
import fc from 'fast-check';
import * as v from 'valibot';
import { z } from 'zod';
import { PathPattern } from '../../src/http/path/path-pattern.js';
import { form, sharedClient, typed } from './apps.js';

class Tree {
  @Field() a?: string;
  @Field([Int]) b?: number[];
  @Field([() => Tree]) c?: Tree[];
  @Field(mapOf(() => Tree)) d?: Record<string, Tree>;
  @Field(z.unknown()) e?: unknown;
}

const ZodTree = z.object({
  a: z.date().nullable(),
  b: z.array(z.number()),
  c: z.array(z.object({ a: z.boolean() })),
  d: z.record(z.string(), z.unknown()),
  e: z.union([z.number(), z.array(z.bigint())]),
});
const ValibotTree = v.object({
  a: v.nullable(v.date()),
  b: v.array(v.number()),
  c: v.array(v.object({ a: v.boolean() })),
  d: v.record(v.string(), v.unknown()),
});

@RestController()
class Echo {
  @RequestMapping('/class') tree(tree: Tree) {
    return tree;
  }
  @RequestMapping('/zod') zod(@ModelAttribute('form', ZodTree) tree: object) {
    return tree;
  }
  @RequestMapping('/valibot') valibot(@ModelAttribute('form', ValibotTree) tree: object) {
    return tree;
  }
  @RequestMapping('/body/class') treeBody(@RequestBody() tree: Tree) {
    return tree;
  }
  @RequestMapping('/body/valibot') valibotBody(@RequestBody(ValibotTree) tree: object) {
    return tree;
  }
  @RequestMapping('/body/any') anyBody(@RequestBody() body: unknown) {
    return [body];
  }
  @RequestMapping('/body/text') text(@RequestBody() body: string) {
    return body;
  }

  @RequestMapping('/values/{id}/{*rest}')
  values(
    @PathVariable('id', [String]) id: string[],
    @MatrixVariable() matrix: object,
    @RequestParam('a', { type: [Date], required: false }) dates: Date[],
  ) {
    return { id, matrix, dates };
  }
}

const client = sharedClient([Echo]);
const QUICK = { seed: 5, numRuns: 2000 };
const REQUESTS = { seed: 5, numRuns: 250 };
const madeOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 9, size: 'max' }).map((parts) => parts.join(''));

const mediaType = fc
  .tuple(
    fc.constantFrom(
      '',
      '*/*',
      'text/*',
      'text/plain',
      'application/json',
      'application/*+json',
      'application/x-www-form-urlencoded',
      'multipart/form-data',
    ),
    madeOf(
      ';',
      '; charset=',
      ';q=',
      ';a=',
      '0',
      '0.5',
      '2',
      '"',
      '\\',
      '/',
      '*',
      '+json',
      ' ',
      'é',
      'utf-16',
      'latin1',
      'replacement',
      '__proto__',
    ),
  )
  .map((parts) => parts.join('').trim());
const step = fc.constantFrom(
  '.a',
  '.b',
  '.c',
  '.d',
  '.e',
  '[0]',
  '[2]',
  '[]',
  '[a]',
  "['a']",
  '[999]',
  '.0',
  '.length',
  '.__proto__',
  '[constructor]',
  '.prototype',
  '[',
  ']',
  '.',
);
const fieldName = fc
  .tuple(
    fc.constantFrom('', '', '_', '!'),
    fc.constantFrom('a', 'b', 'c', 'd', 'e', '__proto__'),
    fc.array(step, { maxLength: 4 }),
  )
  .map((parts) => parts.flat().join(''));

async function expectNo500(path: string, options: object): Promise<void> {
  const { status, error } = await client().post(path, options);
  expect(status < 500 ? undefined : (error ?? status)).toBeUndefined();
}

it('reads any text as no media type, or as one that prints as itself', () => {
  const property = fc.property(fc.oneof(mediaType, fc.string()), (text) => {
    const type = MediaType.parse(text);
    const again = type && MediaType.of(type.toString());
    expect([again?.essence, again?.parameters]).toEqual([type?.essence, type?.parameters]);
  });
  fc.assert(property, QUICK);
});

it('reads any text as a path pattern, or refuses it with our error', () => {
  const pattern = madeOf(
    '/',
    '/',
    'a',
    '{a}',
    '{b:',
    '{*c}',
    '{',
    '}',
    '*',
    '**',
    '?',
    ':',
    '(',
    ')',
    '[',
    '\\',
    '\\d+',
    '.',
    '%',
    'é',
    '{__proto__}',
  );
  const property = fc.property(pattern, fc.array(madeOf('a', '1', '.', 'é'), { maxLength: 3 }), (text, segments) => {
    let parsed: PathPattern;
    try {
      parsed = new PathPattern(text);
    } catch (error) {
      return error instanceof MvcError && error.code === 'MVC_BAD_PATTERN';
    }
    return Object.keys(parsed.match(segments) ?? {}).every((name) => parsed.variables.includes(name));
  });
  expect(fc.check(property, QUICK).counterexample).toBeNull();
});

it('never fails on a Content-Type, an Accept header or the bytes of a body', async () => {
  const accept = fc.array(mediaType, { maxLength: 3 }).map((types) => types.join(','));
  const body = fc.oneof(fc.constant('"a"'), fc.uint8Array());
  const property = fc.asyncProperty(
    fc.constantFrom('/body/any', '/body/text', '/class'),
    mediaType,
    accept,
    body,
    (path, type, accept, body) => expectNo500(path, { headers: { 'content-type': type, accept }, body }),
  );
  await fc.assert(property, REQUESTS);
});

it.each(['/class', '/zod', '/valibot'])(
  'never fails on the field names of a form, or touches a prototype: %s',
  async (path) => {
    const prototypes = () => [Object, Array, Tree].map(({ prototype }) => Reflect.ownKeys(prototype));
    const before = prototypes();
    const pair = fc
      .tuple(fieldName, fc.constantFrom('', '1', 'on', 'x', '1,2', '2026-01-31'))
      .map((parts) => parts.join('='));

    await fc.assert(
      fc.asyncProperty(fc.array(pair, { maxLength: 8 }), (pairs) => expectNo500(path, form(pairs.join('&')))),
      REQUESTS,
    );
    expect(prototypes()).toEqual(before);
  },
);

it.each(['/body/class', '/body/valibot'])('never fails on the shape of JSON: %s', async (path) => {
  const body = fc.anything({
    key: fc.constantFrom('a', 'b', 'c', 'd', 'e', 'toString', 'constructor'),
    maxDepth: 3,
    maxKeys: 4,
  });

  await fc.assert(
    fc.asyncProperty(body, (value) => expectNo500(path, typed('application/json', JSON.stringify(value) ?? ''))),
    REQUESTS,
  );
});

it('never fails on a path or a query', async () => {
  const text = madeOf(
    'a',
    'a=',
    '/',
    ';',
    ',',
    '=',
    '&',
    '%',
    '%2F',
    '%00',
    '%C3',
    '%A9',
    '+',
    '.',
    '[0]',
    '2026-01-31',
    'T25:00',
    '__proto__',
  );

  await fc.assert(
    fc.asyncProperty(text, text, (path, query) => expectNo500(`/values/${path}?${query}`, {})),
    REQUESTS,
  );
});
