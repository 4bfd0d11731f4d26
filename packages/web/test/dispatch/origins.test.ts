import { describe, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import {
  CrossOrigin,
  HandlerInterceptor,
  PostMapping,
  RestController,
  RouterFunction,
  type ServletDefinition,
} from '@mvc/web';
import { saying, serveBeans } from './serve.js';

const OTHER = 'https://other.example';

describe('CORS', () => {
  it.each([
    ['https://*.shop.example', 'https://a.shop.example', true],
    ['https://*.shop.example', 'https://a.shop.example.other.example', false],
    ['https://*.shop.example', 'https://a.shop.example:8443', false],
    ['https://*.shop.example:[*]', 'https://a.shop.example:8443', true],
    ['http://localhost:[3000,4000]', 'http://localhost:4000', true],
    ['http://localhost:[3000,4000]', 'http://localhost:5000', false],
  ])('with the pattern %s, takes %s: %s', async (pattern, origin, isAllowed) => {
    const { answer } = await serveBeans([saying('/a', 'ok')], { cors: { '/**': { originPatterns: [pattern] } } });

    expect(await answer('/a', { origin })).toBe(isAllowed ? 'ok' : 403);
  });

  it('answers a preflight before the interceptors, and marks their refusals as readable', async () => {
    const login: HandlerInterceptor = { preHandle: (_, response) => !response.status(401) };
    const router = bean(RouterFunction, { value: new RouterFunction().put('/a', () => 'ok') });
    const { send } = await serveBeans([router], {
      interceptors: [login],
      cors: { '/a': { origins: [OTHER], methods: ['put'] } },
    });
    const headers = { 'access-control-allow-origin': OTHER };

    expect(await send('OPTIONS /a', { origin: OTHER, 'access-control-request-method': 'PUT' })).toMatchObject({
      status: 200,
      headers,
    });
    expect(await send('PUT /a', { origin: OTHER })).toMatchObject({ status: 401, headers });
  });

  it('does not let an allowed origin read the refusal of a method that it may not use', async () => {
    const router = bean(RouterFunction, { value: new RouterFunction().put('/a', () => 'ok') });
    const { send } = await serveBeans([router], { cors: { '/a': { origins: [OTHER], methods: ['get'] } } });

    const { status, headers } = await send('PUT /a', { origin: OTHER });

    expect([status, headers['access-control-allow-origin']]).toEqual([403, undefined]);
  });

  it('answers a preflight for a route with conditions that a preflight cannot meet', async () => {
    @RestController()
    class Strict {
      @PostMapping({ path: '/a', consumes: 'application/json', headers: 'X-Key' })
      @CrossOrigin()
      create() {}
    }
    const { send } = await serveBeans([Strict]);

    const { headers } = await send('OPTIONS /a', {
      origin: OTHER,
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'x-key',
    });

    expect(headers).toMatchObject({ 'access-control-allow-methods': 'POST', 'access-control-allow-headers': 'x-key' });
  });
});

describe('the cross-site check', () => {
  const foreign = { origin: OTHER, 'sec-fetch-site': 'cross-site' };

  it.each<[string, string, Record<string, string>, Partial<ServletDefinition>, string | number]>([
    ['a client that is no browser', 'POST', {}, {}, 'ok'],
    ['a safe method', 'GET', foreign, {}, 'ok'],
    ['a post from another site', 'POST', foreign, {}, 403],
    ['a delete from a sibling domain', 'DELETE', { 'sec-fetch-site': 'same-site' }, {}, 403],
    ['a post from its own page', 'POST', { origin: OTHER, 'sec-fetch-site': 'same-origin' }, {}, 'ok'],
    ['a post that the user started', 'POST', { 'sec-fetch-site': 'none' }, {}, 'ok'],
    ['an old browser on its own page', 'POST', { origin: 'https://shop.example', host: 'shop.example' }, {}, 'ok'],
    ['an old browser on another port', 'POST', { origin: 'https://shop.example:8443', host: 'shop.example' }, {}, 403],
    ['a sandboxed frame', 'POST', { origin: 'null' }, {}, 403],
    [
      'an origin that CORS names',
      'POST',
      { ...foreign, cookie: 'a=1' },
      { cors: { '/a': { origins: [OTHER] } } },
      'ok',
    ],
    ['any origin without a cookie', 'POST', foreign, { cors: { '/a': {} } }, 'ok'],
    ['any origin with a cookie', 'POST', { ...foreign, cookie: 'a=1' }, { cors: { '/a': {} } }, 403],
    ['an exempt path', 'POST', foreign, { crossSite: { exempt: ['/a/**'] } }, 'ok'],
    ['a path beside an exempt one', 'POST', foreign, { crossSite: { exempt: ['/b/**'] } }, 403],
    ['a servlet that has it off', 'POST', foreign, { crossSite: false }, 'ok'],
  ])('judges %s', async (_, method, headers, options, expected) => {
    const { answer } = await serveBeans([saying('/a', 'ok')], options);

    expect(await answer(`${method} /a`, headers)).toBe(expected);
  });
});
