import { describe, expect, it } from '@jest/globals';
import {
  type ApplicationEvent,
  Bean,
  bean,
  type BeanDefinitionRegistry,
  BeanFactoryPostProcessor,
  type BeanOptions,
  type BeanSource,
  Configuration,
  EventListener,
  lazy,
  type Listener,
  MessageSource,
  named,
  PostConstruct,
  PreDestroy,
  SimpleApplicationEventMulticaster,
  token,
} from '@mvc/core';
import { RecordingLogger, reportOf, started } from './contexts.js';
import { moduleOf } from './module-contexts.js';

function queueOf(calls: string[]) {
  class Queue {
    setBeanName(name: string) {
      calls.push(`named ${name}`);
    }
    @PostConstruct() open() {
      calls.push('open');
    }
    afterPropertiesSet() {
      calls.push('set');
    }
    afterSingletonsInstantiated() {
      calls.push('all there');
    }
    @EventListener(Date) hear() {
      calls.push('hear');
    }
    @PreDestroy() drain() {
      calls.push('drain');
    }
    destroy() {
      calls.push('destroy');
    }
  }
  return Queue;
}

async function live(beans: BeanSource[]) {
  const context = await started(beans);
  await context.publishEvent(new Date());
  await context.close();
}

describe('a factory that passes another bean on', () => {
  const ONCE = ['named queue', 'open', 'set', 'all there', 'hear', 'drain', 'destroy'];
  const Alias = token<object>('Alias');

  it('starts and destroys it no second time', async () => {
    const calls: string[] = [];
    const Queue = queueOf(calls);

    await live([
      Queue,
      bean(Alias, { inject: [named<object>('queue')], factory: (queue) => queue }),
      bean(Queue, { name: 'again', inject: [named<never>('queue')], factory: async (queue) => queue }),
    ]);

    expect(calls).toEqual(ONCE);
  });

  it('does the same as a @Bean method, and through a lazy proxy', async () => {
    const calls: string[] = [];
    const Queue = queueOf(calls);
    @Configuration()
    class Config {
      @Bean(Queue) queue() {
        return new Queue();
      }
      @Bean() alias(): object {
        return this.queue();
      }
    }

    await live([Config, bean('proxy', { inject: [lazy(Queue)], factory: (queue) => queue })]);

    expect(calls).toEqual(ONCE);
  });

  it("leaves a parent's bean alive when its own context closes, and runs its own options", async () => {
    const calls: string[] = [];
    const Queue = queueOf(calls);
    const parent = await started([Queue]);
    calls.length = 0;
    const [init, destroy] = [() => calls.push('init'), () => calls.push('end')];

    await (await started([bean(Alias, { inject: [Queue], factory: Object, init, destroy })], { parent })).close();

    expect(calls).toEqual(['init', 'end']);
  });

  it('destroys a prototype, which nothing else would', async () => {
    const calls: string[] = [];
    const Queue = queueOf(calls);

    const beans = [bean(Queue, { scope: 'prototype' }), bean(Alias, { inject: [Queue], factory: Object })];
    await (await started(beans)).close();

    expect(calls).toEqual(['named queue', 'open', 'set', 'all there', 'drain', 'destroy']);
  });
});

describe("a factory's object gets the callbacks that no other bean gives it", () => {
  function partOf(calls: string[]) {
    return class Part {
      afterPropertiesSet() {
        calls.push('set');
      }
      destroy() {
        calls.push('destroy');
      }
    };
  }

  it.each(['a module', 'a value', 'a prototype'])('when it comes from %s, even lazily', async (origin) => {
    const calls: string[] = [];
    const Part = partOf(calls);
    const modules = origin === 'a module' ? [moduleOf(({ bind }) => bind(Part).toSelf().inSingletonScope())] : [];
    const first = origin === 'a value' ? bean(Part, { value: new Part() }) : bean(Part, { scope: 'prototype' });
    const passed = bean('passed', { inject: [lazy(Part)], factory: (part) => part });

    await (await started(modules.length > 0 ? [passed] : [first, passed], { modules })).close();

    expect(calls).toEqual(['set', 'destroy']);
  });

  it('each time that a pool gives it out', async () => {
    const calls: string[] = [];
    const pooled = new (partOf(calls))();
    const context = await started([bean('part', { factory: () => pooled, scope: 'prototype' })]);

    context.getBean('part');
    context.getBean('part');

    expect(calls).toEqual(['set', 'set']);
  });
});

