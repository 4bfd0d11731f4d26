import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { Server as TlsServer } from 'node:tls';
import { responseToUpgrade, UPGRADES } from '../../http/connection/upgrade.js';
import { headerList } from '../../http/headers/headers.js';
import type { ServletMapper } from '../servlet-mapper.js';

/**
 * Sends the requests that a route can upgrade the way of all requests. Any other goes where it would without us: to the
 * server's other listeners, such as that of `@fastify/websocket`, or else to the server as an ordinary request.
 */
export class Upgrades {
  #server: Server | undefined;
  #isListening = false;

  constructor(private readonly mapper: ServletMapper) {}

  serve(server: Server): void {
    this.#server = server;
    this.update();
  }

  /** An app that has no such route leaves its server alone. A servlet that has not started may turn out to have one. */
  update(): void {
    const server = this.#server;
    if (!server || this.#isListening) return;
    if (!this.mapper.holders.some(({ servlet }) => servlet.mayUpgrade)) return;
    this.#isListening = true;
    if (!server.listeners('upgrade').includes(serveAsOrdinary)) server.on('upgrade', serveAsOrdinary);

    // Every listener would take the socket, and none can keep the event from the others. Tracing may yet patch the prototype.
    const own = Object.hasOwn(server, 'emit') ? server.emit : undefined;
    const emit = (...args: unknown[]): boolean =>
      Reflect.apply(own ?? (Object.getPrototypeOf(server) as Server).emit, server, args) as boolean;
    server.emit = (event: string, ...args: unknown[]): boolean => {
      if (event !== 'upgrade') return emit(event, ...args);
      const [request, socket, head] = args as [IncomingMessage, Duplex, Buffer];
      const passOn = (): boolean => emit(event, ...args);
      const protocol = protocolOf(request);
      const { holder } = this.mapper.locate(request.url ?? '/', 'GET', 'REQUEST');
      if (protocol === undefined || !holder?.servlet.mayUpgrade) return passOn();

      const decide = (): void => {
        if (socket.destroyed) return;
        if (this.#takes(request, protocol, server)) return dispatch(server, request, protocol, head);
        socket.off('error', ignore);
        passOn();
      };
      // Node has taken its own listener off.
      socket.on('error', ignore);
      if (holder.isStarted) decide();
      else void holder.start().then(decide, decide);
      return true;
    };
  }

  /** With no other listener, the path is left to the mappings. */
  #takes({ url = '/' }: IncomingMessage, protocol: string, server: Server): boolean {
    const { holder, lookupSegments } = this.mapper.locate(url, 'GET', 'REQUEST');
    const routes = holder?.servlet.upgradeRoutes;
    if (!routes?.has(protocol)) return false;
    return !hasUpgradeListener(server) || routes.protocolsAt(lookupSegments).includes(protocol);
  }
}

/** Whether anything but an app of ours listens. */
export function hasUpgradeListener(server: Server): boolean {
  return server.listeners('upgrade').some((listener) => listener !== serveAsOrdinary);
}

/** Node does not parse the body of such a request, so one that has a body is never upgraded. */
function protocolOf({ method, headers }: IncomingMessage): string | undefined {
  const hasBody = headers['transfer-encoding'] !== undefined || Number(headers['content-length'] ?? 0) !== 0;
  return method === 'GET' && !hasBody ? headers.upgrade?.toLowerCase() : undefined;
}

function dispatch(server: Server, request: IncomingMessage, protocol: string, head: Buffer): void {
  const { socket } = request;
  let response;
  try {
    if (head.length > 0) socket.unshift(head);
    response = responseToUpgrade(request);
  } catch {
    return void socket.destroy();
  }
  UPGRADES.set(request, { protocol });
  server.emit('request', request, response);
}

/**
 * Once a server has a listener, Node hands it every request that offers an upgrade, such as a Java client's `POST` with
 * `Upgrade: h2c`. So the request is put back on its connection, without the offer, for a new parser to read.
 */
function serveAsOrdinary(this: Server, request: IncomingMessage, socket: Duplex, head: Buffer): void {
  if (hasUpgradeListener(this)) return;
  const { method, url, httpVersion, rawHeaders } = request;
  const lines = [`${method} ${url} HTTP/${httpVersion}`];
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const [name = '', value = ''] = rawHeaders.slice(index, index + 2);
    // Node's parser takes either name for the other.
    const isConnection = /^(proxy-)?connection$/i.test(name);
    lines.push(
      `${name}:${
        isConnection
          ? headerList(value)
              .filter((each) => !/upgrade/i.test(each))
              .join(',')
          : value
      }`,
    );
  }
  socket.unshift(Buffer.concat([Buffer.from(`${lines.join('\r\n')}\r\n\r\n`, 'latin1'), head]));
  this.emit(this instanceof TlsServer ? 'secureConnection' : 'connection', socket);
}

function ignore(): void {}
