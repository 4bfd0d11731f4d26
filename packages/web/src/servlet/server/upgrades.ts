import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { responseToUpgrade, UPGRADES } from '../../http/connection/upgrade.js';
import type { Located, ServletMapper } from '../servlet-mapper.js';
import { chooseUpgrades } from './upgrade-choice.js';

/** The servlets of each app that a server has. */
const servers = new WeakMap<Server, Set<ServletMapper>>();

/**
 * Sends the requests that a route can upgrade the way of all requests. Any other goes where it would without us: to the
 * server's other listeners, such as that of `@fastify/websocket`, or else to the server as an ordinary request.
 */
export class Upgrades {
  #server: Server | undefined;

  constructor(private readonly mapper: ServletMapper) {}

  serve(server: Server): void {
    this.#server = server;
    this.update();
  }

  /** An app that has no such route leaves its server alone. A servlet that has not started may turn out to have one. */
  update(): void {
    const server = this.#server;
    if (!server || !this.mapper.holders.some(({ servlet }) => servlet.mayUpgrade)) return;
    if (!servers.has(server)) listen(server);
    servers.set(server, (servers.get(server) ?? new Set()).add(this.mapper));
  }
}

/** Whether anything but an app of ours listens. */
export function hasUpgradeListener(server: Server): boolean {
  return server.listeners('upgrade').some((listener) => listener !== dropUnlessTaken);
}

function listen(server: Server): void {
  server.on('upgrade', dropUnlessTaken);
  chooseUpgrades(
    server,
    (request, byDefault) => !!targetOf(request, server) || (hasUpgradeListener(server) && byDefault(request)),
  );

  // Every listener would take the socket, and none can keep the event from the others. Tracing may yet patch the prototype.
  const own = Object.hasOwn(server, 'emit') ? server.emit : undefined;
  const emit = (...args: unknown[]): boolean =>
    Reflect.apply(own ?? (Object.getPrototypeOf(server) as Server).emit, server, args) as boolean;
  server.emit = (event: string, ...args: unknown[]): boolean => {
    const holder = event === 'upgrade' ? targetOf(args[0] as IncomingMessage, server)?.holder : undefined;
    if (!holder) return emit(event, ...args);
    const [request, socket, head] = args as [IncomingMessage, Duplex, Buffer];
    // Node has taken its own listener off.
    socket.on('error', ignore);
    const decide = (): void => {
      if (socket.destroyed) return;
      if (holder.isStarted && targetOf(request, server)) dispatch(server, request, head);
      else emit(event, ...args);
    };
    if (holder.isStarted || !hasUpgradeListener(server)) dispatch(server, request, head);
    else void holder.start().then(decide, decide);
    return true;
  };
}

/** The servlet that may upgrade the request. With no other listener, the path is left to its mappings. */
function targetOf(request: IncomingMessage, server: Server): Located | undefined {
  const protocol = protocolOf(request);
  if (protocol === undefined) return undefined;
  const targets = Array.from(servers.get(server) ?? [], (mapper) =>
    mapper.locate(request.url ?? '/', 'GET', 'REQUEST'),
  );
  return targets.find(({ holder, lookupSegments }) => {
    const routes = holder?.servlet.upgradeRoutes;
    if (!routes) return holder?.servlet.mayUpgrade;
    return hasUpgradeListener(server) ? routes.protocolsAt(lookupSegments).includes(protocol) : routes.has(protocol);
  });
}

/** Node neither parses the body of an upgrade, nor checks that it has a host. */
function protocolOf({ method, httpVersion, headers }: IncomingMessage): string | undefined {
  const hasBody = headers['transfer-encoding'] !== undefined || Number(headers['content-length'] ?? 0) !== 0;
  const isPlain = method === 'GET' && httpVersion === '1.1' && headers.host !== undefined && !hasBody;
  return isPlain ? headers.upgrade?.toLowerCase() : undefined;
}

function dispatch(server: Server, request: IncomingMessage, head: Buffer): void {
  const { socket } = request;
  let response;
  try {
    if (head.length > 0) socket.unshift(head);
    response = responseToUpgrade(request);
  } catch {
    return void socket.destroy();
  }
  UPGRADES.set(request, protocolOf(request) as string);
  server.emit('request', request, response);
}

/** Node gives out no upgrade without a listener. This one is reached only if the other listener has just gone. */
function dropUnlessTaken(this: Server, _request: IncomingMessage, socket: Duplex): void {
  if (!hasUpgradeListener(this)) socket.destroy();
}

function ignore(): void {}
