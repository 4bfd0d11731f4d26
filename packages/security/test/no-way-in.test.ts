import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import { Authorize, hasRole, permitAll, security } from '@mvc/security';
import {
  checkedHandler,
  Controller,
  GetMapping,
  HandlerExecutionChain,
  HandlerMapping,
  HttpRequest,
  HttpRequestHandler,
  HttpResponse,
  HttpServlet,
  RequestMapping,
  RequestParam,
  RestController,
  RouterFunction,
  SimpleUrlHandlerMapping,
} from '@mvc/web';
import fc from 'fast-check';
import { ADMIN, afterTest, ANN, start } from './support.js';

const admin = hasRole('admin');
const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'DELETE', 'OPTIONS', 'PROPFIND'];
const IN_SERVLET = ['/ruled', '/ruled/sub', '/marked', '/function', '/checked', '/url', '/named', '/custom', '/view'];
const GUARDED = [
  ...['', '/api'].flatMap((prefix) =>
    [...IN_SERVLET, '/files/private/a.txt', '/tree/private/a'].map((path) => prefix + path),
  ),
  '/api',
  '/api/',
  '/plain/private',
];

/** Everything is open but the guarded paths, so a spelling that misses its rule gets through. */
async function appWith(pathMatch: { trailingSlash?: boolean; caseSensitive?: boolean; syntax?: 'express' }) {
  const reached: string[] = [];
  const reach = () => (reached.push('a handler'), 'classified');
  const plainly = (request: HttpRequest) => request.lookupSegments.join('/').split('/').filter(Boolean).join('/');

  @RestController()
  class Guarded {
    @RequestMapping(['/ruled', '/ruled/', '/ruled/sub']) ruled() {
      return reach();
    }
    @Authorize(admin) @RequestMapping('/marked') marked() {
      return reach();
    }
    @RequestMapping(pathMatch.syntax ? '/tree/*rest' : '/tree/{*rest}') tree(request: HttpRequest) {
      return plainly(request) === 'tree/private/a' ? reach() : 'open';
    }
  }
  @RestController()
  class ApiHome {
    @RequestMapping(['', '/']) home() {
      return reach();
    }
  }
  @Controller()
  class Doors {
    @RequestMapping('/forward') forward(@RequestParam('to') to: string, request: HttpRequest, _response: HttpResponse) {
      return request.forward(to);
    }
    @RequestMapping('/include') include(@RequestParam('to') to: string, request: HttpRequest, _response: HttpResponse) {
      return request.include(to);
    }
    @GetMapping('/behind-view') behindView(response: HttpResponse) {
      response.send('open');
    }
  }
  class Handler extends HttpRequestHandler {
    handleRequest(_request: HttpRequest, response: HttpResponse) {
      response.send(reach());
    }
  }
  @Authorize(admin)
  class MarkedHandler extends Handler {}
  class Lenient extends HandlerMapping {
    getHandler(request: HttpRequest) {
      return plainly(request) === 'custom' ? new HandlerExecutionChain(new Handler()) : undefined;
    }
  }
  class Plain extends HttpServlet {
    override service(request: HttpRequest, response: HttpResponse) {
      response.send(plainly(request) === 'private' ? reach() : 'open');
    }
  }
  const router = new RouterFunction();
  for (const method of METHODS) {
    router.route(method, '/function', reach);
    router.route(method, '/checked', checkedHandler({ annotations: [Authorize(admin)] }, reach));
  }

  const directory = mkdtempSync(join(tmpdir(), 'mvc-security-'));
  afterTest(() => rmSync(directory, { recursive: true }));
  mkdirSync(join(directory, 'private'));
  writeFileSync(join(directory, 'private/a.txt'), 'classified');
  const servlet = (name: string, mapping: string, ...more: (typeof ApiHome)[]) => ({
    name,
    mapping,
    pathMatch,
    resources: [{ pattern: '/files/**', directory }],
    viewControllers: { '/view': 'forward:/files/private/a.txt' },
    views: { directory },
    beans: [
      ...more,
      Guarded,
      Doors,
      Lenient,
      bean(RouterFunction, { value: router }),
      bean('/named', { class: MarkedHandler, lazy: true }),
      bean(SimpleUrlHandlerMapping, {
        factory: () => new SimpleUrlHandlerMapping({ mappings: { '/url': new Handler() } }),
      }),
    ],
  });
  const ruled = ['/ruled', '/ruled/sub', '/function', '/url', '/custom', '/files/private/**', '/tree/private/**'];
  const paths = [...ruled, ...ruled.map((path) => `/api${path}`), '/api/', '/plain/private'];
  const rules = { '/**': permitAll, ...Object.fromEntries(paths.map((path) => [path, admin])) };
  const client = await start({
    contextPath: '/shop',
    logging: { level: 'silent' },
    root: { beans: [security({ rules })] },
    servlets: [
      servlet('site', '/'),
      servlet('api', '/api/*', ApiHome),
      { name: 'plain', mapping: '/plain/*', class: Plain },
    ],
  });
  return { client, reached };
}

