import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { Gauge, type Measurement } from '@mvc/core';
import { ErrorResponseException } from '@mvc/web';
import { type ServerOptions, WebSocket, WebSocketServer } from 'ws';
import { REASONS } from './close-frames.js';
import type { Settings } from './settings.js';

/** A socket that is open, or is about to be. */
export interface Member {
  readonly servlet: string;
  readonly pattern: string;
  ping(): void;
}

class ExplainingWebSocket extends WebSocket {
  override close(code?: number, reason: string | Buffer | undefined = REASONS[code ?? 0]): void {
    super.close(code, reason);
  }
}

/** Opens the sockets of an app, counts them and pings them. */
export class SocketServer extends Gauge {
  readonly name = 'websocket_connections';
  readonly help = 'The WebSockets that are open.';
  readonly labelNames = ['servlet', 'pattern'];
  readonly #members = new Set<Member>();
  /** A route that has had a socket goes on being reported, with 0. */
  readonly #counts = new Map<string, { labels: Measurement['labels']; value: number }>();
  readonly #server: WebSocketServer;
  #opening: { readonly headers: readonly string[]; readonly protocol: string | undefined } | undefined;
  #pings: NodeJS.Timeout | undefined;

  constructor(readonly settings: Settings) {
    super();
    this.#server = new WebSocketServer({
      noServer: true,
      clientTracking: false,
      maxPayload: settings.maxMessageSize,
      closeTimeout: settings.slowTimeout,
      WebSocket: ExplainingWebSocket,
      handleProtocols: () => this.#opening?.protocol ?? false,
    } as ServerOptions);
    this.#server.on('headers', (lines) => lines.push(...(this.#opening?.headers ?? [])));
  }

  /** Throws a 503 when there is no room. */
  admit(member: Member): void {
    const { maxSockets, pingInterval } = this.settings;
    if (this.#members.size >= maxSockets) {
      const detail = `The number of open sockets is at the limit of ${maxSockets} (websocket.maxSockets).`;
      throw new ErrorResponseException(503, {
        code: 'MVC_TOO_MANY_SOCKETS',
        problem: { detail },
        headers: { 'retry-after': 5 },
      });
    }
    this.#members.add(member);
    this.#count(member, 1);
    this.#pings ??= setInterval(() => this.#members.forEach((each) => each.ping()), pingInterval).unref();
  }

  release(member: Member): void {
    if (this.#members.delete(member)) this.#count(member, -1);
    if (this.#members.size > 0) return;
    clearInterval(this.#pings);
    this.#pings = undefined;
  }

  /** Writes the 101. It gives nothing when the client has left. Without `verifyClient`, `ws` does all of it at once. */
  open(
    request: IncomingMessage,
    connection: Duplex,
    headers: readonly string[],
    protocol: string | undefined,
  ): WebSocket | undefined {
    let opened: WebSocket | undefined;
    this.#opening = { headers, protocol };
    this.#server.handleUpgrade(request, connection, Buffer.alloc(0), (socket) => (opened = socket));
    this.#opening = undefined;
    return opened;
  }

  measure(): Measurement[] {
    return [...this.#counts.values()];
  }

  #count({ servlet, pattern }: Member, change: number): void {
    const key = `${servlet} ${pattern}`;
    this.#counts.set(key, { labels: { servlet, pattern }, value: (this.#counts.get(key)?.value ?? 0) + change });
  }
}
