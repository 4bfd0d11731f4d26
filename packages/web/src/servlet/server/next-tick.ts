import { executionAsyncResource } from 'node:async_hooks';

const keptAlive: object[] = [];

/**
 * Node makes an object for each `process.nextTick`, several times a request. If a full collection
 * finds none alive, as one during start-up often does, V8 forgets their shape and builds them slowly
 * from then on, which costs a tenth of a small request. Holding on to one keeps the shape.
 */
export function keepNextTickFast(): void {
  process.nextTick(() => (keptAlive[0] ??= executionAsyncResource()));
}
