import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { ApplicationContext, bean, Component, feature, onProperty } from '@mvc/core';
import {
  checkWebApp,
  createWebApp,
  ExceptionHandler,
  FastifyConfigurer,
  Filter,
  GetMapping,
  HandlerAdapter,
  HandlerExecutionChain,
  HandlerMapping,
  HttpRequestHandler,
  HttpServlet,
  inServlet,
  mvcPlugin,
  RestController,
  RestControllerAdvice,
  RouteCheck,
  servletBean,
  WebMvcConfigurer,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import Fastify from 'fastify';
import { afterTest, folderWith } from '../clean-up.js';

class Secret {
  word = 'inside';
}

@RestController({ inject: [Secret] })
class Api {
  constructor(readonly secret: Secret) {}

  @GetMapping('/word')
  word() {
    return this.secret.word;
  }
}

@Component({ inject: [Secret] })
class Plain extends HttpServlet {
  constructor(readonly secret: Secret) {
    super();
  }

  doGet(_request, response) {
    response.send(`plain ${this.secret.word}`);
  }
}

@Component({ inject: [Secret] })
class Stamp extends Filter {
  constructor(readonly secret: Secret) {
    super();
  }

  doFilter(_request, response, next) {
    response.header('x-stamp', this.secret.word);
    return next();
  }
}

@Component({ inject: [Secret] })
class Echo extends FastifyConfigurer {
  constructor(readonly secret: Secret) {
    super();
  }

  async configure(fastify) {
    fastify.addHook('onRequest', async (_request, reply) => void reply.header('x-hook', this.secret.word));
    fastify.post('/echo', async ({ body }) => body);
  }
}

const library = (...beans) => feature('lib', { beans, internal: [Secret] });
const plain = servletBean({ name: 'plain', mapping: '/plain', class: Plain });
const app = (beans, servlets = [{ name: 'api' }], more = {}) => ({ strict: '0.3', root: { beans }, servlets, ...more });
const textsOf = (client, ...paths) => Promise.all(paths.map(async (path) => (await client.get(path)).text));

describe('inServlet', () => {
  it("puts beans in the only dispatcher, where they see the feature's internal beans and the app does not", async () => {
    await using client = await clientFor(app([library(inServlet([Api]))]));

    expect(await textsOf(client, '/word')).toEqual(['inside']);
    await expect(createWebApp(app([library()], [{ name: 'api', beans: [Api] }]))).rejects.toThrow('but it is internal');
  });

  it('keeps them through a live refresh, and in a lazy servlet', async () => {
    const servlets = [{ name: 'site' }, { name: 'api', mapping: '/api/*', loadOnStartup: false }];
    await using client = await clientFor(app([library(inServlet('api', [Api]))], servlets));
    await client.get('/api/word');
    const before = client.app.servlet('api').context.getBean(Api);
    await client.app.servlet('api').refresh();

    expect(client.app.servlet('api').context.getBean(Api)).not.toBe(before);
    expect([(await client.get('/api/word')).text, (await client.get('/word')).status]).toEqual(['inside', 404]);
  });

  it("lets the servlet's own bean replace one", async () => {
    const beans = [bean(Api, { factory: () => new Api({ word: 'mine' }) })];
    await using client = await clientFor(app([library(inServlet([Api]))], [{ name: 'api', beans }]));

    expect(await textsOf(client, '/word')).toEqual(['mine']);
  });

  it('leaves them where they are in a servlet, and leaves them out with a servlet that is switched off', async () => {
    const servlets = [
      { name: 'api', beans: [library(inServlet('api', [Api]))] },
      { name: 'off', mapping: '/off', enabled: false },
    ];
    await using client = await clientFor(app([inServlet('off', [Api])], servlets));

    expect(await textsOf(client, '/word')).toEqual(['inside']);
  });

  it.each([
    [
      'ap',
      [{ name: 'api' }],
      'names the servlet "ap", which does not exist.\n   Feature    lib\n   Fix        The dispatchers are api.',
    ],
    [undefined, [{ name: 'a' }, { name: 'b', mapping: '/b/*' }], 'several dispatchers: a, b'],
    ['b', [{ name: 'a' }, { name: 'b', mapping: '/b/*', contextAttribute: 'mvc.context.a' }], 'no context of its own'],
  ])('fails the boot and the check for the name %s', async (name, servlets, message) => {
    for (const start of [createWebApp, checkWebApp]) {
      await expect(start(app([library(inServlet(name, [Api]))], servlets))).rejects.toThrow(message);
    }
  });

  it('fails for a context that was refreshed without them', async () => {
    await using context = new ApplicationContext();
    await context.refresh();

    await expect(createWebApp(app([library(inServlet([Api]))], [{ name: 'api', context }]))).rejects.toThrow(
      'whose context was checked or refreshed without them',
    );
  });
});

describe('servletBean', () => {
  it("adds servlets that see the feature's internal beans, and that filters may name", async () => {
    const own = servletBean({ name: 'own', mapping: '${lib.path:/own/*}', beans: [Api] });
    const filter = { doFilter: (_request, response, next) => (response.status(202), next()) };
    const config = app([library(plain, own, inServlet([Api]))], [{ name: 'api' }], {
      filters: [{ filter, servlets: ['plain'] }],
    });
    await using client = await clientFor(config);

    expect(await textsOf(client, '/plain', '/own/word', '/word')).toEqual(['plain inside', 'inside', 'inside']);
    expect((await client.get('/plain')).status).toBe(202);
  });

  it("follows conditions, and gives way to the app's of that name", async () => {
    const off = feature('off', { beans: [servletBean({ name: 'x', mapping: '/x' })], conditions: [onProperty('on')] });
    await using client = await clientFor(
      app([library(plain), off, Secret, servletBean({ name: 'plain', mapping: '/moved', class: Plain })], []),
    );

    expect((await client.app.describeServlets()).map(({ mappings }) => mappings)).toEqual([['/moved']]);
  });

  it.each([
    [[library(servletBean({ name: 'api', mapping: '/x' }))], {}, 'Two servlets are named "api".'],
    [[library(servletBean({ name: 'x', maping: '/x' }))], {}, 'servlet(x).maping is not a known key.'],
    [[library(servletBean({ name: 'x' }))], {}, 'MVC_DUPLICATE_MAPPING'],
    [[library(plain)], { errorPages: [{ location: '/e', servlets: ['plan'] }] }, 'names the servlet "plan"'],
  ])('is checked like an entry of servlets (%#)', async (beans, more, message) => {
    const error = await createWebApp(app(beans, undefined, more)).catch((thrown) => thrown);

    expect(`${error.code} ${error.message}`).toContain(message);
  });
});

it.each([plain, Echo, inServlet('other', [Api])])(
  'refuses in a servlet what only the root can hold (%#)',
  async (source) => {
    await expect(createWebApp(app([], [{ name: 'api', beans: [library(source)] }]))).rejects.toThrow(
      "Move it, or the feature that brings it, to the root's beans.",
    );
  },
);

it('runs internal filters, configurers and controllers', async () => {
  await using client = await clientFor(app([feature('lib', { internal: [Secret, Stamp, Echo, inServlet([Api])] })]));
  const { text, headers } = await client.get('/word');

  expect([text, headers['x-stamp'], headers['x-hook']]).toEqual(['inside', 'inside', 'inside']);
});

it('runs a configurer inside another Fastify app, on its own scope', async () => {
  const fastify = Fastify();
  afterTest(() => fastify.close());
  fastify.get('/host', async () => 'host');
  await fastify.register(mvcPlugin, { prefix: '/v2', ...app([library(Echo, plain, inServlet([Api]))]) });
  const origin = await fastify.listen({ port: 0, host: '127.0.0.1' });
  const hooked = async (path) => (await fetch(origin + path)).headers.get('x-hook');
  const posted = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"a":1}' };

  expect(await (await fetch(`${origin}/v2/echo`, posted)).json()).toEqual({ a: 1 });
  expect(await Promise.all(['/v2/word', '/v2/plain', '/host'].map(hooked))).toEqual(['inside', 'inside', null]);
});

