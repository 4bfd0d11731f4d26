import { describe, expect, it } from '@jest/globals';
import { bean, Component, Int } from '@mvc/core';
import {
  GetMapping,
  HandlerExecutionChain,
  HandlerInterceptor,
  HandlerMapping,
  HttpRequest,
  PathVariable,
  type RequestCondition,
  RequestMappingHandlerMapping,
  ResponseEntity,
  RestController,
  RouterFunction,
  SimpleUrlHandlerMapping,
} from '@mvc/web';
import { Saying, saying, serveBeans } from './serve.js';

const version = (wanted: number): RequestCondition & { wanted: number } => ({
  wanted,
  matches: (request) => Number(request.header('x-version')) >= wanted,
  compareTo: (other) => (other as ReturnType<typeof version>).wanted - wanted,
});

@RestController('/books')
class Books {
  @GetMapping()
  list() {
    return 'list';
  }

  @GetMapping(['/{id}', '/{id}/pages/{page}'])
  show(@PathVariable('id', Int) id: number) {
    return `book ${id}`;
  }

  @GetMapping({ path: '/new', condition: version(1) })
  first() {
    return 'v1';
  }

  @GetMapping({ path: '/new', condition: version(2) })
  second() {
    return 'v2';
  }
}

describe('annotated mappings', () => {
  it.each([
    ['1', 'v1'],
    ['3', 'v2'],
    ['0', 400],
  ])('let a custom condition choose for version %s', async (header, expected) => {
    const { answer } = await serveBeans([Books]);

    expect(await answer('/books/new', { 'x-version': header })).toBe(expected);
  });

  it.each([
    [true, 'list'],
    [false, 404],
  ])('take a trailing slash when trailingSlash is %s', async (trailingSlash, expected) => {
    const { answer } = await serveBeans([Books], { pathMatch: { trailingSlash } });

    expect(await answer('/books/')).toBe(expected);
  });

  it('get the first prefix whose test they pass', async () => {
    const { answer } = await serveBeans([Books], {
      pathMatch: { prefixes: { '/no': () => false, '/v1': (type) => type === Books } },
    });

    expect([await answer('/v1/books/7'), await answer('/books/7')]).toEqual(['book 7', 404]);
  });

  it('can be listed, added and removed while the app runs', async () => {
    class Extra {
      greet(@PathVariable('name') name: string) {
        return ResponseEntity.ok(`hello ${name}`);
      }
    }
    const { app, answer } = await serveBeans([Books]);
    const mapping = app.servlet('web').context.getBean(RequestMappingHandlerMapping);

    const route = mapping.registerMapping({ path: '/hello/{name}', method: 'GET' }, new Extra(), 'greet');
    expect(await answer('/hello/Ada')).toBe('hello Ada');
    expect(mapping.getRoutes().map(({ handlerMethod }) => String(handlerMethod))).toContain('Extra.greet');
    expect(() => mapping.registerMapping({ path: '/hello/{who}', method: 'GET' }, new Extra(), 'greet')).toThrow(
      'Two methods',
    );

    mapping.unregisterMapping(route);
    expect(await answer('/hello/Ada')).toBe(404);
  });

  it('give the URL of a method, from the pattern that uses most of the values', async () => {
    const { app } = await serveBeans([Books]);
    const mapping = app.servlet('web').context.getBean(RequestMappingHandlerMapping);

    expect(mapping.urlFor(Books, 'show', { id: 7, q: 'a' })).toBe('/books/7?q=a');
    expect(mapping.urlFor(Books, 'show', { id: 7, page: 2 })).toBe('/books/7/pages/2');
    expect(() => mapping.urlFor(Books, 'show')).toThrow('"id" has no value');
  });
});

