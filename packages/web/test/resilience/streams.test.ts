import { Readable } from 'node:stream';
import { describe, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import {
  type HandlerFunction,
  type HandlerInterceptor,
  HttpMessageConverter,
  RequestContextHolder,
  ResponseBodyEmitter,
  SseEmitter,
  StreamingResponseBody,
} from '@mvc/web';
import { Gate } from '../gate.js';
import { routes, serve, start, textOf, until } from './live-app.js';
import { Wire } from './wire.js';

/** Each kind of stream, sending "first" and then waiting for `next`. */
const KINDS: [string, (next: () => Promise<void>) => HandlerFunction][] = [
  [
    'an emitter',
    (next) => () => {
      const emitter = new SseEmitter();
      void emitter.send('first');
      next().then(
        () => emitter.complete(),
        (error: unknown) => emitter.completeWithError(error),
      );
      return emitter;
    },
  ],
  ['a generator', (next) => () => firstThen(next)],
  ['a Readable', (next) => () => Readable.from(firstThen(next))],
  ['a StreamingResponseBody', (next) => () => new StreamingResponseBody((write) => write('first').then(next))],
];

async function* firstThen(next: () => Promise<void>): AsyncIterable<string> {
  yield 'first';
  await next();
}

describe.each(KINDS)('%s', (_, kind) => {
  it('is sent with the CORS headers, the cookies and the headers of an interceptor', async () => {
    const interceptor: HandlerInterceptor = {
      preHandle(request, response) {
        request.getSession().setAttribute('user', 'ada');
        response.header('x-trace', 'abc').cookie('theme', 'dark');
        return true;
      },
    };
    const beans = [
      routes((router) =>
        router.get(
          '/',
          kind(async () => {}),
        ),
      ),
    ];
    const cors = { '/**': { origins: ['https://a.example'] } };
    const app = await start({ servlets: [{ name: 'site', beans, cors, interceptors: [interceptor] }] });

    const response = await fetch(app.url, { headers: { origin: 'https://a.example' } });

    expect(await response.text()).toContain('first');
    expect(response.headers.get('access-control-allow-origin')).toBe('https://a.example');
    expect(response.headers.get('x-trace')).toBe('abc');
    expect(response.headers.getSetCookie().map((cookie) => cookie.split('=')[0])).toEqual(['theme', 'SESSION']);
  });

  it('that fails midway is logged, and its connection cut', async () => {
    const gate = new Gate();
    const failing = kind(() => gate.pass().then(() => Promise.reject(new Error('The disk is gone.'))));
    const app = await serve((router) => router.get('/stream', failing).get('/', () => 'alive'));
    const client = new Wire(app.url).request('GET /stream');
    await client.receives('first');

    gate.open();

    expect(await client.closed).not.toMatch(/\r\n0\r\n\r\n$/);
    expect(app.logs).toMatchObject([{ msg: 'A response failed midway', err: { message: 'The disk is gone.' } }]);
    expect(await textOf(app.url)).toBe('alive');
  });
});

describe('clean-up runs exactly once when the client of an event stream leaves', () => {
  it.each(['before', 'while', 'after'])('%s the handler sets it up', async (moment) => {
    const gate = new Gate();
    const ended: string[] = [];
    let signal: AbortSignal | undefined;
    const pauseIf = (now: string): unknown => now === moment && gate.pass();
    const interceptor: HandlerInterceptor = {
      async preHandle(_request, response) {
        signal = response.signal;
        await pauseIf('before');
        return true;
      },
      afterCompletion: () => ended.push('interceptor'),
    };
    const handler = async (): Promise<SseEmitter> => {
      const emitter = new SseEmitter().onCompletion(() => ended.push('emitter'));
      await pauseIf('while');
      return emitter;
    };
    const beans = [routes((router) => router.get('/', handler))];
    const app = await start({ servlets: [{ name: 'site', beans, interceptors: [interceptor] }] });
    const client = new Wire(app.url).request('GET /');
    await (moment === 'after' ? client.receives('text/event-stream') : gate.reached);

    client.leave();
    await until(() => signal?.aborted);
    gate.open();
    await until(() => app.container.requestsInFlight === 0);

    expect(ended).toEqual(['emitter', 'interceptor']);
    expect(app.logs).toEqual([]);
  });

  it('with more requests queued on the same connection', async () => {
    const emitters: SseEmitter[] = [];
    const app = await serve((router) => router.get('/', () => emitters[emitters.push(new SseEmitter()) - 1]));
    const client = new Wire(app.url).request('GET /').request('GET /').request('GET /');
    await until(() => emitters.length === 3);

    client.leave();
    await until(() => app.container.requestsInFlight === 0);

    expect(emitters.map(({ isCompleted }) => isCompleted)).toEqual([true, true, true]);
  });
});

it('keeps the order of what is sent without waiting for the reader', async () => {
  const lines = Array.from({ length: 50_000 }, (_, index) => `${index}é\n`);
  const app = await serve((router) => router.get('/', ({ response }) => lines.forEach((line) => response.write(line))));

  expect((await textOf(app.url)) === lines.join('')).toBe(true);
});

it.each([
  ['as a body', (value: object): unknown => value],
  ['as the first item of an emitter', emitterOf],
])('answers 500 when a converter fails to write a value %s', async (_, wrap) => {
  class Note {}
  const converter: HttpMessageConverter = {
    mediaTypes: ['text/x-note'],
    canWrite: (value) => value instanceof Note,
    write() {
      throw new Error('No ink.');
    },
  };
  const beans = [
    routes((router) => router.get('/', () => wrap(new Note()))),
    bean(HttpMessageConverter, { value: converter }),
  ];
  const app = await start({ servlets: [{ name: 'site', beans }] });

  expect((await fetch(app.url, { headers: { accept: 'text/x-note' } })).status).toBe(500);
  expect(app.logs).toMatchObject([{ err: { message: 'No ink.' } }]);
});

function emitterOf(value: object): ResponseBodyEmitter {
  const emitter = new ResponseBodyEmitter();
  void emitter.send(value, 'text/x-note');
  return emitter;
}

it('lets go of a request that is over, for whatever it left running', async () => {
  const gate = new Gate();
  let later: Promise<unknown> | undefined;
  const app = await serve((router) => router.get('/', () => void (later = gate.pass().then(() => holder.request))));
  const holder = app.rootContext.getBean(RequestContextHolder);

  await textOf(app.url);
  gate.open();

  await expect(later).resolves.toBeUndefined();
});

it('knows the current request while bodies arrive in turns', async () => {
  class Visitor {
    name = '';
  }
  const seen: string[] = [];
  const handler: HandlerFunction = async ({ request, param }) => {
    const holder = app.rootContext.getBean(RequestContextHolder);
    const visitor = app.rootContext.getBean(Visitor);
    const look = (): string => `${holder.request?.parameter('name')}/${visitor.name}`;
    visitor.name = param('name') as string;
    const reading = request.readBody();
    request.raw.on('data', () => seen.push(look()));
    await reading;
    return look();
  };
  const app = await serve((router) => router.post('/', handler), {
    root: { beans: [bean(Visitor, { class: Visitor, scope: 'request' })] },
  });
  const clients = ['ada', 'bob'].map((name) =>
    new Wire(app.url).request(`POST /?name=${name}`, { 'content-length': 2 }),
  );

  for (const [index, client] of [...clients, ...clients].entries()) {
    client.write('x');
    await until(() => seen.length > index);
  }

  await Promise.all([clients[0]?.receives('ada/ada'), clients[1]?.receives('bob/bob')]);
  expect(seen).toEqual(['ada/ada', 'bob/bob', 'ada/ada', 'bob/bob']);
});
