import { once } from 'node:events';
import { connect } from 'node:net';
import { Controller, startWebApp } from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { Socket, WebSocketMapping, webSockets } from '@mvc/websocket';
import { WebSocket } from 'ws';
import { afterTest } from '../../web/test/clean-up.js';

export { eventually } from '../../redis/test/redis-server.js';
export { Gate } from '../../web/test/gate.js';
export { afterTest };

export const HANDSHAKE = {
  connection: 'Upgrade',
  upgrade: 'websocket',
  'sec-websocket-version': '13',
  'sec-websocket-key': 'AAECAwQFBgcICQoLDA0ODw==',
};

export async function echo(socket) {
  for await (const message of socket) await socket.send(message);
}

/** A controller whose one socket is at `/socket`. The handler gets the socket, and then the other `args`. */
export function serving(handle: (...args) => unknown = echo, { path = '/socket', args = [], ...options } = {}) {
  @Controller()
  class Sockets {
    @WebSocketMapping({ path, args: [Socket(options), ...args] })
    serve(...given) {
      return handle(...given);
    }
  }
  return Sockets;
}

function configOf(beans, { limits = {}, serverLimits = {}, servlet = {}, root = [], logging = {}, ...others } = {}) {
  const logged = [];
  const config = {
    strict: '0.3',
    logging: { ...logging, stream: { write: (line) => logged.push(JSON.parse(line)) } },
    root: { beans: [webSockets(limits), ...root] },
    servlets: [{ name: 'api', ...servlet, beans }],
    limits: serverLimits,
    ...others,
  };
  return { config, logged };
}

/** With no port. */
export async function start(beans, options?) {
  const { config, logged } = configOf(beans, options);
  const client = await clientFor(config);
  afterTest(() => client.close());
  return Object.assign(client, { logged });
}

/** On a port of loopback. */
export async function listen(beans, options = {}) {
  const { config, logged } = configOf(beans, options);
  const app = await startWebApp({ ...config, server: { port: 0, ...options.server }, shutdown: { signals: false } });
  afterTest(() => app.close());
  return Object.assign(app, { logged });
}

/** A client of `ws` that has collected what it got. */
export async function dial(url: string, options = {}) {
  const socket = new WebSocket(url, options);
  afterTest(() => socket.terminate());
  const received = [];
  socket.on('message', (data) => received.push(String(data)));
  const closed = new Promise((resolve) => socket.on('close', (code, reason) => resolve([code, String(reason)])));
  await once(socket, 'open');
  return Object.assign(socket, { received, closed });
}

export function head(path = '/socket', headers: object = HANDSHAKE, method = 'GET') {
  const lines = Object.entries({ host: 'localhost', ...headers }).map(([name, value]) => `${name}: ${value}\r\n`);
  return `${method} ${path} HTTP/1.1\r\n${lines.join('')}\r\n`;
}

/** A client's frame, with a mask of zeros. */
export function frame(opcode: number, payload: string | Buffer = '') {
  const bytes = Buffer.from(payload);
  const length = bytes.length < 126 ? [0x80 | bytes.length] : [0xfe, bytes.length >> 8, bytes.length & 255];
  return Buffer.concat([Buffer.from([0x80 | opcode, ...length, 0, 0, 0, 0]), bytes]);
}

/** A TCP connection that answers nothing by itself. */
export function rawClient({ url }, ...sent: (string | Buffer)[]) {
  const socket = Object.assign(connect(Number(new URL(url).port), '127.0.0.1'), { text: '' });
  afterTest(() => socket.destroy());
  socket.on('error', () => {}).on('data', (bytes) => (socket.text += bytes.toString('latin1')));
  socket.write(Buffer.concat(sent.map((each) => Buffer.from(each))));
  return Object.assign(socket, { ended: new Promise((resolve) => socket.on('close', resolve)) });
}
