import { request as httpRequest } from 'node:http';
import { tmpdir } from 'node:os';
import { expect, it } from '@jest/globals';
import { annotate, bean, ServedMark } from '@mvc/core';
import { openApi } from '@mvc/openapi';
import {
  anyOf,
  authenticated,
  Authorize,
  bearerJwt,
  hasRole,
  permitAll,
  security,
  type SecurityOptions,
} from '@mvc/security';
import {
  checkedHandler,
  DispatcherServlet,
  GetMapping,
  HandlerExecutionChain,
  HandlerMapping,
  HttpRequest,
  HttpRequestHandler,
  HttpResponse,
  HttpServlet,
  PostMapping,
  RequestBody,
  RestController,
  RouterFunction,
  SimpleUrlHandlerMapping,
  startWebApp,
  type WebAppConfig,
} from '@mvc/web';
import { ADMIN, afterTest, ANN, byHeader, SECRET, start } from './support.js';

const admin = hasRole('admin');

@RestController('/books')
class Books {
  @GetMapping() list() {
    return [];
  }
  @GetMapping('/{id}') show() {
    return {};
  }
  @PostMapping() add(@RequestBody(Object) book: object) {
    return book;
  }
}

class Hello extends HttpRequestHandler {
  handleRequest(_request: HttpRequest, response: HttpResponse) {
    response.send('hello');
  }
}

class Custom extends HandlerMapping {
  order = -5;
  getHandler({ lookupPath }: HttpRequest) {
    return lookupPath.startsWith('/custom') ? new HandlerExecutionChain(new Hello()) : undefined;
  }
}

class Plain extends HttpServlet {
  override doGet(_request: HttpRequest, response: HttpResponse) {
    response.send('plain');
  }
}

const routerWith = (handler: Parameters<RouterFunction['get']>[1]) =>
  bean(RouterFunction, { value: new RouterFunction().get('/function', handler) });

function app(rules: SecurityOptions['rules'], config: Partial<WebAppConfig> = {}): WebAppConfig {
  const beans = [security({ authentication: [byHeader], rules })];
  return { strict: true, root: { beans }, servlets: [{ name: 'web', beans: [Books] }], ...config };
}

it('fails the boot with each route of each kind that no rule covers', async () => {
  const urls = bean(SimpleUrlHandlerMapping, {
    factory: () => new SimpleUrlHandlerMapping({ mappings: { '/url': new Hello() } }),
  });
  const resources = [{ pattern: '/static/**', directory: tmpdir() }];
  const servlets = [{ name: 'api', mapping: '/api/*', beans: [Books, urls, routerWith(() => 1)], resources }];
  const error = await start(
    app({ 'GET /api/books': permitAll, '/api/books/1': permitAll, '/api/static/*': permitAll }, { servlets }),
  ).catch((error) => error);
  expect(error.code).toBe('MVC_NO_RULE');
  expect(error.message.match(/\S+ \/api\/\S+/g).sort()).toEqual([
    '* /api/url',
    'GET /api/books/{id}',
    'GET /api/function',
    'GET /api/static/**',
    'POST /api/books',
  ]);
});

it('keeps the old context when a live refresh brings a route with no rule', async () => {
  const router = new RouterFunction();
  const beans = [Books, bean(RouterFunction, { value: router }), security({ rules: { '/books/**': authenticated } })];
  const client = await start(beans);
  await client.app.servlet('test').refresh();
  expect([(await client.get('/books')).status, (await client.as(ANN).get('/books')).status]).toEqual([401, 200]);
  router.get('/new', () => 'open');
  await expect(client.app.servlet('test').refresh()).rejects.toMatchObject({ code: 'MVC_NO_RULE' });
  expect((await client.get('/new')).status).toBe(404);
});

it('does not speak of formLogin to an app that has none', async () => {
  const failure = await start(app({ '/**': permitAll, '/boks': admin })).catch((error: Error) => error.message);
  expect(failure).toContain('The path rule "/boks" matches no route');
  expect(failure).not.toContain('formLogin');
});

it.each([
  ['/boks/**', 'MVC_UNUSED_RULE'],
  ['/shop/books', 'MVC_UNUSED_RULE'],
  ['DELETE /books/**', 'MVC_UNUSED_RULE'],
  ['/Books', 'MVC_UNUSED_RULE'],
  ['books', 'MVC_BAD_PATTERN'],
  ['POTS /books', 'MVC_BAD_PATTERN'],
  ['/**/books', 'MVC_BAD_PATTERN'],
])('refuses the rule %s', async (key, code) => {
  await expect(start(app({ '/**': permitAll, [key]: admin }, { contextPath: '/shop' }))).rejects.toMatchObject({
    code,
  });
});

