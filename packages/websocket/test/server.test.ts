import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import fastifyWebsocket from '@fastify/websocket';
import { GetMapping, mvcPlugin, PostMapping, RequestBody, RestController } from '@mvc/web';
import { webSockets } from '@mvc/websocket';
import Fastify from 'fastify';
import { WebSocketServer } from 'ws';
import { folderWith } from '../../web/test/clean-up.js';
import {
  afterTest,
  dial,
  echo,
  eventually,
  frame,
  Gate,
  HANDSHAKE,
  head,
  listen,
  rawClient,
  serving,
} from './sockets.js';

async function echoed(url, options?) {
  const socket = await dial(url, options);
  socket.send('hello');
  return eventually(() => socket.received[0].toString());
}

@RestController()
class Api {
  @PostMapping({ path: '/notes', args: [RequestBody(String)] })
  add(text) {
    return `<${text}>`;
  }
  @GetMapping('/large')
  async *large() {
    for (let index = 0; index < 200; index++) yield 'x'.repeat(50_000);
    yield 'The end';
  }
}

describe('beside sockets', () => {
  it('a request that offers another upgrade keeps its body and its connection', async () => {
    const offer = {
      connection: 'Upgrade, HTTP2-Settings',
      upgrade: 'h2c',
      'content-type': 'text/plain',
      'content-length': 3,
    };
    const client = rawClient(await listen([serving(), Api]), head('/notes', offer, 'POST'), 'on');

    client.write('e');
    for (let index = 0; index < 20; index++) {
      await eventually(() => expect(client.text.match(/<one>/g)).toHaveLength(index + 1));
      client.write(`${head('/notes', offer, 'POST')}one`);
    }
  });

  it('such a request is read as if nothing listened: with very many headers, and behind another', async () => {
    const app = await listen([serving(), Api]);
    const offer = { connection: 'Upgrade', upgrade: 'h2c', 'content-type': 'text/plain' };
    const many = Object.fromEntries(Array.from({ length: 1100 }, (_, index) => [`h${index}`, '']));
    const note = (headers) => `${head('/notes', { ...headers, 'content-length': 3 }, 'POST')}one`;
    const hidden = note({ 'content-type': 'text/plain' });

    const long = rawClient(app, head('/notes', { ...offer, ...many, 'content-length': hidden.length }, 'POST'), hidden);
    const behind = rawClient(app, hidden, note(offer));

    await eventually(() => expect([long.text !== '', behind.text.match(/<one>/g)?.length]).toEqual([true, 2]));
    expect(long.text).not.toContain('<one>');
  });

  it("a handshake at another handler's path gets its whole answer", async () => {
    const client = rawClient(await listen([serving(), Api]), head('/large'));

    await client.ended;

    expect(client.text.slice(-20)).toContain('The end');
  });

  it('a handshake behind an unanswered request is cut, and the app lives', async () => {
    const app = await listen([serving(), Api]);

    await rawClient(app, head('/large', {}), head()).ended;

    expect(await echoed(`${app.url}/socket`)).toBe('hello');
  });

  it('@fastify/websocket keeps its routes, and both close at a shutdown', async () => {
    const configure = async (fastify) => {
      await fastify.register(fastifyWebsocket);
      fastify.get('/theirs', { websocket: true }, (socket) => socket.on('message', () => socket.send('theirs')));
    };
    const app = await listen([serving()], { server: { configure } });
    expect([await echoed(`${app.url}/socket`), await echoed(`${app.url}/theirs`)]).toEqual(['hello', 'theirs']);
    const sockets = [await dial(`${app.url}/socket`), await dial(`${app.url}/theirs`)];

    await app.close();

    expect((await Promise.all(sockets.map(({ closed }) => closed))).map(([code]) => code)).toEqual([1001, 1005]);
  });

  it('a server of ws that is attached later keeps its path', async () => {
    const app = await listen([serving()]);

    new WebSocketServer({ server: app.fastify.server, path: '/theirs' }).on('connection', (socket) =>
      socket.send('theirs'),
    );

    expect([await echoed(`${app.url}/socket`), await echoed(`${app.url}/theirs`)]).toEqual(['hello', 'theirs']);
  });

  it('an app with none leaves the server without a listener', async () => {
    expect((await listen([Api])).fastify.server.listenerCount('upgrade')).toBe(0);
  });

  it("Fastify's hooks see the handshake, add headers to it, and can refuse it to the last", async () => {
    const seen = [];
    const configure = (fastify) =>
      fastify
        .addHook('onRequest', async ({ url }, reply) => url.endsWith('early') && reply.code(429).send())
        .addHook('onSend', async ({ url }, reply) => {
          if (url.endsWith('late') && reply.statusCode === 101) throw new Error('No.');
          reply.header('x-hook', 'sent');
        })
        .addHook('onResponse', async (_, reply) => void seen.push(reply.statusCode));
    const app = await listen([serving()], { server: { configure } });

    const open = rawClient(app, head());
    await eventually(() =>
      expect([open.text, seen]).toEqual([expect.stringMatching(/^HTTP\/1.1 101[^]*x-hook: sent/), [101]]),
    );
    const [early, late] = [rawClient(app, head('/socket?early')), rawClient(app, head('/socket?late'))];
    await Promise.all([early.ended, late.ended]);

    expect([early.text.slice(9, 12), late.text, open.text.match(/^connection:.*/gim)]).toEqual([
      '429',
      '',
      ['Connection: Upgrade'],
    ]);
    await eventually(() => expect(app.container.requestsInFlight).toBe(1));
  });
});

