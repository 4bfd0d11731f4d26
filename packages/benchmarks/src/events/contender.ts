// One measurement of one contender, in a process of its own. It prints the result.
import { setTimeout as sleep } from 'node:timers/promises';
import { ApplicationContext, EventName } from '@mvc/core';
import { postgres } from '@mvc/postgres';
import { DurableEventListener, TransactionManager } from '@mvc/tx';
import { createPostgresBackend, Queue, Worker } from 'bullmq';

const EVENTS = 4000;
const PUBLISHERS = 8;
const CONCURRENCY = 4;
const SAMPLES = 200;

interface Order {
  readonly id: number;
  readonly item: string;
}

interface Contender {
  publish(order: Order): Promise<unknown>;
  /** Calls `beforeCommit` as its last step in the transaction. */
  publishInTransaction?(order: Order, beforeCommit: () => void): Promise<unknown>;
  close(): Promise<unknown>;
}

const [name, url = '', measure] = process.argv.slice(2);
let hear = (): void => {};

@EventName('bench.placed')
class Placed {
  constructor(readonly order: Order) {}
}

class Listener {
  @DurableEventListener(Placed, { concurrency: CONCURRENCY })
  onPlaced(): void {
    hear();
  }
}

async function ours(): Promise<Contender> {
  const context = new ApplicationContext({ args: [], beans: [postgres({ url }), Listener] });
  await context.refresh();
  const publish = (order: Order): Promise<void> => context.publishEvent(new Placed(order));
  return {
    publish,
    publishInTransaction: (order, beforeCommit) =>
      context.getBean(TransactionManager).execute({}, () => publish(order).then(beforeCommit)),
    close: () => context.close(),
  };
}

async function byHand(): Promise<Contender> {
  const connection = { connectionString: url, migrate: true };
  const queue = new Queue(
    'orders',
    { connection, defaultJobOptions: { attempts: 10, removeOnComplete: true } },
    createPostgresBackend,
  );
  await queue.waitUntilReady();
  const worker = new Worker(
    'orders',
    async () => hear(),
    { connection, concurrency: CONCURRENCY },
    createPostgresBackend,
  );
  await worker.waitUntilReady();
  return { publish: (order) => queue.add('placed', order), close: () => Promise.all([worker.close(), queue.close()]) };
}

function whenHeard(count: number): Promise<void> {
  return new Promise((resolve) => (hear = () => void (--count === 0 && resolve())));
}

/** Events a second, from the first publication to the last call. */
async function throughput({ publish }: Contender, count: number): Promise<number> {
  const [start, heard] = [performance.now(), whenHeard(count)];
  let id = 0;
  const publisher = async (): Promise<void> => {
    while (id < count) await publish({ id: id++, item: 'Middlemarch' });
  };
  await Promise.all([heard, ...Array.from({ length: PUBLISHERS }, publisher)]);
  return (count * 1000) / (performance.now() - start);
}

/** Milliseconds from before the commit to the call, for events that each find the listener idle. */
async function delays({ publishInTransaction }: Contender): Promise<number[]> {
  const times: number[] = [];
  for (let id = 0; id < SAMPLES; id++) {
    let start = 0;
    const heard = whenHeard(1).then(() => times.push(performance.now() - start));
    await Promise.all([heard, publishInTransaction?.({ id, item: 'Emma' }, () => (start = performance.now()))]);
    await sleep(20);
  }
  return times;
}

const contender = await (name === 'ours' ? ours() : byHand());
await throughput(contender, EVENTS / 4);
console.log(JSON.stringify(measure === 'delays' ? await delays(contender) : await throughput(contender, EVENTS)));
await contender.close();
