import { describe, expect, it } from '@jest/globals';
import {
  all,
  type ApplicationContext,
  bean,
  type BeanDefinitionRegistry,
  BeanFactoryPostProcessor,
  type BeanSource,
  Component,
  EventListener,
  MessageSource,
  named as byName,
  onMissingBean,
  token,
  Value,
} from '@mvc/core';
import fc from 'fast-check';
import {
  Container,
  inject,
  injectable,
  multiInject,
  named,
  optional,
  postConstruct,
  preDestroy,
  tagged,
} from 'inversify';
import { oneProblem, RecordingLogger, reportOf, started, tick } from './contexts.js';
import { type Load, moduleOf, using } from './module-contexts.js';

const failing = (load: Load, beans: BeanSource[] = []) => reportOf(beans, { modules: [moduleOf(load)] });

abstract class Weapon {}
class Sword extends Weapon {}
class Bow extends Weapon {}
const kinds = (values: unknown) => [values].flat().map((value) => (value as object).constructor.name);

@injectable()
class Knight {
  constructor(@inject(Weapon) readonly weapon: Weapon) {}
}

describe("a module's bindings", () => {
  it('inject beans, with primary, order, properties and the context', async () => {
    @injectable()
    class Armoury {
      @multiInject(Weapon) all!: Weapon[];
      context?: ApplicationContext;

      constructor(
        readonly knight: Knight,
        @inject('bow') readonly bow: Weapon,
        @Value('size') readonly size: number,
      ) {}

      setApplicationContext(context: ApplicationContext) {
        this.context = context;
      }
    }
    const context = await using(
      ({ bind }) => [bind(Armoury).toSelf(), bind(Knight).toSelf()],
      [bean(Sword, { primary: true }), bean(Bow, { order: 1 })],
      { properties: { size: 4 } },
    );

    const armoury = context.getBean(Armoury);
    expect(kinds([armoury.knight.weapon, armoury.bow, ...armoury.all])).toEqual(['Sword', 'Bow', 'Bow', 'Sword']);
    expect([armoury.size, armoury.context === context]).toEqual([4, true]);
  });

  it('are injected into beans, and found by type, by string and by conditions', async () => {
    const Limit = token<number>('Limit');
    const context = await using(
      ({ bind }) => {
        bind(Sword).toSelf().inSingletonScope();
        bind(Limit).toConstantValue(3);
        bind('motto').toResolvedValue((limit: number) => `${limit} at most`, [Limit]);
        bind<() => Weapon>('forge').toFactory((resolution) => () => resolution.get(Sword));
      },
      [
        bean('holder', { factory: (...values) => values, inject: [Weapon, all(Weapon), Limit, byName('motto')] }),
        bean(Limit, { value: 9, conditions: [onMissingBean(Limit)] }),
      ],
    );

    const sword = context.container.get(Sword);
    expect(context.getBean('holder')).toEqual([sword, [sword], 3, '3 at most']);
    expect(context.getBean<() => Weapon>('forge')()).toBe(sword);
    expect([...context.getBeansOfType(Weapon).keys()]).toEqual(['sword#1']);
    expect(context.describe().beans.find(({ name }) => name === 'motto')).toMatchObject({
      scope: 'prototype',
      dependencies: [{ name: 'limit#1' }],
    });
  });

  it("take the scope of the class's @injectable, unless they name one", async () => {
    @injectable('Singleton')
    class Forge {}
    const context = await using(({ bind }) => [bind('one').to(Forge), bind('many').to(Forge).inTransientScope()]);

    expect(['one', 'many'].map((name) => context.getBean(name) === context.getBean(name))).toEqual([true, false]);
  });

  it('are one more candidate beside a bean of the type', async () => {
    const load: Load = ({ bind }) => bind(Weapon).to(Bow);

    expect(await failing(load, [Sword, Knight])).toContain('Found      "sword" in root, "bow#1" in root');
    expect((await using(load, [bean(Sword, { primary: true }), Knight])).getBean(Knight).weapon).toBeInstanceOf(Sword);
  });

  it('wait for async values, which getBean then has at once', async () => {
    const context = await using(({ bind }) => {
      bind(Knight).toSelf();
      bind(Weapon)
        .toDynamicValue(() => tick().then(() => new Bow()))
        .inSingletonScope();
      bind('ticket').toDynamicValue(async () => 7);
      bind('promised').toConstantValue(Promise.resolve('kept'));
    });

    expect([context.getBean(Knight).weapon, context.getBean('promised')]).toEqual([expect.any(Bow), 'kept']);
    expect(() => context.getBean('ticket')).toThrow('starts asynchronously');
    expect(await context.getBeanAsync('ticket')).toBe(7);
  });

  it('are resolved in the context that owns them, whoever asks first', async () => {
    const parent = await using(({ bind }) => {
      bind(Knight).toSelf();
      bind(Weapon).to(Sword);
      bind('alias').toService(Weapon);
      bind('dynamic').toDynamicValue((resolution) => resolution.get(Weapon));
    });

    for (const child of [
      await using(({ bind }) => bind(Weapon).to(Bow), [], { parent }),
      await started([Bow], { parent }),
    ]) {
      for (const get of [(key: never) => child.getBean(key), (key: never) => child.container.get(key)]) {
        const found = [(get(Knight as never) as Knight).weapon, get('alias' as never), get('dynamic' as never)];
        expect(kinds([...found, get(Weapon as never)])).toEqual(['Sword', 'Sword', 'Sword', 'Bow']);
      }
    }
  });

  it("hide a parent's binding for one injection, and join it in lists", async () => {
    const parent = await using(({ bind }) => bind(Weapon).toConstantValue(new Sword()));
    const child = await using(({ bind }) => bind(Weapon).toConstantValue(new Bow()), [Knight], { parent });

    expect(kinds([child.getBean(Knight).weapon, ...child.getOrderedBeans(Weapon)])).toEqual(['Bow', 'Bow', 'Sword']);
  });

  it('count once when they have an alias', async () => {
    class Club {}
    const logger = new RecordingLogger();
    const context = await using(
      ({ bind }) => {
        for (const type of [Sword, Club]) bind<object>(type).toSelf().inSingletonScope();
        for (const type of [Sword, Club, Bow]) bind(Weapon).toService(type);
      },
      [Bow],
      { logger },
    );

    expect(kinds(context.getOrderedBeans(Weapon))).toEqual(['Bow', 'Sword', 'Club']);
    expect(logger.lines).toEqual([]);
  });

  it('may be listeners, post-processors and the message source', async () => {
    const heard: unknown[] = [];
    @Component('desk')
    class Desk {
      @EventListener(Date) hear(date: Date) {
        heard.push(date);
      }
    }
    @injectable()
    class Adding extends BeanFactoryPostProcessor {
      constructor(@inject('extra') readonly extra: BeanSource) {
        super();
      }
      postProcessBeanFactory(registry: BeanDefinitionRegistry) {
        registry.register(this.extra);
      }
    }
    class Shouting extends MessageSource {
      findMessage = (code: string) => code.toUpperCase();
    }
    const context = await using(({ bind }) => {
      bind(Desk).toSelf().inSingletonScope();
      bind(Adding).toSelf();
      bind('extra').toDynamicValue(() => Bow);
      bind(MessageSource).to(Shouting);
    });

    await context.publishEvent(new Date(0));

    expect([heard, context.getMessage('hi'), context.getBean('desk')]).toEqual([[new Date(0)], 'HI', expect.any(Desk)]);
    expect(context.containsBean('bow')).toBe(true);
  });

  it('may be replaced by a later module, which can ask what is bound', async () => {
    const first = moduleOf(({ bind }) => bind(Weapon).to(Sword));
    const second = moduleOf(({ isBound, rebind, bind }) => {
      rebind(Weapon).to(Bow);
      bind('seen').toConstantValue([isBound(Weapon), isBound(Knight), isBound('other')]);
    });
    const context = await started([Knight], { modules: [first, second, first] });

    expect([kinds(context.getOrderedBeans(Weapon)), context.getBean('seen')]).toEqual([['Bow'], [true, true, false]]);
  });

  it('make a chain of 2,000 singletons', async () => {
    const context = await using(({ bind }) => {
      for (let index = 2000; index > 0; index--) {
        bind(`n${index}`)
          .toResolvedValue((below: number) => below + 1, [`n${index - 1}`])
          .inSingletonScope();
      }
      bind('n0').toConstantValue(0);
    });

    expect([context.getBean('n2000'), context.container.get('n2000')]).toEqual([2000, 2000]);
  });
});

