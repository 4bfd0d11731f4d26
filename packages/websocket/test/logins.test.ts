import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import { redis } from '@mvc/redis';
import { authenticated, bearerJwt, formLogin, permitAll, security } from '@mvc/security';
import {
  GetMapping,
  HttpRequest,
  HttpResponse,
  HttpSession,
  RequestContextHolder,
  MemorySessionStore,
  RestController,
  SessionStore,
  SseEmitter,
} from '@mvc/web';
import { openSocket } from '@mvc/websocket/testing';
import { describeWithRedis, RedisServer } from '../../redis/test/redis-server.js';
import { accounts, SECRET } from '../../security/test/support.js';
import { afterTest, echo, eventually, Gate, serving, start } from './sockets.js';

const tokens = bearerJwt({ secret: SECRET });
const ENDED = { code: 1008, reason: 'The login has ended.' };

@RestController({ produces: 'text/event-stream' })
class Streams {
  @GetMapping('/generator')
  async *generator() {
    for (;;) yield await sleep(20, 'secret');
  }
  @GetMapping('/login')
  loginPage() {}
  @GetMapping('/emitter')
  emitter() {
    return new SseEmitter();
  }
  /** It never looks at a signal. */
  @GetMapping({ path: '/by-hand', args: [HttpResponse] })
  async byHand(response) {
    response.header('content-type', 'text/event-stream');
    for (; !response.raw.destroyed && !response.raw.writableEnded; await sleep(20)) {
      await response.write('data: secret\n\n');
    }
  }
}

const app = ({ root = [], session = {}, rule = authenticated, handler = serving(echo), ...others } = {}) =>
  start([handler, Streams], {
    root: [...root, ...accounts(), security({ authentication: [formLogin(), tokens], rules: { '/**': rule } })],
    session,
    ...others,
  });
const logIn = (client) => client.post('/login', { form: { username: 'ann', password: 'open sesame' } });

/** `ended` resolves when the app has ended the three streams, and gives the socket's close. */
async function openAll(client, options?) {
  const socket = await openSocket(client, '/socket', options);
  const streams = await Promise.all(['/generator', '/emitter', '/by-hand'].map((path) => client.events(path, options)));
  const read = async (events) => {
    for await (const { data } of events) expect(data).toBe('secret');
  };
  return { socket, ended: Promise.all(streams.map(read)).then(() => socket.closed) };
}

async function isOpen(socket) {
  socket.send('?');
  return socket.receive().then(
    () => true,
    () => false,
  );
}

