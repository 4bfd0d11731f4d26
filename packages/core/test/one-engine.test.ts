import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from '@jest/globals';
import {
  ApplicationContext,
  Bean,
  bean,
  BeanScope,
  Configuration,
  FactoryBean,
  Inject,
  named,
  Scope,
  type ScopedBean,
} from '@mvc/core';
import { inject, injectable } from 'inversify';
import { reportOf, started, tick } from './contexts.js';
import { type Load, moduleOf, using } from './module-contexts.js';

class Shelf {}
type Rows = { db: string; unit: object };

it('has inversify on the stack of every constructor and factory', async () => {
  const stacks: string[] = [];
  class Traced {
    constructor() {
      stacks.push(String(new Error().stack));
    }
  }
  class Each extends BeanScope {
    get(scoped: ScopedBean) {
      return scoped.create().instance;
    }
  }
  @Scope('each')
  class Scoped extends Traced {}
  @Configuration()
  class Config {
    @Bean() made() {
      return new Traced();
    }
  }
  class Maker extends FactoryBean<Traced> {
    static objectType = Traced;
    getObject() {
      return new Traced();
    }
  }
  const context = await using(
    ({ bind }) => bind('bound').to(Traced),
    [
      Traced,
      Scoped,
      Config,
      bean('product', { class: Maker }),
      bean('prototype', { class: Traced, scope: 'prototype' }),
      bean('late', { factory: () => new Traced(), inject: [named('slow')] }),
      bean('slow', { factory: () => tick().then(Object) }),
    ],
    { scopes: { each: new Each() } },
  );
  for (const name of ['scoped', 'product', 'prototype', 'bound']) context.getBean(name);
  context.createBean(Traced);

  expect(stacks.map((stack) => stack.includes('@inversifyjs'))).toEqual(Array(8).fill(true));
});

it.each(['singleton', 'prototype'])('injects a chain of 5,000 properties, each a %s', async (scope) => {
  const order: string[] = [];
  const links = Array.from({ length: 5000 }, (_, index) => {
    class Link {
      @Inject(`b${index + 1}`) next!: { depth: number };
      depth = 0;
      constructor() {
        order.push(`make ${index}`);
      }
      afterPropertiesSet() {
        this.depth = this.next.depth + 1;
        order.push(`start ${index}`);
      }
    }
    return bean(Link, { name: `b${index}`, scope });
  });
  const context = await started([...links, bean('b5000', { value: { depth: 0 } })]);

  expect(context.getBean('b0')).toMatchObject({ depth: 5000 });
  expect([order[0], order[4999], order[5000], order[9999]]).toEqual(['make 0', 'make 4999', 'start 4999', 'start 0']);
});

describe('a chain of functions that look one another up, and give the same object,', () => {
  const shared = {};
  const chainOf = (length: number) =>
    moduleOf(({ bind }) => {
      for (let index = 0; index < length; index++) {
        const next = (context) => (index + 1 < length ? context.get(`b${index + 1}`) : shared);
        bind(`b${index}`).toDynamicValue(next).inSingletonScope();
      }
    });

  it('starts', async () => {
    expect((await started([], { modules: [chainOf(100)] })).getBean('b0')).toBe(shared);
  });

  it('is refused before it overflows the stack', async () => {
    expect(await reportOf([], { modules: [chainOf(2000)] })).toContain('More than 200 beans look one another up');
  });
});

describe('keeps nothing of', () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  async function megabytesKeptBy(action: () => unknown) {
    const used = async () => (await tick(), collect(), process.memoryUsage().heapUsed / 2 ** 20);
    action();
    const before = await used();
    for (let count = 0; count < 10_000; count++) action();
    return (await used()) - before;
  }

  it('10,000 calls of createBean', async () => {
    const context = await started([]);

    expect(await megabytesKeptBy(() => context.createBean(class extends Shelf {}))).toBeLessThan(3);
  });

  it('10,000 failures of a lazy bean', async () => {
    const context = await started([bean('broken', { factory: () => JSON.parse('{'), lazy: true })]);

    const ask = () => context.getBeanAsync('broken').catch(() => {});
    expect(await megabytesKeptBy(ask)).toBeLessThan(3);
  });
});

