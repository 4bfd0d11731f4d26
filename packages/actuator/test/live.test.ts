import { once } from 'node:events';
import { get } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { afterEach, expect, it } from '@jest/globals';
import { ActuatorServlet } from '@mvc/actuator';
import { bean } from '@mvc/core';
import { RouterFunction, SseEmitter, startWebApp, type WebApp } from '@mvc/web';

let app: WebApp;
let release: () => void;
afterEach(() => (release?.(), app.close()));

async function start() {
  const log: { path: string; status: number }[] = [];
  const held = new Promise<void>((resolve) => (release = resolve));
  const router = new RouterFunction()
    .get('/events', () => new SseEmitter())
    .get('/large', () => Buffer.alloc(50_000_000))
    .get('/held', ({ response }) => Promise.resolve(response.write('')).then(() => held));
  app = await startWebApp({
    server: { port: 0 },
    shutdown: { signals: false },
    logging: { accessLog: true, stream: { write: (line) => log.push(JSON.parse(line)) } },
    servlets: [
      { name: 'site', beans: [bean(RouterFunction, { value: router })] },
      { name: 'actuator', class: ActuatorServlet, port: 0, initParams: { processMetrics: false } },
    ],
  });
  const metrics = async () => (await fetch(`${app.urlOf('actuator')}/prometheus`)).text();
  const open = async (path: string) =>
    (await once(get(app.url + path, { agent: false }), 'response'))[0].on('error', () => {});
  return { log, metrics, open };
}

it.each(['/events', '/large'])('counts a client that leaves %s as the access log does', async (path) => {
  const { log, metrics, open } = await start();

  (await open(path)).destroy();
  while (log.length === 0 || !(await metrics()).includes(path)) await setTimeout(5);

  expect(log[0]).toMatchObject({ path, status: 499 });
  expect(await metrics()).toContain(`_count{servlet="site",method="GET",pattern="${path}",status="499"} 1`);
});

it('has a gauge of the requests in flight', async () => {
  const { metrics, open } = await start();
  expect(await metrics()).toContain('\nhttp_server_requests_active 0');

  await Promise.all([open('/events'), open('/held')]);

  expect(await metrics()).toContain('\nhttp_server_requests_active 2');
});

it('serves on its own port alone, until the app has drained', async () => {
  const { open } = await start();
  const own = app.urlOf('actuator');
  const status = async (url: string) => (await fetch(url)).status;
  expect([await status(`${own}/health`), await status(`${own}/events`), await status(`${app.url}/health`)]).toEqual([
    200, 404, 404,
  ]);
  (await open('/held')).resume();

  const closing = app.close();

  expect([await status(`${own}/health/readiness`), await status(`${own}/health/liveness`)]).toEqual([503, 200]);
  release();
  await closing;
  await expect(fetch(own)).rejects.toThrow();
});
