import { gzipSync } from 'node:zlib';
import { describe, expect, it } from '@jest/globals';
import { Int } from '@mvc/core';
import {
  BindingResult,
  DeleteMapping,
  Field,
  HttpEntity,
  PostMapping,
  RequestBody,
  RequestMapping,
  RequestParam,
  RestController,
} from '@mvc/web';
import * as v from 'valibot';
import { z } from 'zod';
import { badFields, form, outcome, sharedClient, typed } from './apps.js';

class Loan {
  @Field() id?: bigint;
  @Field() note?: string;
  @Field() due?: Date;
  @Field([Int]) books?: number[];
  @Field(() => Loan) renews?: Loan;
  fine = 0;
}

@RestController()
class Bodies {
  @RequestMapping('/any') any(@RequestBody() body: unknown) {
    return [body];
  }
  @DeleteMapping('/none') none() {
    return ['ran'];
  }
  @DeleteMapping('/optional') optional(@RequestBody({ required: false }) body?: object) {
    return [typeof body];
  }
  @PostMapping('/text') text(@RequestBody() body: string) {
    return [body];
  }
  @PostMapping('/bytes') bytes(@RequestBody() body: Buffer) {
    return [...body];
  }
  @PostMapping('/pairs') pairs(@RequestBody() body: URLSearchParams) {
    return [...body];
  }
  @PostMapping('/param') param(@RequestParam('a') a: string) {
    return [a];
  }
  @PostMapping('/object') object(@RequestBody(Object) body: object) {
    return body;
  }
  @PostMapping('/objects') objects(@RequestBody([Object]) body: object[]) {
    return body;
  }
  @PostMapping('/loan') loan(@RequestBody() loan: Loan) {
    return { ...loan, isLoan: loan instanceof Loan };
  }
  @PostMapping('/zod') zod(@RequestBody([z.object({ n: z.number() })]) body: object[]) {
    return body;
  }
  @PostMapping('/valibot') valibot(@RequestBody(v.object({ n: v.number(), s: v.string() })) body: object) {
    return body;
  }
  @PostMapping('/entity') entity(@RequestBody(Loan) entity: HttpEntity<Loan>) {
    return [entity.body instanceof Loan];
  }
  @PostMapping('/checked') checked(@RequestBody() _loan: Loan, result: BindingResult) {
    return result.fieldErrors.map(({ field, rejectedValue }) => [field, rejectedValue]);
  }
}

const client = sharedClient([Bodies], { limits: { bodySize: 50_000 } });
const json = (body: string | Uint8Array) => typed('application/json', body);
const post = async (path: string, options: object) => outcome(await client().post(path, options));
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe.each([{}, { 'content-length': '0' }, { 'transfer-encoding': 'chunked' }])(
  'a content type with no body, and %p',
  (more) => {
    it.each(['application/json', 'application/x-www-form-urlencoded', 'application/xml'])(
      '%s fails only where a body is needed',
      async (type) => {
        const send = async (path: string) =>
          outcome(await client().delete(path, { headers: { 'content-type': type, ...(more as object) } }));

        expect([await send('/none'), await send('/optional'), await send('/any')]).toEqual([
          ['ran'],
          ['undefined'],
          '400 A body is required.',
        ]);
      },
    );
  },
);

it.each([
  'Application/JSON; charset="UTF-8"',
  'application/json;charset=utf8',
  'application/json ; v=1;',
  'application/merge-patch+json',
  'application/vnd.api+JSON',
])('reads JSON sent as %s', async (type) => {
  expect(await post('/any', typed(type, '"é"'))).toEqual(['é']);
});

