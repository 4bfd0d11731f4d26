import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { bean, Service } from '@mvc/core';
import {
  checkWebApp,
  defineWebApp,
  Filter,
  GetMapping,
  HandlerInterceptor,
  HandlerMapping,
  HttpRequest,
  HttpServlet,
  PathVariable,
  PostMapping,
  RequestContextHolder,
  RestController,
  RouterFunction,
} from '@mvc/web';
import { clientFor, type TestClient } from '@mvc/web/testing';

const calls: string[] = [];

@Service()
class Shelf {
  constructor() {
    calls.push('shelf');
  }
}

@RestController('/books')
class Books {
  constructor(readonly shelf: Shelf) {}

  @GetMapping({ path: '/{id}', produces: 'text/html' })
  show(@PathVariable('id') _id: number, _request: HttpRequest) {
    return String(calls.push('handler'));
  }

  @GetMapping({ path: '/{id}', produces: 'application/json' })
  data() {}

  @GetMapping({ path: '/*', produces: 'text/html' })
  other() {}

  @PostMapping({ path: '/{id}', consumes: 'application/json' })
  update() {}
}

@Service()
class ShortLinks extends HandlerMapping {
  readonly order = -5;

  constructor(readonly current: RequestContextHolder) {
    super();
  }

  async getHandler() {
    if (this.current.request?.path === '/broken') throw new Error('The links are gone.');
    return undefined;
  }
}

class Audit extends Filter {
  doFilter(_request: unknown, _response: unknown, next: () => void) {
    calls.push('filter');
    return next();
  }
}

class Login extends HandlerInterceptor {
  override preHandle() {
    return calls.push('interceptor') > 0;
  }
}

class Ping extends HttpServlet {}

const router = new RouterFunction()
  .post('/ping', () => '')
  .get('/ping', function pong() {})
  .get('/{any}', () => '');

const config = defineWebApp({
  root: { beans: [Shelf, ShortLinks, bean('mailer', { value: {}, profile: 'prod' })] },
  filters: [Audit],
  servlets: [
    { name: 'site', beans: [Books], interceptors: [{ interceptor: Login, include: ['/books/**'] }] },
    {
      name: 'api',
      mapping: '/api/*',
      loadOnStartup: false,
      beans: [bean(RouterFunction, { value: router })],
      viewControllers: { '/docs/**': 'docs', '/docs/old': 'redirect:/docs' },
    },
    { name: 'ping', mapping: '/ping', class: Ping },
  ],
});

describe('checkWebApp', () => {
  it('describes every context and creates no bean', async () => {
    calls.length = 0;

    const [root, site, api] = await checkWebApp(config);

    expect([root?.id, site?.id, api?.id]).toEqual(['root', 'site', 'api']);
    expect(root?.skipped).toContainEqual({ name: 'mailer', reason: 'its profile "prod" is not active' });
    expect(site?.beans[0]).toMatchObject({ name: 'books', dependencies: [{ name: 'shelf', context: 'root' }] });
    expect(calls).toEqual([]);
  });

  it('finds missing beans', async () => {
    await expect(checkWebApp({ ...config, root: {} })).rejects.toThrow('No bean of type Shelf');
  });

  it('finds clashing servlets and missing folders together', async () => {
    const checking = checkWebApp({ servlets: [{ name: 'a', views: { directory: 'nowhere' } }, { name: 'b' }] });

    await expect(checking).rejects.toMatchObject({
      problems: [{ code: 'MVC_DUPLICATE_MAPPING' }, { code: 'MVC_NO_SUCH_DIRECTORY' }],
    });
  });
});

