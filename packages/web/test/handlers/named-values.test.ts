import { describe, expect, it } from '@jest/globals';
import { Component, Converter, Int, oneOf, Uuid } from '@mvc/core';
import {
  CookieValue,
  GetMapping,
  MatrixVariable,
  PathVariable,
  RequestHeader,
  RequestMapping,
  RequestParam,
  RestController,
} from '@mvc/web';
import * as v from 'valibot';
import { z } from 'zod';
import { form, outcome, sharedClient } from './apps.js';

enum Shelf {
  Top = 'top',
  Bottom = 'bottom',
}

class Isbn {
  constructor(readonly digits: string) {}
}

@Component()
class IsbnConverter extends Converter<Isbn> {
  readonly type = Isbn;
  convert(text: string): Isbn | undefined {
    return /^[\d-]+$/.test(text) ? new Isbn(text.replaceAll('-', '')) : undefined;
  }
}

@RestController()
class Values {
  @RequestMapping('/string') string(@RequestParam('v') value: string) {
    return [value];
  }
  @GetMapping('/number') number(@RequestParam('v') value: number) {
    return [value];
  }
  @GetMapping('/boolean') boolean(@RequestParam('v') value: boolean) {
    return [value];
  }
  @GetMapping('/date') date(@RequestParam('v') value: Date) {
    return [value];
  }
  @GetMapping('/bigint') bigint(@RequestParam('v') value: bigint) {
    return [typeof value, value];
  }
  @GetMapping('/isbn') isbn(@RequestParam('v') value: Isbn) {
    return [value.digits];
  }
  @GetMapping('/int') int(@RequestParam('v', Int) value: number) {
    return [value];
  }
  @GetMapping('/uuid') uuid(@RequestParam('v', Uuid) value: string) {
    return [value];
  }
  @GetMapping('/enum') shelf(@RequestParam('v', oneOf(Shelf)) value: Shelf) {
    return [value];
  }
  @GetMapping('/zod') zod(@RequestParam('v', z.number().min(2)) value: number) {
    return [value];
  }
  @GetMapping('/valibot') valibot(@RequestParam('v', v.array(v.number())) value: number[]) {
    return value;
  }
  @GetMapping('/strings') strings(@RequestParam('v', [String]) value: string[]) {
    return value;
  }
  @GetMapping('/ints') ints(@RequestParam('v', [Int]) value: number[]) {
    return value;
  }
  @GetMapping('/optional') optional(@RequestParam('v', { type: Int, required: false }) value?: number) {
    return [typeof value];
  }
  @GetMapping('/default') page(@RequestParam('v', { type: Int, default: '${page.first:1}' }) value: number) {
    return [value];
  }
  @GetMapping('/growing') growing(@RequestParam('v', { type: [Int], default: [1] }) value: number[]) {
    return [value.push(2)];
  }
  @GetMapping('/all') all(@RequestParam() first: object, @RequestParam([String]) every: object) {
    return { first, every };
  }

  @GetMapping(['/books/{id}', '/books/{id}/{part}'])
  book(
    @PathVariable('id') id: number,
    @PathVariable('part', { required: false }) part: string,
    @PathVariable() all: object,
  ) {
    return { id, part, all };
  }

  @GetMapping('/rooms/{room}/shelves/{shelf}')
  matrix(
    @MatrixVariable('n', { type: Int, pathVar: 'shelf', default: 0 }) n: number,
    @MatrixVariable('tag', { type: [String], required: false }) tags: string[],
    @MatrixVariable({ pathVar: 'room' }) ofRoom: object,
    @MatrixVariable([String]) all: object,
  ) {
    return { n, tags, ofRoom, all };
  }

  @GetMapping('/headers')
  headers(
    @RequestHeader('X-Count') count: number,
    @RequestHeader('x-tags', { type: [String], default: [] }) tags: string[],
    @RequestHeader() all: Record<string, string>,
    @CookieValue('visits', { type: Int, default: 0 }) visits: number,
  ) {
    return { count, tags, host: all.host, visits };
  }
}

const client = sharedClient([Values, IsbnConverter]);
const get = async (path: string, headers = {}) => outcome(await client().get(path, { headers }));
const expected = (what: string) => `400 "v" is not valid. Expected ${what}.`;
const MISSING = '400 The parameter "v" is required.';
const A_DATE = expected('a date such as 2026-01-31');

