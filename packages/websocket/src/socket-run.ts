import type { Duplex } from 'node:stream';
import { MvcError } from '@mvc/core';
import type { HttpRequest, HttpUpgradeHandler, StopReason } from '@mvc/web';
import { STOPPED } from './close-frames.js';
import type { Endpoint } from './endpoint.js';
import { OpenSocket } from './open-socket.js';
import type { Member, SocketServer } from './socket-server.js';

/** One call of a socket's method. It has its place among the open sockets from its construction on. */
export class SocketRun implements HttpUpgradeHandler, Member {
  readonly servlet: string;
  readonly pattern: string;
  #socket: OpenSocket | undefined;

  constructor(
    private readonly server: SocketServer,
    private readonly endpoint: Endpoint,
    private readonly request: HttpRequest,
    private readonly protocol: string | undefined,
    private readonly call: (socket: OpenSocket) => unknown,
  ) {
    this.servlet = request.servletName;
    this.pattern = request.match?.pattern || '/';
    server.admit(this);
    // A filter may yet refuse the handshake.
    request.onCompletion(() => server.release(this));
  }

  async serve(connection: Duplex, headers: readonly string[]): Promise<void> {
    const { server, endpoint, request } = this;
    const opened = server.open(request.raw, connection, headers, this.protocol);
    if (!opened) return;
    const socket = (this.#socket = new OpenSocket(opened, connection, endpoint, request, server.settings));
    const closed = new Promise<void>((resolve) =>
      opened.on('close', () => {
        server.release(this);
        socket.connectionClosed();
        resolve();
      }),
    );
    try {
      requireNoStream(await this.call(socket), endpoint);
      socket.close();
    } catch (error) {
      socket.fail(error);
    }
    await closed;
  }

  stop(reason: StopReason): void {
    if (reason === 'shutdown') this.#socket?.goAway(STOPPED[reason]);
    else this.#socket?.turnOut(STOPPED[reason]);
  }

  ping(): void {
    this.#socket?.ping();
  }
}

/** The body of a generator would never have run. */
function requireNoStream(result: unknown, { method }: Endpoint): void {
  if (typeof result !== 'object' || result === null || !(Symbol.asyncIterator in result)) return;
  throw new MvcError(
    'MVC_BAD_RETURN_VALUE',
    `${method.toString()} has returned a stream, which is not sent. Call socket.send for each item.`,
  );
}
