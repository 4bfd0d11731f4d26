import type { Server as HttpServer } from 'node:http';
import type { Http2Session } from 'node:http2';
import { Server, type Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { setImmediate as afterReading, setTimeout as sleep } from 'node:timers/promises';
import { hasUpgradeListener } from './upgrades.js';

/** Long enough for a request that was sent just before the shutdown to arrive. */
const SETTLING_TIME = 40;
/** For a peer to answer a goodbye: a WebSocket's close frame, or the end of an HTTP/2 session. */
const GOODBYE_TIME = 1000;
const POLL_INTERVAL = 5;

/** The sockets of a server, which a shutdown lets finish and then closes. */
export class Connections {
  readonly #server: HttpServer;
  readonly #sockets = new Set<Socket>();
  readonly #upgraded = new WeakSet<Duplex>();
  readonly #goodbyeAt = new WeakMap<Socket, number>();
  readonly #sessions = new Set<Http2Session>();

  constructor(server: HttpServer) {
    this.#server = server;
    const track = (socket: Socket): void => {
      this.#sockets.add(socket.once('close', () => this.#sockets.delete(socket)));
    };
    server.on('connection', track).on('secureConnection', track);
    server.on('session', (session: Http2Session) => {
      this.#sessions.add(session.once('close', () => this.#sessions.delete(session)));
    });
    server.once('listening', () => {
      // With no other listener, one of ours would keep such requests from being served.
      if (hasUpgradeListener(server)) server.on('upgrade', (_request, socket) => this.#upgraded.add(socket));
    });
  }

  /** Stops listening. Gives false when the deadline came first, and sockets that were in use had to be cut. */
  async drain(isBusy: () => boolean, gracePeriod: number): Promise<boolean> {
    const start = performance.now();
    // The HTTP server's own close() drops idle sockets at once, losing a request that is already on its way.
    if (this.#server.listening) Server.prototype.close.call(this.#server);
    while ((this.#sockets.size > 0 || isBusy()) && performance.now() - start < gracePeriod) {
      await sleep(POLL_INTERVAL);
      if (performance.now() - start < SETTLING_TIME) continue;
      // On a busy event loop, a socket can look idle only because its request has not been read yet.
      await afterReading();
      this.#closeIdle(performance.now() - start);
    }
    const isClean = !isBusy();
    for (const socket of this.#sockets) socket.destroy();
    // Requests whose sockets were cut get a moment to notice, and to clean up.
    for (let waited = 0; isBusy() && waited < SETTLING_TIME; waited += POLL_INTERVAL) await sleep(POLL_INTERVAL);
    return isClean;
  }

  #closeIdle(elapsed: number): void {
    // Each lets its streams finish, and takes no new ones.
    for (const session of this.#sessions) session.close();
    const sockets = [...this.#sockets];
    for (const socket of sockets) {
      const hasSaidGoodbye = socket.writableFinished || this.#upgraded.has(socket);
      if (hasSaidGoodbye && !this.#goodbyeAt.has(socket)) this.#goodbyeAt.set(socket, elapsed);
      if (socket.bytesRead === 0 || elapsed - (this.#goodbyeAt.get(socket) ?? elapsed) > GOODBYE_TIME) socket.destroy();
    }
    // Node counts a socket as idle once its response is written, though the bytes may not have left yet.
    if (sockets.every((socket) => socket.writableLength === 0)) this.#server.closeIdleConnections?.();
  }
}