describe.each([
  ['/any', 'application/json', '"é€"'],
  ['/text', 'text/plain', 'é€'],
  ['/param', 'application/x-www-form-urlencoded', 'a=é€\r\n'],
])('the body of %s', (path, type, text) => {
  const legacy = Buffer.from(text.replace('€', '\x80'), 'latin1');

  it.each([
    ['UTF-8', '', Buffer.from(text)],
    ['UTF-8 with a mark', '', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE with a mark', '', utf16(`\ufeff${text}`)],
    ['UTF-16BE with a mark, declared as UTF-8', '; charset=utf-8', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16LE with no mark', '', utf16(text)],
    ['UTF-16BE, declared as UTF-16', '; charset=UTF-16', utf16(text).swap16()],
    ['windows-1252', '; charset=windows-1252', legacy],
    ['windows-1252, declared as Latin-1', '; charset=ISO-8859-1', legacy],
  ])('is the same in %s', async (_, charset, bytes) => {
    expect(await post(path, typed(type + charset, bytes))).toEqual(['é€']);
  });

  it('is refused rather than guessed at', async () => {
    expect(await post(path, typed(type, legacy))).toBe(
      '400 The text cannot be decoded. The text is not valid UTF-8 on line 1. Encode it as UTF-8.',
    );
    expect(await post(path, typed(`${type}; charset=klingon`, text))).toBe('415 The charset klingon is not supported.');
    expect(await post(path, typed(type, gzipSync(text)))).toBe(
      '415 The body is compressed with gzip. Send it uncompressed.',
    );
  });
});

it('drops the white space that an editor leaves around a form, but none that is escaped', async () => {
  expect(await post('/param', form('\na=+x%0A \r\n  \n'))).toEqual([' x\n']);
});

it("reads a form's escapes in its charset", async () => {
  expect(await post('/param', typed('application/x-www-form-urlencoded; charset=windows-1252', 'a=%E9%80'))).toEqual([
    'é€',
  ]);
  expect(await post('/param', typed('application/x-www-form-urlencoded; charset=Shift_JIS', 'a=%83e%83X%83g'))).toEqual(
    ['テスト'],
  );
});

it.each<[string, string, unknown]>([
  ['/any', '0', [0]],
  ['/any', 'false', [false]],
  ['/any', 'null', '400 A body is required.'],
  [
    '/any',
    '[9007199254740993, "\\" 9007199254740993", 0.12345678901234568, 1e300]',
    [['9007199254740993', '" 9007199254740993', 0.12345678901234568, 1e300]],
  ],
  ['/any', '[1e999]', '400 The JSON has a number that is too large.'],
  ['/any', '{"a":1,}', expect.stringMatching(/^400 The body is not valid JSON: .*position 7/)],
  ['/any', '{"a":1}\n{"a":2}', expect.stringMatching(/^400 The body is not valid JSON/)],
  ['/any', '{"__proto__":{}}', expect.stringMatching(/^400 .*forbidden prototype/)],
  ['/any', '{"constructor":{"prototype":{}}}', expect.stringMatching(/^400 .*forbidden prototype/)],
  ['/any', '['.repeat(65) + ']'.repeat(65), '400 The depth of the JSON is over the limit of 64 (limits.jsonDepth).'],
  ['/object', '[]', '400 The body must be a JSON object.'],
  ['/objects', '{}', '400 The body must be a JSON array.'],
  ['/text', '{"a": 1}', ['{"a": 1}']],
  ['/bytes', '{}', [123, 125]],
  [
    '/loan',
    '{"id":9007199254740993,"due":"2026-01-31","note":null,"books":[1],"fine":-5}',
    { id: '9007199254740993', due: '2026-01-31T00:00:00.000Z', books: [1], fine: 0, isLoan: true },
  ],
  ['/zod', '[{"n":1,"extra":2}]', [{ n: 1 }]],
  ['/entity', '{}', [true]],
  ['/checked', '{"due":"soon"}', [['due', 'soon']]],
])('%s given %s', async (path, body, value) => {
  expect(await post(path, json(body))).toEqual(value);
});

it.each([
  [
    '/loan',
    '{"note":{},"books":[1.5,null,"",9007199254740993],"renews":{"due":7}}',
    ['books[0]', 'books[1]', 'books[2]', 'books[3]', 'note', 'renews.due'],
  ],
  ['/loan', '[]', ['']],
  ['/zod', '[{"n":1},{"n":"1"},{"n":9007199254740993},null]', ['[1].n', '[2].n', '[3]']],
  ['/zod', '{}', ['']],
  ['/valibot', '{"n":"1"}', ['n', 's']],
])('%s lists the bad fields of %s', async (path, body, fields) => {
  expect(badFields(await client().post(path, json(body))).map((each) => each.split(':')[0])).toEqual(fields);
});

it.each([
  ['/loan', '{"books":#}'],
  ['/zod', '#'],
])('%s lists at most 1,000 errors', async (path, body) => {
  expect(
    badFields(await client().post(path, json(body.replace('#', JSON.stringify(Array(5000).fill(null)))))),
  ).toHaveLength(1000);
});

it('gives a form as URLSearchParams', async () => {
  expect(await post('/pairs?q=1', form('a=1&a=x+y'))).toEqual([
    ['a', '1'],
    ['a', 'x y'],
  ]);
});

it('names the types that it could read', async () => {
  const response = await client().post('/any', form('{"a":1}'));

  expect([outcome(response), response.headers.accept]).toEqual([
    '415 A body of type application/x-www-form-urlencoded cannot be read.',
    'application/json, application/*+json',
  ]);
});

it.each([{}, { 'transfer-encoding': 'chunked' }])('refuses a body over the limit, with %p', async (more) => {
  const options = { body: 'x'.repeat(50_001), headers: { 'content-type': 'text/plain', ...more } };

  expect(await post('/text', options)).toBe('413 The size of the body is over the limit of 50000 (limits.bodySize).');
});
