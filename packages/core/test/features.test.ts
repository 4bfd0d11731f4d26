import { describe, expect, it } from '@jest/globals';
import {
  all,
  ApplicationContext,
  Bean,
  bean,
  BeanFactoryPostProcessor,
  Component,
  Configuration,
  DataSize,
  Duration,
  EventListener,
  FactoryBean,
  feature,
  Import,
  Logger,
  MethodInterceptor,
  named,
  onMissingBean,
  onProperty,
  property,
  requireKnownOptions,
  settingsBean,
  SmartLifecycle,
  token,
} from '@mvc/core';
import fc from 'fast-check';
import { ContainerModule } from 'inversify';
import { oneProblem, RecordingLogger, reportOf, started } from './contexts.js';

class Pool {
  constructor(readonly owner = 'nobody') {}
}
const pool = (owner: string, options = {}) => bean(Pool, { factory: () => new Pool(owner), ...options });
/** A bean that is the list of what it injects. */
const user = (name: string, ...inject) => bean(name, { inject, factory: (...given) => given });
const namesIn = (context: ApplicationContext) => context.describe().beans.map(({ name }) => name);
const classNamed = (name: string) => ({ [name]: class {} })[name];

describe('an internal bean', () => {
  const library = (name: string) => feature(name, { beans: [user(`${name}User`, Pool)], internal: [pool(name)] });

  it('goes to its own feature, and leaves the app and other features their own', async () => {
    await using context = await started([library('a'), pool('app'), user('appUser', Pool, all(Pool)), library('b')]);

    expect(['aUser', 'bUser', 'appUser'].map((name) => context.getBean(name))).toEqual([
      [{ owner: 'a' }],
      [{ owner: 'b' }],
      [{ owner: 'app' }, [{ owner: 'app' }]],
    ]);
    expect([context.getBean(Pool), context.container.get(Pool), ...context.getOrderedBeans(Pool)]).toEqual(
      Array(3).fill({ owner: 'app' }),
    );
    expect([...context.getBeansOfType(Pool, { internal: true }).keys()]).toEqual(['a:pool', 'pool', 'b:pool']);
  });

  it.each([
    ['its type', Pool, 'No bean of type Pool.', 'has this type'],
    ['its name', named('pool'), 'No bean named "pool".', 'is declared'],
    ['its full name', named('a:pool'), 'No bean named "a:pool".', 'is declared'],
  ])('is refused to the app by %s, with the reason', async (_how, wanted, message, verb) => {
    expect(await reportOf([library('a'), user('mine', wanted)])).toBe(
      oneProblem(
        `MVC_NO_SUCH_BEAN  ${message}`,
        'Needed by  mine(parameter 1)',
        'Searched   root',
        `Fix        "a:pool" of the feature "a" ${verb}, but it is internal: only that feature's beans can inject it. Declare a bean of your own, or do without it.`,
      ),
    );
  });

  it('is not seen by the conditions of the app, but by those of its feature', async () => {
    const fallback = (name: string) => bean(name, { value: 1, conditions: [onMissingBean(Pool)] });
    await using context = await started([
      feature('a', { beans: [fallback('its')], internal: [pool('a')] }),
      fallback('mine'),
    ]);

    expect(namesIn(context)).toEqual(['a:pool', 'mine']);
  });

  it('is found by name, by dependsOn and as the maker of beans inside its feature', async () => {
    class Maker extends FactoryBean<string> {
      getObject = () => 'made';
    }
    @Configuration()
    class Parts {
      @Bean(Pool)
      main() {
        return new Pool('method');
      }
    }
    const reader = bean('reader', {
      dependsOn: ['parts'],
      inject: [named('main'), named('text')],
      factory: (...given) => given,
    });
    const beans = [feature('a', { beans: [reader], internal: [Parts, bean('text', { class: Maker })] })];
    await using context = await started([...beans, bean('main', { value: 'mine' }), bean('text', { value: 'mine' })]);

    expect(context.getBean('reader')).toEqual([{ owner: 'method' }, 'made']);
  });

  it('is started, intercepted, heard and destroyed', async () => {
    const calls: string[] = [];
    class Ping {}
    class Worker extends SmartLifecycle {
      running = false;
      start() {
        this.running = true;
      }
      stop() {
        this.running = false;
      }
      isRunning = () => this.running;
      @EventListener(Ping)
      hear() {}
      destroy() {}
    }
    class Spy extends MethodInterceptor {
      supports = (method) => method.beanType === Worker;
      invoke(invocation) {
        calls.push(invocation.method.name);
        return invocation.proceed();
      }
    }
    const context = await started([Spy, feature('a', { internal: [Worker] })]);
    await context.publishEvent(new Ping());
    await context.close();

    expect(calls).toEqual(['start', 'hear', 'stop', 'destroy']);
  });

  it('intercepts only its own feature', async () => {
    class Shout extends MethodInterceptor {
      supports = () => true;
      invoke = (invocation) => invocation.proceed().toUpperCase();
    }
    class Mine {
      say() {
        return 'hi';
      }
    }
    class Its extends Mine {}
    await using context = await started([
      bean(Mine, { name: 'mine' }),
      feature('a', { beans: [Its], internal: [Shout] }),
    ]);

    expect(['mine', 'its'].map((name) => context.getBean(name).say())).toEqual(['hi', 'HI']);
  });

  it("takes the place of the context's logger for its feature alone", async () => {
    const logger = new RecordingLogger();
    await using context = await started([
      feature('a', { beans: [user('its', Logger)], internal: [bean(Logger, { value: logger })] }),
      user('mine', Logger),
    ]);

    expect(context.getBean('its')[0]).toBe(logger);
    expect(context.getBean('mine')[0]).toBe(context.logger);
  });

  it("is seen by what the feature's post-processor registers", async () => {
    class Adder extends BeanFactoryPostProcessor {
      postProcessBeanFactory = (registry) => registry.register(user('added', Pool));
    }
    await using context = await started([feature('a', { internal: [Adder, pool('a')] })]);

    expect(context.getBean('added')).toEqual([{ owner: 'a' }]);
  });
});

