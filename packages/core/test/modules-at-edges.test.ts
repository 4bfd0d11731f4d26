import { describe, expect, it } from '@jest/globals';
import { bean, BeanFactoryPostProcessor, BeanScope, named as byName, Scope, type ScopedBean } from '@mvc/core';
import {
  Container,
  type ContainerModuleLoadOptions,
  inject,
  injectable,
  multiInject,
  named,
  optional,
  preDestroy,
  tagged,
} from 'inversify';
import { reportOf, started, tick } from './contexts.js';
import { type Load, moduleOf, using } from './module-contexts.js';

function containerOf(load: Load, parent?: Container) {
  const container = new Container({ parent });
  container.load(moduleOf(load));
  return container;
}

describe('as in inversify alone', () => {
  it('@named does not mean a bean of that name when the string is bound', async () => {
    @injectable()
    class User {
      constructor(
        @multiInject('plugin') @named('http') readonly plugins: string[],
        @inject('db') @named('http') readonly db: string,
        @inject('plugin') @named('db') @optional() readonly none: string,
      ) {}
    }
    const load: Load = ({ bind }) => {
      bind('plugin').toConstantValue('a plugin').whenNamed('http');
      bind('db').toConstantValue('the db');
      bind('http').toConstantValue('a client');
      bind(User).toSelf();
    };
    const expected = containerOf(load).get(User);

    expect((await using(load)).getBean(User)).toEqual(expected);
    const listed = await started([User, bean('http', { value: 'a bean' })], { parentContainer: containerOf(load) });
    expect(listed.getBean(User)).toEqual(expected);
  });

  it("a constraint sees its parent's name and tags, and no tag of ours", async () => {
    @injectable()
    class Rows {
      constructor(@inject('db') readonly db: string) {}
    }
    @injectable()
    class Report {
      constructor(
        @inject(Rows) @named('read') readonly read: Rows,
        @inject(Rows) @tagged('slow', true) readonly slow: Rows,
        @inject(Rows) readonly plain: Rows,
      ) {}
    }
    const load: Load = ({ bind }) => {
      bind('db').toConstantValue('replica').whenParentNamed('read');
      bind('db').toConstantValue('archive').whenParentTagged('slow', true);
      bind('db')
        .toConstantValue('primary')
        .whenParent(({ name, tags }) => name === undefined && tags.size === 0);
      bind(Rows).toSelf().inSingletonScope().whenNamed('read');
      bind(Rows).toSelf().whenTagged('slow', true);
      bind(Rows).toSelf().whenDefault();
    };
    const withReport: Load = (options) => [load(options), options.bind(Report).toSelf()];
    const expected = containerOf(withReport).get(Report);

    expect(expected).toEqual({ read: { db: 'replica' }, slow: { db: 'archive' }, plain: { db: 'primary' } });
    expect([(await using(withReport)).getBean(Report), (await using(load, [Report])).getBean(Report)]).toEqual([
      expected,
      expected,
    ]);
  });

  it('a constraint may take a grandparent for granted', async () => {
    const context = await using(({ bind }) => {
      bind('top').toResolvedValue(String, ['middle']);
      bind('middle').toResolvedValue(String, ['leaf']);
      bind('leaf')
        .toConstantValue('found')
        .when((request) => request.getAncestor()!.getAncestor()!.serviceIdentifier === 'top');
    });

    expect(context.getBean('top')).toBe('found');
  });

  it("an alias of a parent's binding passes the name on", async () => {
    const parent = await using(({ bind }) => {
      bind('db').toConstantValue('replica').whenNamed('read');
      bind('db').toConstantValue('primary').whenDefault();
    });
    const child = await using(
      ({ bind }) => {
        bind('store').toService('db');
        bind('both').toResolvedValue(Array.of, [{ serviceIdentifier: 'store', name: 'read' }, 'store']);
      },
      [],
      { parent },
    );

    expect(child.getBean('both')).toEqual(['replica', 'primary']);
  });

  it("a destroy callback still finds its own context's bindings", async () => {
    const seen: unknown[] = [];
    @injectable()
    class Outbox {
      constructor(@inject('findDb') readonly findDb: () => unknown) {}

      @preDestroy() flush() {
        seen.push(this.findDb());
      }
    }
    const parent = await using(({ bind }) => bind('db').toConstantValue('root'));
    const child = await using(
      ({ bind }) => {
        bind(Outbox).toSelf().inSingletonScope();
        bind<() => unknown>('findDb').toFactory((context) => () => context.get('db'));
        bind('db').toConstantValue('child');
      },
      [],
      { parent },
    );

    await child.close();

    expect([seen, child.container.get('db')]).toEqual([['child'], 'root']);
  });

  it("a parent container's constraint sees who asks", async () => {
    @injectable()
    class Pay {
      constructor(@inject('db') readonly db: string) {}
    }
    const parentContainer = containerOf(({ bind }) => {
      bind('db').toConstantValue('for Pay').whenParentIs(Pay);
      bind('db').toConstantValue('for the rest').whenNoParentIs(Pay);
    });

    expect((await started([Pay], { parentContainer })).getBean(Pay).db).toBe('for Pay');
  });
});

