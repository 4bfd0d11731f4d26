import { describe, expect, it } from '@jest/globals';
import { bean, Int } from '@mvc/core';
import {
  GetMapping,
  type HttpRequest,
  type HttpResponse,
  MappedInterceptor,
  MatrixVariable,
  type PathMatchOptions,
  PathVariable,
  RequestMappingHandlerMapping,
  RestController,
  RouterFunction,
  type ServletDefinition,
  WebMvcConfigurer,
} from '@mvc/web';
import { folderWith } from '../clean-up.js';
import { bootFailure, saying, serve, serveBeans } from './serve.js';

const express: PathMatchOptions = { syntax: 'express' };
const refusing = {
  preHandle(_: HttpRequest, response: HttpResponse) {
    response.sendError(401);
    return false;
  },
};

/** A controller that answers with its pattern and its variables. */
function routeTo(pattern: string) {
  @RestController()
  class Route {
    @GetMapping(pattern)
    show(@PathVariable() variables: Record<string, string>) {
      return [pattern, ...Object.values(variables)].join(' ');
    }
  }
  return bean(`route ${pattern}`, { class: Route });
}

@RestController('books')
class Books {
  @GetMapping('{/:id}')
  show(@PathVariable('id', { type: Int, required: false }) id?: number) {
    return id === undefined ? 'all' : `book ${id}`;
  }

  @GetMapping(':id/files/*path')
  file(
    @PathVariable('path', [String]) path: string[],
    @MatrixVariable('v', { pathVar: 'id', default: '-' }) v: string,
  ) {
    return [v, ...path];
  }
}