it('destroys a prototype that a factory post-processor has used, and then made a singleton', async () => {
  const calls: string[] = [];
  const factory = () => ({ postProcessBeanFactory: (registry) => registry.update('part', { scope: 'singleton' }) });

  await live([
    bean('part', { factory: () => ({}), scope: 'prototype', destroy: () => calls.push('destroy') }),
    bean(BeanFactoryPostProcessor, { inject: [named('part')], factory }),
  ]);

  expect(calls).toEqual(['destroy']);
});

describe('implicitCallbacks', () => {
  async function outcomeOf(options: BeanOptions) {
    const calls: string[] = [];
    const Queue = queueOf(calls);
    const logger = new RecordingLogger();
    const context = await started([bean('queue', { factory: () => new Queue(), ...options })], {
      logger,
      strict: true,
    });
    await context.close();
    return { calls, warnings: logger.lines };
  }

  it('leaves only the named and the decorated callbacks when it is false', async () => {
    expect(await outcomeOf({ implicitCallbacks: false, init: 'hear' })).toEqual({
      calls: ['open', 'hear', 'drain'],
      warnings: [],
    });
  });

  it('leaves Symbol.dispose alone too', async () => {
    const calls: string[] = [];
    const factory = () => ({ [Symbol.dispose]: () => calls.push('dispose') });

    await live([bean('kept', { factory, implicitCallbacks: false }), bean('ended', { factory })]);

    expect(calls).toEqual(['dispose']);
  });

  it('is asked for when a made object gets both its destroy method and the option', async () => {
    const destroy = () => {};

    expect((await outcomeOf({ destroy })).warnings).toEqual([expect.stringMatching(/"queue".*implicitCallbacks/s)]);
    for (const options of [{ destroy: 'destroy' }, { destroy, implicitCallbacks: true }]) {
      expect((await outcomeOf(options)).warnings).toEqual([]);
    }
    const both = bean('db', { factory: () => ({ destroy() {} }), destroy });
    expect(await reportOf([both], { strict: '0.3' })).toContain('MVC_DOUBLE_DESTROY');
  });
});

describe('a factory post-processor that another registers', () => {
  function registering(name: string, next: () => BeanSource, order?: number): BeanSource {
    class Registering extends BeanFactoryPostProcessor {
      postProcessBeanFactory(registry: BeanDefinitionRegistry) {
        registry.register(next());
      }
    }
    return bean(Registering, { name, order });
  }

  it('runs, whatever its order', async () => {
    const third = () => registering('third', () => bean('last', { value: 1 }), 1);

    expect((await started([registering('first', () => registering('second', third))])).getBean('last')).toBe(1);
  });

  it('is stopped when there is no end to them', async () => {
    const endless = (count: number): BeanSource => registering(`p${count}`, () => endless(count + 1));

    expect(await reportOf([endless(0)])).toContain('still register others after 100 rounds');
  });
});

describe('a multicaster or a MessageSource', () => {
  class Texts extends MessageSource {
    findMessage = () => 'text';
  }
  const warningsFor = async (beans: BeanSource[]) =>
    (await started(beans, { logger: new RecordingLogger(), strict: true })).describe().warnings;

  it('under another name is a warning that gives the name', async () => {
    const warnings = await warningsFor([
      Texts,
      bean('events', {
        factory: () => new SimpleApplicationEventMulticaster(),
        provides: [SimpleApplicationEventMulticaster],
      }),
    ]);

    expect(warnings.map(({ details }) => details?.Fix)).toEqual([
      'Give the bean the name or the alias "messageSource".',
      'Give the bean the name or the alias "applicationEventMulticaster".',
    ]);
  });

  it('is none when it has the name as an alias, or serves the one that has it', async () => {
    const delegating = bean('messageSource', { inject: [named('texts')], factory: () => new Texts() });

    expect(await warningsFor([bean(Texts, { aliases: ['messageSource'] })])).toEqual([]);
    expect(await warningsFor([Texts, delegating])).toEqual([]);
  });
});

it.each([undefined, setImmediate])(
  "delivers through a multicaster's protected steps (executor: %p)",
  async (executor) => {
    const calls: string[] = [];
    class Tracing extends SimpleApplicationEventMulticaster {
      protected override async getApplicationListeners(event: ApplicationEvent) {
        return (await super.getApplicationListeners(event)).toReversed();
      }
      protected override invokeListener(listener: Listener, event: ApplicationEvent) {
        calls.push('invoke');
        return super.invokeListener(listener, event);
      }
    }
    const context = await started([bean('applicationEventMulticaster', { factory: () => new Tracing({ executor }) })]);
    for (const name of ['first', 'second']) {
      context.addApplicationListener({ eventType: Date, onApplicationEvent: () => calls.push(name) });
    }

    await context.publishEvent(new Date());
    await context.close();

    expect(calls).toEqual(['invoke', 'second', 'invoke', 'first']);
  },
);
