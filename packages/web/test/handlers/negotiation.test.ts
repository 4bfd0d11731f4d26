import { describe, expect, it } from '@jest/globals';
import { Component, type ValueType } from '@mvc/core';
import {
  ExceptionHandler,
  GetMapping,
  HttpMessageConverter,
  PostMapping,
  RequestBody,
  ResponseEntity,
  RestController,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { outcome, sharedClient, typed } from './apps.js';

class Row {
  constructor(readonly cells: string[]) {}
}

@Component()
class CsvConverter extends HttpMessageConverter {
  readonly mediaTypes = ['text/csv'];
  override canRead(type: ValueType): boolean {
    return type === Row;
  }
  override async read(body: Buffer): Promise<Row> {
    if (body.includes('"')) throw new Error('Quotes are not supported.');
    return new Row(body.toString().split(','));
  }
  override canWrite(value: unknown): boolean {
    return value instanceof Row;
  }
  override write({ cells }: Row): string {
    return cells.join(',');
  }
}

@RestController()
class Rows {
  @GetMapping('/row') row() {
    return new Row(['a', 'b']);
  }
  @PostMapping('/row') echo(@RequestBody() row: Row) {
    return row;
  }
  @GetMapping('/text') text() {
    return '<script>';
  }
  @GetMapping({ path: '/html', produces: 'text/html' }) html() {
    return '<p>';
  }
  @GetMapping({ path: '/two', produces: ['text/csv', 'application/json'] }) two() {
    return this.row();
  }
  @GetMapping('/latin') latin() {
    return ResponseEntity.ok().contentType('text/plain; charset=ISO-8859-1').body('é東');
  }
}

const BROWSER =
  'text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,*/*;q=0.8,application/signed-exchange;v=b3;q=0.7';
const JSON_TYPE = 'application/json';
const CSV = 'text/csv';

describe('by Accept', () => {
  const client = sharedClient([Rows, CsvConverter]);

  it.each<[string, string, string | number]>([
    ['/row', '', JSON_TYPE],
    ['/row', '*/*', JSON_TYPE],
    ['/row', BROWSER, JSON_TYPE],
    ['/row', 'text/html, image/gif, *; q=.2, */*; q=.2', JSON_TYPE],
    ['/row', 'TEXT/CSV', CSV],
    ['/row', 'text/*', CSV],
    ['/row', 'text/csv, application/json', CSV],
    ['/row', '*/*, text/csv', CSV],
    ['/row', 'text/csv;q=0.5, application/json;q=0.6', JSON_TYPE],
    ['/row', 'application/json;q=0, */*', CSV],
    ['/row', 'application/*;q=0, */*;q=0.1', CSV],
    ['/row', 'text/csv;header=absent;q=0, text/csv, */*;q=0.1', CSV],
    ['/row', 'text/csv;header=absent, text/csv;q=0.2, */*;q=0.5', JSON_TYPE],
    ['/row', 'text/csv; charset=utf-8, */*;q=0.1', CSV],
    ['/row', 'nonsense, ,text/csv', CSV],
    ['/row', 'application/vnd.rows+json', 'application/vnd.rows+json'],
    ['/row', '*/*;q=0', 406],
    ['/row', 'image/png', 406],
    ['/text', BROWSER, 'text/plain'],
    ['/text', 'image/svg+xml, text/html;q=0.1', 'text/plain'],
    ['/html', BROWSER, 'text/html'],
    ['/html', JSON_TYPE, 406],
    ['/two', '*/*', CSV],
    ['/two', 'text/csv;q=0.1, application/*', JSON_TYPE],
  ])('%s for %p is %s', async (path, accept, expected) => {
    const { status, headers } = await client().get(path, { headers: { accept } });

    expect(status === 200 ? headers['content-type']?.split(';')[0] : status).toBe(expected);
  });

  it('writes text in the charset that the handler chose, whatever is accepted', async () => {
    expect([...(await client().get('/latin', { headers: { accept: CSV } })).body]).toEqual([0xe9, 0x3f]);
  });

  it("reads with a converter of the user's, whose errors are a 400", async () => {
    expect(outcome(await client().post('/row', typed(CSV, 'x,y')))).toEqual({ cells: ['x', 'y'] });
    expect(outcome(await client().post('/row', typed(CSV, '"x"')))).toBe(
      '400 The body cannot be read: Quotes are not supported.',
    );
    expect((await client().post('/row', { json: {} })).status).toBe(415);
  });
});

describe('by a parameter and a default', () => {
  const client = sharedClient([Rows, CsvConverter], {
    contentNegotiation: { parameter: 'format', mediaTypes: { csv: CSV }, defaultType: CSV },
  });

  it.each([
    ['?format=CSV', JSON_TYPE, 'a,b'],
    ['?format=json', CSV, '{"cells":["a","b"]}'],
    ['?format=', JSON_TYPE, '{"cells":["a","b"]}'],
    ['', '*/*', 'a,b'],
    ['?format=constructor', '*/*', expect.stringContaining('"status":406')],
  ])('answers %p with Accept: %s', async (query, accept, text) => {
    expect((await client().get(`/row${query}`, { headers: { accept } })).text).toEqual(text);
  });
});

it("does not hold an exception handler's result to what the failed handler produces", async () => {
  @RestController()
  class Reports {
    @GetMapping({ path: '/report', produces: CSV }) report() {
      throw new RangeError('No such year.');
    }
    @ExceptionHandler(RangeError) refuse({ message }: RangeError) {
      return ResponseEntity.status(409).body({ message });
    }
  }
  await using client = await clientFor([Reports, CsvConverter]);

  expect(await client.get('/report')).toMatchObject({
    status: 409,
    headers: { 'content-type': expect.stringContaining(JSON_TYPE) },
    text: '{"message":"No such year."}',
  });
});
