import { isIP } from 'node:net';
import { createClient } from 'redis';
import type { RedisAddress } from './redis-address.js';
import { PROBE } from './script-runner.js';

/** One connection to a server. */
export interface RedisLink {
  connect(): Promise<unknown>;
  send(command: readonly string[]): Promise<unknown>;
  /** Afterwards, the link takes no command but `PING`. It keeps the process alive, which is waiting for messages. */
  subscribe(channel: string, receive: (message: string) => void): Promise<void>;
  destroy(): void;
}

/** Bounds the memory that a stalled server can cost before the time-out notices it. */
const MAX_PENDING_COMMANDS = 10_000;

export function createLink(address: RedisAddress, timeout: number, onLost: (cause: unknown) => void): RedisLink {
  const { host, port, username, password, database, tls } = address;
  // Node sends no server name unless it is given one, and a server that is shared needs it to choose its certificate.
  const secure = tls && { ...(!isIP(host) && { servername: host }), ...tls, tls: true as const };
  const client = createClient({
    username,
    password,
    database,
    RESP: 2,
    disableClientInfo: true,
    // By default the client holds commands back until it is connected again, and so would hold requests.
    disableOfflineQueue: true,
    commandsQueueMaxLength: MAX_PENDING_COMMANDS,
    // The client's own retries wait on a timer that closing it does not cancel.
    socket: { host, port, connectTimeout: timeout, reconnectStrategy: false, ...secure },
  });
  client.on('error', onLost);
  client.unref();
  return {
    // A server that wants a password says so only at the first command.
    connect: () => client.connect().then(() => client.sendCommand([...PROBE])),
    send: (command) => client.sendCommand([...command]),
    subscribe(channel, receive) {
      client.ref();
      return client.subscribe(channel, receive);
    },
    destroy: () => client.destroy(),
  };
}
