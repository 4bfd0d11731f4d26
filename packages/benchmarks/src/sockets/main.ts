// WebSockets beside bare `ws`: the memory of idle sockets, and the rate of an echo.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { LOAD_CORE, pin, SERVER_CORE } from '../speed/cores.js';
import { median, medianAndRange } from '../statistics.js';
import type { Usage } from './server.js';

const ROUNDS = 5;
const IDLE_SOCKETS = 5000;
const BUSY_SOCKETS = 64;
const MESSAGE = 'x'.repeat(100);
const SECONDS = 3;

type Name = 'ours' | 'bare';
type Figures = Record<
  'KiB of heap a socket' | 'KiB resident a socket' | 'MiB resident in all' | 'Echoes a second',
  number
>;

async function open(url: string, count: number): Promise<WebSocket[]> {
  const sockets: WebSocket[] = [];
  while (sockets.length < count) {
    const some = Array.from({ length: Math.min(50, count - sockets.length) }, () => new WebSocket(url));
    await Promise.all(some.map((socket) => once(socket, 'open')));
    sockets.push(...some);
  }
  return sockets;
}

/** Each socket sends its next message when the last has come back. */
async function echoRate(sockets: readonly WebSocket[]): Promise<number> {
  let echoes = 0;
  for (const socket of sockets) {
    socket.on('message', (data) => {
      if (String(data) !== MESSAGE) throw new Error('The echo differs.');
      echoes++;
      socket.send(MESSAGE);
    });
    socket.send(MESSAGE);
  }
  await sleep(1000);
  const [before, start] = [echoes, performance.now()];
  await sleep(SECONDS * 1000);
  return ((echoes - before) / (performance.now() - start)) * 1000;
}

async function measure(name: Name): Promise<Figures> {
  const server = fork(new URL('server.js', import.meta.url), [name], { execArgv: ['--expose-gc'] });
  const usage = async (): Promise<Usage> => {
    await sleep(500);
    server.send('');
    return (await once(server, 'message'))[0] as Usage;
  };
  const sockets: WebSocket[] = [];
  try {
    const [url] = (await once(server, 'message')) as [string];
    pin(server.pid, SERVER_CORE);
    sockets.push(...(await open(url, BUSY_SOCKETS)));
    const busy = [...sockets];
    const before = await usage();
    sockets.push(...(await open(url, IDLE_SOCKETS)));
    const after = await usage();
    return {
      'KiB of heap a socket': (after.heap - before.heap) / IDLE_SOCKETS / 1024,
      'KiB resident a socket': (after.resident - before.resident) / IDLE_SOCKETS / 1024,
      'MiB resident in all': after.resident / 2 ** 20,
      'Echoes a second': await echoRate(busy),
    };
  } finally {
    for (const socket of sockets) socket.removeAllListeners('message').terminate();
    server.kill('SIGKILL');
    await once(server, 'exit');
  }
}

pin(process.pid, LOAD_CORE);
const rounds: Record<Name, Figures>[] = [];
for (let round = 0; round < ROUNDS; round++) {
  const [first, second] = round % 2 === 0 ? (['ours', 'bare'] as const) : (['bare', 'ours'] as const);
  rounds.push({ [first]: await measure(first), [second]: await measure(second) } as Record<Name, Figures>);
}
for (const what of Object.keys(rounds[0]?.ours ?? {}) as (keyof Figures)[]) {
  const [ours, bare] = (['ours', 'bare'] as const).map((name) =>
    median(rounds.map((each) => each[name][what])).toFixed(1),
  );
  console.log(
    `${what}: ours ${ours}, ws ${bare}, ratio ${medianAndRange(rounds.map((each) => each.ours[what] / each.bare[what]))}`,
  );
}