const encoded = (text: string) => Buffer.from(text).toString('hex').replace(/../g, '%$&');
const SEGMENT_SPELLINGS = [
  (text: string) => text.toUpperCase(),
  (text: string) => text.replace('s', 'ſ').replace('k', '\u212A'),
  encoded,
  (text: string) => encoded(encoded(text)),
  ...[';a=b', ';', '%3B', '%20', '.', '.json', '%00', '%2F', '%5C', '/.', '/%2e'].map(
    (end) => (text: string) => text + end,
  ),
  ...['/', './', 'x/../', 'x/..;/', 'x/%2e%2e/', ';a/', '%2F'].map((front) => (text: string) => front + text),
];

const attempts = fc.record({
  path: fc.constantFrom(...GUARDED),
  spellings: fc.array(fc.tuple(fc.nat(3), fc.constantFrom(...SEGMENT_SPELLINGS)), { maxLength: 2 }),
  ending: fc.constantFrom('', '', '/', '//', '/;a', '?a=/open', '#a'),
  method: fc.constantFrom(...METHODS),
  door: fc.constantFrom('', '', 'forward', 'include'),
  headers: fc.constantFrom<Record<string, string>>(
    {},
    { origin: 'http://localhost', 'access-control-request-method': 'GET' },
    { 'x-http-method-override': 'OPTIONS' },
  ),
  isKnown: fc.boolean(),
});

it.each([{}, { trailingSlash: true, caseSensitive: false }, { syntax: 'express' as const, trailingSlash: true }])(
  'lets no spelling, method, forward or include reach a guarded handler, with %j',
  async (pathMatch) => {
    const { client, reached } = await appWith(pathMatch);
    for (const path of GUARDED) {
      for (const url of [path, `/forward?to=${path}`, `/include?to=${path}`]) {
        expect([url, (await client.as(ADMIN).get(`/shop${url}`)).text]).toEqual([url, 'classified']);
      }
    }

    let refused = 0;
    await fc.assert(
      fc.asyncProperty(attempts, async ({ path, spellings, ending, method, door, headers, isKnown }) => {
        reached.length = 0;
        const segments = path.split('/').slice(1);
        for (const [place, spell] of spellings) {
          segments[place % segments.length] = spell(segments[place % segments.length]!);
        }
        const to = `/${segments.join('/')}${ending}`;
        const visitor = isKnown ? client.as(ANN) : client;
        const response = await visitor.request(
          method,
          door ? `/shop/${door}?to=${encodeURIComponent(to)}` : `/shop${to}`,
          { headers },
        );
        if (response.status === (isKnown ? 403 : 401)) refused++;
        expect(reached).toEqual([]);
        expect([response.text, response.headers.etag]).not.toContainEqual(expect.stringMatching(/classified|^W\//));
      }),
      { seed: 18, numRuns: 2500 },
    );
    expect(refused).toBeGreaterThan(400);
  },
);