describe('SimpleUrlHandlerMapping', () => {
  it('has handlers by name and by type, a root handler and a default one', async () => {
    const mapping = new SimpleUrlHandlerMapping({
      mappings: { '/name': 'saying', '/type': Saying },
      rootHandler: new Saying('root'),
      defaultHandler: new Saying('default'),
    });
    const { answer } = await serveBeans([
      bean(Saying, { value: new Saying('bean') }),
      bean('urls', { value: mapping }),
    ]);

    expect(await Promise.all(['/name', '/type', '/', '/other'].map((path) => answer(path)))).toEqual([
      'bean',
      'bean',
      'root',
      'default',
    ]);
  });

  it('creates a lazy handler on its first request', async () => {
    let created = 0;
    const { answer } = await serveBeans([
      bean('late', { factory: () => new Saying(`number ${++created}`), lazy: true }),
      bean('urls', { value: new SimpleUrlHandlerMapping({ mappings: { '/a': 'late' }, lazyInitHandlers: true }) }),
    ]);

    expect([created, await answer('/a'), await answer('/a')]).toEqual([0, 'number 1', 'number 1']);
  });

  it('answers a conditional request for a handler that knows its date', async () => {
    const date = new Date('2026-01-01');
    const handler = Object.assign(new Saying('fresh'), { getLastModified: () => date });
    const { answer } = await serveBeans([bean('/a', { value: handler })]);

    expect([await answer('/a'), await answer('/a', { 'if-modified-since': date.toUTCString() })]).toEqual([
      'fresh',
      304,
    ]);
  });
});

describe('router functions', () => {
  const router = new RouterFunction()
    .get('/a', () => 'csv', { accept: 'text/csv' })
    .get('/a', () => 'debug', { test: (request) => request.parameter('debug') !== undefined })
    .get('/a', () => 'plain')
    .nest(
      '/in/{id}',
      new RouterFunction()
        .get('', (request) => request.pathVariable('id'))
        .filter((request, next) => `[${next(request)}]`),
    );

  it.each([
    ['/a', 'text/csv', 'csv'],
    ['/a?debug', 'text/plain', 'debug'],
    ['/a', 'text/plain', 'plain'],
    ['/in/7', '*/*', '[7]'],
  ])('route %s for %s', async (path, accept, expected) => {
    const { answer } = await serveBeans([bean(RouterFunction, { value: router })]);

    expect(await answer(path, { accept })).toBe(expected);
  });

  it('heed trailingSlash', async () => {
    const { answer } = await serveBeans([bean(RouterFunction, { value: router })], {
      pathMatch: { trailingSlash: true },
    });

    expect(await answer('/in/7/')).toBe('[7]');
  });
});

describe('a custom mapping', () => {
  @Component('handlerMapping')
  class Custom extends HandlerMapping {
    async getHandler({ lookupPath }: HttpRequest) {
      return lookupPath === '/custom' ? new HandlerExecutionChain(new Saying('custom')) : undefined;
    }
  }

  it.each([
    [{}, 'named'],
    [{ enableWebMvc: false }, 404],
    [{ detectAllHandlerMappings: false }, 404],
  ])('with %j leaves a bean name to answer %s', async (options, expected) => {
    const { answer } = await serveBeans([Custom, saying('/named', 'named')], options);

    expect([await answer('/custom'), await answer('/named')]).toEqual(['custom', expected]);
  });

  it("in the root cannot slip past a servlet's interceptors", async () => {
    const refusing: HandlerInterceptor = { preHandle: (_, response) => !response.status(401) };
    const { answer } = await serveBeans([], { interceptors: [refusing] }, { root: { beans: [Custom] } });

    expect(await answer('/custom')).toBe(401);
  });
});

it('asks the next mapping when an async one has no handler', async () => {
  class Stored extends HandlerMapping {
    order = -5;
    async getHandler({ lookupPath }: HttpRequest) {
      return lookupPath === '/stored' ? new HandlerExecutionChain(new Saying('stored')) : undefined;
    }
  }
  const { answer } = await serveBeans([Stored, saying('/a', 'next')]);

  expect([await answer('/stored'), await answer('/a'), await answer('/b')]).toEqual(['stored', 'next', 404]);
});