it.each([
  ['an internal bean by type', bean(Secret, { value: { word: 'fake' } }), 'fake'],
  ['an internal bean by name', bean('secret', { value: { word: 'fake' } }), 'fake'],
  [
    'a bean in a servlet of the feature',
    bean(Api, { inject: [Secret], factory: ({ word }) => new Api({ word: `${word}!` }) }),
    'inside!',
  ],
])('lets a test replace %s', async (_what, replacement, expected) => {
  const own = servletBean({ name: 'own', port: 0, beans: [Api] });
  await using client = await clientFor(app([library(own)], []), { replace: [replacement] });

  expect(await textsOf(client, '/word')).toEqual([expected]);
});

describe('a feature in a file', () => {
  const given: unknown[] = [];
  Object.assign(globalThis, { makeLibrary: (...options) => (given.push(options), library(inServlet([Api]))) });
  const file = (entry: string) =>
    join(
      folderWith({
        'lib.mjs': 'export function lib(...options) { return makeLibrary(...options); }\nexport class Other {}',
        'app.yaml': `root:\n  beans:\n    - ${entry}\nservlets:\n  - name: api\n`,
      }),
      'app.yaml',
    );

  it.each([
    ['./lib.mjs#lib', []],
    ['feature: ./lib.mjs#lib', []],
    [
      '{ feature: ./lib.mjs#lib, options: { n: "${n:5}", on: true, code: 007, list: [1.5, a] } }',
      [{ n: 5, on: true, code: '007', list: [1.5, 'a'] }],
    ],
  ])('is made from %s', async (entry, options) => {
    await using client = await clientFor(file(entry));

    expect([given.at(-1), ...(await textsOf(client, '/word'))]).toEqual([options, 'inside']);
  });

  it.each([
    ['{ feature: ./lib.mjs#lib, option: {} }', 'Did you mean "options"?'],
    ['{ feature: ./lib.mjs#Other, options: { a: 1 } }', 'its feature is no function'],
  ])('reports %s with its line', async (entry, message) => {
    const { message: report } = await createWebApp(file(entry)).catch((error) => error);

    expect([report.includes(message), report.includes('app.yaml, line 3')]).toEqual([true, true]);
  });
});

