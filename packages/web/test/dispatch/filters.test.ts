import { expect, it } from '@jest/globals';
import { type Awaitable, bean } from '@mvc/core';
import { Filter, HttpRequest, HttpResponse, HttpServlet } from '@mvc/web';
import { saying, serve, serveBeans } from './serve.js';

class Recording extends Filter {
  constructor(
    readonly label: string,
    readonly calls: string[],
  ) {
    super();
  }

  doFilter(request: HttpRequest, _response: HttpResponse, next: () => Awaitable<void>) {
    this.calls.push(`${this.label}:${request.dispatcherType}`);
    return next();
  }
}

it('runs filters by order, then as listed, then those that are only beans', async () => {
  const calls: string[] = [];
  const named = (label: string) => new Recording(label, calls);
  const { send } = await serveBeans(
    [],
    {},
    {
      root: { beans: [bean(Filter, { value: named('d') })] },
      filters: [named('b'), named('c'), { filter: named('a'), order: 1 }],
    },
  );

  await send('/');

  expect(calls).toEqual(['a:REQUEST', 'b:REQUEST', 'c:REQUEST', 'd:REQUEST']);
});

it('chooses filters by servlet and by kind of dispatch', async () => {
  const calls: string[] = [];
  const { answer } = await serve({
    filters: [
      new Recording('all', calls),
      { filter: new Recording('api', calls), servlets: ['api'], dispatchers: ['REQUEST', 'FORWARD'] },
    ],
    servlets: [
      { name: 'web', viewControllers: { '/old': 'forward:/api/a' } },
      { name: 'api', mapping: '/api/*', beans: [saying('/a', 'new')] },
    ],
  });

  expect(await answer('/old')).toBe('new');
  expect(calls).toEqual(['all:REQUEST', 'api:FORWARD']);
});

it('lets a filter read a form, and answer for what the servlet throws', async () => {
  class Broken extends HttpServlet {
    override doPost() {
      throw new Error('broken');
    }
  }
  const rescuing: Filter = {
    async doFilter(request, response, next) {
      try {
        await next();
      } catch (error) {
        response.send(`${request.parameter('who')}: ${(error as Error).message}`);
      }
    },
  };
  const { answer } = await serve({ filters: [rescuing], servlets: [{ name: 's', class: Broken }] });

  expect(await answer('POST /', { 'content-type': 'application/x-www-form-urlencoded' }, 'who=Ada')).toBe(
    'Ada: broken',
  );
});

it('waits for the servlet when a filter forgets to', async () => {
  const careless: Filter = { doFilter: (_, __, next) => void next() };
  const { answer } = await serveBeans([saying('/a', 'late')], { loadOnStartup: false }, { filters: [careless] });

  expect(await answer('/a')).toBe('late');
});