describe("Express's syntax", () => {
  it.each<[string, Partial<ServletDefinition>]>([
    ['an option', { beans: [Books], pathMatch: express }],
    [
      'a configurer',
      { beans: [Books, bean(WebMvcConfigurer, { value: { configure: () => ({ pathMatch: express }) } })] },
    ],
  ])('serves optional groups and wildcards, when %s chooses it', async (_, servlet) => {
    const { answer } = await serve({ strict: true, servlets: [{ name: 'web', ...servlet }] });

    expect(
      await Promise.all(['/books', '/books/7', '/books/', '/books/7/files', '/BOOKS'].map((path) => answer(path))),
    ).toEqual(['all', 'book 7', 404, 404, 404]);
    expect(await answer('/books/7;v=2/files/a,b/c%2Fd')).toBe('["2","a,b","c/d"]');
  });

  it('lets the most specific pattern win, in any order', async () => {
    const patterns = [
      '/*all',
      '/f/*path',
      '/f/*path/edit',
      '/f/:id',
      '/f/:name.:ext',
      '/f/new',
      '/g{/:id}',
      '/g/new',
      '{/:top}',
    ];
    for (const order of [patterns, patterns.toReversed()]) {
      const { answer } = await serveBeans(order.map(routeTo), { pathMatch: express });
      const paths = ['/x/y', '/f/a/b', '/f/a/b/edit', '/f/a', '/f/a.txt', '/f/new', '/g', '/g/new', '/'];

      expect(await Promise.all(paths.map((path) => answer(path)))).toEqual([
        '/*all x/y',
        '/f/*path a/b',
        '/f/*path/edit a/b',
        '/f/:id a',
        '/f/:name.:ext a txt',
        '/f/new',
        '/g{/:id}',
        '/g/new',
        '{/:top}',
      ]);
    }
  });

  it('is the syntax of every kind of handler, of interceptors and of CORS', async () => {
    const directory = folderWith({ 'css/a.css': 'red' });
    const router = new RouterFunction().nest(
      '/fn',
      new RouterFunction().get('{/:id}', () => 'function'),
    );
    const { answer, send } = await serveBeans(
      [bean(RouterFunction, { value: router }), saying('/say{/:what}', 'said'), Books],
      {
        strict: true,
        pathMatch: express,
        resources: [
          { pattern: '/static/*file', directory },
          { pattern: '/assets/**', directory },
        ],
        viewControllers: { '/old{/:id}': 'redirect:/books' },
        interceptors: [
          { interceptor: refusing, include: ['/books{/*rest}'], exclude: ['/books/:id'] },
          { interceptor: refusing, include: ['/say/secret/**'] },
        ],
        cors: { '/fn{/:id}': { origins: ['https://a.example'] } },
      },
    );
    const paths = [
      '/fn',
      '/fn/1',
      '/say',
      '/say/secret',
      '/static/css/a.css',
      '/assets/css/a.css',
      '/old/1',
      '/books',
      '/books/1',
    ];

    expect(await Promise.all(paths.map((path) => answer(path)))).toEqual([
      'function',
      'function',
      'said',
      401,
      'red',
      'red',
      302,
      401,
      'book 1',
    ]);
    expect([
      await answer('/fn', { origin: 'https://b.example' }),
      (await send('/fn/1', { origin: 'https://a.example' })).headers,
    ]).toMatchObject([403, { 'access-control-allow-origin': 'https://a.example' }]);
  });

  it.each([
    ['/v:version/admin', '/v1/admin'],
    ['/dl/:name.:ext', '/dl/a.b'],
    ['/*lang/admin', '/en/gb/admin'],
  ])('reads what comes before a final /** in that syntax too: %s', async (start, path) => {
    const { answer } = await serveBeans([routeTo('/*all')], {
      pathMatch: express,
      interceptors: [{ interceptor: refusing, include: [`${start}/**`] }],
    });

    expect(await Promise.all([path, `${path}/`, `${path}/x/y`, '/open'].map((each) => answer(each)))).toEqual([
      401,
      401,
      401,
      '/*all open',
    ]);
  });

  it('is followed by urlFor, by routes added at run time, by explain and by the list of routes', async () => {
    const { app, answer } = await serveBeans([Books], { pathMatch: express });
    const routes = app.servlet('web').context.getBean(RequestMappingHandlerMapping);
    const added = routes.registerMapping('/late{/:id}', new Books(), 'show');

    expect([
      routes.urlFor(Books, 'file', { id: 7, path: ['a b', 'c/d'], q: 1 }),
      routes.urlFor(Books, 'file', { id: 7, path: 'a/b' }),
      routes.urlFor(Books, 'show', { id: 7 }),
      routes.urlFor(Books, 'show', { id: null }),
      await answer('/late'),
    ]).toEqual(['/books/7/files/a%20b/c%2Fd?q=1', '/books/7/files/a/b', '/books/7', '/books', 'all']);
    expect(() => routes.urlFor(Books, 'file', { id: 7, path: '../x' })).toThrow('dot segment');
    routes.unregisterMapping(added);
    expect(await answer('/late')).toBe(404);
    expect((await app.explain({ url: '/books/7' })).text).toContain('GET /books{/:id} -> Books.show: wins');
    expect((await app.describeServlets())[0]?.routes.map(({ paths }) => paths)).toEqual([
      ['/books{/:id}'],
      ['/books/:id/files/*path'],
    ]);
  });

  it("is each servlet's own choice, also for what the root declares", async () => {
    const { answer } = await serve({
      root: {
        beans: [
          RequestMappingHandlerMapping,
          routeTo('/shared/:id'),
          bean(MappedInterceptor, { value: new MappedInterceptor(refusing, { include: ['/shared/secret/**'] }) }),
        ],
      },
      servlets: [
        { name: 'old', mapping: '/old/*', beans: [routeTo('/b/{id}')] },
        {
          name: 'new',
          mapping: '/new/*',
          beans: [routeTo('/b{/:id}')],
          pathMatch: { ...express, caseSensitive: false },
        },
      ],
    });
    const paths = ['/old/b/1', '/new/b', '/old/SHARED/1', '/new/SHARED/1', '/old/shared/secret', '/new/Shared/SECRET'];

    expect(await Promise.all(paths.map((path) => answer(path)))).toEqual([
      '/b/{id} 1',
      '/b{/:id}',
      404,
      '/shared/:id 1',
      401,
      401,
    ]);
  });

  @RestController()
  class Sloppy {
    @GetMapping('/a{/:id}')
    show(@PathVariable('id') id: string) {
      return id;
    }
  }

  it.each<[Partial<ServletDefinition>, string]>([
    [
      { beans: [routeTo('/files/*')] },
      `"/files/*" is malformed: in Express's syntax, Missing parameter name at index 8.`,
    ],
    [{ beans: [routeTo('/:id?')] }, 'Unexpected ? at index 4.'],
    [{ beans: [routeTo('/:__proto__')] }, 'is not a name for a variable'],
    [{ beans: [routeTo(`/${'{a}'.repeat(40)}`)] }, 'Too many path combinations'],
    [{ beans: [bean(RouterFunction, { value: new RouterFunction().get('/(a)', String) })] }, 'MVC_BAD_PATTERN'],
    [{ interceptors: [{ interceptor: refusing, include: ['/admin/*'] }] }, 'MVC_BAD_PATTERN'],
    [{ beans: [routeTo('/a{/:id}'), routeTo('/a')] }, 'MVC_DUPLICATE_MAPPING'],
    [{ interceptors: [{ interceptor: refusing, include: ['/books/{id}'] }] }, 'where {id} is optional text'],
    [{ beans: [Sloppy] }, 'Sloppy.show(parameter 1) requires "id", which a path that matches "/a{/:id}" may lack.'],
    [{ pathMatch: { syntax: 'Express' as never } }, 'spring or express'],
  ])('reports mistake %# at a strict boot', async (servlet, text) => {
    expect(await bootFailure({ strict: true, servlets: [{ name: 'web', pathMatch: express, ...servlet }] })).toContain(
      text,
    );
  });
});

