import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import { bean, EventStreams, Gauge } from '@mvc/core';
import { HttpRequest, HttpSession } from '@mvc/web';
import fc from 'fast-check';
import { z } from 'zod';
import { echo, eventually, frame, HANDSHAKE, head, listen, rawClient, serving } from './sockets.js';

const PATHS = ['/echo', '/json', '/pour', '/deaf', '/events', '/missing'];
const bytes = fc.uint8Array({ minLength: 1, maxLength: 40 }).map((each) => Buffer.from(each));
const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.constantFrom(
      frame(1, '{"text":"a"}'),
      frame(1, '{'),
      frame(2, Buffer.alloc(9000)),
      frame(9),
      frame(10),
    ),
  },
  fc.constantFrom(
    frame(8),
    frame(1, Buffer.from([255])),
    frame(2, Buffer.alloc(30_000)),
    frame(1, 'half a frame').subarray(0, 9),
  ),
  bytes,
  fc.constantFrom('pause', 'resume'),
  fc.integer({ min: 0, max: 15 }),
);
const visit = fc.record({
  path: fc.constantFrom(...PATHS),
  delay: fc.integer({ min: 0, max: 10 }),
  // Most send all of their handshake.
  headSize: fc.oneof({ weight: 6, arbitrary: fc.constant(Infinity) }, fc.integer({ min: 0, max: 200 })),
  steps: fc.array(step, { maxLength: 8 }),
  ending: fc.constantFrom('end', 'destroy', 'resetAndDestroy', 'pause', 'resume'),
});

it.each([1, 2, 3])('leaves nothing behind of clients that leave, stall or send nonsense (seed %i)', async (seed) => {
  const counts = { running: 0, called: 0 };
  const requests: WeakRef<object>[] = [];
  const counted = (path, handle, options = {}) => {
    const run = (socket) => {
      counts.called++;
      counts.running++;
      return handle(socket).finally(() => counts.running--);
    };
    return bean(path.slice(1), { class: serving(run, { path, args: [HttpRequest, HttpSession], ...options }) });
  };
  const Said = z.object({ text: z.string() });
  const handlers = [
    counted('/echo', echo),
    counted('/json', echo, { receives: Said, sends: Said }),
    counted('/deaf', ({ signal }) => sleep(60_000, 0, { signal })),
    counted('/pour', async (socket) => {
      while (!socket.signal.aborted) await sleep(1, await socket.send(Buffer.alloc(30_000)));
    }),
    counted('/events', async ({ signal }) => {
      for await (const _ of app.rootContext.getBean(EventStreams).eventsOf(Date, { signal }));
    }),
  ];
  const logIn = {
    async doFilter(request, _response, next) {
      requests.push(new WeakRef(request));
      request.principal = { name: 'ann', claims: { exp: Date.now() / 1000 + 3600 } };
      request.getSession().setAttribute('seen', 1);
      await sleep(Number(request.parameter('delay')));
      await next();
    },
  };
  const app = await listen(handlers, {
    filters: [logIn],
    serverLimits: { headersTimeout: 400 },
    limits: {
      maxMessageSize: 20_000,
      maxUnreadBytes: 10_000,
      maxUnsentBytes: 100_000,
      slowTimeout: 300,
      pingInterval: 200,
    },
  });
  const serverSockets = new Set();
  app.fastify.server.on('connection', (socket) =>
    serverSockets.add(socket.on('close', () => serverSockets.delete(socket))),
  );

  const play = async ({ path, delay, headSize, steps, ending }) => {
    const client = rawClient(app, head(`${path}?delay=${delay}`, HANDSHAKE).slice(0, headSize))
      .removeAllListeners('data')
      .resume();
    await new Promise((resolve) => client.once('connect', resolve));
    for (const each of [...steps, ending]) {
      if (typeof each === 'number') await sleep(each);
      else if (typeof each === 'string') client[each]();
      else client.write(each);
    }
  };
  const visits = fc.sample(visit, { seed, numRuns: 600 });
  while (visits.length > 0) await Promise.all(visits.splice(0, 30).map(play));

  const [gauge] = app.rootContext.getBeansOfType(Gauge, { internal: true }).values();
  await eventually(() =>
    expect([counts.running, app.container.requestsInFlight, serverSockets.size]).toEqual([0, 0, 0]),
  );
  expect(counts.called).toBeGreaterThan(100);
  expect(gauge.measure().map(({ value }) => value)).toEqual([0, 0, 0, 0, 0]);
  expect([app.container.endlessStreams.size, app.rootContext.hasListeners(Date)]).toEqual([0, false]);
  expect(app.logged.filter(({ level }) => level >= 50)).toEqual([]);
  await eventually(async () => {
    await sleep(10, collectGarbage());
    // Node and Fastify each keep their latest.
    expect(requests.filter((each) => each.deref()).length).toBeLessThanOrEqual(2);
  });
});

function collectGarbage() {
  process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
  process.getBuiltinModule('node:vm').runInNewContext('gc')();
}
