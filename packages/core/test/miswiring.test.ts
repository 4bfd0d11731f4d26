import { describe, expect, it } from '@jest/globals';
import {
  Bean,
  Lazy,
  Optional,
  PreDestroy,
  Primary,
  bean,
  type BeanSource,
  Component,
  EventListener,
  Inject,
  named,
  PostConstruct,
  Value,
} from '@mvc/core';
import { oneProblem, RecordingLogger, reportOf, started } from './contexts.js';
import { errorOf } from './outcome.js';

class Clock {}
class Holder {
  constructor(readonly held: unknown) {}
}
const holder = (name: string, held: string): BeanSource =>
  bean(name, { factory: (value) => new Holder(value), inject: [named(held)] });

describe('the report names', () => {
  it('every candidate of an ambiguity', async () => {
    const parent = await started([bean('utc', { class: Clock })], { id: 'top' });

    expect(await reportOf([Clock, bean(Holder, { inject: [Clock] })], { parent })).toBe(
      oneProblem(
        'MVC_NO_UNIQUE_BEAN  2 beans have type Clock, where one is wanted.',
        'Needed by  Holder(parameter 1)',
        'Found      "clock" in root, "utc" in top',
        'Fix        Make exactly one of them primary, or ask for one by name.',
      ),
    );
  });

  it('a whole cycle, once', async () => {
    expect(
      await reportOf([
        holder('in', 'a'),
        holder('a', 'b'),
        holder('b', 'c'),
        bean('c', { value: 1, dependsOn: ['a'] }),
      ]),
    ).toBe(
      oneProblem(
        'MVC_CIRCULAR_DEPENDENCY  Beans need each other in a cycle.',
        'Cycle      a(parameter 1) -> b(parameter 1) -> c(dependsOn) -> a',
        'Fix        Move what they share into another bean, or inject one side with lazy() or @Lazy().',
      ),
    );
  });

  it('a bean of the wrong type', async () => {
    expect(await reportOf([Clock, bean(Holder, { inject: [named('clock', Holder)] })])).toBe(
      oneProblem(
        'MVC_WRONG_BEAN_TYPE  The bean "clock" is not of type Holder.',
        'Needed by  Holder(parameter 1)',
        'Its types  Clock',
        'Fix        Rename it, or have it extend or provide Holder.',
      ),
    );
  });

  it('both holders of a name', async () => {
    expect(await reportOf([Clock, holder('clock', 'x')])).toBe(
      oneProblem(
        'MVC_DUPLICATE_BEAN  The name "clock" is taken twice.',
        'Beans      Clock, clock',
        'Fix        Give one of them another name, or list it only once.',
      ),
    );
  });

  it('a misspelled scope', async () => {
    expect(await reportOf([bean(Clock, { scope: 'prototyp' })])).toBe(
      oneProblem('MVC_UNKNOWN_SCOPE  Clock has the unknown scope "prototyp".', 'Fix        Did you mean "prototype"?'),
    );
  });

  it('a malformed profile and its bean', async () => {
    expect(await reportOf([bean(Clock, { profile: 'dev &' })])).toBe(
      oneProblem('MVC_BAD_PROFILE  The profile expression "dev &" lacks a profile name.', 'Bean       Clock'),
    );
  });

  it('the bean whose constructor threw', async () => {
    const broken = bean('db', { factory: () => Promise.reject(new Error('Refused.')) });

    expect(await reportOf([holder('a', 'db'), broken])).toBe(
      'The bean "db" of context "root" could not be created: Refused.',
    );
  });

  it('a factory that forgot to return', async () => {
    expect(await reportOf([bean('db', { factory: () => {} })])).toBe(
      'The bean "db" of context "root" could not be created: Its factory returned nothing.',
    );
  });

  it.each<[unknown, string, ...string[]]>([
    [undefined, 'A bean is undefined.', 'Look for files that import each other.'],
    [new Clock(), 'An instance of Clock is listed as a bean.', 'List a class, or wrap it: bean(Type, { value }).'],
    [
      bean('a', { value: undefined }),
      'The value of the bean "a" is undefined.',
      'Look for files that import each other.',
    ],
    [bean('a', {} as never), 'The bean "a" needs exactly one of value, class and factory.'],
    [bean(Clock, { destroy: 'close' }), 'Clock has no method "close" to call. Correct its init or destroy option.'],
    [bean(Holder, { inject: Clock as never }), 'The option inject of the bean "holder" must be a list.'],
    [bean(Clock, { lasy: true } as never), 'The bean "clock" has the unknown option lasy.', 'Did you mean lazy?'],
    [
      bean('a', { class: {} as never }),
      'The class of the bean "a" is not a function.',
      'Give a ready-made object as value.',
    ],
    [
      bean(Holder, { inject: ['clock' as never] }),
      'Entry 1 of the inject list of the bean "holder" is not a type.',
      "Ask for a bean by name with named('name'), and for a property with property('key').",
    ],
  ])('a bad definition (case %#)', async (source, message, ...fix) => {
    const fixes = fix.filter((text) => typeof text === 'string').map((text) => `Fix        ${text}`);
    expect(await reportOf([source as BeanSource])).toBe(oneProblem(`MVC_BAD_DEFINITION  ${message}`, ...fixes));
  });
});

