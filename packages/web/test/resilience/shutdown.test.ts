import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import { ApplicationAvailability, mvcPlugin, SseEmitter } from '@mvc/web';
import Fastify from 'fastify';
import { clientOf } from '../dispatch/serve.js';
import { Gate } from '../gate.js';
import { routes, serve, start, textOf } from './live-app.js';
import { Wire } from './wire.js';

describe('close()', () => {
  it('refuses new connections, and completes the response of a keep-alive client in mid-request', async () => {
    const gate = new Gate();
    const app = await serve((router) => router.get('/', () => gate.pass().then(() => 'finished')));
    const client = new Wire(app.url).request('GET /');
    await gate.reached;

    const closing = app.close();
    await expect(fetch(app.url)).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } });
    expect(app.rootContext.getBean(ApplicationAvailability).state).toBe('draining');
    gate.open();
    await closing;

    expect(await client.closed).toMatch(/^HTTP\/1.1 200.*connection: close.*finished$/is);
    expect(app.logs).toEqual([]);
  });

  it('waits for a body that is still arriving', async () => {
    const gate = new Gate();
    const app = await serve((router) => router.post('/', ({ request }) => (gate.pass(), request.readBody())));
    const client = new Wire(app.url).request('POST /', { 'content-length': 4 }).write('ab');
    await gate.reached;

    const closing = app.close();
    client.write('cd');
    await closing;

    expect(await client.closed).toMatch(/abcd$/);
  });

  it('lets a slow reader have all of a large response', async () => {
    const gate = new Gate();
    const size = 16 * 1024 * 1024;
    const app = await serve((router) => router.get('/', () => (gate.pass(), 'x'.repeat(size))));
    const [reader, idle] = [new Wire(app.url).request('GET /'), new Wire(app.url)];
    reader.socket.pause();
    await gate.reached;

    const closing = app.close();
    await idle.closed;
    reader.socket.resume();
    await closing;

    expect((await reader.closed).split('\r\n\r\n')[1]?.length).toBe(size);
  });

  it.each(['127.0.0.1', 'localhost'])('ends event streams and drops idle sockets, on %s', async (host) => {
    let completions = 0;
    const app = await serve(
      (router) =>
        router.get('/', () => 'hello').get('/events', () => new SseEmitter().onCompletion(() => completions++)),
      { server: { host } },
    );
    const idle = new Wire(app.url).request('GET /');
    const events = new Wire(app.url).request('GET /events');
    await Promise.all([idle.receives('hello'), events.receives('text/event-stream')]);
    expect(app.fastify.addresses()).toHaveLength(1);

    await Promise.all([app.close(), app.close(), idle.closed]);

    expect(await events.closed).toMatch(/\r\n0\r\n\r\n$/);
    expect(completions).toBe(1);
  });

  it('cuts what outlasts the grace period, says so, and removes its temporary files', async () => {
    const directory = mkdtempSync(join(tmpdir(), 'mvc-shutdown-'));
    const gate = new Gate();
    const beans = [routes((router) => router.post('/', () => gate.pass()))];
    const app = await start({
      servlets: [{ name: 'site', beans, multipart: { directory, fileSizeThreshold: 0 } }],
      shutdown: { gracePeriod: 1 },
    });
    const part = '--b\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\ndata\r\n--b--\r\n';
    const client = new Wire(app.url).request('POST /', { 'content-type': 'multipart/form-data; boundary=b' }, part);
    await gate.reached;
    expect(readdirSync(directory)).toHaveLength(1);

    await app.close();

    expect(await client.closed).toBe('');
    expect(app.logs.map(({ msg }) => msg)).toEqual([expect.stringContaining('shutdown.gracePeriod')]);
    expect(readdirSync(directory)).toEqual([]);
    rmSync(directory, { recursive: true });
  });

  it('is not ready, but goes on serving, during shutdown.delay', async () => {
    const delay = 500;
    const app = await serve((router) => router.get('/', () => 'served'), { shutdown: { delay } });
    // This timer is set first, so it fires before the app's own, however busy the machine is.
    let isOver = false;
    setTimeout(() => (isOver = true), delay);

    const closing = app.close();

    expect(app.rootContext.getBean(ApplicationAvailability).state).toBe('draining');
    while (!isOver) {
      const answer = await clientOf(app.url).answer('/').catch(String);
      if (!isOver) expect(answer).toBe('served');
      await sleep(20);
    }
    await closing;
    await expect(textOf(app.url)).rejects.toThrow();
  });
});

it('ends event streams, and their connections, when the Fastify app that hosts it closes', async () => {
  const host = Fastify();
  const beans = [routes((router) => router.get('/events', () => new SseEmitter()))];
  await host.register(mvcPlugin, { servlets: [{ name: 'site', beans }] });
  const events = new Wire(await host.listen({ host: '127.0.0.1', port: 0 })).request('GET /events');
  await events.receives('text/event-stream');

  await host.close();

  expect(await events.closed).toMatch(/\r\n0\r\n\r\n$/);
});