it("lists, explains and checks the routes of a user's own mapping, also at a live refresh", async () => {
  class Job {
    toString = () => 'the job';
  }
  const route = { methods: ['GET'], patterns: ['/jobs/{id}'], handler: new Job() };
  class Jobs extends HandlerMapping {
    getHandler = () => new HandlerExecutionChain(route.handler);
    listRoutes = () => [route];
    explainRoutes = () => [{ route, verdict: 'wins' }];
  }
  class JobAdapter extends HandlerAdapter {
    supports = (handler) => handler instanceof Job;
    handle() {}
  }
  const seen: unknown[] = [];
  class Check extends RouteCheck {
    checkRoutes({ servlets }, started) {
      seen.push([
        started?.name,
        ...servlets[0].routes.map(({ method, path, handler }) => `${method} ${path} ${handler}`),
      ]);
      return started ? [{ code: 'MVC_BAD_PATTERN', message: 'No more.' }] : [];
    }
  }
  await using web = await createWebApp(app([Check], [{ name: 'api', mapping: '/api/*', beans: [Jobs, JobAdapter] }]));

  expect((await web.describeServlets())[0].routes).toMatchObject([{ paths: ['/api/jobs/{id}'], handler: 'the job' }]);
  expect((await web.explain({ url: '/api/jobs/1' })).mappings.flatMap(({ candidates }) => candidates)).toEqual([
    { route: 'GET /jobs/{id}', handler: 'the job', verdict: 'wins' },
  ]);
  await expect(web.servlet('api').refresh()).rejects.toThrow('No more.');
  expect(seen).toEqual([undefined, 'api'].map((name) => [name, 'GET /api/jobs/{id} the job']));
});

it("keeps the root's configurer and advice when a feature's beans in the servlet have their names", async () => {
  class Gate extends WebMvcConfigurer {
    addInterceptors = (registry) => void registry.addInterceptor({ preHandle: () => Promise.reject(new RangeError()) });
  }
  @RestControllerAdvice()
  class Errors {
    @ExceptionHandler(RangeError)
    refuse() {
      return 'refused';
    }
  }
  const namesakes = ['gate', 'errors'].map((name) => bean(name, { value: {} }));
  await using client = await clientFor(app([Gate, Errors, library(inServlet([Api, ...namesakes]))]));

  expect(await textsOf(client, '/word')).toEqual(['refused']);
});

it('maps an internal bean that is named for a path', async () => {
  class Page extends HttpRequestHandler {
    handleRequest = (_request, response) => void response.send('page');
  }
  await using client = await clientFor(
    app([feature('lib', { internal: [inServlet([bean('/page', { class: Page })])] })]),
  );

  expect(await textsOf(client, '/page')).toEqual(['page']);
});

it('refuses a configurer in a context that a servlet is given', async () => {
  await using context = new ApplicationContext({ beans: [library(Echo)] });
  await context.refresh();

  await expect(createWebApp(app([], [{ name: 'api', context }]))).rejects.toThrow("only the root's can add");
});