describe('a socket opens', () => {
  it('over TLS, on a server that also speaks HTTP/2', async () => {
    const folder = folderWith({});
    const make =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out cert';
    execFileSync('openssl', make.split(' '), { cwd: folder, stdio: 'ignore' });
    const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder, name)));

    const app = await listen([serving()], { server: { https: { key, cert }, http2: true } });

    expect(await echoed(`${app.url}/socket`, { ca: cert, servername: 'localhost' })).toBe('hello');
  });

  it("on a servlet's own port", async () => {
    const app = await listen([serving()], { servlet: { port: 0 } });

    expect(await echoed(`${app.urlOf('api')}/socket`)).toBe('hello');
  });

  it('in each of two apps that are mounted in one Fastify', async () => {
    const host = Fastify();
    afterTest(() => host.close());
    for (const name of ['a', 'b']) {
      const beans = [webSockets(), serving((socket) => socket.send(name))];
      await host.register(mvcPlugin, { prefix: `/${name}`, servlets: [{ name, beans }] });
    }
    const url = await host.listen({ host: '127.0.0.1', port: 0 });

    expect([await echoed(`${url}/a/socket`), await echoed(`${url}/b/socket`)]).toEqual(['a', 'b']);
  });
});

describe('1001', () => {
  it('comes at a shutdown, which waits for the handlers but not for a silent client', async () => {
    const heard = [];
    const handler = serving(async (socket) => {
      await echo(socket);
      heard.push(app.rootContext.state);
    });
    const app = await listen([handler]);
    const [socket, silent] = [await dial(`${app.url}/socket`), rawClient(app, head(), frame(1, 'x'))];
    await eventually(() => expect(silent.text).toMatch(/x$/));

    await app.close();

    expect([await socket.closed, heard, app.logged]).toEqual([
      [1001, 'The server is going away.'],
      ['active', 'active'],
      [],
    ]);
  });

  it('comes at a live refresh, also for a handshake that was under way', async () => {
    const gate = new Gate();
    const interceptor = { preHandle: async (request) => (request.parameter('slow') && (await gate.pass()), true) };
    const app = await listen([serving()], { servlet: { interceptors: [interceptor] } });
    const old = app.servlet('api').context;
    const [open, opening] = [await dial(`${app.url}/socket`), dial(`${app.url}/socket?slow=1`)];
    await gate.reached;

    await app.servlet('api').refresh();
    gate.open();

    expect([(await open.closed)[0], (await (await opening).closed)[0], await echoed(`${app.url}/socket`)]).toEqual([
      1001,
      1001,
      'hello',
    ]);
    await eventually(() => expect(old.state).toBe('closed'));
  });
});

it('calls no handler for a client that has left during its handshake', async () => {
  const [gate, calls] = [new Gate(), []];
  const interceptor = {
    async preHandle({ signal }) {
      void gate.pass();
      await new Promise((resolve) => signal.addEventListener('abort', resolve));
      return true;
    },
  };
  const app = await listen([serving(() => calls.push('called'))], {
    servlet: { interceptors: [interceptor] },
    logging: { accessLog: true },
  });
  const client = rawClient(app, head('/socket', HANDSHAKE));

  await gate.reached;
  client.end();

  await eventually(() => expect(app.container.requestsInFlight).toBe(0));
  expect([calls, app.logged.map(({ status }) => status)]).toEqual([[], [499]]);
});
