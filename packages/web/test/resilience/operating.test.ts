import { once } from 'node:events';
import { describe, expect, it, jest } from '@jest/globals';
import { bean, Logger } from '@mvc/core';
import { checkWebApp, DeferredResult, ModelAndView, RequestContextUtils, RouterFunction, SseEmitter } from '@mvc/web';
import { afterTest, folderWith } from '../clean-up.js';
import { clientOf } from '../dispatch/serve.js';
import { Gate } from '../gate.js';
import { Browser } from '../site/site.js';
import { ChildApp } from './child-app.js';
import { routes, serve, start, textOf, until } from './live-app.js';
import { Wire } from './wire.js';

const linesOf = ({ output }: ChildApp) => output.trim().split('\n');
const recordsOf = (child: ChildApp) =>
  linesOf(child)
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line));

it('goes on serving when the reader of standard output goes away', async () => {
  const child = await ChildApp.start('operated-app');

  child.process.stdout?.destroy();

  for (let count = 0; count < 5; count++) expect(await textOf(`${child.url}/api/books/1`)).toBe('Emma');
});

it.each([
  ['slow-root', ['slow closed', 'first closed']],
  ['slow-servlet', ['slow closed', 'first closed']],
  ...['stuck-root', 'listener', 'filter', 'servlet', 'configure'].map((mode): [string, string[]] => [
    mode,
    ['first closed'],
  ]),
])('fails the boot on SIGTERM, and destroys the beans that exist: %s', async (mode, closed) => {
  const child = new ChildApp('operated-app', mode);
  await child.prints('slow starting');

  child.process.kill('SIGTERM');
  await child.exited;

  expect(linesOf(child)).toEqual(['first starting', 'slow starting', ...closed, 'MVC_INTERRUPTED']);
});

it("lets a request finish at shutdown, also with Fastify's forceCloseConnections", async () => {
  const gate = new Gate();
  const app = await serve((router) => router.get('/', () => gate.pass().then(() => 'done')), {
    server: {
      options: { forceCloseConnections: true },
      configure: (fastify) => fastify.addHook('preClose', async () => void setImmediate(() => gate.open())),
    },
  });
  const answer = textOf(app.url);
  await gate.reached;

  await app.close();

  expect(await answer).toBe('done');
});

it('checks, as the boot does, that servlets with different hosts may share a mapping', async () => {
  const servlets = ['127.0.0.1', '127.0.0.2'].map((host, index) => ({ name: `s${index}`, host, port: 0 }));

  expect(await checkWebApp({ servlets })).toHaveLength(3);
});

it('gives servlets with different hosts a listener each', async () => {
  const servlets = ['127.0.0.1', '127.0.0.2'].map((host, index) => ({
    name: `s${index}`,
    mapping: `/s${index}/*`,
    host,
    port: 0,
    beans: [routes((router) => router.get('/', () => host))],
  }));
  const app = await start({ servlets });

  expect(await textOf(`${app.urlOf('s1')}/s1/`)).toBe('127.0.0.2');
  expect((await fetch(`${app.urlOf('s0')}/s1/`)).status).toBe(404);
});

it("names OpenTelemetry's spans by their routes, records errors on them, and puts their ids in the log", async () => {
  const child = await ChildApp.start('operated-app', 'traced');

  for (const path of ['/api/books/7', '/api/broken', '/api/none']) await textOf(child.url + path);
  await child.prints('"span":"GET"');

  const spans = recordsOf(child).filter(({ span }) => span);
  const tracesOf = (msg: string) => recordsOf(child).flatMap((line) => (line.msg === msg ? line.trace_id : []));
  expect(spans).toMatchObject([
    { span: 'GET /shop/api/books/{id}', route: '/shop/api/books/{id}', errors: [], code: 0 },
    { span: 'GET /shop/api/broken', errors: ['The shelf fell.'], code: 2 },
    { span: 'GET', errors: [] },
  ]);
  expect([...tracesOf('Looking'), ...tracesOf('A request failed')]).toEqual([spans[0].traceId, spans[1].traceId]);
  expect(tracesOf('request').slice(0, 2)).toEqual([spans[0].traceId, spans[1].traceId]);
});

it.each(['standard', 'own'])(
  'gives each line of the %s logger the id of its request, with logging.correlate',
  async (kind) => {
    const gate = new Gate();
    const own: object[] = [];
    const warn = (details: object, msg: string) => own.push({ ...details, msg });
    const logger =
      kind === 'own' ? { debug() {}, info() {}, error() {}, warn, isLevelEnabled: () => false } : undefined;
    const factory = (injected: Logger) =>
      new RouterFunction().get('/', async ({ request, param }) => {
        if (param('wait')) await gate.pass();
        injected.warn(request.id);
      });
    const servlets = [{ name: 'site', beans: [bean(RouterFunction, { inject: [Logger], factory })] }];
    const app = await start({ logging: { correlate: true }, root: { logger }, servlets });

    const slow = textOf(`${app.url}/?wait=1`);
    await gate.reached;
    await textOf(app.url);
    gate.open();
    await slow;

    expect(kind === 'own' ? own : app.logs).toMatchObject(['req-2', 'req-1'].map((id) => ({ reqId: id, msg: id })));
  },
);

