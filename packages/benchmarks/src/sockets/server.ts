// An echo server, on ours or on bare `ws`. It answers each message from its parent with what it has used.
import type { AddressInfo } from 'node:net';
import { Controller, startWebApp } from '@mvc/web';
import { Socket, WebSocketMapping, webSockets } from '@mvc/websocket';
import { WebSocketServer } from 'ws';

export interface Usage {
  readonly resident: number;
  readonly heap: number;
}

@Controller()
class Echo {
  @WebSocketMapping({ path: '/echo', args: [Socket()] })
  async echo(socket: Socket): Promise<void> {
    for await (const message of socket) await socket.send(message);
  }
}

async function ours(): Promise<string> {
  const app = await startWebApp({
    server: { port: 0 },
    root: { beans: [webSockets()] },
    servlets: [{ name: 'api', beans: [Echo] }],
  });
  return `${app.url}/echo`;
}

async function bare(): Promise<string> {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  server.on('connection', (socket) =>
    socket.on('error', () => {}).on('message', (data, binary) => socket.send(data, { binary })),
  );
  await new Promise((resolve) => server.once('listening', resolve));
  return `ws://127.0.0.1:${(server.address() as AddressInfo).port}/echo`;
}

process.on('disconnect', () => process.exit());
process.on('message', () => {
  for (let pass = 0; pass < 3; pass++) gc?.();
  const { rss, heapUsed, external } = process.memoryUsage();
  process.send?.({ resident: rss, heap: heapUsed + external } satisfies Usage);
});
process.send?.(await (process.argv[2] === 'ours' ? ours() : bare()));