describe('constraints', () => {
  it('choose by name, by tag and by parent, for modules and for listed classes', async () => {
    @injectable()
    class Squad {
      constructor(
        @inject(Weapon) readonly plain: string,
        @inject(Weapon) @named('far') readonly far: string,
        @inject(Weapon) @tagged('weight', 9) readonly heavy: string,
        @multiInject('cry') @named('war') readonly cries: string[],
        @inject('cry') @named('peace') @optional() readonly none: string,
      ) {}
    }
    const load: Load = ({ bind }) => {
      bind<unknown>(Weapon).toConstantValue('plain').whenDefault();
      bind<unknown>(Weapon).toConstantValue('far').whenNamed('far');
      bind<unknown>(Weapon).toConstantValue('heavy').whenTagged('weight', 9);
      bind<unknown>(Weapon).toConstantValue('lance').whenParentIs(Knight);
      for (const cry of ['a', 'b']) bind('cry').toConstantValue(cry).whenNamed('war');
    };
    const bound = await using((options) => [
      load(options),
      options.bind(Squad).toSelf(),
      options.bind(Knight).toSelf(),
    ]);

    for (const context of [bound, await using(load, [Squad, Knight])]) {
      expect({ ...context.getBean(Squad) }).toEqual({ plain: 'plain', far: 'far', heavy: 'heavy', cries: ['a', 'b'] });
      expect([context.getBean(Knight).weapon, context.getOrderedBeans(Weapon)]).toEqual(['lance', ['plain']]);
    }
  });

  const armies: Load = ({ bind }) => {
    for (const army of ['north', 'south']) {
      bind(army)
        .toResolvedValue((knight: Knight) => knight.weapon, [Knight])
        .inSingletonScope();
    }
    bind(Knight).toSelf();
    bind(Weapon).to(Sword).whenAnyAncestorIs('north');
  };

  it('choose by any ancestor', async () => {
    const context = await using((options) => [
      armies(options),
      options.bind(Weapon).to(Bow).whenAnyAncestorIs('south'),
    ]);

    expect(kinds([context.getBean('north'), context.getBean('south')])).toEqual(['Sword', 'Bow']);
    expect(() => context.getBean(Knight)).toThrow('No bindings found');
  });

  it('fail the start when no ancestor fits', async () => {
    expect(await failing(armies)).toMatch(/1 problem.*MVC_INVERSIFY {2}inversify cannot plan "south".*Weapon/s);
  });
});

