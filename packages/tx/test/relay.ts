import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** Stands between the app and its database, on loopback. It can stop passing bytes, or cut a connection. */
export async function startRelay(databaseUrl: string) {
  const target = new URL(databaseUrl);
  const sockets = new Set<Socket>();
  const held: (() => void)[] = [];
  const relay = {
    url: '',
    connections: 0,
    isFrozen: false,
    /** Sees what the app sends. With `before` or `after`, the connection is cut before or after the server gets it. */
    onSend: (_text: string): 'before' | 'after' | void => {},
    thaw() {
      relay.isFrozen = false;
      for (const pass of held.splice(0)) pass();
    },
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
  const pass = (action: () => void) => (relay.isFrozen ? held.push(action) : action());
  const server = createServer({ noDelay: true }, (app) => {
    relay.connections++;
    const database = connect({ port: Number(target.port), host: '127.0.0.1', noDelay: true });
    for (const [from, to] of [
      [app, database],
      [database, app],
    ]) {
      sockets.add(from);
      from.on('error', () => {}).on('close', () => (sockets.delete(from), pass(() => to.end())));
    }
    database.on('data', (bytes) => pass(() => app.write(bytes)));
    app.on('data', (bytes) => {
      const cut = relay.onSend(bytes.toString('latin1'));
      if (cut !== 'before') pass(() => database.write(bytes));
      if (cut) app.destroy();
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  relay.url = Object.assign(new URL(target), { port: (server.address() as AddressInfo).port }).href;
  return relay;
}