describe('a running app', () => {
  let client: TestClient;
  beforeAll(async () => void (client = await clientFor(config, { profiles: ['dev'] })));
  afterAll(() => client.close());
  const verdicts = async (url: string) =>
    (await client.app.explain({ url })).mappings.flatMap(({ candidates }) => candidates.map(({ verdict }) => verdict));

  it('explains a request without running any of it', async () => {
    calls.length = 0;

    const { text } = await client.app.explain({ url: '/books/7', headers: { Accept: 'text/html' } });

    expect(text.split('\n').sort()).toEqual(
      `GET /books/7

Servlet       site (/), lookup path /books/7
Filters       Audit
Mappings      shortLinks (context root): passed
              routerFunctionMapping (context site): passed
              requestMappingHandlerMapping (context site): matched
                GET /books/{id} [produces text/html] -> Books.show: wins
                GET /books/{id} [produces application/json] -> Books.data: produces nothing that is accepted (Accept: text/html)
                GET /books/* [produces text/html] -> Books.other: is less specific in its path
                POST /books/{id} [consumes application/json] -> Books.update: does not take GET
              viewControllerHandlerMapping (context site): not asked
              beanNameHandlerMapping (context site): not asked
              resourceHandlerMapping (context site): not asked
Handler       Books.show
Variables     id = 7
Interceptors  Login
Adapter       RequestMappingHandlerAdapter
Arguments     1. path "id"
              2. type HttpRequest`
        .split('\n')
        .sort(),
    );
    expect(calls).toEqual([]);
  });

  it('explains functional and URL-mapped routes', async () => {
    expect(await verdicts('/api/ping')).toEqual(['does not take GET', 'wins', 'is declared later']);
    expect(await verdicts('/api/docs/old')).toEqual(['is less specific in its path', 'wins']);
  });

  it.each([
    [404, { url: '/nowhere' }],
    [400, { url: '/%zz' }],
    [405, { method: 'delete', url: '/books/7' }],
    [415, { method: 'POST', url: '/books/7', headers: { 'content-type': 'not a type' } }],
    [403, { method: 'POST', url: '/api/ping', headers: { 'sec-fetch-site': 'cross-site' } }],
    [500, { url: '/broken' }],
  ])('foretells a %i', async (status, sketch) => {
    expect((await client.app.explain(sketch)).refusal?.status).toBe(status);
  });

  it('lists the routes of every kind of mapping, in a lazy servlet too', async () => {
    const [, api, ping] = await client.app.describeServlets();

    expect(api?.routes.map(({ methods, patterns, handler }) => `${methods} ${patterns} ${handler}`.trim())).toEqual([
      'whatever ShortLinks finds',
      'POST /ping a function',
      'GET /ping pong',
      'GET /{any} a function',
      '/docs/** the view docs',
      '/docs/old the view redirect:/docs',
    ]);
    expect(ping).toEqual({ name: 'ping', className: 'Ping', mappings: ['/ping'], routes: [] });
  });

  it.each([
    [404, 'GET', '/<b>', {}, 'shortLinks (context root): passed'],
    [405, 'PUT', '/books/7', {}, 'does not take PUT'],
    [406, 'GET', '/books/7', { accept: 'image/png' }, 'produces nothing that is accepted'],
    [415, 'POST', '/books/7', { 'content-type': 'text/csv' }, 'does not consume text/csv'],
  ])('explains a %i in the dev profile', async (status, method, path, headers, reason) => {
    calls.length = 0;

    const response = await client.request(method, path, { headers });

    expect(response.json()).toMatchObject({ status, explanation: expect.stringContaining(reason) });
    expect(calls).toEqual(['filter']);
  });

  it('shows a browser the explanation, escaped', async () => {
    const { text } = await client.get('/<b>', { headers: { accept: 'text/html' } });

    expect(text).toContain('lookup path /&lt;b&gt;');
  });

  it('explains nothing outside the dev profile', async () => {
    const plain = await clientFor(config);
    const response = await plain.get('/nowhere').finally(() => plain.close());

    expect([response.status, Object.keys(response.json<object>()).includes('explanation')]).toEqual([404, false]);
  });
});

it('explains a folder by the welcome file that would serve it', async () => {
  await using client = await clientFor({
    welcomeFiles: ['index.html', 'home'],
    servlets: [{ name: 'site', viewControllers: { '/docs/home': 'redirect:/manual' } }],
  });

  expect((await client.get('/docs/')).headers.location).toBe('/manual');
  expect(await client.app.explain({ url: '/docs/' })).toMatchObject({
    servlet: { lookupPath: '/docs/home' },
    handler: 'the view redirect:/manual',
  });
});