describe('a parameter with no usable type', () => {
  interface Settings {
    readonly size: number;
  }
  const unusable = (site: string, fix: string): string =>
    oneProblem(`MVC_UNKNOWN_PARAMETER_TYPE  ${site} has no usable type.`, `Fix        ${fix}`);

  @Component()
  class OfInterface {
    constructor(readonly settings: Settings) {}
  }
  @Component()
  class OfString {
    constructor(readonly text: string) {}
  }
  @Component()
  class OfList {
    constructor(readonly clocks: Clock[]) {}
  }
  @Component()
  class OfUndefined {
    constructor(@Inject(undefined as never) readonly clock: Clock) {}
  }
  @Component()
  class OfProperty {
    @Value('size') size!: Settings;
  }

  it.each<[string, BeanSource, string]>([
    [
      'Holder(parameter 1)',
      Holder,
      'Decorate the class with @Component(), or list every parameter in bean(…, { inject: […] }).',
    ],
    [
      'OfInterface(parameter 1)',
      OfInterface,
      'It is an interface, a union, or a class from `import type` or an import cycle. Name it: @Inject(Type).',
    ],
    ['OfString(parameter 1)', OfString, "A plain value is no bean. Use @Value('key'), or @Inject(token)."],
    ['OfList(parameter 1)', OfList, 'Name the type of its items: @InjectAll(Type).'],
    [
      'OfUndefined(parameter 1)',
      OfUndefined,
      'Its class was undefined, so two files import each other. Break the cycle, or use @Inject(() => Type).',
    ],
    [
      'OfProperty.size',
      OfProperty,
      "Name the type of the property: @Value('key', Type), with String, Int, Boolean or a schema.",
    ],
  ])('gets its own fix: %s', async (site, source, fix) => {
    expect(await reportOf([source])).toBe(unusable(site, fix));
  });

  it('is found behind an inject list that is too short', async () => {
    expect(await reportOf([bean(Holder, { inject: [] as never })])).toBe(
      unusable('Holder(parameter 1)', 'Add it to the inject list, or give it a default value.'),
    );
  });

  it('is found on a listener', async () => {
    class Audit {
      @EventListener() record(_: Settings): void {}
    }
    expect(await reportOf([Audit])).toBe(
      oneProblem(
        'MVC_UNKNOWN_PARAMETER_TYPE  Audit.record has no usable event type.',
        'Fix        Name it: @EventListener(Type).',
      ),
    );
  });
});

it('refuses a decorator on a static member', () => {
  expect(errorOf(() => PostConstruct()(Clock, 'start', {})).message).toBe(
    'Clock.start is static. Decorate instance members only.',
  );
});

it.each([Bean, EventListener, Inject, Lazy, Optional, PostConstruct, PreDestroy, Primary])(
  'refuses %p without its parentheses',
  (decorator) => {
    const { message } = errorOf(() => Reflect.apply(decorator, undefined, [Clock.prototype, 'start', {}]));

    expect(message).toBe(`Write @${decorator.name}() with its parentheses.`);
  },
);

it('refuses a component decorator without its parentheses', () => {
  expect(errorOf(() => Component(Clock as never)).message).toBe('Write @Component() with its parentheses.');
});

it('warns of a bean that has the methods of a role but not its type', async () => {
  class Audit {
    onApplicationEvent(): void {}
  }
  const logger = new RecordingLogger();

  await started([Audit], { logger });

  expect(logger.lines).toEqual([
    'MVC_IGNORED_BEAN  The bean "audit" has the methods of ApplicationListener but not its type.\n' +
      '   Fix        Extend ApplicationListener, or list it in provides.',
  ]);
});

it('makes a warning an error under strict, in one report with the others, also in a child', async () => {
  class Audit {
    onApplicationEvent(): void {}
  }
  const logger = new RecordingLogger();
  const parent = await started([], { strict: true, logger });

  const report = await reportOf([Audit, holder('a', 'missing')], { parent });

  expect(report).toMatch(/2 problems/);
  expect(report).toContain('MVC_IGNORED_BEAN  The bean "audit"');
  expect(report).toContain('MVC_NO_SUCH_BEAN');
  expect(logger.lines).toEqual([]);
});
