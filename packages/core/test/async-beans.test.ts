import { describe, expect, it } from '@jest/globals';
import {
  ApplicationContext,
  bean,
  BeanPostProcessor,
  Component,
  ContextClosedEvent,
  EventListener,
  FactoryBean,
  PostConstruct,
  PreDestroy,
  SmartLifecycle,
} from '@mvc/core';
import { RecordingLogger, reportOf, started, tick } from './contexts.js';
import { errorOf, rejectionOf } from './outcome.js';

class Database {
  readonly log: string[] = [];

  @PostConstruct() async open(): Promise<void> {
    await tick();
    this.log.push('open');
  }
  @PreDestroy() async close(): Promise<void> {
    await tick();
    this.log.push('close');
  }
}

class Server extends SmartLifecycle {
  isUp = false;
  async start(): Promise<void> {
    await tick();
    this.isUp = true;
  }
  async stop(): Promise<void> {
    await tick();
    this.isUp = false;
  }
  isRunning(): boolean {
    return this.isUp;
  }
}

describe('a bean that starts asynchronously', () => {
  it('is ready before its dependant is made, and is closed after it', async () => {
    const journal = bean('journal', {
      inject: [Database],
      factory: async ({ log }) => ({ log, size: log.push('use') }),
      destroy: ({ log }) => tick().then(() => log.push('flush')),
    });
    const context = await started([journal, Database]);
    const { log } = context.getBean(Database);

    await context.close();

    expect(log).toEqual(['open', 'use', 'flush', 'close']);
  });

  it('is made once for concurrent look-ups', async () => {
    const context = await started([bean(Database, { lazy: true })]);

    const found = await Promise.all([1, 2, 3].map(() => context.getBeanAsync(Database)));

    expect([new Set(found).size, found[0]?.log]).toEqual([1, ['open']]);
  });

  it('fails every concurrent look-up, and is tried again by the next', async () => {
    let attempts = 0;
    const factory = async () => (++attempts === 1 ? Promise.reject(new Error('Busy.')) : attempts);
    const context = await started([bean('flaky', { lazy: true, factory })]);

    const outcomes = await Promise.allSettled([context.getBeanAsync('flaky'), context.getBeanAsync('flaky')]);

    expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
    expect(await context.getBeanAsync('flaky')).toBe(2);
  });

  it('is refused by getBean, and is still made only once', async () => {
    const context = await started([bean(Database, { lazy: true })]);

    expect(errorOf(() => context.getBean(Database)).message).toBe(
      'The bean "database" starts asynchronously. Use getBeanAsync, or make it eager.',
    );
    expect((await context.getBeanAsync(Database)).log).toEqual(['open']);
  });

  it('is destroyed when the context closes while it starts', async () => {
    const context = await started([bean(Database, { lazy: true })]);

    const [database] = await Promise.all([context.getBeanAsync(Database), context.close()]);

    expect(database.log).toEqual(['open', 'close']);
  });

  it('may come from a FactoryBean and be replaced by a post-processor', async () => {
    class Greeting extends FactoryBean<string> {
      getObject = (): Promise<string> => tick().then(() => 'hello');
    }
    class Shout extends BeanPostProcessor {
      override async postProcessAfterInitialization(made: unknown): Promise<unknown> {
        return typeof made === 'string' ? made.toUpperCase() : undefined;
      }
    }
    expect(await (await started([Greeting, Shout])).getBeanAsync('greeting')).toBe('HELLO');
  });
});

describe('a context never waits for itself', () => {
  it('when an init hook awaits an event whose listener needs that bean', async () => {
    class Opened {}
    @Component()
    class Shop {
      constructor(readonly context: ApplicationContext) {}
      @PostConstruct() async open(): Promise<void> {
        await tick();
        await this.context.publishEvent(new Opened());
      }
    }
    @Component()
    class Audit {
      constructor(readonly shop: Shop) {}
      @EventListener() record(_: Opened): void {}
    }

    expect(await reportOf([Shop, Audit]))
      .toBe(`The bean "shop" of context "root" could not be created: Beans need each other in a cycle.
   Cycle      Shop -> Audit -> Shop
   Fix        A bean was looked up, or sent an event, while it was starting. Do that once the context is refreshed.`);
  });

  it('when an init hook awaits close()', async () => {
    const factory = (context: ApplicationContext) => tick().then(async () => ({ result: await context.close() }));
    const context = await started([bean('quitter', { inject: [ApplicationContext], factory })]);

    await tick();

    expect(context.state).toBe('closed');
  });

  it('when a listener of its closing awaits close()', async () => {
    const context = await started([]);
    context.addApplicationListener({
      eventType: ContextClosedEvent,
      onApplicationEvent: () => tick().then(() => context.close()),
    });

    await context.close();

    expect(context.state).toBe('closed');
  });
});

describe('closing', () => {
  it('happens at the end of an await using block', async () => {
    let database: Database;
    {
      await using context = await started([Database]);
      database = context.getBean(Database);
    }
    expect(database.log).toEqual(['open', 'close']);
  });

  it('waits for a refresh under way, and happens once', async () => {
    const made = new Database();
    const context = new ApplicationContext({ beans: [bean(Database, { factory: () => made })] });

    const refreshed = context.refresh();
    await Promise.race([context.close(), context.close()]);

    expect([made.log, context.state]).toEqual([['open', 'close'], 'closed']);
    await refreshed;
  });

  it('goes on after a failing callback, and logs it', async () => {
    const logger = new RecordingLogger();
    const context = await started(
      [Database, bean('bad', { factory: () => ({}), destroy: () => Promise.reject(new Error('No.')) })],
      { logger },
    );
    const { log } = context.getBean(Database);

    await context.close();

    expect([log, logger.lines]).toEqual([['open', 'close'], ['Destroying the bean "bad" failed']]);
    expect((await rejectionOf(context.getBeanAsync(Database))).message).toBe(
      'Context "root" cannot give beans: it is closed.',
    );
  });

  it('disposes a disposable, but neither a value nor a destroy(id) method', async () => {
    const calls: string[] = [];
    const disposable = (name: string) => ({ [Symbol.asyncDispose]: async () => void calls.push(name) });
    const context = await started([
      bean('made', { factory: () => disposable('made') }),
      bean('given', { value: disposable('given') }),
      bean('records', { factory: () => ({ destroy: (id: number) => calls.push(`deleted ${id}`) }) }),
    ]);

    await context.close();

    expect(calls).toEqual(['made']);
  });

  it('destroys a lazy bean that a destroy callback is the first to use', async () => {
    let database: Database | undefined;
    const journal = bean('journal', {
      inject: [ApplicationContext],
      factory: (context) => ({ context }),
      destroy: async ({ context }) => (database = await context.getBeanAsync(Database)),
    });
    const context = await started([journal, bean(Database, { lazy: true })]);

    await context.close();

    expect(database?.log).toEqual(['open', 'close']);
  });

  it('calls a method once when both a decorator and an option name it', async () => {
    const context = await started([bean(Database, { init: 'open', destroy: 'close' })]);
    const { log } = context.getBean(Database);

    await context.close();

    expect(log).toEqual(['open', 'close']);
  });

  it('awaits the stop of what the refresh started', async () => {
    const context = await started([Server]);
    const server = context.getBean(Server);
    expect(server.isUp).toBe(true);

    await context.close();

    expect(server.isUp).toBe(false);
  });
});