it("gives a factory's look-up the instance of a bound class's scope", async () => {
  class Once extends BeanScope {
    #instance: unknown;

    get(scoped: ScopedBean) {
      return (this.#instance ??= scoped.create().instance);
    }
  }
  @Scope('once')
  class Visit {}
  const context = await using(
    ({ bind }) => [bind(Visit).toSelf(), bind('found').toDynamicValue((resolution) => resolution.get(Visit))],
    [],
    { scopes: { once: new Once() } },
  );

  expect(new Set([context.getBean(Visit), context.getBean('found'), context.container.get(Visit)]).size).toBe(1);
});

it('shows every binding, once and in order, to a dynamic value that a factory post-processor needs', async () => {
  class Editor extends BeanFactoryPostProcessor {
    postProcessBeanFactory() {}
  }
  const context = await using(
    ({ bind }) => {
      bind('plugin').toDynamicValue(() => 'one');
      bind('plugin').toConstantValue('two');
      bind('plugins')
        .toDynamicValue((resolution) => resolution.getAll('plugin'))
        .inSingletonScope();
    },
    [bean(Editor, { factory: () => new Editor(), inject: [byName('plugins')] })],
  );

  expect([context.getBean('plugins'), context.container.getAll('plugin')]).toEqual([
    ['one', 'two'],
    ['one', 'two'],
  ]);
});

it('lists an instance once when a dynamic value stands for it', async () => {
  abstract class Handler {}
  class Mine extends Handler {}
  const context = await using(({ bind }) => {
    bind(Handler).toDynamicValue((resolution) => resolution.get(Mine));
    bind(Mine).toSelf().inSingletonScope();
  });

  expect(context.getOrderedBeans(Handler)).toHaveLength(1);
});

it("lets no bean into a parent container's service, whoever asks first", async () => {
  const parentContainer = containerOf(({ bind }) => {
    bind('db').toConstantValue('its own');
    bind('pay').toResolvedValue(String, ['db']).inSingletonScope();
  });
  const asking: Load = ({ bind }) =>
    bind('asker')
      .toDynamicValue((resolution) => resolution.get('pay'))
      .inSingletonScope();

  await using(asking, [bean('db', { value: 'a bean' })], { parentContainer });

  expect(parentContainer.get('pay')).toBe('its own');
});

it('refuses a binding that comes after its module has loaded', async () => {
  let late: ContainerModuleLoadOptions | undefined;
  await using((options) => (late = options));

  expect(() => late?.bind('late')).toThrow('has been loaded');
});

// Jest fails a test during which a rejection goes unhandled.
describe('a rejection is never left unhandled', () => {
  it('from a constant that fails before its turn', async () => {
    const module = moduleOf(({ bind }) => {
      bind('slow').toDynamicValue(tick).inSingletonScope();
      bind('db').toConstantValue(Promise.reject(new Error('No route.')));
    });

    expect(await reportOf([], { modules: [module] })).toContain(
      '"db" of context "root" could not be created: No route.',
    );
  });

  it("from a parent container's service that getBean cannot wait for", async () => {
    abstract class Db {}
    const parentContainer = containerOf(({ bind }) => {
      bind(Db).toDynamicValue(() => Promise.reject(new Error('No route.')));
      bind('broken').toDynamicValue(() => {
        throw new Error('No key.');
      });
    });
    const context = await started([], { parentContainer });

    expect(() => context.getBean(Db)).toThrow('starts asynchronously');
    expect(() => context.getOrderedBeans(Db)).toThrow('starts asynchronously');
    expect(() => context.getBean('broken')).toThrow('No key.');
    await tick();
  });
});