describe('behind a proxy', () => {
  const define = (router: RouterFunction) =>
    router
      .get('/ip', ({ request }) => request.ip)
      .get('/page', () => new ModelAndView('page'))
      .get('/forward', () => new ModelAndView('forward:/page'))
      .get('/save', ({ request }) => {
        RequestContextUtils.getOutputFlashMap(request)!.attributes.notice = 'Saved';
        return new ModelAndView('redirect:/page');
      });
  const app = (trustProxy: string, forwardedPrefix = true) =>
    start({
      server: { trustProxy, forwardedPrefix },
      contextPath: '/app',
      servlets: [
        {
          name: 'site',
          beans: [routes(define)],
          views: { directory: folderWith({ 'page.hbs': '{{url "/a"}} {{currentUrl p=1}} {{notice}}' }) },
        },
      ],
    });

  it('a prefix stands for the context path in redirects, links, cookies and flash', async () => {
    const browser = new Browser((await app('loopback')).url);
    const headers = { 'x-forwarded-prefix': '/my/shop/' };

    expect((await browser.get('/app/save', headers)).headers).toMatchObject({
      location: '/my/shop/page',
      'set-cookie': [expect.stringContaining('Path=/my/shop;')],
    });
    expect((await browser.get('/app/page', headers)).text).toBe('/my/shop/a /my/shop/page?p&#x3D;1 Saved');
    expect((await browser.get('/app/forward', headers)).text).toBe('/my/shop/a /my/shop/forward?p&#x3D;1 ');
    expect((await browser.get('/app', headers)).headers.location).toBe('/my/shop/');
    expect((await browser.get('/app/save', { 'x-forwarded-prefix': '/' })).headers.location).toBe('/page');
  });

  it.each([
    ...['//evil.example', '/\\evil.example', 'https://evil.example', '/a/../b', '/a;b', '/%2F', '/a, /b', 'shop'].map(
      (prefix) => ['loopback', true, prefix],
    ),
    ['10.0.0.1', true, '/shop'],
    ['loopback', false, '/shop'],
  ])('with trustProxy %s and forwardedPrefix %p, the prefix %s does not count', async (trusted, isOn, prefix) => {
    const { send } = clientOf((await app(trusted, isOn)).url);

    expect((await send('/app/save', { 'x-forwarded-prefix': prefix })).headers.location).toBe('/app/page');
  });

  it.each([
    ['203.0.113.7:51008', '203.0.113.7'],
    ['198.51.100.1, 203.0.113.7:1, 10.0.0.2:443', '203.0.113.7'],
    ['[2001:db8::7]:443, [::1]', '2001:db8::7'],
    ['2001:db8::7:443', '2001:db8::7:443'],
  ])('X-Forwarded-For: %s gives the address %s', async (hops, ip) => {
    const { answer } = clientOf((await app('loopback, 10.0.0.0/8')).url);

    expect(await answer('/app/ip', { 'x-forwarded-for': hops })).toBe(ip);
  });
});

describe('a handler that never ends', () => {
  it('gets 503 after handlerTimeout, and then its signal fires', async () => {
    let reason;
    const define = (router: RouterFunction) =>
      router
        .get('/stuck', async ({ response }) => {
          await once(response.signal, 'abort');
          reason = response.signal.reason.name;
          return 'too late';
        })
        .get('/later', () => new DeferredResult(100, 'in its own time'))
        .get('/events', () => new SseEmitter(100));
    const app = await start({ servlets: [{ name: 'site', handlerTimeout: 20, beans: [routes(define)] }] });
    const { answer } = clientOf(app.url);

    expect([await answer('/stuck'), await answer('/later'), await answer('/events')]).toEqual([
      503,
      'in its own time',
      '',
    ]);
    expect(reason).toBe('TimeoutError');
    expect(app.logs).toMatchObject([{ path: '/stuck', err: { code: 'MVC_HANDLER_TIMEOUT' } }]);
  });

  it("loses its session's lock after its client has left, and its changes with it", async () => {
    const gate = new Gate();
    const define = (router: RouterFunction) =>
      router.get('/{value}', async ({ request, pathVariable }) => {
        const before = request.getSession().getAttribute('value') ?? 'none';
        if (pathVariable('value') === 'stuck') await gate.pass();
        request.getSession().setAttribute('value', pathVariable('value'));
        return before;
      });
    const app = await start({
      session: { lockWait: 2000 },
      servlets: [{ name: 'site', synchronizeOnSession: true, beans: [routes(define)] }],
    });
    const browser = new Browser(app.url);
    await browser.get('/first');
    const stuck = new Wire(app.url).request('GET /stuck', { cookie: `SESSION=${browser.cookies.get('SESSION')}` });
    await gate.reached;

    stuck.leave();

    expect((await browser.get('/second')).text).toBe('first');
    expect(app.logs).toMatchObject([{ path: '/stuck', msg: expect.stringContaining("lost the session's lock") }]);
    gate.open();
    await until(() => app.container.requestsInFlight === 0);
    expect((await browser.get('/third')).text).toBe('second');
  });

  it('is logged once, and its request not as 200', async () => {
    const gate = new Gate();
    const app = await serve((router) => router.get('/', () => gate.pass()), { logging: { accessLog: true } });
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'performance', 'queueMicrotask'] });
    afterTest(() => void (jest.useRealTimers(), gate.open()));
    const wire = new Wire(app.url).request('GET /');
    await gate.reached;
    wire.leave();
    await until(() => app.logs.length > 0);

    jest.advanceTimersByTime(120_000);

    expect(app.logs).toMatchObject([{ status: 499, aborted: true }, { msg: expect.stringContaining('still running') }]);
  });
});
