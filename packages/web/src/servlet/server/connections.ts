import type { Server as HttpServer } from 'node:http';
import { Server, type Socket } from 'node:net';
import { setImmediate as afterReading, setTimeout as sleep } from 'node:timers/promises';

/** Long enough for a request that was sent just before the shutdown to arrive. */
const SETTLING_TIME = 40;
const POLL_INTERVAL = 5;

/** The sockets of a server, which a shutdown lets finish and then closes. */
export class Connections {
  readonly #server: HttpServer;
  readonly #sockets = new Set<Socket>();

  constructor(server: HttpServer) {
    this.#server = server;
    const track = (socket: Socket): void => {
      this.#sockets.add(socket.once('close', () => this.#sockets.delete(socket)));
    };
    server.on('connection', track).on('secureConnection', track);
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
      this.#closeIdle();
    }
    const isClean = !isBusy();
    for (const socket of this.#sockets) socket.destroy();
    // Requests whose sockets were cut get a moment to notice, and to clean up.
    for (let waited = 0; isBusy() && waited < SETTLING_TIME; waited += POLL_INTERVAL) await sleep(POLL_INTERVAL);
    return isClean;
  }

  #closeIdle(): void {
    const sockets = [...this.#sockets];
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
    // Node counts a socket as idle once its response is written, though the bytes may not have left yet.
    if (sockets.every((socket) => socket.writableLength === 0)) this.#server.closeIdleConnections?.();
  }
}
