import { describe, expect, it } from '@jest/globals';
import {
  Controller,
  GetMapping,
  HttpEntity,
  HttpHeaders,
  HttpResponse,
  Model,
  ModelAndView,
  ModelAttribute,
  ProblemDetail,
  RequestParam,
  ResponseBody,
  ResponseEntity,
  ResponseStatus,
} from '@mvc/web';
import { EchoView, EchoViews, sharedClient } from './apps.js';

class Book {
  readonly title = 'Emma';
}

let result: unknown;

@Controller()
class Results {
  @GetMapping('/page') page(model: Model) {
    model.addAttribute('n', 1);
    return result;
  }
  @GetMapping('/body') @ResponseBody() body() {
    return result;
  }
  @GetMapping('/named') @ModelAttribute('answer') named() {
    return 'yes';
  }
  @GetMapping('/created') @ResponseStatus(201) @ResponseBody() created() {
    return result;
  }
  @GetMapping('/itself') itself(response: HttpResponse) {
    response.status(202);
  }

  @GetMapping('/cookies')
  @ResponseBody()
  cookies(response: HttpResponse, @RequestParam('name') name: string) {
    response.cookie('a', '1').cookie('b', 'é;');
    return ResponseEntity.ok().header('set-cookie', 'c=3', 'd=4').attachment(name).body('x');
  }
}

const client = sharedClient([Results, EchoViews]);

describe.each([
  ['a result', (value: unknown) => value],
  ['a promise of a result', (value: unknown) => Promise.resolve(value)],
  ['a callable that gives a result', (value: unknown) => () => value],
])('%s', (_, wrap) => {
  const answer = (path: string, value: unknown) => {
    result = wrap(value);
    return client().get(path);
  };

  it.each<[string, unknown, string, object]>([
    ['a view name', 'books/show', 'books/show', {}],
    ['a view', new EchoView('own'), 'own', {}],
    ['a ModelAndView', new ModelAndView('both', { a: 2 }), 'both', { a: 2 }],
    ['a Model', new Model().addAttribute('a', 2), 'page', { a: 2 }],
    ['a plain object', { a: 2 }, 'page', { a: 2 }],
    ['an instance', new Book(), 'page', { book: { title: 'Emma' } }],
    ['a list of instances', [new Book()], 'page', { bookList: [{ title: 'Emma' }] }],
    ['an empty list', [], 'page', {}],
    ['nothing', undefined, 'page', {}],
  ])('renders a view for %s', async (_, value, view, added) => {
    expect((await answer('/page', value)).json()).toEqual({ view, model: { n: 1, ...added } });
  });

  it.each<[unknown, string, string | undefined]>([
    [0, '0', 'application/json; charset=utf-8'],
    [false, 'false', 'application/json; charset=utf-8'],
    ['', '', 'text/plain; charset=utf-8'],
    [null, '', undefined],
    [undefined, '', undefined],
    ['é', 'é', 'text/plain; charset=utf-8'],
    [
      { id: 9007199254740993n, at: new Date(0) },
      '{"id":"9007199254740993","at":"1970-01-01T00:00:00.000Z"}',
      'application/json; charset=utf-8',
    ],
    [new Map([['a', 1]]), '{"a":1}', 'application/json; charset=utf-8'],
    [new Set([1]), '[1]', 'application/json; charset=utf-8'],
    [Buffer.from('-abc').subarray(1), 'abc', 'application/octet-stream'],
    [Uint8Array.of(97).buffer, 'a', 'application/octet-stream'],
    [new URLSearchParams({ a: 'b c' }), 'a=b+c', 'application/x-www-form-urlencoded; charset=utf-8'],
  ])('sends the body %p', async (value, text, type) => {
    const response = await answer('/body', value);

    expect([response.status, response.text, response.headers['content-type']]).toEqual([200, text, type]);
  });

  it.each<[string, unknown, number, string, object]>([
    [
      'a ResponseEntity',
      ResponseEntity.created('/wiki/東京').body([1]),
      201,
      '[1]',
      { location: '/wiki/%E6%9D%B1%E4%BA%AC' },
    ],
    ['a builder', ResponseEntity.accepted().header('x-a', '1'), 202, '', { 'x-a': '1' }],
    ['an absent entity', ResponseEntity.of(undefined), 404, '', {}],
    [
      'an HttpEntity',
      new HttpEntity('a', { 'content-type': 'text/csv' }),
      200,
      'a',
      { 'content-type': 'text/csv; charset=utf-8' },
    ],
    ['headers', new HttpHeaders({ 'X-A': ['1', '2'] }), 200, '', { 'x-a': '1, 2' }],
    [
      'a problem',
      new ProblemDetail(409, { due: 3 }),
      409,
      '{"type":"about:blank","title":"Conflict","status":409,"instance":"/page","due":3}',
      { 'content-type': 'application/problem+json; charset=utf-8' },
    ],
  ])('sends %s without @ResponseBody', async (_, value, status, text, headers) => {
    const response = await answer('/page', value);

    expect([response.status, response.text]).toEqual([status, text]);
    expect(response.headers).toMatchObject({ ...headers });
  });
});