it.each([
  [{ '/**': admin, '/books/*': permitAll }, '/books/1', 200],
  [{ '/books/*': permitAll, '/**': admin }, '/books', 401],
  [{ '/**': permitAll, '/books/{id}': admin, '/books/{id:\\d+}': permitAll }, '/books/1', 200],
  [{ '/**': permitAll, '/books/*.pdf': admin, '/books/free-*.pdf': permitAll }, '/books/free-a.pdf', 200],
  [{ '/**': permitAll, '/books/*.pdf': admin, '/books/free-*': permitAll }, '/books/free-a.pdf', 401],
  [{ '/books/**': admin, 'GET /books/**': permitAll }, '/books', 200],
  [{ '/books/**': admin, '/*': permitAll }, '/books', 401],
  [{ '/books/**': admin, 'GET /**': permitAll }, '/books', 401],
])('lets a narrower rule win, and holds both of two that overlap: %j %s', async (rules, path, status) => {
  const client = await start(app(rules));
  expect([(await client.get(path)).status, (await client.request('HEAD', path)).status]).toEqual([status, status]);
});

it('gives 403 for a handler of a custom mapping, unless a path rule allows it', async () => {
  const client = await start([Custom, security({ rules: { '/custom/open': permitAll } })]);
  expect((await client.get('/custom/open')).text).toBe('hello');
  expect([(await client.get('/custom/x')).status, (await client.as(ADMIN).get('/custom/x')).status]).toEqual([
    403, 403,
  ]);
});

it('applies path rules to a plain servlet, and warns of the part that none covers', async () => {
  const servlets = [{ name: 'plain', mapping: '/plain/*', class: Plain }];
  await expect(start(app({ '/plain/a': admin }, { servlets }))).rejects.toThrow('No rule covers * /plain/**');
  const client = await start(app({ '/plain/a': admin }, { servlets, strict: false, logging: { level: 'silent' } }));
  const statuses = [client.get('/plain/a'), client.as(ADMIN).get('/plain/a'), client.as(ADMIN).get('/plain/b')];
  expect((await Promise.all(statuses)).map(({ status }) => status)).toEqual([401, 200, 403]);
});

it('warns of a servlet that sees no security, and of a Fastify route that is not declared open', async () => {
  const servlets = [
    { name: 'a', beans: [Books, security({ rules: { '/**': admin } })] },
    { name: 'b', mapping: '/b/*', beans: [Books] },
  ];
  await expect(start({ strict: true, servlets })).rejects.toThrow('The servlet "b" sees no security()');
  const server: WebAppConfig['server'] = { configure: (fastify) => void fastify.get('/raw/:id', () => 'raw') };
  await expect(start(app({ '/**': admin }, { server }))).rejects.toThrow('Fastify serves GET /raw/:id by itself');
  const client = await start(app({ '/books/**': admin, '/raw/*': permitAll }, { server }));
  expect((await client.get('/raw/1')).text).toBe('raw');
});

it('finds a mistyped rule beside a servlet that serves every path, and when a lazy servlet starts', async () => {
  const site = { name: 'site', resources: [{ pattern: '/**', directory: tmpdir() }] };
  const api = { name: 'api', mapping: '/api/*', beans: [Books] };
  const rules = { 'GET /**': permitAll, '/api/**': permitAll, '/api/book/**': admin };
  await expect(start(app(rules, { servlets: [site, api] }))).rejects.toThrow('"/api/book/**" matches no route');
  const lazy = await start(
    app(rules, { servlets: [site, { ...api, loadOnStartup: false }], logging: { level: 'silent' } }),
  );
  expect((await lazy.get('/api/books')).status).toBe(503);
});

it('takes rules for a servlet that is switched off, a welcome file, and a servlet that shares a context', async () => {
  const rules = { '/books/**': admin, '/': permitAll, '/off/a': admin, '/shared/books/**': admin };
  const client = await start({
    strict: true,
    welcomeFiles: ['books'],
    servlets: [
      { name: 'web', beans: [Books, security({ rules })] },
      { name: 'off', mapping: '/off/*', class: Plain, enabled: false },
      { name: 'shared', mapping: '/shared/*', contextAttribute: 'mvc.context.web', loadOnStartup: false },
    ],
  });
  expect((await client.get('/shared/books')).status).toBe(401);
  await client.app.servlet('web').refresh();
  expect([(await client.get('/shared/books')).status, (await client.get('/')).status]).toEqual([401, 401]);
});

