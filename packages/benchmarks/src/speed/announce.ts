import { executionAsyncResource } from 'node:async_hooks';

const keptAlive: object[] = [];

/** What `startWebApp` does to keep `process.nextTick` fast. The peers call it, so that we gain nothing by it. */
export function keepNextTickFast(): void {
  process.nextTick(() => keptAlive.push(executionAsyncResource()));
}

/** Tells the parent the address, and from then on this process's CPU time and memory whenever it asks. */
export function announce(url: string): void {
  process.on('message', () => {
    const { user, system } = process.cpuUsage();
    process.send?.({ cpuMicros: user + system, rss: process.memoryUsage.rss() });
  });
  process.on('disconnect', () => process.exit());
  if (process.send) process.send({ url });
  else console.log(url);
}