it('puts the result of a @ModelAttribute handler in the model, even when it is a string', async () => {
  expect((await client().get('/named')).json()).toEqual({ view: 'named', model: { answer: 'yes' } });
});

it('renders nothing for a handler that takes the response', async () => {
  expect(await client().get('/itself')).toMatchObject({ status: 202, text: '' });
});

it('uses @ResponseStatus, unless an entity has its own', async () => {
  result = [];
  expect((await client().get('/created')).status).toBe(201);
  result = ResponseEntity.ok([]);
  expect((await client().get('/created')).status).toBe(200);
});

it('explains a result that is neither a view nor an attribute', async () => {
  result = 42;

  expect(await client().get('/page')).toMatchObject({
    status: 500,
    error: {
      message:
        "Results.page returned a value that names no view. Use @ResponseBody() to send it, or @ModelAttribute('name') to put it in the model.",
    },
  });
});

it.each([204, 205, 304].flatMap((status) => [null, { a: 1 }, 'text'].map((body) => [status, body] as const)))(
  'neither sends nor announces a body with %i, given %p',
  async (status, body) => {
    result = ResponseEntity.status(status).body(body);
    const { headers, ...response } = await client().get('/body');

    expect(response).toMatchObject({ status, text: '' });
    // A 205 says that it is empty, since a client would otherwise wait for its body.
    expect([headers['content-type'], headers['content-length'], headers['transfer-encoding']]).toEqual([
      undefined,
      status === 205 ? '0' : undefined,
      undefined,
    ]);
  },
);

it("answers HEAD with GET's headers", async () => {
  result = { name: 'é' };
  const get = await client().get('/body');
  const head = await client().request('HEAD', '/body');

  expect({ ...head.headers, date: '' }).toEqual({ ...get.headers, date: '' });
  expect(head.text).toBe('');
});

it.each([
  ['/wiki/東京', '/wiki/%E6%9D%B1%E4%BA%AC'],
  ['/wiki/%E6%9D%B1 京?q=é&r=a%20b#ü', '/wiki/%E6%9D%B1%20%E4%BA%AC?q=%C3%A9&r=a%20b#%C3%BC'],
  ['/sale/5%', '/sale/5%25'],
])('encodes the redirect to %s', async (target, location) => {
  result = `redirect:${target}`;

  expect((await client().get('/page')).headers.location).toBe(location);
});

it.each([
  ['a b.pdf', 'attachment; filename="a b.pdf"'],
  ['résumé.pdf', `attachment; filename="r_sum_.pdf"; filename*=UTF-8''r%C3%A9sum%C3%A9.pdf`],
  ['"\r\n.txt', `attachment; filename="___.txt"; filename*=UTF-8''%22%0D%0A.txt`],
])('encodes the download name %p', async (name, header) => {
  expect((await client().get('/cookies', { query: { name } })).headers['content-disposition']).toBe(header);
});

it('sends each cookie in a header of its own', async () => {
  const visitor = client().newVisitor();
  await visitor.get('/cookies?name=x');

  expect(visitor.cookies.headerFor('/')).toBe('a=1; b=%C3%A9%3B; c=3; d=4');
});

it('streams a Fetch Response, without the headers that fetch has made untrue', async () => {
  result = new Response('plain', { status: 201, headers: { 'x-kept': 'yes', 'content-encoding': 'gzip' } });

  const { status, text, headers } = await client().get('/body');

  expect([status, text, headers['x-kept'], headers['content-encoding']]).toEqual([201, 'plain', 'yes', undefined]);
});

it('streams a Blob with its type and size', async () => {
  result = new Blob(['a,b'], { type: 'text/csv' });

  const { text, headers } = await client().get('/body');

  expect([text, headers['content-type'], String(headers['content-length'])]).toEqual(['a,b', 'text/csv', '3']);
});
