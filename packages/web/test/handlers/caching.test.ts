import { Readable } from 'node:stream';
import { describe, expect, it } from '@jest/globals';
import { Component } from '@mvc/core';
import {
  CacheControl,
  checkNotModified,
  GetMapping,
  HttpRequest,
  HttpRequestHandler,
  HttpResponse,
  HttpSession,
  RequestMapping,
  ResponseEntity,
  RestController,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { sharedClient } from './apps.js';

const MODIFIED = new Date('2026-01-10T12:00:00.500Z');
const BEFORE = 'Sat, 10 Jan 2026 11:59:59 GMT';
const THEN = 'Sat, 10 Jan 2026 12:00:00 GMT';

@RestController()
class Catalogue {
  @RequestMapping('/check')
  check(request: HttpRequest, response: HttpResponse) {
    return checkNotModified(request, response, { etag: 'abc', lastModified: MODIFIED }) ? undefined : ['fresh'];
  }

  @GetMapping('/entity')
  entity(response: HttpResponse) {
    response.vary('Origin');
    return ResponseEntity.ok()
      .eTag('abc')
      .lastModified(MODIFIED)
      .cacheControl({ maxAge: 60 })
      .varyBy('Accept', 'origin')
      .body(['fresh']);
  }

  @GetMapping('/stream') stream() {
    return Readable.from(['a']);
  }
  @GetMapping('/login') login(session: HttpSession) {
    session.setAttribute('user', 'ada');
  }
}

@Component('/feed')
class Feed extends HttpRequestHandler {
  calls = 0;
  override async getLastModified(): Promise<Date> {
    return MODIFIED;
  }
  handleRequest(_: HttpRequest, response: HttpResponse): void {
    response.send(`call ${++this.calls}`);
  }
}

describe('a conditional request', () => {
  const client = sharedClient([Catalogue, Feed]);

  describe.each(['/check', '/entity'])('for %s', (path) => {
    it.each<[Record<string, string>, number]>([
      [{}, 200],
      [{ 'if-none-match': '"abc"' }, 304],
      [{ 'if-none-match': 'W/"abc"' }, 304],
      [{ 'if-none-match': '"a,b", W/"abc"' }, 304],
      [{ 'if-none-match': '*' }, 304],
      [{ 'if-none-match': '"ab"', 'if-modified-since': THEN }, 200],
      [{ 'if-modified-since': THEN }, 304],
      [{ 'if-modified-since': BEFORE }, 200],
      [{ 'if-modified-since': 'yesterday' }, 200],
      [{ 'if-unmodified-since': BEFORE }, 412],
    ])('with %j gets %i', async (headers, status) => {
      expect(await client().get(path, { headers })).toMatchObject({
        status,
        text: status === 200 ? '["fresh"]' : '',
        headers: { etag: '"abc"', 'last-modified': THEN },
      });
    });
  });

  it.each<[Record<string, string>, number]>([
    [{ 'if-match': '"abc"' }, 200],
    [{ 'if-match': '*' }, 200],
    [{ 'if-match': '"old"' }, 412],
    [{ 'if-match': 'W/"abc"' }, 412],
    [{ 'if-match': '"abc"', 'if-unmodified-since': BEFORE }, 200],
    [{ 'if-unmodified-since': BEFORE }, 412],
    [{ 'if-none-match': '*' }, 412],
    [{ 'if-modified-since': THEN }, 200],
  ])('to change a resource, with %j, gets %i', async (headers, status) => {
    expect((await client().put('/check', { headers })).status).toBe(status);
  });

  it('keeps Cache-Control and Vary on a 304', async () => {
    const { headers } = await client().get('/entity', { headers: { 'if-none-match': '"abc"' } });

    expect(headers).toMatchObject({ 'cache-control': 'max-age=60', vary: 'Origin, Accept' });
  });

  it('does not let an error be cached like the body that it replaces', async () => {
    const { status, headers } = await client().get('/entity', { headers: { accept: 'image/png' } });

    expect([status, headers['cache-control'], headers.etag]).toEqual([406, undefined, undefined]);
  });

  it('spares a handler whose getLastModified is not newer', async () => {
    expect((await client().get('/feed', { headers: { 'if-modified-since': THEN } })).status).toBe(304);
    expect(await client().get('/feed')).toMatchObject({ text: 'call 1', headers: { 'last-modified': THEN } });
  });

  it('leaves the preconditions of a PUT to a handler that has getLastModified', async () => {
    await using own = await clientFor([Feed]);

    const response = await own.put('/feed', { headers: { 'if-unmodified-since': BEFORE } });

    expect(response).toMatchObject({ status: 200, text: 'call 1' });
  });
});

describe("a servlet's settings", () => {
  const client = sharedClient([Catalogue], { cacheControl: { noStore: true }, supportedMethods: ['GET'] });
  const members = sharedClient([Catalogue], { requireSession: true });

  it.each([
    ['/check', 'no-store'],
    ['/stream', 'no-store'],
    ['/entity', 'max-age=60'],
  ])('give %s the Cache-Control %s', async (path, value) => {
    expect((await client().get(path)).headers['cache-control']).toBe(value);
  });

  it('refuse other methods, but count HEAD as GET', async () => {
    expect(await client().put('/check')).toMatchObject({ status: 405, headers: { allow: 'GET' } });
    expect((await client().request('HEAD', '/check')).status).toBe(200);
  });

  it('can require a session', async () => {
    expect((await members().get('/login')).json()).toMatchObject({ status: 400, detail: 'A session is required.' });
  });
});

it('spells the directives of Cache-Control', () => {
  const control = new CacheControl({ maxAge: 0, public: true, private: false, sMaxAge: 1.5, staleWhileRevalidate: 30 });

  expect(control.toString()).toBe('max-age=0, public, s-maxage=1, stale-while-revalidate=30');
});
