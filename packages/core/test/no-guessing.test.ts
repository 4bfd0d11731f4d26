import { describe, expect, it } from '@jest/globals';
import {
  ApplicationContext,
  type ApplicationContextOptions,
  ApplicationEvent,
  Bean,
  bean,
  BeanPostProcessor,
  BeanScope,
  type BeanSource,
  Component,
  EventListener,
  lazy,
  PayloadApplicationEvent,
  PreDestroy,
  property,
  type ScopedBean,
  SourceFilteringListener,
  token,
} from '@mvc/core';
import { oneProblem, RecordingLogger, reportOf, started } from './contexts.js';

async function warningsOf(beans: BeanSource[], options: ApplicationContextOptions = {}) {
  const logger = new RecordingLogger();
  await (await started(beans, { logger, ...options })).close();
  return logger.lines;
}

describe('a method named destroy', () => {
  /** The source stays as it is written, which it would not in a compiled file. */
  function classWith(member: string) {
    const calls: string[] = [];
    const type = new Function('calls', `return class Rows { ${member} }`)(calls) as new () => object;
    return { type, calls };
  }

  it.each([
    'destroy() { calls.push("x") }',
    'async destroy ( /* none (really) */ ) { calls.push("x") }',
    'destroy( // a = 1\n) { calls.push("x") }',
    'destroy = () => calls.push("x")',
    'destroy = async function () { calls.push("x") }',
    '["destroy"]() { calls.push("x") }',
    'constructor() { this.destroy = this.destroy.bind(this) } destroy() { calls.push("x") }',
  ])('is a callback when it has no parameters: %s', async (member) => {
    const { type, calls } = classWith(member);

    expect(await warningsOf([type])).toEqual([]);
    expect(calls).toEqual(['x']);
  });

  it.each([
    'destroy(where = {}) { calls.push("x") }',
    'async destroy(...ids) { calls.push("x") }',
    'destroy() { var where = arguments.length > 0 ? arguments[0] : {}; calls.push("x") }',
    'destroy({ all } = {}) { calls.push("x") }',
    'destroy /* () */ (where = () => {}) { calls.push("x") }',
    'destroy = (where = {}) => calls.push("x")',
    'destroy = ((where = {}) => calls.push("x")).bind(null)',
    'constructor() { this.destroy = this.destroy.bind(this) } destroy(where = {}) { calls.push("x") }',
  ])('is left alone, with one warning, when it may have any: %s', async (member) => {
    const { type, calls } = classWith(member);

    for (const source of [type, bean('rows', { factory: () => new type() })]) {
      expect(await warningsOf([source])).toEqual([
        expect.stringMatching(/^MVC_IGNORED_CALLBACK .*"rows".*@PreDestroy/s),
      ]);
      expect(await reportOf([source], { strict: true })).toContain('MVC_IGNORED_CALLBACK');
    }
    expect(calls).toEqual([]);
  });

  it('needs no warning when it never was a callback, or the bean says how it is destroyed', async () => {
    class Marked {
      @PreDestroy() destroy(_force = false) {}
    }
    const required = classWith('destroy(id) { calls.push("x") }');
    const explained = classWith('destroy(where = {}) { calls.push("x") }');

    expect(await warningsOf([Marked, required.type, bean('a', { class: explained.type, destroy() {} })])).toEqual([]);
    expect([...required.calls, ...explained.calls]).toEqual([]);
  });

  it('is reported at the close when its bean was made after the start', async () => {
    const { type, calls } = classWith('destroy(where = {}) { calls.push("x") }');
    const logger = new RecordingLogger();
    const context = await started([bean('rows', { factory: () => new type(), lazy: true })], { logger, strict: true });

    context.getBean('rows');
    await context.close();

    expect([calls, logger.lines]).toEqual([[], [expect.stringContaining('@PreDestroy')]]);
  });
});

