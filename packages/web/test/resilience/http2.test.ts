import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type ClientHttp2Session, connect, constants } from 'node:http2';
import { connect as connectSocket } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { connect as connectTls } from 'node:tls';
import { expect, it } from '@jest/globals';
import { ResponseEntity, type RouterFunction, SseEmitter, StreamingResponseBody, type WebAppConfig } from '@mvc/web';
import { afterTest, folderWith } from '../clean-up.js';
import { Gate } from '../gate.js';
import { serve, until } from './live-app.js';

async function start(define: (router: RouterFunction) => RouterFunction, config: Partial<WebAppConfig> = {}) {
  const app = await serve(define, { server: { http2: true }, ...config });
  const session = connect(app.url).on('error', () => {});
  afterTest(() => session.destroy());
  return { app, session };
}

function ask(session: ClientHttp2Session, line: string, headers = {}) {
  const [method, path] = line.split(' ');
  const stream = session.request({ ':method': method, ':path': path, ...headers }).on('error', () => {});
  const closed = new Promise((resolve) => stream.once('close', () => resolve(stream.rstCode)));
  const status = new Promise((resolve) => stream.once('response', (answer) => resolve(answer[':status'])));
  return { stream, closed, status };
}

it.each([
  ['application/json', '{"a":1}', '/json', '{"a":1}'],
  ['application/x-www-form-urlencoded', 'a=1', '/form', '1'],
])('reads a body of %s that has no content-length', async (type, body, path, answer) => {
  const { session } = await start((router) =>
    router.post('/json', ({ body }) => body()).post('/form', ({ param }) => param('a')),
  );

  expect(await text(ask(session, `POST ${path}`, { 'content-type': type }).stream.end(body))).toBe(answer);
});

it('refuses a body over the limit, and goes on serving the connection', async () => {
  const { session } = await start((router) => router.post('/', ({ request }) => request.readBody()), {
    limits: { bodySize: 10 },
  });
  const large = ask(session, 'POST /');
  large.stream.end('x'.repeat(500_000)).resume();

  expect(await large.status).toBe(413);
  await large.closed;
  expect(await text(ask(session, 'POST /').stream.end('small'))).toBe('small');
});

it.each(['whole', 'stream'])('does not take half a body for the %s', async (how) => {
  const gate = new Gate();
  let outcome;
  const { session } = await start((router) =>
    router.post('/', ({ request }) => {
      outcome = (how === 'whole' ? request.readBody() : text(request.bodyStream())).then(String, () => 'failed');
      return gate.pass();
    }),
  );
  const { stream } = ask(session, 'POST /');
  stream.write('half');
  await gate.reached;

  stream.destroy(new Error('Reset.'));

  expect(await outcome).toBe('failed');
  gate.open();
});

it.each(['/waiting', '/events'])('notices a client that leaves %s, and logs 499', async (path) => {
  const gate = new Gate();
  const { app, session } = await start(
    (router) =>
      router
        .get(
          '/waiting',
          async ({ response }) => void (await Promise.all([once(response.signal, 'abort'), void gate.pass()])),
        )
        .get('/events', () => (void gate.pass(), new SseEmitter())),
    { logging: { accessLog: true } },
  );
  const { stream } = ask(session, `GET ${path}`);
  await gate.reached;

  stream.close(constants.NGHTTP2_CANCEL);

  await until(() => app.container.requestsInFlight === 0 && app.logs.length > 0);
  expect(app.logs).toMatchObject([{ status: 499, aborted: true }]);
});

it('resets a stream that fails midway, and logs a whole one as 200', async () => {
  const body = (fails: boolean) =>
    new StreamingResponseBody(async (write) => {
      await write('part');
      await new Promise(setImmediate);
      if (fails) throw new Error('Gone.');
    });
  const { app, session } = await start(
    (router) => router.get('/broken', () => body(true)).get('/whole', () => body(false)),
    {
      logging: { accessLog: true },
    },
  );
  const outcome = (path: string) => {
    const { stream, closed } = ask(session, `GET ${path}`);
    stream.resume();
    return closed;
  };

  expect([await outcome('/broken'), await outcome('/whole')]).toEqual([
    constants.NGHTTP2_INTERNAL_ERROR,
    constants.NGHTTP2_NO_ERROR,
  ]);
  await until(() => app.logs.length === 3);
  expect(app.logs).toMatchObject([{ err: { message: 'Gone.' } }, { status: 500 }, { status: 200 }]);
});

it("gives the authority as the host, and drops HTTP/1's connection headers from a response", async () => {
  const { app, session } = await start((router) =>
    router.get('/', ({ request }) =>
      ResponseEntity.ok()
        .header('keep-alive', 'timeout=5')
        .header('transfer-encoding', 'chunked')
        .body(request.header('host')),
    ),
  );

  expect(await text(ask(session, 'GET /').stream)).toBe(new URL(app.url).host);
});

it('resets a request that takes too long to arrive', async () => {
  const { session } = await start((router) => router.post('/', ({ request }) => request.readBody()), {
    limits: { requestTimeout: 50 },
  });
  const { stream, closed } = ask(session, 'POST /');
  stream.resume().write('slow');

  expect(await closed).toBe(constants.NGHTTP2_CANCEL);
});

it('finishes a request in flight at a shutdown, ends an event stream, and closes the connection', async () => {
  const gate = new Gate();
  const { app, session } = await start((router) =>
    router.get('/held', () => gate.pass().then(() => 'finished')).get('/events', () => new SseEmitter()),
  );
  const [held, events] = [ask(session, 'GET /held'), ask(session, 'GET /events')];
  await Promise.all([gate.reached, events.status]);

  const closing = app.close();
  await Promise.all([text(events.stream), once(session, 'goaway')]);
  gate.open();

  expect(await text(held.stream)).toBe('finished');
  await closing;
});

it('does not wait at shutdown for an idle peer that has stopped reading', async () => {
  const app = await serve((router) => router, { server: { http2: true } });
  const socket = connectSocket({ port: Number(new URL(app.url).port), host: '127.0.0.1', allowHalfOpen: true });
  afterTest(() => socket.destroy());
  socket.on('error', () => {}).write('PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n\0\0\0\x04\0\0\0\0\0');
  await once(socket, 'data');
  socket.pause();

  await app.close();

  expect(app.logs).toEqual([]);
});

it.each([
  ['half its headers', 'GET / HTTP/1.1\r\nHost:', /^HTTP\/1.1 408/],
  ['no second request', 'GET / HTTP/1.1\r\nHost: a\r\n\r\n', /^HTTP\/1.1 200/],
])('closes on an HTTP/1.1 client of the same TLS port that sends %s', async (_, sent, answer) => {
  const cwd = folderWith({});
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out cert';
  execFileSync('openssl', request.split(' '), { cwd, stdio: 'ignore' });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(cwd, name)));
  const app = await serve((router) => router.get('/', () => 'ok'), {
    server: { http2: true, https: { key, cert }, options: { keepAliveTimeout: 100 } },
    limits: { headersTimeout: 1000 },
  });
  const socket = connectTls({
    port: Number(new URL(app.url).port),
    host: '127.0.0.1',
    servername: 'localhost',
    ca: cert,
  });

  socket.write(sent);

  expect(await text(socket)).toMatch(answer);
});