describe("what is done straight on a context's container", () => {
  it("sees each singleton end once, before the bean's own callbacks", async () => {
    const calls: string[] = [];
    const context = await using(
      ({ bind }) => bind('pool').toConstantValue('the pool'),
      [bean('shelf', { factory: () => 'the shelf', destroy: () => calls.push('destroy') })],
    );
    for (const name of ['pool', 'shelf']) context.container.onDeactivation<string>(name, (it) => void calls.push(it));
    context.container.get('shelf');

    await context.close();

    expect(calls).toEqual(['the pool', 'the shelf', 'destroy']);
  });

  it('activates a singleton once', async () => {
    const { container } = await started([Shelf]);
    container.onActivation('shelf', (_, shelf) => ({ shelf }));

    expect(container.get('shelf')).toBe(container.get('shelf'));
  });

  it('neither loses a bean nor ends one early', async () => {
    const calls: string[] = [];
    const context = await started([bean(Shelf, { lazy: true, destroy: () => calls.push('destroy') })]);
    context.container.snapshot();
    context.getBean(Shelf);
    context.container.restore();
    context.container.unbindAll();
    calls.push('close');

    await context.close();

    expect(calls).toEqual(['close', 'destroy']);
  });

  // Jest fails a test during which a rejection goes unhandled.
  it('leaves no rejection unhandled when get cannot wait', async () => {
    const factory = () => Promise.reject(new Error('No.'));
    const { container } = await started([bean('late', { factory, lazy: true })]);

    expect(() => container.get('late')).toThrow('asynchronous');
    await tick();
  });

  it('shows each way of one call to the constraints, and keeps the Request scope for all of it', async () => {
    const { container } = await using(({ bind }) => {
      bind('unit')
        .toDynamicValue(() => ({}))
        .inRequestScope();
      bind('rows').toResolvedValue((db, unit) => ({ db, unit }), ['db', 'unit']);
      bind('db').toConstantValue('replica').whenAnyAncestorIs('report');
      bind('db').toConstantValue('primary').whenNoAncestorIs('report');
    });
    container.bind('middle').toResolvedValue(Object, ['rows']);
    container.bind('report').toResolvedValue(Object, ['middle']);
    container.bind('both').toResolvedValue(Array.of, ['report', 'middle']);

    const all = [...container.get<Rows[]>('both'), container.get<Rows>('middle'), container.get<Rows>('report')];
    expect(all.map(({ db }) => db)).toEqual(['replica', 'primary', 'primary', 'replica']);
    expect(all.map(({ unit }) => unit === all[0]?.unit)).toEqual([true, true, false, false]);
  });

  it('shows its name to the constraints further down', async () => {
    const { container } = await using(({ bind }) => {
      bind('rows').toResolvedValue(String, ['db']);
      bind('db').toConstantValue('replica').whenParentNamed('read');
      bind('db').toConstantValue('primary').whenNoParentNamed('read');
    });

    const names = ['read', undefined, 'read', undefined];
    expect(names.map((name) => container.get('rows', { name }))).toEqual(['replica', 'primary', 'replica', 'primary']);
  });
});

describe('constraints on ancestors', () => {
  const broken: Load = ({ bind }) => {
    bind('top').toResolvedValue(String, ['middle']);
    bind('middle').toResolvedValue(String, ['leaf']);
    bind('leaf').toConstantValue('found').whenAnyAncestorIs('other');
  };

  it('that fail are reported together with the other problems', async () => {
    const report = await reportOf([bean('desk', { factory: Object, inject: [Date] })], { modules: [moduleOf(broken)] });

    expect(report).toMatch(/2 problems.*No bean of type Date.*cannot plan "top".*"leaf", by way of "top" -> "middle"/s);
  });

  it('that close a cycle are reported', async () => {
    @injectable()
    class Wrapper {
      constructor(
        @inject('step') readonly left: unknown,
        @inject('step') readonly right: unknown,
      ) {}
    }
    const module = moduleOf(({ bind }) => {
      bind('top').toResolvedValue(String, ['middle']);
      bind('middle').to(Wrapper);
      bind('step').to(Wrapper).whenAnyAncestorIs('top');
    });

    expect(await reportOf([], { modules: [module] })).toContain('Circular dependency');
  });
});

it("tries a module's failed async singleton again", async () => {
  let attempts = 0;
  const module = moduleOf(({ bind }) => {
    bind('db')
      .toDynamicValue(async () => (++attempts === 1 ? Promise.reject(new Error('Not yet.')) : 'open'))
      .inSingletonScope();
  });
  const context = new ApplicationContext({ modules: [module] });
  await context.validate({ postProcessBeanFactory: (registry) => registry.update('db', { lazy: true }) });
  await context.refresh();

  await expect(context.getBeanAsync('db')).rejects.toThrow('Not yet.');
  expect(await context.container.getAsync('db')).toBe('open');
});