describe.each([
  ['spring', '/Café/{name}.TXT', '/café/*.txt'],
  ['spring', '/Café/{name:[a-z]+}.TXT', '/café/{any}'],
  ['express', '/Café/:name.TXT', '/café/*rest'],
] as const)('caseSensitive: false, with the %s pattern %s', (syntax, pattern, guarded) => {
  const pathMatch = { syntax, caseSensitive: false };
  const spellings = ['/caf%C3%A9/Ab.txt', '/CAF%C3%89/Ab.TXT', '/cAf%C3%A9/Ab.Txt'];

  it('takes any spelling to any kind of handler, and keeps the case of variables', async () => {
    const router = bean(RouterFunction, {
      value: new RouterFunction().get(pattern, (request) => request.pathVariable('name')),
    });
    for (const [handler, text] of [
      [routeTo(pattern), `${pattern} Ab`],
      [router, 'Ab'],
      [saying(pattern, 'said'), 'said'],
    ] as const) {
      const { answer } = await serveBeans([handler], { pathMatch });
      expect(await Promise.all(spellings.map((path) => answer(path)))).toEqual([text, text, text]);
    }
  });

  it('takes every spelling through the interceptors', async () => {
    const { answer } = await serveBeans([routeTo(pattern)], {
      pathMatch,
      interceptors: [{ interceptor: refusing, include: [guarded] }],
    });

    expect(await Promise.all(spellings.map((path) => answer(path)))).toEqual([401, 401, 401]);
  });

  it.each([true, false])('takes every spelling through the filters (loadOnStartup: %s)', async (loadOnStartup) => {
    const filter = { doFilter: (_: HttpRequest, response: HttpResponse) => response.sendError(401) };
    const configurer = bean(WebMvcConfigurer, { value: { configure: () => ({ pathMatch }) } });
    const { answer } = await serveBeans(
      [routeTo(pattern), configurer],
      { loadOnStartup },
      { filters: [{ filter, mapping: '/café/*' }] },
    );

    for (const path of spellings.toReversed()) expect(await answer(path)).toBe(401);
  });

  it('calls two spellings of one pattern duplicates', async () => {
    const beans = [routeTo(pattern), routeTo(pattern.replace('TXT', 'txt'))];

    expect(await bootFailure({ servlets: [{ name: 'web', beans, pathMatch }] })).toContain('MVC_DUPLICATE_MAPPING');
  });
});

it('lets no letter reach a handler that its interceptor does not take for the same', async () => {
  const { answer } = await serveBeans([routeTo('/k{rest:\\p{L}+}')], {
    pathMatch: { caseSensitive: false },
    interceptors: [{ interceptor: refusing, include: ['/k*'] }],
  });

  expect([await answer('/Key'), await answer(encodeURI('/\u212Aey'))]).toEqual([401, 404]);
});