describe('sockets and event streams', () => {
  it("end at a logout, and another visitor's go on", async () => {
    const ann = await app({ session: { checkInterval: 3_600_000 } });
    const other = ann.newVisitor();
    await Promise.all([logIn(ann), logIn(other)]);
    const [{ ended }, others] = [await openAll(ann), await openSocket(other, '/socket')];

    await ann.post('/logout');

    expect([await ended, await isOpen(others), ann.logged]).toEqual([ENDED, true, []]);
  });

  it('end when their token expires, and one that lasts a year goes on', async () => {
    const client = await app();
    const bearing = async (expiresIn) => ({
      headers: { authorization: `Bearer ${await tokens.sign({ name: 'ann' }, { expiresIn })}` },
    });
    const lasting = await openSocket(client, '/socket', await bearing(365 * 86_400_000));

    const { ended } = await openAll(client, await bearing(3000));

    expect([await ended, await isOpen(lasting)]).toEqual([ENDED, true]);
  });

  it('end with an idle session, which neither the checks nor messages renew', async () => {
    const client = await app({ session: { timeout: 1000, checkInterval: 20 } });
    await logIn(client);

    const { socket, ended } = await openAll(client);
    while (await isOpen(socket)) await sleep(20);

    expect(await ended).toEqual(ENDED);
  });

  it('end when the logout came during the handshake', async () => {
    const gate = new Gate();
    const interceptor = { preHandle: async (request) => (request.upgrade && (await gate.pass()), true) };
    const client = await app({
      session: { checkInterval: 3_600_000 },
      servlet: { interceptors: [interceptor], synchronizeOnSession: true },
    });
    await logIn(client);
    const opening = openSocket(client, '/socket');

    await gate.reached;
    await client.post('/logout');
    gate.open();

    expect(await (await opening).closed).toEqual(ENDED);
  });

  it('end when a socket itself ends the session, also past a filter that forgets the user', async () => {
    const forgetful = {
      async doFilter(request, _response, next) {
        request.getSession().setAttribute('user', 'ann');
        request.principal = { name: 'ann' };
        await next();
        request.principal = undefined;
      },
    };
    const leave = async (socket, session) => {
      for await (const _ of socket) session.invalidate();
    };
    const client = await start([serving(leave, { args: [HttpSession] })], { filters: [forgetful] });
    const sockets = [await openSocket(client, '/socket'), await openSocket(client, '/socket')];

    sockets[0].send('Bye');

    expect(await Promise.all(sockets.map(({ closed }) => closed))).toEqual([ENDED, ENDED]);
  });

  it("tell each handler of the end in its own request, and not in another user's", async () => {
    const heard = [];
    const note = async (socket, request) => {
      const holder = client.app.rootContext.getBean(RequestContextHolder);
      for (const { signal } of [socket, request]) {
        signal.addEventListener('abort', () => heard.push(holder.request === request));
      }
      await echo(socket);
    };
    const client = await app({ handler: serving(note, { args: [HttpRequest] }), session: { checkInterval: 20 } });
    const other = client.newVisitor();
    await Promise.all([logIn(client), logIn(other)]);
    await openSocket(client, '/socket');
    await openSocket(other, '/socket');

    client.app.rootContext.getBean(SessionStore).delete(other.cookies.get('SESSION'));

    await eventually(() => expect(heard).toHaveLength(2));
    expect(heard).toEqual([true, true]);
  });

  it('go on for a visitor with no login, and for claims that have long had no say', async () => {
    const remember = { preHandle: (request) => (request.getSession().setAttribute('seen', 1), true) };
    const client = await app({
      rule: permitAll,
      session: { checkInterval: 20 },
      servlet: { interceptors: [remember] },
    });
    const sockets = [
      await openSocket(client, '/socket'),
      await openSocket(client.as({ name: 'bo', claims: { exp: 1 } }), '/socket'),
    ];

    await client.post('/logout');
    await sleep(100);

    expect(await Promise.all(sockets.map(isOpen))).toEqual([true, true]);
  });

  it('end after the idle time with a store that cannot be asked, which is reported', async () => {
    const older = Object.assign(new MemorySessionStore(), { isAlive: undefined });
    const client = await app({
      root: [bean(SessionStore, { value: older })],
      session: { timeout: 1000, checkInterval: 100 },
    });
    await logIn(client);

    const { ended } = await openAll(client);

    expect((await ended).code).toBe(1013);
    expect(client.logged.map(({ msg }) => msg)).toEqual([expect.stringContaining('has no isAlive')]);
  });
});

describeWithRedis('with sessions in Redis', () => {
  async function twoProcesses() {
    const server = await RedisServer.started();
    afterTest(() => server.remove());
    const options = { root: [redis({ url: server.url })], session: { checkInterval: 200 } };
    const [here, there] = [await app(options), await app(options)];
    await logIn(here);
    there.cookies.set('SESSION', here.cookies.get('SESSION'));
    return { server, here, there };
  }

  it('they end at a logout in another process, and the checks leave the idle time running', async () => {
    const { server, here, there } = await twoProcesses();
    const { socket, ended } = await openAll(here);
    const [key] = (await server.command('KEYS', '*')).filter((each) => each.includes('session'));
    await eventually(async () => expect(await server.command('PTTL', key)).toBeLessThan(30 * 60_000 - 1500));
    expect(await isOpen(socket)).toBe(true);

    await there.post('/logout');

    expect(await ended).toEqual(ENDED);
  });

  it('they end with another code while Redis stays frozen', async () => {
    const { server, here } = await twoProcesses();
    const { ended } = await openAll(here);

    server.freeze();

    expect(await ended).toEqual({ code: 1013, reason: 'The login cannot be checked.' });
    server.thaw();
  });
});