it('builds the same graph as inversify alone, for any scopes and names', async () => {
  const node = fc.record({
    scope: fc.constantFrom('inTransientScope', 'inRequestScope', 'inSingletonScope' as const),
    isNamed: fc.boolean(),
    isAsync: fc.boolean(),
    needs: fc.array(fc.nat(), { maxLength: 3 }),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(node, { minLength: 1, maxLength: 7 }), async (nodes) => {
      const request = (index: number) => ({
        serviceIdentifier: `s${index}`,
        name: nodes[index]?.isNamed ? 'n' : undefined,
      });
      const module = moduleOf(({ bind }) => {
        nodes.forEach(({ scope, isNamed, isAsync, needs }, index) => {
          const make = (...values: unknown[]) => (isAsync ? Promise.resolve({ index, values }) : { index, values });
          const syntax = bind(`s${index}`).toResolvedValue(
            make,
            index === 0 ? [] : needs.map((need) => request(need % index)),
          );
          syntax[scope]();
          if (isNamed) syntax.whenNamed('n');
        });
        bind('top').toResolvedValue(
          (...values: unknown[]) => ({ index: -1, values }),
          nodes.map((_, index) => request(index)),
        );
      });
      const alone = new Container();
      await alone.loadAsync(module);
      // A context makes its singletons first, each by itself.
      for (const [index, { scope }] of nodes.entries()) {
        if (scope === 'inSingletonScope') await alone.getAsync(`s${index}`, request(index));
      }
      const context = await started([], { modules: [module] });

      const sharing = async (get: () => Promise<unknown>) => {
        const seen = new Map<unknown, number>();
        const walk = (value: unknown): unknown => {
          if (seen.has(value)) return seen.get(value);
          seen.set(value, seen.size);
          const { index, values } = value as { index: number; values: unknown[] };
          return [index, values.map(walk)];
        };
        return [walk(await get()), walk(await get())];
      };
      expect(await sharing(() => context.getBeanAsync('top'))).toEqual(await sharing(() => alone.getAsync('top')));
    }),
    { seed: 13, numRuns: 150 },
  );
});

