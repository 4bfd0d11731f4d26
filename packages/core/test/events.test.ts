import { describe, expect, it } from '@jest/globals';
import {
  ApplicationContext,
  type ApplicationEvent,
  bean,
  Component,
  ContextRefreshedEvent,
  EventListener,
  type MulticasterOptions,
  Order,
  PostConstruct,
  SimpleApplicationEventMulticaster,
} from '@mvc/core';
import { RecordingLogger, started, tick } from './contexts.js';
import { rejectionOf } from './outcome.js';

class Lent {}
class Returned {}

const multicaster = (options: MulticasterOptions) =>
  bean('applicationEventMulticaster', { factory: () => new SimpleApplicationEventMulticaster(options) });
const listen = (context: ApplicationContext, onApplicationEvent: () => unknown): void =>
  context.addApplicationListener({ eventType: Lent, onApplicationEvent });

describe('listener methods', () => {
  class Audit {
    readonly heard: string[] = [];

    @EventListener([Lent, Returned]) @Order(2) any(event: object): void {
      this.heard.push(`any ${event.constructor.name}`);
    }
    @EventListener() @Order(1) async lent(_: Lent): Promise<void> {
      await tick();
      this.heard.push('lent');
    }
  }

  it("are awaited in order, and then the parent's", async () => {
    const parent = await started([]);
    const context = await started([class Inheriting extends Audit {}], { parent });
    const { heard } = context.getBean(Audit);
    listen(parent, () => heard.push('parent'));

    await context.publishEvent(new Lent());

    expect(heard).toEqual(['lent', 'any Lent', 'parent']);
  });

  it('have run when publishEvent returns, if they are synchronous', async () => {
    const context = await started([bean(Audit, { lazy: true })]);

    void context.publishEvent(new Returned());

    expect(context.getBean(Audit).heard).toEqual(['any Returned']);
  });

  it("leave out children's events when local", async () => {
    class Watcher {
      readonly heard: string[] = [];
      @EventListener(ContextRefreshedEvent, { local: true }) own({ source }: ContextRefreshedEvent): void {
        this.heard.push(`own ${source.id}`);
      }
      @EventListener(ContextRefreshedEvent) any({ source }: ContextRefreshedEvent): void {
        this.heard.push(`any ${source.id}`);
      }
    }
    const parent = await started([Watcher]);

    await started([], { id: 'child', parent });

    expect(parent.getBean(Watcher).heard).toEqual(['own root', 'any root', 'any child']);
  });

  it('hear an event from the init hook of an earlier bean', async () => {
    @Component()
    class Seeder {
      constructor(readonly context: ApplicationContext) {}
      @PostConstruct() seed(): Promise<void> {
        return this.context.publishEvent(new Lent());
      }
    }
    expect((await started([Seeder, Audit])).getBean(Audit).heard).toEqual(['lent', 'any Lent']);
  });

  it("do not stop their own bean's init hook from publishing", async () => {
    @Component()
    class Both {
      heard = 0;
      constructor(readonly context: ApplicationContext) {}
      @PostConstruct() seed(): Promise<void> {
        return this.context.publishEvent(new Returned());
      }
      @EventListener(Lent) count(): void {
        this.heard++;
      }
    }
    const context = await started([Both]);

    await context.publishEvent(new Lent());

    expect(context.getBean(Both).heard).toBe(1);
  });
});

describe('publishing', () => {
  it('stays synchronous when a listener publishes in turn', async () => {
    const context = await started([]);
    let isHeard = false;
    listen(context, () => context.publishEvent(new Returned()));
    listen(context, () => (isHeard = true));

    void context.publishEvent(new Lent());

    expect(isHeard).toBe(true);
  });

  it("rejects with a listener's error, and skips the rest", async () => {
    const context = await started([]);
    let isHeard = false;
    listen(context, () => Promise.reject(new Error('No.')));
    listen(context, () => (isHeard = true));

    await expect(context.publishEvent(new Lent())).rejects.toThrow('No.');
    expect(isHeard).toBe(false);
  });

  it('refuses what is not an object', async () => {
    expect((await rejectionOf((await started([])).publishEvent('lent' as never))).message).toBe(
      'Only an object can be published.',
    );
  });

  it('can ask first whether anyone listens, here or above', async () => {
    const parent = await started([]);
    const context = await started([], { parent });
    expect(context.hasListeners(Lent)).toBe(false);

    listen(parent, () => {});

    expect([context.hasListeners(Lent), context.hasListeners(Returned)]).toEqual([true, false]);
  });
});

describe('a multicaster', () => {
  it('gives rejections to its error handler, and goes on', async () => {
    const calls: unknown[] = [];
    const context = await started([multicaster({ errorHandler: (error, _: ApplicationEvent) => calls.push(error) })]);
    listen(context, () => Promise.reject('first'));
    listen(context, () => calls.push('second'));

    await context.publishEvent(new Lent());

    expect(calls).toEqual(['first', 'second']);
  });

  it('with an executor spares the publisher, logs errors, and is awaited before beans are destroyed', async () => {
    const calls: string[] = [];
    const logger = new RecordingLogger();
    const database = bean('database', { factory: () => ({}), destroy: () => calls.push('destroyed') });
    const context = await started([database, multicaster({ executor: setImmediate })], { logger });
    listen(context, () => Promise.reject(new Error('No.')));
    listen(context, () => tick().then(() => calls.push('heard')));

    await context.publishEvent(new Lent());
    calls.push('published');
    await context.close();

    expect([calls, logger.lines]).toEqual([['published', 'heard', 'destroyed'], ['A listener of Lent failed']]);
  });

  it('with an executor delivers the event of a destroy callback before close() ends', async () => {
    const calls: string[] = [];
    const loan = bean('loan', { factory: () => ({}), destroy: (): Promise<void> => context.publishEvent(new Lent()) });
    const context = await started([loan, multicaster({ executor: setImmediate })]);
    listen(context, () => tick().then(() => calls.push('heard')));

    await context.close();

    expect(calls).toEqual(['heard']);
  });

  it('with an executor lets a listener close the context', async () => {
    const context = await started([multicaster({ executor: setImmediate })]);

    await new Promise((resolve) => {
      listen(context, () =>
        tick()
          .then(() => context.close())
          .then(resolve),
      );
      void context.publishEvent(new Lent());
    });

    expect(context.state).toBe('closed');
  });
});