describe('a request parameter', () => {
  it.each<[string, unknown]>([
    ['/string', MISSING],
    ['/string?v=', ['']],
    ['/string?v', ['']],
    ['/string?v=a&v=b', ['a,b']],
    ['/string?v=+caf%C3%A9%2B%3D=', [' café+==']],
    ['/string?v[x]=a', MISSING],
    ['/string?v=caf%E9', '400 A parameter has a %-escape that is not valid UTF-8.'],
    ['/string?v=9007199254740993', ['9007199254740993']],
    ['/bigint?v=9007199254740993', ['bigint', '9007199254740993']],
    ['/number?v=9007199254740993', expected('a number')],
    ['/int?v=9007199254740993', expected('a whole number')],
    ['/int?v=-9007199254740991', [-9007199254740991]],
    ['/int?v=1.5', expected('a whole number')],
    ['/int?v=1&v=2', [1]],
    ['/number?v=0', [0]],
    ['/number?v=-1.5e2', [-150]],
    ['/number?v=', MISSING],
    ['/number?v=+', MISSING],
    ...['abc', 'Infinity', 'NaN', '1e999', '0x10', '1,5', '12px', 'null'].map((text): [string, unknown] => [
      `/number?v=${text}`,
      expected('a number'),
    ]),
    ['/optional', ['undefined']],
    ['/optional?v=', ['undefined']],
    ['/optional?v=0', ['number']],
    ['/default', [1]],
    ['/default?v=', [1]],
    ['/default?v=0', [0]],
    ['/boolean?v=false', [false]],
    ['/boolean?v=0', [false]],
    ['/boolean?v=ON', [true]],
    ['/boolean?v=maybe', expected('true or false')],
    ['/date?v=2026-02-28', ['2026-02-28T00:00:00.000Z']],
    ['/date?v=2026-02-28T23:30', ['2026-02-28T23:30:00.000Z']],
    ['/date?v=2026-02-28T10:00%2B02:00', ['2026-02-28T08:00:00.000Z']],
    ['/date?v=2026-02-30', A_DATE],
    ['/date?v=2026-13-01', A_DATE],
    ['/date?v=01/02/2026', A_DATE],
    ['/date?v=2026-02-28T10:00+02:00', A_DATE],
    ['/uuid?v=123E4567-E89B-12D3-A456-426614174000', ['123e4567-e89b-12d3-a456-426614174000']],
    ['/enum?v=top', ['top']],
    ['/enum?v=middle', expected('one of top, bottom')],
    ['/isbn?v=0-14-1', ['0141']],
    ['/isbn?v=x', expected('a valid Isbn')],
    ['/zod?v=2', [2]],
    ['/zod?v=1', expect.stringMatching(/^400 "v" is not valid\. Too small/)],
    ['/valibot?v=1&v=2', [1, 2]],
    ['/valibot?v=1', [1]],
    ['/strings?v=a', ['a']],
    ['/strings?v=a,b', ['a', 'b']],
    ['/strings?v=a,b&v=c', ['a,b', 'c']],
    ['/strings?v[]=a&v[]=b', ['a', 'b']],
    ['/ints?v=1&v=&v=3', [1, 3]],
    ['/ints?v=1,x', expected('a whole number')],
    ['/ints?v[4000000000]=2&v[3]=1', [1, 2]],
    ['/all?a=1&a=2&b', { first: { a: '1', b: '' }, every: { a: ['1', '2'], b: [''] } }],
  ])('%s', async (path, value) => {
    expect(await get(path)).toEqual(value);
  });

  it.each(['v=#', 'v[]=#', 'v[#]=#', 'v%5B#%5D=#'])('is still an array after 25 times %s', async (pair) => {
    const numbers = Array.from({ length: 25 }, (_, index) => index);

    expect(await get(`/ints?${numbers.map((each) => pair.replaceAll('#', String(each))).join('&')}`)).toEqual(numbers);
  });

  it.each(['POST', 'PUT', 'PATCH', 'DELETE'])('comes from the query and then the form of a %s', async (method) => {
    expect(outcome(await client().request(method, '/string?v=a', form('v=b')))).toEqual(['a,b']);
  });

  it('has a default that no request can change for the next', async () => {
    expect([await get('/growing'), await get('/growing')]).toEqual([[2], [2]]);
  });
});

it.each([
  ['/books/7', { id: 7, all: { id: '7' } }],
  ['/books/7/a%2Fb', { id: 7, part: 'a/b', all: { id: '7', part: 'a/b' } }],
  ['/books/seven', '400 "id" is not valid. Expected a number.'],
  ['/rooms/a/shelves/b', { n: 0, ofRoom: {}, all: {} }],
  [
    '/rooms/a;n=1/shelves/b;n=2;tag=y,z%3B',
    { n: 2, tags: ['y', 'z;'], ofRoom: { n: '1' }, all: { n: ['1', '2'], tag: ['y', 'z;'] } },
  ],
  ['/rooms/a;n=%/shelves/b', '400 The path is malformed.'],
  ['/rooms/a;tag=x/shelves/b;tag=y', '400 The matrix variable "tag" is in more than one segment.'],
])('reads the path and matrix variables of %s', async (path, value) => {
  expect(await get(path)).toEqual(value);
});

it('reads headers in any case, and cookies', async () => {
  const headers = { 'x-count': '3', 'X-Tags': 'a, b', cookie: 'other=1; visits=4' };

  expect(await get('/headers', headers)).toEqual({ count: 3, tags: ['a', 'b'], host: 'localhost', visits: 4 });
  expect(await get('/headers')).toBe('400 The header "X-Count" is required.');
  expect(await get('/headers', { ...headers, cookie: 'visits=x' })).toBe(
    '400 "visits" is not valid. Expected a whole number.',
  );
});
