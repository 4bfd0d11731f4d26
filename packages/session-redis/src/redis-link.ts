import { createClient, createCluster } from 'redis';

/** One connection to a server, or one set of connections to a cluster. */
export interface RedisLink {
  connect(): Promise<unknown>;
  /** `key` picks the node of a cluster. */
  send(key: string, command: string[]): Promise<unknown>;
  destroy(): void;
}

export interface LinkOptions {
  readonly url: string;
  readonly cluster: boolean;
  readonly timeout: number;
  readonly tls: object | undefined;
}

/** Bounds the memory that a stalled server can cost before the time-out notices it. */
const MAX_PENDING_COMMANDS = 10_000;

export function createLink({ url, cluster, timeout, tls }: LinkOptions, onLost: (cause: unknown) => void): RedisLink {
  const { protocol, username, password } = new URL(url);
  const socket = { connectTimeout: timeout, ...(protocol === 'rediss:' && { ...tls, tls: true as const }) };
  // By default the client holds commands back until it is connected again, and so would hold requests.
  const shared = { disableOfflineQueue: true, commandsQueueMaxLength: MAX_PENDING_COMMANDS, RESP: 2 as const };
  if (cluster) {
    const login = {
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || undefined,
    };
    const nodes = createCluster({ RESP: 2, rootNodes: [{ url }], defaults: { ...shared, ...login, socket } });
    // One node's trouble shows in the commands for its keys. The other nodes go on serving.
    nodes.on('error', () => {});
    return {
      connect: () => nodes.connect(),
      send: (key, command) => nodes.sendCommand(key, false, command),
      destroy: () => nodes.destroy(),
    };
  }
  // The client's own retries wait on a timer that closing it does not cancel.
  const client = createClient({ ...shared, url, socket: { ...socket, reconnectStrategy: false } });
  client.on('error', onLost);
  client.unref();
  return {
    connect: () => client.connect(),
    send: (_, command) => client.sendCommand(command),
    destroy: () => client.destroy(),
  };
}
