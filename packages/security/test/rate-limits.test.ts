import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import { bean, CounterStore, Service } from '@mvc/core';
import { openApi } from '@mvc/openapi';
import { Authentication, AuthenticationException, permitAll, RateLimit, security } from '@mvc/security';
import {
  checkedHandler,
  DispatcherServlet,
  GetMapping,
  HttpRequest,
  HttpServlet,
  RestController,
  RouterFunction,
} from '@mvc/web';
import { OwnCounts } from '../src/limits/own-counts.js';
import { byHeader, start } from './support.js';

const TWO = { limit: 2, per: '1m' };

function controller(onMethod, onClass = undefined) {
  @RestController()
  class Api {
    @GetMapping(['/a', '/x/a']) a() {}
    @GetMapping('/b') b() {}
    @GetMapping({ path: '/again', args: [HttpRequest] }) again(request) {
      return request.forward('/a');
    }
  }
  if (onMethod) RateLimit(onMethod)(Api.prototype, 'a', Object.getOwnPropertyDescriptor(Api.prototype, 'a'));
  if (onClass) RateLimit(onClass)(Api);
  return Api;
}

const appWith = (beans, options = {}, { root = [], servlet = {}, ...config } = {}) =>
  start({
    strict: '0.3',
    logging: { level: 'silent' },
    server: { trustProxy: true },
    root: { beans: root },
    servlets: [
      {
        name: 'api',
        beans: [...beans, security({ authentication: [byHeader], rules: { '/**': permitAll }, ...options })],
        ...servlet,
      },
    ],
    ...config,
  });

/** Each request is a path, or headers for `/a`. */
async function statuses(client, ...requests) {
  const all = [];
  for (const each of requests) {
    all.push((await (typeof each === 'string' ? client.get(each) : client.get('/a', { headers: each }))).status);
  }
  return all;
}
const from = (address) => ({ 'x-forwarded-for': address });

it('answers 429 with Retry-After, until the window is over', async () => {
  const client = await appWith([controller({ limit: 1, per: '2s' })]);
  const answers = await Promise.all([client.get('/a'), client.get('/a'), client.get('/b')]);

  expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 429]);
  await sleep(1000 * Number(answers.find(({ status }) => status === 429).headers['retry-after']) + 10);
  expect(await statuses(client, '/a')).toEqual([200]);
});

it('counts by user, or else by address, and IPv6 by network', async () => {
  const client = await appWith([controller(TWO)]);
  const ann = (address) => ({ 'x-user': 'ann', ...from(address) });

  expect(await statuses(client, ann('10.0.0.1'), ann('10.0.0.2'), ann('10.0.0.3'), { 'x-user': 'bo' })).toEqual([
    200, 200, 429, 200,
  ]);
  expect(await statuses(client, ...['10.0.0.1', '::ffff:10.0.0.1', '::FFFF:a00:1', '::ffff:a00:2'].map(from))).toEqual([
    200, 200, 429, 200,
  ]);
  const network = ['2001:db8::1', '2001:0DB8:0:0:ffff::2', '2001:db8::1.2.3.4', '2001:db8:0:1::1'];
  expect(await statuses(client, ...network.map(from))).toEqual([200, 200, 429, 200]);
});

it("counts by a function's key within a tenant, and by address across tenants", async () => {
  const key = async (request) => request.header('x-key');
  const client = await appWith([controller({ ...TWO, key })], { tenantOf: ({ host }) => host });
  const [one, two] = [
    { host: 'one', 'x-key': 'k' },
    { host: 'two', 'x-key': 'k' },
  ];

  expect(await statuses(client, one, one, one, two)).toEqual([200, 200, 429, 200]);
  expect(await statuses(client, { host: 'one' }, { host: 'two' }, { host: 'three' })).toEqual([200, 200, 429]);
});

it("adds up a class's handlers, applies every limit, and counts a forward once", async () => {
  const client = await appWith([controller({ limit: 1, per: '1m' }, { limit: 3, per: '1m' })]);
  expect(await statuses(client, '/again', '/a', '/b', '/b')).toEqual([200, 429, 200, 429]);
});

it('applies both of two limits that have one name and different keys', async () => {
  const named = { ...TWO, name: 'login' };
  const rateLimits = { '/**': { ...named, key: 'address' } };
  const client = await appWith([controller({ ...named, key: () => 'one email' })], { rateLimits });
  expect(await statuses(client, ...['10.0.0.1', '10.0.0.2', '10.0.0.3'].map(from))).toEqual([200, 200, 429]);
});

it('applies every limit of a path, however that is spelled', async () => {
  const rateLimits = { '/**': { limit: 4, per: '1m' }, 'GET /x/a': TWO };
  const servlet = { pathMatch: { trailingSlash: true, caseSensitive: false } };
  const client = await appWith([controller(undefined)], { rateLimits }, { servlet });
  expect(await statuses(client, '/x/a/', '/X/A', '/x/a;v=1', '/b', '/b')).toEqual([200, 200, 429, 200, 429]);
});

