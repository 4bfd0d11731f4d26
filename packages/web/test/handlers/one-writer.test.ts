import { createReadStream, openAsBlob, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { describe, expect, it } from '@jest/globals';
import { bean, Component } from '@mvc/core';
import {
  Controller,
  DeferredResult,
  ExceptionHandler,
  Filter,
  GetMapping,
  HandlerInterceptor,
  type HandlerInvocation,
  HandlerMethodReturnValueHandler,
  HttpHeaders,
  HttpMessageConverter,
  HttpRequest,
  HttpRequestHandler,
  HttpResponse,
  HttpServlet,
  ModelAndView,
  ProblemDetail,
  ResponseBody,
  ResponseBodyEmitter,
  ResponseEntity,
  RouterFunction,
  StreamingResponseBody,
  WebAsyncTask,
} from '@mvc/web';
import fc from 'fast-check';
import { folderWith } from '../clean-up.js';
import { serve } from '../dispatch/serve.js';

let make;

@Controller()
class Ways {
  @GetMapping('/bare') @ResponseBody() bare() {
    return make();
  }
  @GetMapping('/entity') entity() {
    return ResponseEntity.ok().header('x-way', 'entity').body(make());
  }
  @GetMapping('/later') later() {
    return () => ResponseEntity.ok(make());
  }
  @GetMapping('/send') send(response: HttpResponse) {
    response.send(make());
  }
  @GetMapping('/send-entity') sendEntity(response: HttpResponse) {
    response.send(ResponseEntity.ok(make()));
  }
  @GetMapping('/forward') forward(request: HttpRequest) {
    return request.forward('/send');
  }
  @GetMapping('/error') error() {
    throw new RangeError();
  }
  @GetMapping('/error-send') errorSend() {
    throw new URIError();
  }
  @GetMapping('/intercepted') intercepted() {}

  @ExceptionHandler(RangeError) @ResponseBody() onRange() {
    return make();
  }
  @ExceptionHandler(URIError) onUri(_error: URIError, response: HttpResponse) {
    response.send(make());
  }
}

class Plain extends HttpRequestHandler {
  handleRequest(_request: HttpRequest, response: HttpResponse) {
    response.send(make());
  }
}

class Sending extends HandlerInterceptor {
  override preHandle(_request: HttpRequest, response: HttpResponse) {
    response.send(make());
    return false;
  }
}

class SendingFilter extends Filter {
  doFilter(request: HttpRequest, response: HttpResponse, next) {
    return request.path === '/filter' ? response.send(make()) : next();
  }
}

class SendingServlet extends HttpServlet {
  override doGet(_request: HttpRequest, response: HttpResponse) {
    response.send(make());
  }
}

const IN_DISPATCHER = [
  'bare',
  'entity',
  'later',
  'send',
  'send-entity',
  'forward',
  'error',
  'error-send',
  'intercepted',
  'plain',
  'function',
];
const WAYS = [...IN_DISPATCHER, 'filter', 'servlet'];

async function start(...more) {
  const router = new RouterFunction().get('/function', () => make());
  const beans = [Ways, bean('/plain', { value: new Plain() }), bean(RouterFunction, { value: router }), ...more];
  const { app, log } = await serve({
    filters: [{ filter: new SendingFilter() }],
    servlets: [
      { name: 'web', beans, interceptors: [{ interceptor: new Sending(), include: ['/intercepted'] }] },
      { name: 'plain', class: SendingServlet, mapping: '/servlet' },
    ],
  });
  const get = async (way: string, value: () => unknown, headers = {}) => {
    make = value;
    const response = await fetch(`${app.url}/${way}`, { headers });
    const bytes = Buffer.from(await response.arrayBuffer());
    return {
      status: response.status,
      type: response.headers.get('content-type'),
      text: bytes.toString(),
      bytes,
      headers: response.headers,
    };
  };
  return { get, log };
}

const TEXT = 'text/plain; charset=utf-8';
const BYTES = 'application/octet-stream';
const JSON_TYPE = 'application/json; charset=utf-8';

type Kind = (text: string) => [value: unknown, type: string | null, body: string, status?: number];

const KINDS: Record<string, Kind> = {
  text: (text) => [text, TEXT, text],
  buffer: (text) => [Buffer.from(text), BYTES, text],
  arrayBuffer: (text) => [new TextEncoder().encode(text).buffer, BYTES, text],
  dataView: (text) => [new DataView(new TextEncoder().encode(text).buffer), BYTES, text],
  blob: (text) => [new Blob([text], { type: 'text/csv' }), 'text/csv', text],
  file: (text) => [new File([text], 'a.bin'), BYTES, text],
  data: (text) => [{ text, empty: {} }, JSON_TYPE, JSON.stringify({ text, empty: {} })],
  zero: () => [0, JSON_TYPE, '0'],
  nested: (text) => [
    [{ roles: new Set([text]), byId: new Map([[1n, new Map([[text, 2n]])]]) }],
    JSON_TYPE,
    JSON.stringify([{ roles: [text], byId: { 1: { [text]: '2' } } }]),
  ],
  namedMap: (text) => [Object.assign(new Map([[text, 1]]), { name: 'own' }), JSON_TYPE, JSON.stringify({ [text]: 1 })],
  iterator: (text) => [new Set([text]).values(), JSON_TYPE, JSON.stringify([text])],
  form: (text) => [
    new URLSearchParams({ text }),
    'application/x-www-form-urlencoded; charset=utf-8',
    `${new URLSearchParams({ text })}`,
  ],
  readable: (text) => [Readable.from([text, text]), TEXT, text + text],
  webStream: (text) => [new Blob([text]).stream(), BYTES, text],
  generator: (text) => [
    (async function* () {
      yield { text };
    })(),
    'application/x-ndjson',
    `${JSON.stringify({ text })}\n`,
  ],
  producer: (text) => [new StreamingResponseBody((write) => write(text)), TEXT, text],
  emitter: (text) => {
    const emitter = new ResponseBodyEmitter();
    setImmediate(() => void emitter.send(text).then(() => emitter.complete()));
    return [emitter, TEXT, text];
  },
  response: (text) => [
    new Response(text, { status: 201, headers: { 'content-type': 'text/csv' } }),
    'text/csv',
    text,
    201,
  ],
  entity: (text) => [ResponseEntity.accepted().body(text), TEXT, text, 202],
  builder: () => [ResponseEntity.noContent(), null, '', 204],
  headers: () => [new HttpHeaders({ 'x-a': 'b' }), null, ''],
};

const DELAYS: Record<string, (value: unknown) => unknown> = {
  now: (value) => value,
  promise: (value) => Promise.resolve(value),
  thenable: (value) => ({ then: (resolve) => resolve(value) }),
  callable: (value) => () => value,
  task: (value) => new WebAsyncTask(() => value),
  deferred: (value) => {
    const result = new DeferredResult();
    setImmediate(() => result.setResult(value));
    return result;
  },
};

it('writes any kind of result in the same way, however it is given', async () => {
  const { get, log } = await start();
  const texts = fc.sample(fc.string({ unit: 'grapheme', minLength: 1 }), { seed: 14, numRuns: 50 });
  const delays = fc.sample(fc.constantFrom(...Object.keys(DELAYS)), { seed: 14, numRuns: 47 });

  let run = 0;
  for (const [kind, sample] of Object.entries(KINDS)) {
    for (const [way, delay] of WAYS.flatMap(
      (each) =>
        [
          [each, 'now'],
          [each, delays[run++ % delays.length]!],
        ] as const,
    )) {
      const [value, type, text, status = 200] = sample(texts[run++ % texts.length]!);
      const response = await get(way, () => DELAYS[delay]!(value));

      expect({ kind, way, delay, ...response }).toMatchObject({ kind, way, delay, status, type, text });
    }
  }
  expect(log.filter(({ level }) => Number(level) > 30)).toEqual([]);
});

describe.each(WAYS)('by way of %s', (way) => {
  it('logs a 500 for what cannot be sent', async () => {
    const { get, log } = await start();
    const circle = {};
    circle.self = new Set([circle]);
    const values = [
      { book: Promise.resolve(1) },
      [new Blob(['a'])],
      { rows: Readable.from([]) },
      new WeakMap(),
      new Error('returned'),
      new Map([[{}, 1]]),
      {
        endless: (function* () {
          for (;;) yield 1;
        })(),
      },
      Symbol('a'),
      circle,
    ];

    for (const value of values) expect([value, (await get(way, () => value)).status]).toEqual([value, 500]);
    expect(log.filter(({ msg }) => msg === 'A request failed')).toHaveLength(values.length);
  });

  it('answers 500 for a file that is not there', async () => {
    const { get } = await start();

    expect((await get(way, () => createReadStream(join(folderWith({}), 'none')))).status).toBe(500);
  });

  it('serves a range of a Buffer, a Blob and a file', async () => {
    const { get } = await start();
    const path = join(folderWith({ digits: '0123456789' }), 'digits');
    const blob = await openAsBlob(path);

    for (const value of [() => Buffer.from('0123456789'), () => blob, () => createReadStream(path)]) {
      const ask = async (range: string) => {
        const { status, headers, text } = await get(way, value, { range });
        return `${status} ${headers.get('accept-ranges')} ${headers.get('content-range')} ${text}`;
      };
      expect([await ask('bytes=2-3'), await ask('bytes=-100'), await ask('bytes=10-'), await ask('lines=1-2')]).toEqual(
        [
          '206 bytes bytes 2-3/10 23',
          '206 bytes bytes 0-9/10 0123456789',
          '416 bytes bytes */10 ',
          '200 bytes null 0123456789',
        ],
      );
    }
  });
});

class Money {
  constructor(readonly cents: number) {}
}

@Component()
class MoneyHandler extends HandlerMethodReturnValueHandler {
  supportsReturnValue(value: unknown) {
    return value instanceof Money;
  }
  handleReturnValue(value: unknown, { response }: HandlerInvocation) {
    response.header('x-money', 'yes').send(value as Money);
  }
}

it.each(IN_DISPATCHER)("gives a value to the app's own return value handler once, by way of %s", async (way) => {
  const { get } = await start(MoneyHandler);
  const { headers, text } = await get(way, () => new Money(5));

  expect([headers.get('x-money'), text]).toEqual(['yes', '{"cents":5}']);
});

it('lets an entity overrule the Blob or the Response in it', async () => {
  const { get } = await start();
  const outer = () => ResponseEntity.status(404).contentType('text/csv').attachment('a.csv');

  for (const body of [new Blob(['a,b'], { type: 'image/png' }), new Response('a,b', { status: 201 })]) {
    const { headers, ...response } = await get('bare', () => outer().body(body), { range: 'bytes=0-0' });

    expect(response).toMatchObject({ status: 404, type: 'text/csv', text: 'a,b' });
    expect(headers.get('content-disposition')).toBe('attachment; filename="a.csv"');
  }
});

it('leaves the ranges to a handler that sends one itself', async () => {
  const { get } = await start();
  const own = () => ResponseEntity.ok().header('content-range', 'items 0-2/9').body(Buffer.from('abc'));

  expect(await get('bare', own, { range: 'bytes=0-0' })).toMatchObject({ status: 200, text: 'abc' });
});

it('serves a range of a temporary file that is removed once it is open', async () => {
  const { get } = await start();
  const path = join(folderWith({ digits: '0123456789' }), 'digits');

  const { text } = await get('bare', () => createReadStream(path).on('open', () => unlinkSync(path)), {
    range: 'bytes=2-4',
  });

  expect(text).toBe('234');
});

it.each(Object.keys(KINDS))('lets an error take the place of a %s that was given to response.send', async (kind) => {
  const router = new RouterFunction().get('/refused', ({ response }) => {
    response.send(make());
    response.sendError(403);
  });
  const { get, log } = await start(bean('refused', { value: router }));

  for (const delay of Object.values(DELAYS)) {
    const { status, text } = await get('refused', () => delay(KINDS[kind]!('secret')[0]));

    expect([status, JSON.parse(text).title]).toEqual([403, 'Forbidden']);
  }
  expect(log).toEqual([]);
});

it('starts to send a stream while the handler still feeds it', async () => {
  const router = new RouterFunction().get('/fed', async ({ response }) => {
    const through = new PassThrough();
    response.send(through);
    await pipeline(Readable.from(Array(100).fill('x'.repeat(10_000))), through);
  });
  const { get } = await start(bean('fed', { value: router }));

  expect((await get('fed', () => undefined)).text).toHaveLength(1_000_000);
});

it('has response.send write data by its content type, or else as JSON, whatever the client accepts', async () => {
  @Component()
  class Csv extends HttpMessageConverter {
    readonly mediaTypes = ['text/csv'];
    override canWrite = Array.isArray;
    override write = (row: unknown) => (row as unknown[]).join();
  }
  const router = new RouterFunction().get('/typed', ({ response, param }) =>
    response.header('content-type', param('as')!).send([1, 2]),
  );
  const { get } = await start(Csv, bean('typed', { value: router }));

  expect(await get('send', () => [1, 2], { accept: 'text/csv' })).toMatchObject({ type: JSON_TYPE, text: '[1,2]' });
  expect(await get('typed?as=text/csv', () => undefined)).toMatchObject({ text: '1,2' });
  expect(await get('typed?as=text/x-other', () => undefined)).toMatchObject({ type: 'text/x-other', text: '[1,2]' });
  expect(await get('send', () => new ProblemDetail(409))).toMatchObject({
    status: 409,
    type: 'application/problem+json; charset=utf-8',
  });
  expect(await get('send', () => new ModelAndView('home'))).toMatchObject({ status: 500 });
});

it("sends an exception handler's answer to a client that accepts none of its types", async () => {
  const { get } = await start();
  const notFound = () => ResponseEntity.notFound().body({ id: 7 });

  expect(await get('error', notFound, { accept: 'text/plain' })).toMatchObject({
    status: 404,
    type: JSON_TYPE,
    text: '{"id":7}',
  });
  expect(await get('bare', notFound, { accept: 'text/plain' })).toMatchObject({ status: 406 });
});

it.each([
  ['windows-1252', '€é😀', '80e93f'],
  ['Shift_JIS', '東京', '938c8b9e'],
  ['UTF-16', 'ab', 'feff00610062'],
])('encodes text in %s, whole or in pieces', async (charset, text, hex) => {
  const { get } = await start();

  for (const body of [() => text, () => Readable.from([...text])]) {
    for (const way of ['bare', 'send']) {
      const { bytes } = await get(way, () =>
        ResponseEntity.ok().contentType(`text/csv;charset=${charset}`).body(body()),
      );

      expect(bytes.toString('hex')).toBe(hex);
    }
  }
});

it('encodes in the charset of produces, and warns at the start of one that is unknown', async () => {
  @Controller()
  class Reports {
    @GetMapping({ path: '/known', produces: 'text/csv;charset=windows-1252' }) known() {
      return ResponseEntity.ok('€');
    }
    @GetMapping({ path: '/unknown', produces: 'text/csv;charset=windows-9' }) unknown() {
      return ResponseEntity.ok('€');
    }
  }
  const { get, log } = await start(Reports);

  expect([...(await get('known', () => undefined)).bytes]).toEqual([0x80]);
  expect(JSON.stringify(log.filter(({ level }) => level === 40))).toMatch(
    /MVC_UNKNOWN_CHARSET.*Reports.unknown produces.*windows-9/,
  );
});