it('refuses a rule that another spelling of its route would pass', async () => {
  @RestController()
  class Reports {
    @GetMapping({ path: '/{version}/reports', version: '2' }) list() {}
  }
  @RestController()
  class Files {
    @GetMapping('/files/*rest') read() {}
  }
  const versioned = [{ name: 'web', beans: [Reports], versioning: { pathSegment: 0 } }];
  const express = [{ name: 'web', beans: [Files], pathMatch: { syntax: 'express' as const } }];
  await expect(start(app({ '/**': permitAll, '/v2/**': admin }, { servlets: versioned }))).rejects.toThrow(
    'names an API version',
  );
  await expect(start(app({ '/**': permitAll, '/files/*rest': admin }, { servlets: express }))).rejects.toThrow(
    "in Express's syntax",
  );
});

it('refuses a guard on a servlet that would not read it', async () => {
  @Authorize(admin)
  class Marked extends DispatcherServlet {}
  await expect(start(app({}, { servlets: [{ name: 'web', class: Marked }] }))).rejects.toThrow('is no bean');
  await expect(start({ servlets: [{ name: 'plain', class: Plain, beans: [security()] }] })).rejects.toThrow(
    'would guard nothing',
  );
  const scanning = { name: 'plain', class: Plain, scan: './guard.js' };
  await expect(start({ strict: true, servlets: [scanning] })).rejects.toThrow('its beans are never made');
});

it.each([{ lazy: true }, { scope: 'prototype' }, { scope: 'request' }])(
  'applies the rules of what a factory makes later: %j',
  async (options) => {
    @Authorize(admin)
    class Closed extends Books {}
    const client = await start([
      bean(Books, { ...options, factory: () => new Closed() }),
      security({ rules: { '/**': permitAll } }),
    ]);
    expect([(await client.as(ANN).get('/books')).status, (await client.as(ADMIN).get('/books')).status]).toEqual([
      403, 200,
    ]);
  },
);

it("knows the user of a lazy servlet's first request in its services", async () => {
  @Authorize(admin)
  class Counter {
    count() {
      return 1;
    }
  }
  @RestController()
  class Pages {
    constructor(readonly counter: Counter) {}
    @GetMapping('/count') count() {
      return this.counter.count();
    }
  }
  const client = await start(
    app({ '/**': permitAll }, { servlets: [{ name: 'web', beans: [Counter, Pages], loadOnStartup: false }] }),
  );
  expect((await client.as(ADMIN).get('/count')).text).toBe('1');
});

it('refuses two policies for one servlet', async () => {
  const servlets = [{ name: 'web', beans: [security()] }];
  await expect(start(app({}, { servlets }))).rejects.toThrow('sees 2 access policies');
  await expect(start([security(), security()])).rejects.toMatchObject({ code: 'MVC_DUPLICATE_BEAN' });
});

it('fails the boot for @Authorize with no security(), on every kind of handler and on a service', async () => {
  @Authorize(admin)
  class MarkedBooks extends Books {}
  @Authorize(admin)
  class MarkedHello extends Hello {}
  class Service {
    @Authorize(admin) run() {}
  }
  const urls = bean(SimpleUrlHandlerMapping, {
    factory: () => new SimpleUrlHandlerMapping({ mappings: { '/url': new MarkedHello() } }),
  });
  for (const each of [
    MarkedBooks,
    Service,
    urls,
    routerWith(checkedHandler({ annotations: [Authorize(admin)] }, () => 1)),
  ]) {
    await expect(start([each])).rejects.toMatchObject({ code: 'MVC_UNSERVED_MARK' });
  }
});

it('refuses the marks of a function that nothing would read', async () => {
  const checked = checkedHandler({ annotations: [Authorize(admin)] }, () => 'classified');
  const servlets = [{ name: 'web', beans: [routerWith((request) => checked(request))] }];
  const client = await start(app({ '/**': permitAll }, { servlets, logging: { level: 'silent' } }));
  expect((await client.get('/function')).error).toMatchObject({ code: 'MVC_UNSERVED_MARK' });

  class RetryMark extends ServedMark {
    decorator = '@Retry';
    servedBy = Books;
    fix = '';
    isIntercepted = () => true;
  }
  const retried = checkedHandler({ annotations: [annotate(new RetryMark())] }, () => 1);
  await expect(start([Books, routerWith(retried)])).rejects.toThrow('only the methods of beans are intercepted');
});

