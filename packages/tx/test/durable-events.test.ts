import { afterEach, beforeEach, describe, expect, it } from '@jest/globals';
import {
  ApplicationContext,
  bean,
  EventListener,
  EventStreams,
  named,
  PostConstruct,
  SimpleApplicationEventMulticaster,
} from '@mvc/core';
import {
  DurableEventListener,
  durableEvents,
  DurableEventStore,
  MemoryEventStore,
  SqliteTransactionManager,
  TransactionManager,
} from '@mvc/tx';
import { clientFor } from '@mvc/web/testing';
import { trace } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import Sqlite from 'better-sqlite3';
import { eventually } from '../../redis/test/redis-server.js';
import { startWith } from './database.js';
import { durableEventContract, listener, Placed, whenEmpty } from './durable-contract.js';

let store: MemoryEventStore;
const contexts: ApplicationContext[] = [];
beforeEach(() => void (store = new MemoryEventStore()));
afterEach(() => Promise.all(contexts.splice(0).map((context) => context.close())));

const inMemory = () => [durableEvents(), bean(DurableEventStore, { value: store })];
const sqlite = () =>
  bean(SqliteTransactionManager, { factory: () => new SqliteTransactionManager(new Sqlite(':memory:')) });

async function start(beans, properties = {}) {
  const context = await startWith({ beans: [...inMemory(), ...beans], properties });
  contexts.push(context);
  return context;
}

describe('in memory', () => durableEventContract(start));

it('sends stored and shared events after the commit, and none of a rollback or of a savepoint that was rolled back', async () => {
  const [mail, shared] = [listener(), []];
  class Pages {
    @EventListener(Placed, { everyProcess: true })
    hear({ what }) {
      shared.push(what);
    }
  }
  const context = await start([mail, Pages, sqlite()]);
  const manager = context.getBean(TransactionManager);
  const stream = context.getBean(EventStreams).eventsOf(Placed);
  const undone = (what, options) =>
    manager.execute(options, (status) => {
      void context.publishEvent(new Placed(what));
      status.setRollbackOnly();
    });

  undone('rolled back', {});
  manager.execute({}, () => {
    undone('savepoint', { propagation: 'nested' });
    void context.publishEvent(new Placed('kept'));
    expect([shared, store.count()]).toEqual([[], []]);
  });
  await whenEmpty(context);

  expect([mail.heard(), shared, (await stream.next()).value.what]).toEqual([['kept'], ['kept'], 'kept']);
});

it('stores an event that is published during the start, whatever the multicaster does', async () => {
  class Early {
    constructor(readonly context: ApplicationContext) {}
    @PostConstruct()
    async publish() {
      await this.context.publishEvent(new Placed('early'));
    }
  }
  const dropping = bean('applicationEventMulticaster', {
    factory: () => new SimpleApplicationEventMulticaster({ executor() {} }),
  });
  const mail = listener();

  await whenEmpty(await start([bean(Early, { inject: [ApplicationContext] }), mail, dropping]));

  expect(mail.heard()).toEqual(['early']);
});

it('waits twice as long before each further attempt, from about a second', async () => {
  let handle;
  store.subscribe = (_listener, _concurrency, given) => ((handle = given), async () => {});
  await start([listener({ pause: undefined, attempts: 20 }, () => Promise.reject(new Error('No.')))]);
  const event = { id: 'a', listener: 'mail.send', name: 'test.placed', text: '1:[["Instance",1],[2],"test.placed"]' };

  for (const [attempt, about] of [
    [1, 1000],
    [2, 2000],
    [4, 8000],
    [19, 3_600_000],
  ]) {
    expect(Math.abs((await handle(event, attempt)).pause / about - 1)).toBeLessThanOrEqual(0.2);
  }
});

it("continues the publisher's trace", async () => {
  const exporter = new InMemorySpanExporter();
  const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  provider.register();
  const context = await start([listener({}, () => trace.getTracer('app').startSpan('inner').end())]);

  await trace
    .getTracer('app')
    .startActiveSpan('outer', (span) => context.publishEvent(new Placed(1)).then(() => span.end()));
  await whenEmpty(context);

  const spans = exporter.getFinishedSpans();
  const parentOf = (span) => spans.find((each) => each.spanContext().spanId === span.parentSpanContext?.spanId)?.name;
  expect(Object.fromEntries(spans.map((span) => [span.name, parentOf(span)]))).toEqual({
    outer: undefined,
    'process test.placed': 'outer',
    inner: 'process test.placed',
  });
  await provider.shutdown();
});

describe('the boot', () => {
  class Nameless {}
  class Careless {
    @DurableEventListener(Nameless)
    send() {}
  }

  it.each([
    ['no store', () => [listener()], 'List postgres()'],
    ['a class with no name', () => [...inMemory(), Careless], "Put @EventName('…') on Nameless"],
    ['a bean of a request', () => [...inMemory(), bean(listener(), { scope: 'request' })], 'Move it to a singleton'],
    [
      'a factory that hides the class',
      () => [...inMemory(), bean('mail', { factory: () => new (listener())() })],
      'Mail.send would get no events',
    ],
    [
      'one object as two beans',
      (Mail = listener()) => [
        ...inMemory(),
        bean('mail', { class: Mail }),
        bean(Mail, { name: 'other', inject: [named('mail')], factory: (same) => same }),
      ],
      'Mail.send would get each event twice',
    ],
    [
      'one name twice',
      () => [...inMemory(), listener(), bean('other', { class: listener({ name: 'mail.send' }) })],
      'Two durable listeners are named',
    ],
  ])('fails for %s', async (_, beans, message) => {
    await expect(clientFor({ root: { beans: beans() }, servlets: [{ name: 'api' }] })).rejects.toThrow(message);
  });

  it('fails for a listener of a servlet that starts at its first request', async () => {
    const config = {
      root: { beans: inMemory() },
      servlets: [{ name: 'api', loadOnStartup: false, beans: [listener()] }],
    };

    await expect(clientFor(config)).rejects.toThrow('Mail.send would get no events until');
  });

  it('fails under distributed for a store in memory', async () => {
    const config = {
      distributed: true,
      root: { beans: [durableEvents(), MemoryEventStore, listener()] },
      servlets: [{ name: 'api' }],
    };

    await expect(clientFor(config)).rejects.toThrow('Durable events are kept in the memory of one process.');
  });
});

it("hands a servlet's events over in a live refresh, each once", async () => {
  const mail = listener();
  await using client = await clientFor({ root: { beans: inMemory() }, servlets: [{ name: 'api', beans: [mail] }] });
  const servlet = client.app.servlet('api');

  await servlet.context.publishEvent(new Placed('before'));
  await servlet.refresh();
  await servlet.context.publishEvent(new Placed('after'));
  await whenEmpty(client.app.rootContext);

  expect(mail.heard()).toEqual(['before', 'after']);
});

it('stores the event of work that outlasts its context', async () => {
  const mail = listener();
  await using client = await clientFor({ root: { beans: inMemory() }, servlets: [{ name: 'api', beans: [mail] }] });
  const old = client.app.servlet('api').context;
  await client.app.servlet('api').refresh();
  await eventually(() => expect(old.state).toBe('closed'));

  await old.publishEvent(new Placed('late'));
  await whenEmpty(client.app.rootContext);

  expect(mail.heard()).toEqual(['late']);
});
