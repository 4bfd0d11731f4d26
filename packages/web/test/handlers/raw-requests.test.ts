import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { brotliCompressSync, deflateSync } from 'node:zlib';
import { describe, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import {
  GetMapping,
  HttpEntity,
  HttpHeaders,
  HttpRequest,
  HttpRequestHandler,
  type HttpResponse,
  LocaleChangeInterceptor,
  PostMapping,
  RequestBody,
  RequestHeader,
  RequestParam,
  resolvedBy,
  RestController,
} from '@mvc/web';
import { serveBeans } from '../dispatch/serve.js';
import { Wire } from '../resilience/wire.js';

const Title = resolvedBy(({ request }) => request.parameter('title'));

@RestController()
class Bodies {
  @PostMapping('/buffer') bytes(@RequestBody(Buffer) body: Buffer) {
    return body;
  }
  @PostMapping('/stream') stream(body: Readable) {
    return buffer(body);
  }
  @PostMapping('/both') async both(@RequestParam('title') title: string, body: Readable) {
    return `${title} ${(await buffer(body)).length}`;
  }
  @PostMapping({ path: '/chosen', params: 'title' }) chosen(body: Readable) {
    return buffer(body);
  }
  @PostMapping('/field') field(@RequestParam('name', { type: String, required: false }) name?: string) {
    return [name];
  }
  @PostMapping('/text') text(@RequestBody(String) body: string) {
    return body;
  }
  @PostMapping('/json') json(@RequestBody(Object) body: object) {
    return body;
  }
  @PostMapping('/resolved') resolved(@Title title: string) {
    return title;
  }
  @PostMapping('/nothing') nothing() {
    return 'unread';
  }
}

class Plain extends HttpRequestHandler {
  async handleRequest(request: HttpRequest, response: HttpResponse) {
    response.send(`${request.parameter('title')} ${(await request.readBody()).length}`);
  }
}

const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data; boundary=b';
const parts = (title: string) => `--b\r\ncontent-disposition: form-data; name="title"\r\n\r\n${title}\r\n--b--\r\n`;

async function start(multipart = {}) {
  const beans = [Bodies, bean('/plain', { value: new Plain() })];
  const { app } = await serveBeans(
    beans,
    { multipart, interceptors: [new LocaleChangeInterceptor()] },
    { limits: { bodySize: 1000 } },
  );
  const post = async (path: string, type: string, body, headers = {}) => {
    const response = await fetch(app.url + path, {
      method: 'POST',
      headers: { 'content-type': type, ...headers },
      body,
      duplex: 'half',
    } as RequestInit);
    const text = Buffer.from(await response.arrayBuffer()).toString('latin1');
    return response.ok ? text : response.status;
  };
  return { app, post };
}

describe('a form that cannot be read', () => {
  it.each(['name=J%F6rg', 'name=J\xf6rg', 'name=100%'])(
    'gives its bytes, and fails only for its fields: %s',
    async (text) => {
      const { post } = await start();
      const body = Buffer.from(text, 'latin1');

      expect(await post('/buffer', FORM, body)).toBe(text);
      expect(await post('/stream', FORM, body)).toBe(text);
      expect(await post('/both?title=query', FORM, body)).toBe(`query ${text.length}`);
      expect(await post('/field', FORM, body)).toBe(400);
    },
  );

  it.each([
    ['declared', (text: string) => text],
    ['chunked', (text: string) => Readable.from(text.match(/.{1,300}/g)!.map((piece) => Buffer.from(piece)))],
  ])('is streamed whole when it is too large, with its length %s', async (_, send) => {
    const { post } = await start();
    const text = `name=${'0123456789'.repeat(20_000)}`;

    expect(await post('/stream', FORM, send(text))).toBe(text);
    expect(await post('/nothing', FORM, send(text))).toBe('unread');
    expect(await post('/field', FORM, send(text))).toBe(413);
  });
});

describe.each([false, true])('with resolveLazily %p, a multipart body', (resolveLazily) => {
  it('reaches a Readable as it was sent', async () => {
    const { post } = await start({ resolveLazily });
    const [small, large] = [parts('Emma'), parts('x'.repeat(2000))];

    expect(await post('/stream', MULTIPART, large)).toBe(large);
    expect(await post('/both', MULTIPART, small)).toBe(`Emma ${small.length}`);
    expect(await post('/both?title=query', MULTIPART, large)).toBe(`query ${large.length}`);
    expect(await post('/both', MULTIPART, large)).toBe(413);
    expect(await post('/chosen?title=query', MULTIPART, small)).toBe(small);
    expect(await post('/chosen?title=query', MULTIPART, large)).toBe(resolveLazily ? large : 400);
  });

  it('gives a handler that is no controller both its fields and its bytes', async () => {
    const { post } = await start({ resolveLazily });

    expect(await post('/plain', MULTIPART, parts('Emma'))).toBe(`Emma ${parts('Emma').length}`);
  });

  it('gives its fields to a resolver', async () => {
    expect(await (await start({ resolveLazily })).post('/resolved', MULTIPART, parts('Emma'))).toBe('Emma');
  });
});

it('fails a bad body that is resolved lazily only for a handler that asks for a field', async () => {
  const { post } = await start({ resolveLazily: true, maxFieldSize: 10 });

  expect(await post('/plain', MULTIPART, parts('x'.repeat(11)))).toBe(413);
  expect(await post('/nothing', MULTIPART, parts('x'.repeat(11)))).toBe('unread');
});

it.each([
  ['br', brotliCompressSync],
  ['Deflate', deflateSync],
])('refuses to read a body in %s as text, and gives its bytes', async (coding, compress) => {
  const { post } = await start();
  const body = compress('{}');
  const send = (path: string, type: string) => post(path, type, body, { 'content-encoding': coding });

  expect([await send('/json', 'application/json'), await send('/text', 'text/plain; charset=latin1')]).toEqual([
    415, 415,
  ]);
  expect([await send('/field', FORM), await send('/field', MULTIPART)]).toEqual([415, 415]);
  expect([await send('/buffer', FORM), await send('/stream', 'application/json')]).toEqual(
    Array(2).fill(body.toString('latin1')),
  );
});

it('reads a body whose Content-Encoding names no compression', async () => {
  expect(await (await start()).post('/json', 'application/json', '{}', { 'content-encoding': 'UTF-8' })).toBe('{}');
});

it('takes Accept and Content-Type among the headers of a mapping as produces and consumes', async () => {
  @RestController()
  class Typed {
    @GetMapping({ path: '/', headers: 'Accept=application/json' }) json() {
      return ['json'];
    }
    @GetMapping({ path: '/', headers: ['accept=text/csv, text/plain', 'X-Table'] }) table() {
      return 'table';
    }
    @PostMapping({ path: '/', headers: 'Content-Type!=text/*' }) save() {
      return 'saved';
    }
  }
  const { answer } = await serveBeans([Typed]);

  expect(await answer('/', { accept: 'text/html, application/json' })).toBe('["json"]');
  expect(await answer('/', { accept: 'text/plain;q=0.5', 'x-table': '1' })).toBe('table');
  expect(await answer('/', { accept: 'image/png' })).toBe(406);
  expect(await answer('POST /', { 'content-type': 'application/json; charset=utf-8' }, '{}')).toBe('saved');
  expect(await answer('POST /', { 'content-type': 'text/csv' }, 'a')).toBe(415);
});

it('gives each line of a header where all values are asked for, and joins them elsewhere', async () => {
  @RestController()
  class Tags {
    @GetMapping('/')
    show(
      headers: HttpHeaders,
      entity: HttpEntity,
      @RequestHeader({ type: [String] }) all: Record<string, string[]>,
      @RequestHeader('x-tag', [String]) list: string[],
      @RequestHeader('x-tag') text: string,
      request: HttpRequest,
    ) {
      return [
        headers.getAll('x-tag'),
        entity.headers.getAll('x-tag'),
        all['x-tag'],
        list,
        text,
        request.header('x-tag'),
      ];
    }
  }
  const { app } = await serveBeans([Tags]);

  const text = await new Wire(app.url).request('GET /', { 'x-tag': 'a', 'X-Tag': 'b', connection: 'close' }).closed;

  expect(JSON.parse(text.split('\r\n\r\n')[1]!)).toEqual([...Array(4).fill(['a', 'b']), 'a, b', 'a, b']);
});

it('answers OPTIONS * for the server as a whole', async () => {
  const { send } = await serveBeans([Bodies], {}, { contextPath: '/shop' });

  expect(await send('OPTIONS *')).toMatchObject({
    status: 200,
    text: '',
    headers: { allow: expect.stringContaining('GET') },
  });
  expect(await send('GET *')).toMatchObject({ status: 400 });
});
