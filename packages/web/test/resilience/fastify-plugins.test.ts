import { once } from 'node:events';
import { constants, gzipSync } from 'node:zlib';
import compress from '@fastify/compress';
import helmet from '@fastify/helmet';
import rateLimit from '@fastify/rate-limit';
import { describe, expect, it } from '@jest/globals';
import { SseEmitter, StreamingResponseBody } from '@mvc/web';
import type { FastifyInstance } from 'fastify';
import { type LiveApp, serve, textOf, until } from './live-app.js';
import { Wire } from './wire.js';

const LONG = 'A long text. '.repeat(1000);
const GZIP = { 'accept-encoding': 'gzip' };

function appWith(configure: (fastify: FastifyInstance) => unknown): Promise<LiveApp> {
  const events = (): SseEmitter => {
    const emitter = new SseEmitter();
    void emitter.send('first');
    return emitter;
  };
  const endless = new StreamingResponseBody(
    async (write, signal) => void (await Promise.all([write(LONG), once(signal, 'abort')])),
  );
  return serve(
    (router) =>
      router
        .get('/text', () => LONG)
        .get('/stream', () => new StreamingResponseBody((write) => write(LONG).then(() => write(LONG))))
        .get(
          '/broken',
          () => new StreamingResponseBody((write) => write(LONG).then(() => Promise.reject(new Error('Gone.')))),
        )
        .get('/endless', () => endless)
        .get('/events', events)
        .post('/echo', ({ body }) => body()),
    { server: { configure } },
  );
}

describe('@fastify/helmet', () => {
  it.each(['/text', '/stream', '/events', '/missing'])('adds its headers to %s', async (path) => {
    const app = await appWith((fastify) => fastify.register(helmet));

    const { headers } = await fetch(app.url + path);

    expect(headers.get('content-security-policy')).toContain("default-src 'self'");
  });
});

describe('@fastify/compress', () => {
  it.each([
    ['/text', LONG],
    ['/stream', LONG + LONG],
  ])('compresses %s', async (path, text) => {
    const app = await appWith((fastify) => void fastify.register(compress));

    const response = await fetch(app.url + path, { headers: GZIP });

    expect([response.headers.get('content-encoding'), await response.text()]).toEqual(['gzip', text]);
  });

  it('holds no event back', async () => {
    const app = await appWith((fastify) => fastify.register(compress));
    const client = new Wire(app.url).request('GET /events', GZIP);

    await client.receives('data: first');

    expect(client.text).not.toContain('content-encoding');
  });

  it('sends each chunk when told to flush, and stops the producer when the client leaves', async () => {
    const app = await appWith((fastify) =>
      fastify.register(compress, { zlibOptions: { flush: constants.Z_SYNC_FLUSH } }),
    );
    const reader = (await fetch(`${app.url}/endless`, { headers: GZIP })).body?.getReader();

    expect(Buffer.from((await reader?.read())?.value ?? []).toString()).toContain('A long text.');
    await reader?.cancel();
    await until(() => app.container.requestsInFlight === 0);
  });

  it('does not pass a failed stream off as whole', async () => {
    const app = await appWith((fastify) => fastify.register(compress));

    await expect(textOf(`${app.url}/broken`, { headers: GZIP })).rejects.toThrow();
    expect(app.logs).toMatchObject([{ err: { message: 'Gone.' } }]);
  });

  it.each([
    [200, gzipSync('{"a":1}')],
    [413, gzipSync(`"${'a'.repeat(2_000_000)}"`)],
    [400, Buffer.from('This is no gzip.')],
  ])('inflates a body, up to limits.bodySize: %i', async (status, body) => {
    const app = await appWith((fastify) => fastify.register(compress));
    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };

    expect((await fetch(`${app.url}/echo`, { method: 'POST', headers, body })).status).toBe(status);
  });
});

describe('@fastify/rate-limit', () => {
  it.each(['GET', 'PROPFIND', 'PURGE'])('refuses %s with a problem, and keeps its headers', async (method) => {
    const app = await appWith((fastify) => fastify.register(rateLimit, { max: 1, timeWindow: '1 hour' }));
    const first = await fetch(`${app.url}/stream`);

    const second = await fetch(`${app.url}/text`, { method });

    expect(first.headers.get('x-ratelimit-remaining')).toBe('0');
    expect(second.headers.has('retry-after')).toBe(true);
    expect(await second.json()).toMatchObject({ status: 429, detail: expect.stringContaining('Rate limit exceeded') });
  });

  it('sends a refusal of its own making with its status', async () => {
    const errorResponseBuilder = (): object => ({ statusCode: 429, advice: 'Wait.' });
    const app = await appWith((fastify) => fastify.register(rateLimit, { max: 0, errorResponseBuilder }));

    const response = await fetch(`${app.url}/text`);

    expect([response.status, await response.json()]).toEqual([429, errorResponseBuilder()]);
  });
});

describe('a Fastify hook', () => {
  const failing = (): Promise<never> => Promise.reject(new Error('The secret cause.'));

  it('that fails is logged, and shows the client nothing', async () => {
    const app = await appWith((fastify) => fastify.addHook('onRequest', failing));

    expect(await (await fetch(`${app.url}/text`)).json()).toEqual({
      type: 'about:blank',
      title: 'Internal Server Error',
      status: 500,
      instance: '/text',
    });
    expect(app.logs).toMatchObject([{ err: { message: 'The secret cause.' } }]);
  });

  it('that fails on every response closes the connection', async () => {
    const app = await appWith((fastify) => fastify.addHook('onSend', failing));

    expect(await new Wire(app.url).request('GET /text').closed).toBe('');
  });

  it("that fails goes to the app's own error handler, if it has one", async () => {
    const app = await appWith((fastify) => fastify.addHook('onRequest', failing).setErrorHandler(() => 'Handled.'));

    expect(await textOf(`${app.url}/text`)).toBe('Handled.');
  });

  it("is not skipped by a path that Fastify's router cannot decode", async () => {
    const app = await appWith((fastify) => fastify.addHook('onRequest', async (_, reply) => reply.code(401).send()));

    expect((await fetch(`${app.url}/text;%ff`)).status).toBe(400);
  });
});
