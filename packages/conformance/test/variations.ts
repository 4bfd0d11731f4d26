type Variation = [line: string, headers: Record<string, string>, expected: object, body?: string];

const JSON_BODY = { 'Content-Type': 'application/json' };
const CORS_VARY = 'Origin, Access-Control-Request-Method, Access-Control-Request-Headers';

const json = (value: unknown, status = 200) => ({ status, json: value });
const route = (name: string, vars = {}) => json({ route: name, vars });
const preflight = (origin: string, method: string) => ({ Origin: origin, 'Access-Control-Request-Method': method });

/** Inputs that no case samples. These answers are not recorded: they are worked out from Spring's rules. */
export const VARIATIONS: Variation[] = [
  ['GET /api;x=1/items/1', {}, json({ id: 1 })],
  ['GET /plain/', {}, { status: 404 }],
  ['POST /api/items?owner=a', { 'Content-Type': 'text/plain' }, { status: 415, problem: true }, 'x'],
  ['GET /simple/a.txt', {}, json({ handler: 'txt', method: 'GET', vars: {} })],
  ['GET /simple/named', {}, json({ handler: 'named', method: 'GET', vars: {} })],
  ['GET /clash/fn', {}, json({ handler: 'function' })],
  ['GET /fn/fail/app', {}, json({ handler: 'first-app', error: 'app' }, 422)],
  ['GET /named/one', { 'X-Fail': 'C.pre', 'X-Fail-Kind': 'app' }, { status: 500 }],
  ['GET /r/files/a.b.c', {}, route('file', { name: 'a.b', ext: 'c' })],
  ['GET /r/files/a/b%20c/', {}, route('files', { rest: '/a/b c/' })],
  ['GET /r/w/', {}, route('w-star')],
  ['GET /r/w/deep/end', {}, route('w-star-end')],
  ['GET /r/stores/a/overridden', {}, route('overridden', { shop: 'a' })],
  ['GET /r/headers', { 'X-Beta': '1' }, route('beta')],
  ['TRACE /r/any', {}, { status: 405 }],
  ['OPTIONS /r/consumes', {}, { status: 200, headers: { 'accept-patch': 'application/merge-patch+json' } }],
  ['GET /r/produces', { Accept: 'text/html;q=0.5, */*' }, route('json')],
  ['GET /a/matrix/1;colors=a/pets/2;colors=b', {}, { status: 400 }],
  ['GET /a/arrays?i=1,2&i=3', {}, { status: 400 }],
  ['POST /b/json', JSON_BODY, { status: 400 }, 'null'],
  [
    'POST /b/table',
    { ...JSON_BODY, Accept: 'text/csv' },
    { status: 200, text: 'a,\nb\n' },
    '{"rows":[["a",""],["b"]]}',
  ],
  [
    'GET /b/respond?text=x',
    { Accept: 'application/xml' },
    { status: 200, headers: { 'content-type': 'application/xml' } },
  ],
  ['POST /b/accepted?status=201', {}, json({ queued: true }, 201)],
  ['POST /b/advised', JSON_BODY, json({ data: { empty: true }, type: 'application/json' })],
  [
    'GET /bind/profile?tags[2]=x&scores[a]=',
    {},
    json({
      name: null,
      role: 'user',
      age: null,
      active: true,
      color: null,
      born: null,
      price: null,
      address: null,
      tags: ['new', '', 'x'],
      items: [],
      scores: { a: null },
    }),
  ],
  ['GET /e/local/unknown,locked', {}, { status: 423 }],
  ['GET /e/plain/unknown,long-gone', {}, { status: 410 }],
  ['GET /e/plain/unknown,legacy', {}, { status: 500 }],
  ['GET /e/plain/legacy-silent', {}, { status: 204, headers: { 'x-resolved': 'legacy' } }],
  ['GET /api/e/plain/retry', {}, { status: 503, headers: { 'retry-after': '30' }, problem: true }],
  ['GET /v/name?view=mainOnly', {}, { status: 500 }],
  ['GET /i/view?view=redirect:/x', {}, { status: 302, headers: { location: '/x?last=A' } }],
  ['GET /report.action?format=xml', {}, { status: 406 }],
  ['GET /l/locale', { 'Accept-Language': 'de-AT,fr;q=0.9,de-CH;q=0.5' }, json({ locale: 'de-CH' })],
  ['GET /l/message/swap?arg=a', {}, json({ locale: 'en', message: '{1} before a, then {1}' })],
  [
    'GET /c/open?n=x',
    { Origin: 'https://a.example' },
    { status: 400, headers: { 'access-control-allow-origin': '*', vary: CORS_VARY } },
  ],
  ['OPTIONS /c/open', preflight('https://a.example', 'PUT'), { status: 403 }],
  ['DELETE /c/global/item', { Origin: 'https://app.example' }, { status: 403 }],
  ['GET /k/entity?status=201', { 'If-None-Match': '"e1"' }, json({ fresh: true }, 201)],
  ['GET /static/letters.txt', { Range: 'bytes=-3' }, { status: 206, text: 'xyz' }],
  ['GET /y/deferred/gone', {}, { status: 410 }],
  ['GET /y/timeout?fallback=a&callback=b', {}, json({ callback: 'b' })],
];
