import { describe, expect, it } from '@jest/globals';
import { all, ApplicationContext, bean, Environment, lazy, named, onMissingBean, optional, token } from '@mvc/core';
import { Container, inject, injectable, preDestroy } from 'inversify';
import { oneProblem, reportOf, started, tick } from './contexts.js';

abstract class Store {}
class Shelf extends Store {}
class Cellar extends Store {}
const Limit = token<number>('Limit');

describe("a context's container", () => {
  it('has each bean under its name, its aliases and its types', async () => {
    const context = await started([bean(Shelf, { aliases: ['rack'] }), bean(Limit, { value: 3 })]);
    const { container } = context;

    for (const key of ['shelf', 'rack', Shelf, Store]) expect(container.get(key)).toBe(context.getBean(Shelf));
    expect([container.get(Limit), container.get(ApplicationContext)]).toEqual([3, context]);
    expect(container.get(Environment)).toBe(context.environment);
  });

  it.each([false, true])('holds each singleton, and lets go at the close (asked for early: %s)', async (isEarly) => {
    await started([]);
    const context = new ApplicationContext({ beans: [Shelf] });
    if (isEarly) void context.container;
    await context.refresh();
    const { container } = context;
    const shelf = container.get('shelf');
    const ended: unknown[] = [];
    container.onDeactivation('shelf', (value) => void ended.push(value));

    await context.close();

    expect(ended).toEqual([shelf]);
    expect([container.isBound('shelf'), container.isBound(Shelf)]).toEqual([false, false]);
  });

  it("follows each bean's scope, and makes a lazy one once", async () => {
    const context = await started([
      bean(Shelf, { scope: 'prototype' }),
      bean(Cellar, { factory: () => tick().then(() => new Cellar()), lazy: true }),
    ]);
    const { container } = context;

    expect(container.get(Shelf)).not.toBe(container.get(Shelf));
    const [first, second] = await Promise.all([container.getAsync(Cellar), container.getAsync('cellar')]);
    expect([first === second, context.getBean(Cellar) === first, container.get(Cellar) === first]).toEqual([
      true,
      true,
      true,
    ]);
  });

  it('tries a failed lazy bean again', async () => {
    let attempts = 0;
    const factory = async () => (++attempts === 1 ? Promise.reject(new Error('Not yet.')) : new Shelf());
    const { container } = await started([bean(Shelf, { factory, lazy: true })]);

    await expect(container.getAsync(Shelf)).rejects.toThrow('Not yet.');
    expect(await container.getAsync(Shelf)).toBeInstanceOf(Shelf);
  });

  it("is the child of its parent's, by inversify's rules", async () => {
    const parent = await started([
      Shelf,
      bean('user', { factory: (store) => ({ store }), inject: [Store], lazy: true }),
    ]);
    const { container } = await started([Cellar], { parent });

    expect(container.getAll(Store)).toEqual([expect.any(Cellar)]);
    expect(container.getAll(Store, { chained: true })).toEqual([expect.any(Cellar), parent.getBean(Shelf)]);
    expect(container.get<{ store: Store }>('user').store).toBe(parent.getBean(Shelf));
  });

  it('tells beans of one type apart by name', async () => {
    const { container } = await started([Shelf, bean(Cellar, { primary: true })]);

    expect(() => container.get(Store)).toThrow('Ambiguous');
    expect(container.get(Store, { name: 'shelf' })).toBeInstanceOf(Shelf);
  });

  it('makes no bean before the refresh', async () => {
    const context = new ApplicationContext({ beans: [Shelf] });
    await context.validate();

    expect(() => context.container.get(Shelf)).toThrow('is not refreshed yet');
  });
});

describe('a parent container', () => {
  function existing(options = {}) {
    const container = new Container(options);
    container.bind(Store).to(Shelf).inSingletonScope();
    container.bind(Limit).toDynamicValue(async () => 3);
    container.bind('motto').toConstantValue('Read.');
    return container;
  }
  const holding = (...list: Parameters<typeof optional>[0][]) =>
    bean('holder', { factory: (...values: unknown[]) => values, inject: list });

  it('is injected from and looked up in, by type and by name', async () => {
    const parentContainer = existing();
    const root = await started([], { parentContainer });
    const child = await started([holding(Store, Limit, named('motto'), optional(Cellar), lazy(Store))], {
      parent: root,
    });

    const shelf = parentContainer.get(Store);
    expect(child.getBean('holder')).toEqual([shelf, 3, 'Read.', undefined, expect.any(Store)]);
    expect([child.getBean(Store) === shelf, child.container.get(Store) === shelf]).toEqual([true, true]);
    expect([await child.getBeanAsync(Limit), child.containsBean('motto')]).toEqual([3, true]);
  });

  it('gives way to beans, follows them in lists, and counts for conditions', async () => {
    const fallback = bean(Limit, { value: 9, conditions: [onMissingBean(Limit)] });
    const context = await started([Cellar, fallback, holding(Store, all(Store), Limit)], {
      parentContainer: existing(),
    });

    const both = [expect.any(Cellar), expect.any(Shelf)];
    expect(context.getBean('holder')).toEqual([expect.any(Cellar), both, 3]);
    expect(context.getOrderedBeans(Store)).toEqual(both);
  });

  it('serves a prototype at once', async () => {
    const prototype = bean('user', { factory: (store) => [store], inject: [Store], scope: 'prototype' });

    expect((await started([prototype], { parentContainer: existing() })).getBean('user')).toEqual([expect.any(Shelf)]);
  });

  it('is not closed with the context', async () => {
    let isClosed = false;
    @injectable('Singleton')
    class Pool {
      @preDestroy() end() {
        isClosed = true;
      }
    }
    const parentContainer = existing();
    parentContainer.bind(Pool).toSelf();
    const context = await started([holding(Pool)], { parentContainer });
    const [pool] = context.getBean<Pool[]>('holder');

    await context.close();

    expect([isClosed, parentContainer.get(Pool) === pool]).toEqual([false, true]);
  });

  it('is not made to bind what it is asked about', async () => {
    expect(await reportOf([holding(Cellar)], { parentContainer: existing({ autobind: true }) })).toBe(
      oneProblem(
        'MVC_NO_SUCH_BEAN  No bean of type Cellar.',
        'Needed by  holder(parameter 1)',
        'Searched   root, the parent container',
        'Fix        Add a bean of this type to "root" or an ancestor.',
      ),
    );
  });

  it('does not answer a misspelled name with a binding that takes any', async () => {
    expect(await reportOf([holding(named('shlef', Store))], { parentContainer: existing() })).toContain(
      'No bean named "shlef".',
    );
  });

  it('has its own missing dependencies reported at the start', async () => {
    @injectable()
    class Mailer {
      constructor(@inject('smtp') readonly smtp: string) {}
    }
    const parentContainer = existing();
    parentContainer.bind(Mailer).toSelf();

    expect(await reportOf([holding(Mailer)], { parentContainer })).toMatch(
      /MVC_INVERSIFY {2}The parent container cannot give Mailer.\n.*holder\(parameter 1\)\n.*smtp/,
    );
  });

  it('must be a container, and the only parent', async () => {
    const parent = await started([]);

    expect(await reportOf([], { parentContainer: {} as never })).toContain('parentContainer is not a Container');
    expect(() => new ApplicationContext({ parent, parentContainer: existing() })).toThrow('both a parent and');
    expect(() => new ApplicationContext({ parent: existing() as never })).toThrow('as parentContainer');
  });
});