describe("a subclass's constructor", () => {
  class Clock {}

  @Component()
  class Base {
    constructor(readonly clock: Clock) {}
  }
  const subclass = (body: string) => new Function('Base', `return class Sub extends Base {${body}\n}`)(Base);

  it.each([
    '// set by the constructor (see Base)',
    'note = "constructor(x)"',
    'make() { return class { constructor() {} } }',
    'static constructor() {}',
    '#count = 0; constructor() { super(...arguments); this.#count++ }',
    'constructor( /* all */ ...args) { super(...args) }',
  ])('is inherited with %s', async (body) => {
    const Sub = subclass(body);
    expect((await started([Sub, Clock])).getBean<Base>(Sub).clock).toBeInstanceOf(Clock);
  });

  it.each([
    'constructor() { super("own") }',
    'constructor /* none */ () { super("own") /* not super(...arguments) */ }',
    '"constructor"(clock = "own") { super(clock) }',
  ])('is its own with %s', async (body) => {
    const Sub = subclass(body);
    expect((await started([Sub])).getBean<Base>(Sub).clock).toBe('own');
  });
});

describe('a callback that is given by name', () => {
  it('may be an inherited field', async () => {
    const calls: string[] = [];
    class Resource {
      open = () => calls.push('open');
      close = () => calls.push('close');
    }
    class Pool extends Resource {}

    await (await started([bean(Pool, { init: 'open', destroy: 'close' })])).close();

    expect(calls).toEqual(['open', 'close']);
  });

  it.each(['init', 'destroy'])('fails the start when its %s method is only mentioned', async (option) => {
    class Pool {
      readonly note = 'close';
    }
    expect(await reportOf([bean(Pool, { [option]: 'close' })])).toBe(
      oneProblem('MVC_BAD_DEFINITION  Pool has no method "close" to call. Correct its init or destroy option.'),
    );
  });
});

describe.each([
  ['function', () => () => {}],
  ['object', () => ({})],
])('a proxy that wraps one %s and answers every name', (_, target) => {
  function client(calls: string[], path = ''): unknown {
    return new Proxy(path ? () => {} : target(), {
      get: (_target, key) => client(calls, `${path}.${String(key)}`),
      has: () => true,
      apply: () => void calls.push(path),
    });
  }
  const Api = token<{ users: { list(): void } }>('Api');
  class Passing extends BeanPostProcessor {
    override postProcessAfterInitialization(bean: unknown) {
      return bean;
    }
  }

  it('is left alone', async () => {
    const calls: string[] = [];
    const context = await started([Passing, bean(Api, { factory: () => client(calls) as never })]);

    context.getBean(Api).users.list();
    await context.close();

    expect(calls).toEqual(['.users.list']);
  });

  it('is used through a lazy proxy, and gets the callback that is named', async () => {
    const calls: string[] = [];
    const context = await started([
      bean(Api, { factory: () => client(calls) as never, lazy: true, destroy: 'close' }),
      bean('user', { factory: (api) => () => api.users.list(), inject: [lazy(Api)] }),
    ]);

    context.getBean<() => void>('user')();
    await context.close();

    expect(calls).toEqual(['.users.list', '.close']);
  });
});

describe('the proxy of a bean that has no class', () => {
  class Always extends BeanScope {
    get(scoped: ScopedBean) {
      return scoped.create().instance;
    }
  }
  async function proxyOf<T>(make: () => T, scope: string): Promise<T> {
    const Made = token<T>('Made');
    const beans = [
      bean(Made, { factory: make, scope, lazy: true }),
      bean('holder', { factory: (made) => ({ made }), inject: [scope === 'always' ? Made : lazy(Made)] }),
    ];
    return (await started(beans, { scopes: { always: new Always() } })).getBean<{ made: T }>('holder').made;
  }

  it.each(['singleton', 'always'])('can be called and constructed, in the scope %s', async (scope) => {
    const raw = Object.assign((sql: string) => `raw ${sql}`, { dialect: 'pg' });
    const knex = await proxyOf(() => Object.assign((table: string) => `from ${table}`, { raw }), scope);
    const Dates = await proxyOf(() => Date, scope);

    expect([knex('a'), knex.call(null, 'b'), knex.raw('c'), knex.raw.dialect]).toEqual([
      'from a',
      'from b',
      'raw c',
      'pg',
    ]);
    expect(new Dates(5).getTime()).toBe(5);
  });

  it('stays data when it stands for data', async () => {
    const settings = await proxyOf(() => ({ name: 'north', length: 2 }), 'singleton');

    expect([JSON.stringify({ settings }), { ...settings }]).toEqual([
      '{"settings":{"name":"north","length":2}}',
      { name: 'north', length: 2 },
    ]);
  });
});

