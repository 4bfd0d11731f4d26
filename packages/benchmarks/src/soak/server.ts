import { mkdtempSync, readdirSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { startWebApp } from '@mvc/web';
import { BEANS } from './soak-app.js';

/** What the server holds once it is at rest and has collected its garbage. */
export interface Census {
  readonly heap: number;
  readonly buffers: number;
  readonly oldContexts: number;
  readonly temporaryFiles: number;
  /** Requests that entered the filter and have not completed. */
  readonly unfinished: number;
  readonly unexpectedLogs: readonly string[];
}

/** The CPU microseconds used, and the heap bytes allocated, since the server was last asked. */
export interface Cost {
  readonly time: number;
  readonly allocated: number;
}

const directory = mkdtempSync(join(tmpdir(), 'mvc-soak-'));
writeFileSync(join(directory, 'page.hbs'), '<h1>Library</h1><p>{{notice}}</p>');
const oldContexts: WeakRef<object>[] = [];
const unexpectedLogs: string[] = [];
let accepted = 0;
let unfinished = 0;

const app = await startWebApp({
  server: { host: '127.0.0.1', port: 0 },
  // Few enough that the store is full before the heap is first measured.
  session: { maxSessions: 500 },
  logging: {
    stream: {
      write: (line) => /on purpose|being dropped/.test(line) || unexpectedLogs.length > 4 || unexpectedLogs.push(line),
    },
  },
  filters: [
    {
      doFilter(request, _response, next) {
        unfinished++;
        request.onCompletion(() => unfinished--);
        return next();
      },
    },
  ],
  servlets: [{ name: 'site', beans: BEANS, views: { directory }, multipart: { directory, fileSizeThreshold: 1024 } }],
});
app.fastify.server.on('request', () => accepted++);

async function refresh(): Promise<void> {
  oldContexts.push(new WeakRef(app.servlet('site').context));
  await app.servlet('site').refresh();
}

async function census(): Promise<Census> {
  for (let round = 0; round < 4; round++) {
    await sleep(100);
    globalThis.gc?.();
  }
  const { heapUsed: heap, arrayBuffers: buffers } = process.memoryUsage();
  return {
    heap,
    buffers,
    oldContexts: oldContexts.filter((context) => context.deref()).length,
    temporaryFiles: readdirSync(directory).length - 1,
    unfinished,
    unexpectedLogs,
  };
}

let profiler: GCProfiler | undefined;
let start = { cpu: process.cpuUsage(), heap: 0 };

function cost(): Cost {
  const { user, system } = process.cpuUsage(start.cpu);
  let allocated = getHeapStatistics().used_heap_size - start.heap;
  for (const { beforeGC, afterGC } of profiler?.stop().statistics ?? []) {
    allocated += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  (profiler = new GCProfiler()).start();
  start = { cpu: process.cpuUsage(), heap: getHeapStatistics().used_heap_size };
  return { time: user + system, allocated };
}

const commands = { refresh, census, cost };
export type Commands = typeof commands;

process.on('message', async (name: keyof Commands) => process.send?.({ result: await commands[name]() }));
process.on('disconnect', () => void app.close());
process.on('exit', () => {
  rmSync(directory, { recursive: true });
  writeSync(1, String(accepted));
});
process.send?.({ result: Number(new URL(app.url).port) });
// Only the app is to keep this process alive.
process.channel?.unref();
