import { describe, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import {
  Filter,
  GetMapping,
  HandlerInterceptor,
  PathVariable,
  RestController,
  RouterFunction,
  type ServletDefinition,
  type WebAppConfig,
} from '@mvc/web';
import { saying, serveBeans } from './serve.js';

@RestController()
class Keys {
  @GetMapping('/café')
  cafe() {
    return 'café';
  }

  @GetMapping(['/keys/{key}', '/img/{key}.jpg'])
  key(@PathVariable('key') key: string) {
    return key;
  }
}

it.each([
  ['/caf%C3%A9', 'café'],
  ['/keys/%2541', '%41'],
  ['/keys/my%2Fkey', 'my/key'],
  ['/keys/a+b', 'a+b'],
  ['/keys/a%3Bb;c=d', 'a;b'],
  ['/keys/5%', 400],
  ['/keys/%FF', 400],
  ['/keys/1.4.4', '1.4.4'],
  ['/img/a.b.jpg', 'a.b'],
])('reads the path %s as %s', async (path, expected) => {
  const { answer } = await serveBeans([Keys]);

  expect(await answer(path)).toBe(expected);
});

it('matches a variable of 300 characters', async () => {
  const { answer } = await serveBeans([Keys]);

  expect(await answer(`/keys/${'x'.repeat(300)}`)).toBe('x'.repeat(300));
});

describe('a guard and a handler see the same path', () => {
  @RestController()
  class Admin {
    @GetMapping(['/admin', '/admin/users'])
    secret() {
      return 'secret';
    }
  }

  const beans = [
    Admin,
    saying('/admin/named', 'secret'),
    bean(RouterFunction, { value: new RouterFunction().get('/admin/fn', () => 'secret') }),
  ];
  const interceptor: HandlerInterceptor = { preHandle: (_, response) => !response.status(401) };
  const filter: Filter = { doFilter: (_, response) => response.status(401).send() };
  const pathMatch = { trailingSlash: true };
  const exact = ['/admin', '/admin/users', '/admin/named', '/admin/fn'];

  const reaching = [
    '/admin',
    '/admin/',
    '/admin/users',
    '/admin/users/',
    '/admin/named/',
    '/admin/fn/',
    '/%61dmin/user%73',
    '/admin;x=y/users;z',
    '/admin/users/;x',
    '/admin/users?/../public',
  ];
  const astray = [
    '//admin/users',
    '/admin//users',
    '/public/../admin/users',
    '/public/%2e%2e/admin/users',
    '/public/..;/admin/users',
    '/./admin/users',
    '/admin%2Fusers',
    '/ADMIN/users',
    '/admin\\users',
    '/%2561dmin/users',
    '/admin/users%00',
  ];

  it('with no guard, only equivalent spellings reach the handler', async () => {
    const { answer } = await serveBeans(beans, { pathMatch });

    for (const path of reaching) expect([path, await answer(path)]).toEqual([path, 'secret']);
    for (const path of astray) expect([path, await answer(path)]).toEqual([path, path.endsWith('%00') ? 400 : 404]);
  });

  it.each<[string, Partial<ServletDefinition>, Partial<WebAppConfig>]>([
    ['an interceptor on a prefix', { interceptors: [{ interceptor, include: ['/admin/**'] }] }, {}],
    ['an interceptor on exact paths', { interceptors: [{ interceptor, include: exact }] }, {}],
    ['an interceptor with an exclusion', { interceptors: [{ interceptor, exclude: ['/public/**'] }] }, {}],
    ['a filter on a prefix', {}, { filters: [{ filter, mapping: '/admin/*' }] }],
    ['a filter on exact paths', {}, { filters: [{ filter, mapping: exact }] }],
  ])('%s stops each of them', async (_, options, rest) => {
    const { answer } = await serveBeans(beans, { pathMatch, ...options }, rest);

    for (const path of reaching) expect([path, await answer(path)]).toEqual([path, 401]);
    for (const path of astray) expect([path, await answer(path)]).not.toEqual([path, 'secret']);
  });

  it("an interceptor on / stops a request for the servlet's prefix alone", async () => {
    const { answer } = await serveBeans([saying('/', 'secret')], {
      mapping: '/app/*',
      interceptors: [{ interceptor, include: ['/'] }],
    });

    expect([await answer('/app/'), await answer('/app')]).toEqual([401, 401]);
  });

  it('a filter on the context root stops a request for the context path alone', async () => {
    const { answer } = await serveBeans(
      [saying('/', 'secret')],
      {},
      { contextPath: '/app', filters: [{ filter, mapping: '' }] },
    );

    expect([await answer('/app/'), await answer('/app')]).toEqual([401, 401]);
  });

  it("an interceptor on / stops both spellings of a controller's empty path", async () => {
    @RestController()
    class Home {
      @GetMapping()
      home() {
        return 'secret';
      }
    }
    const { answer } = await serveBeans(
      [Home],
      { mapping: '/*', interceptors: [{ interceptor, include: ['/'] }] },
      { contextPath: '/app' },
    );

    expect([await answer('/app/'), await answer('/app')]).toEqual([401, 401]);
  });
});