describe('listeners', () => {
  class Lent {}
  class LentOvernight extends Lent {}
  class Returned extends ApplicationEvent {}

  it.each([
    [[Lent, LentOvernight]],
    [[LentOvernight, Lent, Lent]],
    [[ApplicationEvent, Lent]],
    [[Lent, PayloadApplicationEvent]],
  ])('run once for an event that several of their types match', async (types) => {
    const heard: object[] = [];
    class Desk {
      @EventListener(types) hear(event: object) {
        heard.push(event);
      }
    }
    const context = await started([Desk]);
    heard.length = 0;

    await context.publishEvent(new LentOvernight());

    expect(heard).toEqual([expect.any(LentOvernight)]);
  });

  const events = [new Lent(), new LentOvernight(), new Returned('desk'), new Date()];
  const cases = [Lent, LentOvernight, Returned, ApplicationEvent, PayloadApplicationEvent, Object].flatMap((type) =>
    ['plain', 'local', 'local and lazy', 'filtered'].map((kind) => [type.name, kind, type] as const),
  );

  it.each(cases)('are known to hasListeners just when they would be called: %s, %s', async (_, kind, type) => {
    for (const event of events) {
      for (const isFromChild of kind === 'filtered' ? [false] : [false, true]) {
        let isCalled: boolean;
        class Desk {
          @EventListener(type, { local: kind !== 'plain' }) hear() {
            isCalled = true;
          }
        }
        const parent = await started(kind === 'filtered' ? [] : [bean(Desk, { lazy: kind === 'local and lazy' })]);
        const publisher = isFromChild ? await started([], { parent }) : parent;
        if (kind === 'filtered') {
          const listener = { eventType: type, onApplicationEvent: () => (isCalled = true) };
          parent.addApplicationListener(
            new SourceFilteringListener(event instanceof Returned ? 'desk' : parent, listener),
          );
        }
        isCalled = false;

        const claim = publisher.hasListeners(event.constructor as never);
        await publisher.publishEvent(event);

        expect([event, isFromChild, claim]).toEqual([event, isFromChild, isCalled]);
      }
    }
  });
});

describe('an option that does not exist', () => {
  const ignored = (subject: string, option: string, fix: string) =>
    `MVC_IGNORED_OPTION  ${subject} has the unknown option ${option}.\n   Fix        ${fix}`;

  it('is a warning on a context', async () => {
    expect(await warningsOf([], { profile: ['dev'], colour: 1 } as never)).toEqual([
      ignored('The context "root"', 'profile', 'Did you mean profiles?'),
      ignored('The context "root"', 'colour', 'Remove it.'),
    ]);
    expect(await reportOf([], { profile: ['dev'], strict: true } as never)).toContain('Did you mean profiles?');
  });

  it("may be a subclass's own, unless it is nearly one of ours", async () => {
    const logger = new RecordingLogger();
    await new (class extends ApplicationContext {})({ logger, tenant: 'north', bean: [] } as never).refresh();

    expect(logger.lines).toEqual([ignored('The context "application"', 'bean', 'Did you mean beans?')]);
  });

  it('is a warning on a decorator or a property', async () => {
    @Component({ names: 'a' } as never)
    class Data {
      @Bean({ destory: 'end' } as never) pool() {
        return {};
      }
      @EventListener(Date, { locale: true } as never) hear() {}
    }
    const port = bean('port', { factory: String, inject: [property('port', { defualt: '80' } as never)] });

    expect(await warningsOf([Data, port], { properties: { port: '1' } })).toEqual([
      ignored('Data', 'names', 'Did you mean name?'),
      ignored('Data.pool', 'destory', 'Did you mean destroy?'),
      ignored('Data.hear', 'locale', 'Did you mean local?'),
      ignored('The property port of port', 'defualt', 'Did you mean default?'),
    ]);
  });
});