describe('activation and deactivation', () => {
  function lifeOf(calls: string[]) {
    @injectable()
    class Pool {
      @postConstruct() async open() {
        calls.push('open');
      }
      @preDestroy() end() {
        calls.push('end');
      }
      destroy() {
        calls.push('destroy');
      }
    }
    const later = (name: string) => () => tick().then(() => void calls.push(name));
    return moduleOf(({ bind, onActivation, onDeactivation }) => {
      const syntax = bind<object>('pool').to(Pool).inSingletonScope();
      syntax.onActivation((_, pool) => (calls.push('activate'), pool));
      syntax.onDeactivation(later('deactivate'));
      onActivation<object>(
        'pool',
        async (_, pool) => (calls.push('activate all'), Object.assign(pool, { isWarm: true })),
      );
      onDeactivation('pool', () => void calls.push('deactivate all'));
    });
  }

  it("run in inversify's order, once", async () => {
    const [ours, theirs]: [string[], string[]] = [[], []];
    const alone = new Container();
    await alone.loadAsync(lifeOf(theirs));
    await alone.getAsync('pool');
    await alone.unbindAllAsync();

    const context = await started([], { modules: [lifeOf(ours)] });
    expect([context.getBean('pool'), context.container.get('pool')]).toEqual([{ isWarm: true }, { isWarm: true }]);
    await context.close();

    expect(ours).toEqual(theirs);
    expect(ours).toHaveLength(6);
  });

  it('go dependents first among beans and bindings, and a failure stops nothing', async () => {
    const calls: string[] = [];
    const ending = (name: string) => () => void calls.push(name);
    const logger = new RecordingLogger();
    const context = await using(
      ({ bind }) => {
        bind('top')
          .toResolvedValue(Object, ['middle'])
          .inSingletonScope()
          .onDeactivation(() => Promise.reject(new Error('No.')));
        bind('bottom').toConstantValue({}).onDeactivation(ending('bottom'));
      },
      [bean('middle', { factory: () => ({}), inject: [byName('bottom')], destroy: ending('middle') })],
      { logger },
    );

    await context.close();

    expect([calls, logger.lines]).toEqual([['middle', 'bottom'], ['Destroying the bean "top" failed']]);
  });

  it('apply once to a bean of the identifier, also in a child', async () => {
    const calls: string[] = [];
    const parent = await using(({ onActivation, onDeactivation }) => {
      onActivation(Weapon, (_, weapon) => (calls.push('activate'), weapon));
      onDeactivation(Weapon, () => void calls.push('deactivate'));
    });
    const child = await started([Sword], { parent });

    child.container.get(Weapon);
    await child.close();

    expect(calls).toEqual(['activate', 'deactivate']);
  });

  it('undo what a failed refresh has made', async () => {
    const calls: string[] = [];
    const logger = new RecordingLogger();
    const module = moduleOf(({ bind }) => {
      bind('first')
        .toConstantValue({})
        .onDeactivation(() => void calls.push('first'));
      bind('second')
        .toDynamicValue(() => Promise.reject(new Error('No route.')))
        .inSingletonScope();
    });

    expect(await reportOf([], { modules: [module], logger })).toBe(
      'The bean "second" of context "root" could not be created: No route.',
    );
    expect([calls, logger.lines]).toEqual([['first'], []]);
  });

  it("give getBean a transient's own error", async () => {
    const context = await using(({ bind }) => {
      bind(Knight).toSelf();
      bind(Weapon)
        .to(Bow)
        .onActivation(() => {
          throw new Error('No string.');
        });
    });

    expect(() => context.getBean(Knight)).toThrow(
      'The bean "bow#1" of context "root" could not be created: No string.',
    );
  });
});

describe('the report', () => {
  it("has a module's missing dependency beside a bean's", async () => {
    const report = await failing(
      ({ bind }) => bind(Knight).toSelf(),
      [bean('desk', { factory: Object, inject: [Date] })],
    );

    expect(report).toMatch(
      /2 problems.*No bean of type Date.*No bean of type Weapon.\n {3}Needed by {2}Knight\(parameter 1\)/s,
    );
  });

  it('names the bindings whose constraints refuse', async () => {
    expect(await failing(({ bind }) => bind(Weapon).to(Bow).whenNamed('far'), [Knight])).toBe(
      oneProblem(
        'MVC_NO_SUCH_BEAN  No binding of Weapon accepts a request with no name or tag.',
        'Needed by  Knight(parameter 1)',
        'Refused    "bow#1"',
        'Fix        Ask with the name or the tag of one of them, or add a binding with no constraint.',
      ),
    );
  });

  it.each<[string, Load, string]>([
    ["a string that is a bean's name", ({ bind }) => bind('sword').to(Bow), 'The name "sword" is taken twice.'],
    [
      'the same with a constraint',
      ({ bind }) => bind('sword').to(Bow).whenNamed('a'),
      'The name "sword" is taken twice.',
    ],
    [
      'the unbinding of a bean',
      ({ rebind }) => rebind(Weapon).to(Bow),
      'A module unbinds Weapon, which is the bean "sword".',
    ],
    [
      'a cycle of aliases',
      ({ bind }) => [bind('a').toService('b'), bind('b').toService('a')],
      'MVC_CIRCULAR_DEPENDENCY',
    ],
    ['an alias of nothing', ({ bind }) => bind('a').toService('b'), 'No bean named "b".'],
    ['an identifier that is undefined', ({ bind }) => bind(undefined as never).to(Bow), 'files that import each other'],
    [
      'a module that throws',
      () => Promise.reject(new Error('No key.')),
      'Module 1 failed to load.\n   Cause      No key.',
    ],
  ])('has %s', async (_, load, text) => {
    expect(await failing(load, [Sword])).toContain(text);
  });

  it('has what is no module', async () => {
    expect(await reportOf([], { modules: [Sword as never] })).toContain('Module 1 is not a ContainerModule');
  });
});