describe("a bean of the app and a feature's", () => {
  const library = feature('db', { beans: [pool('db'), user('reader', Pool, named('pool'))] });

  it.each([
    ['the same type key', pool('app', { name: 'mine' })],
    ['a given name', bean('pool', { value: new Pool('app') })],
    ['an alias', bean('mine', { value: new Pool('app'), aliases: ['pool'] })],
    ['a condition that is asked late', pool('app', { conditions: [onMissingBean('other')] })],
  ])('replaces it by %s, in either order', async (_how, mine) => {
    for (const beans of [
      [library, mine],
      [mine, library],
    ]) {
      await using context = await started(beans);

      expect(context.getBean('reader')).toEqual([{ owner: 'app' }, { owner: 'app' }]);
      expect(context.describe().skipped).toEqual([
        {
          name: 'pool',
          feature: 'db',
          replacedBy: expect.stringMatching(/^(mine|pool)$/),
          reason: expect.stringMatching(/^it is replaced by the app's bean "(mine|pool)"$/),
        },
      ]);
    }
  });

  it('replaces it from a module, and from an ancestor', async () => {
    const modules = [new ContainerModule(({ bind }) => void bind(Pool).toConstantValue(new Pool('app')))];
    await using withModule = await started([library], { modules });
    await using parent = await started([pool('app', { name: 'mine' })]);
    await using child = await started([library], { parent });

    for (const context of [withModule, child]) {
      expect(context.getBean('reader')).toEqual([{ owner: 'app' }, { owner: 'app' }]);
    }
  });

  it('never replaces an internal one, and does not when it is switched off', async () => {
    await using context = await started([
      feature('a', { beans: [user('its', Pool)], internal: [pool('a')] }),
      library,
      pool('app', { profile: 'prod' }),
    ]);

    expect([context.getBean('its')[0], context.getBean('reader')[0]]).toEqual([{ owner: 'a' }, { owner: 'db' }]);
  });

  it('takes the @Bean methods away with their class', async () => {
    @Configuration()
    class Parts {
      @Bean(Pool)
      early() {
        return new Pool();
      }
      @Bean(Pool, { conditions: [onMissingBean('other')] })
      late() {
        return new Pool();
      }
    }
    const [its, mine] = [feature('a', { beans: [Parts] }), bean(Parts, { value: {} })];
    for (const beans of [
      [its, mine],
      [mine, its],
    ]) {
      await using context = await started(beans);
      expect(namesIn(context)).toEqual(['parts']);
    }
  });

  it('keeps both when only their classes are called the same, also across contexts', async () => {
    const [Its, Mine] = [classNamed('Settings'), classNamed('Settings')];
    await using parent = await started([feature('a', { beans: [Its] })]);
    await using child = await started([Mine, user('both', Its, Mine)], { parent });

    expect(child.getBean('both')).toEqual([expect.any(Its), expect.any(Mine)]);
  });

  it('gives the same beans for every order of listing', async () => {
    const [A, B, Mine] = [classNamed('Settings'), classNamed('Settings'), classNamed('Settings')];
    const shared = feature('shared', { beans: [pool('shared')] });
    const sources = [
      feature('a', { beans: [A, shared, user('ofA', named('settings'), Pool)] }),
      feature('b', { beans: [shared, user('ofB', named('settings'), named('pool'))], internal: [B] }),
      Mine,
      pool('app', { name: 'mine' }),
      user('ofApp', named('settings')),
    ];
    const orders = fc.shuffledSubarray(sources, { minLength: sources.length });
    const holds = fc.asyncProperty(orders, async (beans) => {
      await using context = await started(beans);
      expect(['ofA', 'ofB', 'ofApp'].map((name) => context.getBean(name))).toEqual([
        [expect.any(A), { owner: 'app' }],
        [expect.any(B), { owner: 'app' }],
        [expect.any(Mine)],
      ]);
    });
    await fc.assert(holds, { seed: 1, numRuns: 60 });
  });

  it('says how to replace it when a subclass is merely listed', async () => {
    class MyPool extends Pool {}

    expect(await reportOf([library, MyPool])).toBe(
      oneProblem(
        'MVC_NO_UNIQUE_BEAN  2 beans have type Pool, where one is wanted.',
        'Needed by  reader(parameter 1)',
        'Feature    db',
        'Found      "pool" in root (of the feature "db"), "myPool" in root',
        'Fix        Make exactly one of them primary, or ask for one by name. To replace the feature\'s, list bean(Pool, { class }) in "root".',
      ),
    );
  });
});

describe('features inside features', () => {
  const Url = token<string>('Url');
  const database = (url: string) =>
    feature('db', { beans: [bean(Pool, { inject: [Url] })], internal: [bean(Url, { value: url })] });

  it('registers one that two others and a child hold once', async () => {
    await using parent = await started(['a', 'b'].map((name) => feature(name, { beans: [database('x')] })));
    await using child = await started([database('x')], { parent });

    expect([namesIn(parent), namesIn(child)]).toEqual([['pool', 'db:url'], []]);
  });

  it('refuses two different ones with one name', async () => {
    expect(await reportOf([database('x'), feature('a', { beans: [database('y')] })])).toBe(
      oneProblem(
        'MVC_DUPLICATE_BEAN  Two different features are named "db".',
        'First      in the context "root"',
        'Second     inside the feature "a"',
        'Fix        List it once, or rename one. Two calls make the same feature only if they give it the same classes, functions and values.',
      ),
    );
  });

  it('keeps an internal one as a copy of its holder', async () => {
    await using context = await started([
      feature('a', { beans: [user('its', Pool)], internal: [database('own')] }),
      database('shared'),
    ]);

    expect([context.getBean('its')[0], context.getBean(Pool)]).toEqual([{ owner: 'own' }, { owner: 'shared' }]);
  });

  it("does not show an inner one's internal beans to its holder", async () => {
    const report = await reportOf([feature('a', { beans: [database('x'), user('its', Url)] })]);

    expect(report).toContain('"db:url" of the feature "db" has this type, but it is internal');
  });

  it('ends a feature that holds itself without end', async () => {
    @Component()
    class Again {}
    Import(feature('loop', { internal: [Again] }))(Again);

    expect(await reportOf([Again])).toContain('more than 16 deep');
  });
});

it('says why the beans of a feature are switched off', async () => {
  const off = feature('db', { beans: [pool('db')], conditions: [onProperty('db.enabled')] });

  expect(await reportOf([off, user('mine', Pool)])).toContain(
    '"pool" of the feature "db" has this type, but the feature "db" is switched off: it exists only when the property db.enabled is set and not false.',
  );
});

it('reports a function that is listed without being called', async () => {
  function audit() {
    return feature('audit', {});
  }

  expect(await reportOf([audit], { strict: '0.3' })).toContain('Call it: audit().');
  expect(await reportOf([() => audit()])).toContain('A function is listed as a bean.');
});

it.each([
  ['a:b', {}, 'A feature needs a name'],
  ['a', { intrenal: [] }, 'Did you mean internal?'],
  ['a', { beans: Pool }, 'must be a list'],
])('refuses the feature %s with %j', (name, options, message) => {
  expect(() => feature(name, options)).toThrow(message);
});

it('reads times and sizes, and checks options', async () => {
  const properties = { wait: '1.5m', most: '2kb', odd: '2 parsecs' };
  await using context = await started([user('read', property('wait', Duration), property('most', DataSize))], {
    properties,
  });

  expect(context.getBean('read')).toEqual([90_000, 2048]);
  expect(await reportOf([user('read', property('odd', DataSize))], { properties })).toContain('a size such as 512kb');
  expect(() => requireKnownOptions('audit', 'api', ['servlet'])).toThrow('audit takes an object of options.');
});

it('replaces every bean of a given name, also one that has had to give that name up', async () => {
  const features = ['a', 'b'].map((name) => feature(name, { beans: [classNamed('Audit')] }));
  await using context = await started([...features, bean('audit', { value: 1 })]);

  expect(namesIn(context)).toEqual(['audit']);
});

it('takes two calls with the same standard conditions for one feature', async () => {
  const made = (key) =>
    feature('a', {
      beans: [bean(Pool, { conditions: [onMissingBean('x')] })],
      conditions: [onProperty(key, { matchIfMissing: true })],
    });
  await using context = await started([made('on'), made('on')]);

  expect(namesIn(context)).toEqual(['pool']);
  expect(await reportOf([made('on'), made('other')])).toContain('Two different features');
});

it('calls each @Bean method on its own class, when a feature has two of one name', async () => {
  const config = (owner: string) => {
    class Config {
      owner = owner;
      @Bean({ type: Pool, name: owner })
      make() {
        return new Pool(this.owner);
      }
    }
    return Config;
  };
  await using context = await started([feature('a', { beans: [config('offered')], internal: [config('kept')] })]);

  expect(['offered', 'a:kept'].map((name) => context.getBean(name).owner)).toEqual(['offered', 'kept']);
});

it('reads settings from properties before defaults, and warns of one that is misspelled', async () => {
  const Settings = token('Settings');
  const types = { wait: Duration, most: DataSize, unset: String };
  const audit = feature('audit', {
    beans: [settingsBean(Settings, { prefix: 'audit', types, defaults: { wait: 1, most: 2 } })],
  });
  await using context = await started([audit], {
    strict: '0.3',
    properties: { 'audit.wait': '1s', 'audit.colour': 'red' },
  });

  expect(context.getBean(Settings)).toStrictEqual({ wait: 1000, most: 2 });
  expect(await reportOf([audit], { strict: '0.3', properties: { 'audit.wai': '1s' } })).toContain(
    'Did you mean audit.wait?',
  );
});