it.each([
  ['application/json', []],
  ['multipart/form-data; boundary=x', []],
  ['multipart/form-data; boundary=x', [Custom]],
])('answers 401 to a body of %s that has not been sent yet', async (type, beans) => {
  const servlets = [{ name: 'web', beans: [Books, ...beans] }];
  const running = await startWebApp(app({ '/**': admin }, { servlets, server: { host: '127.0.0.1', port: 0 } }));
  afterTest(() => running.close());
  const request = httpRequest(`${running.url}/books`, {
    method: 'POST',
    headers: { 'content-type': type, 'content-length': 1000 },
  });
  afterTest(() => request.destroy());
  const status = new Promise((resolve) =>
    request.on('response', ({ statusCode }) => resolve(statusCode)).on('error', resolve),
  );
  request.flushHeaders();
  expect(await status).toBe(401);
});

it("lets a function in anyOf see an upload's fields, when they are read for a mapping", async () => {
  const isOwner = anyOf(admin, (user, request) => request.parameter('owner') === user.name);
  const client = await start(app({ '/**': isOwner }, { servlets: [{ name: 'web', beans: [Books, Custom] }] }));
  const body = '--x\r\nContent-Disposition: form-data; name="owner"\r\n\r\nann\r\n--x--\r\n';
  const uploadAs = (user: string) =>
    client.post('/custom', { headers: { 'x-user': user, 'content-type': 'multipart/form-data; boundary=x' }, body });
  expect([(await uploadAs('ann')).status, (await uploadAs('bo')).status]).toEqual([200, 403]);
});

it('shows an error page to a client whose credentials are not valid', async () => {
  const root = { beans: [security({ authentication: [bearerJwt({ secret: SECRET })], rules: { '/**': admin } })] };
  const servlets = [{ name: 'web', beans: [routerWith(() => 'the error page')] }];
  const client = await start({ root, servlets, errorPages: [{ location: '/function' }] });
  const { status, text } = await client.get('/nowhere', { headers: { authorization: 'Bearer wrong' } });
  expect([status, text]).toEqual([404, 'the error page']);
});

it('answers preflights, lets a script read a 401, and shows error pages', async () => {
  @RestController()
  class Errors {
    @GetMapping('/error') show(request: HttpRequest) {
      return `page for ${request.principal?.name}`;
    }
  }
  const servlets = [{ name: 'web', beans: [Books, Errors], cors: { '/**': { origins: ['https://app.example'] } } }];
  const client = await start(app({ '/**': admin }, { servlets, errorPages: [{ location: '/error' }] }));
  const origin = 'https://app.example';
  const preflight = await client.request('OPTIONS', '/books', {
    headers: { origin, 'access-control-request-method': 'POST' },
  });
  const refused = await client.get('/books', { headers: { origin } });
  expect([preflight.status, refused.status, refused.headers['access-control-allow-origin']]).toEqual([
    200,
    401,
    origin,
  ]);
  expect((await client.get('/nowhere', { headers: { 'x-user': 'ann' } })).text).toBe('page for ann');
  expect((await client.get('/error')).status).toBe(401);
});

it('shows the rules in the list of routes, in an explanation and in OpenAPI', async () => {
  @RestController()
  class Me {
    @Authorize(authenticated) @GetMapping('/me') me() {
      return {};
    }
  }
  const rules = {
    'GET /api/books/**': permitAll,
    '/api/books/**': admin,
    '/api/books/0': admin,
    '/api/openapi.json': permitAll,
  };
  const beans = [
    openApi({ info: { title: 'Books', version: '1' }, ui: false }),
    Books,
    Me,
    security({ authentication: [bearerJwt({ secret: SECRET })], rules }),
  ];
  const client = await start({
    strict: true,
    contextPath: '/shop',
    servlets: [{ name: 'api', mapping: '/api/*', beans }],
  });

  const [servlet] = await client.app.describeServlets();
  expect(
    servlet?.routes.filter(({ rule }) => rule !== 'permitAll').map(({ handler, rule }) => `${handler}: ${rule}`),
  ).toEqual([
    "Books.show: permitAll (/api/books/0: hasRole('admin'))",
    "Books.add: hasRole('admin')",
    'Me.me: authenticated',
  ]);
  expect((await client.app.explain({ url: '/shop/api/books/0' })).text).toMatch(/^Rule +hasRole\('admin'\)$/m);
  expect((await client.get('/shop/api/openapi.json')).json()).toMatchObject({
    components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
    paths: {
      '/books': { get: { security: [] }, post: { security: [{ bearer: [] }] } },
      '/me': { get: { security: [{ bearer: [] }] } },
    },
  });
});