it.each([['address'], [undefined], [(request) => request.ip]])(
  'with the key %s, soon looks up no bad API key, not even for an error page',
  async (key) => {
    let lookups = 0;
    const keys = {
      authenticate(request) {
        lookups++;
        if (request.header('x-key') === 'good') return new Authentication('robot');
        throw new AuthenticationException('The key is not known.');
      },
    };
    const limit = { ...TWO, ...(key && { key }) };
    const client = await appWith([controller(limit)], { authentication: [keys] }, { errorPages: [{ location: '/b' }] });
    const bad = { accept: 'text/html' };

    expect([await statuses(client, bad, bad, bad, bad), lookups]).toEqual([[401, 401, 429, 429], 2]);
    expect(await statuses(client, { 'x-key': 'good', ...from('10.0.0.9') })).toEqual([200]);
  },
);

it('counts for functions, plain servlets and subclasses, and through a live refresh', async () => {
  @RateLimit(TWO)
  class Plain extends HttpServlet {
    doGet(_, response) {
      response.send('plain');
    }
  }
  class Heir extends controller(TWO) {}
  const router = new RouterFunction().get(
    '/f',
    checkedHandler({ annotations: [RateLimit(TWO)] }, () => 'f'),
  );
  const client = await start({
    root: { beans: [security({ rules: { '/**': permitAll } })] },
    servlets: [
      { name: 'api', beans: [RestController()(Heir) ?? Heir, bean(RouterFunction, { value: router })] },
      { name: 'plain', mapping: '/plain', class: Plain },
    ],
  });
  expect(await statuses(client, '/a', '/a', '/f', '/f', '/plain', '/plain')).toEqual(Array(6).fill(200));
  await client.app.servlet('api').refresh();
  expect(await statuses(client, '/a', '/f', '/plain')).toEqual([429, 429, 429]);
});

it('goes on from the last shared count while the store is down', async () => {
  let count = 1;
  const store = {
    get() {},
    increment: () => (count < 2 ? { value: ++count, resetsIn: 60_000 } : Promise.reject(new Error())),
  };
  const client = await appWith(
    [controller({ limit: 3, per: '1m' })],
    {},
    { root: [bean(CounterStore, { value: store })] },
  );
  expect(await statuses(client, '/a', '/a', '/a')).toEqual([200, 200, 429]);
});

it('keeps a bounded number of counts, and drops the least used', async () => {
  const counts = new OwnCounts();
  for (let client = 0; client <= 100_000; client++) {
    if (client % 50_000 === 0) await counts.increment('busy', 60_000);
    await counts.increment(`client ${client}`, 60_000);
  }
  expect([(await counts.get('busy')).value, await counts.get('client 0')]).toEqual([3, undefined]);
});

it('shows in OpenAPI and in an explanation', async () => {
  const client = await appWith([controller(TWO), openApi({ info: { title: 'T', version: '1' } })], {
    rateLimits: { '/again': TWO },
  });
  const { paths } = (await client.get('/openapi.json')).json();

  expect(
    Object.keys(paths)
      .filter((path) => paths[path].get.responses[429]?.headers['Retry-After'])
      .sort(),
  ).toEqual(['/a', '/again', '/x/a']);
  expect((await client.app.explain({ url: '/a' })).limits).toEqual(['2 per 1m']);
});

it('is not skipped by a doDispatch that leaves out applyPreHandle', async () => {
  class Hasty extends DispatcherServlet {
    async doDispatch(request, response) {
      const { handler } = await this.getHandler(request);
      await (await this.getHandlerAdapter(handler, request)).handle(request, response, handler);
    }
  }
  const client = await appWith([controller(TWO)], {}, { servlet: { class: Hasty } });
  expect(await statuses(client, '/b', '/a')).toEqual([200, 500]);
});

it('reports at the boot what it cannot do', async () => {
  @Service()
  class Mailer {
    @RateLimit(TWO) send() {}
  }
  await expect(start([controller(TWO)])).rejects.toThrow(/@RateLimit.*Add security\(\)/s);
  await expect(appWith([controller(TWO)], { rules: {} })).rejects.toThrow(/No rule covers.*GET \/a/s);
  await expect(appWith([controller(TWO), Mailer])).rejects.toThrow('Mailer.send has @RateLimit, but is no handler');
  await expect(appWith([controller(TWO)], { rateLimits: { '/typo': TWO } })).rejects.toThrow(
    'rate limit "/typo" matches no route',
  );
  await expect(appWith([controller(TWO)], {}, { distributed: true })).rejects.toThrow(
    'A rate limit counts in each process',
  );
  for (const bad of [{ per: 60 }, { per: 'soon' }, { limit: 0 }, { key: 'ip' }, { window: 1 }]) {
    expect(() => RateLimit({ ...TWO, ...bad })).toThrow(/rate limit/);
  }
});
