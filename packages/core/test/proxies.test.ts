import { describe, expect, it } from '@jest/globals';
import {
  all,
  bean,
  BeanScope,
  Component,
  type Dependency,
  Inject,
  Lazy,
  lazy,
  named,
  type ScopedBean,
  type ScopedInstance,
  Scope,
} from '@mvc/core';
import { oneProblem, reportOf, started } from './contexts.js';

class TenantScope extends BeanScope {
  tenant = 'a';
  readonly instances = new Map<string, ScopedInstance>();

  get(scoped: ScopedBean): unknown {
    const key = `${this.tenant}/${scoped.name}`;
    if (!this.instances.has(key)) this.instances.set(key, scoped.create());
    return this.instances.get(key)?.instance;
  }
}

@Scope('tenant')
class Cart {
  #items: string[] = [];
  note = '';

  get size(): number {
    return this.#items.length;
  }
  add(item: string): void {
    this.#items.push(item);
  }
  destroy(): void {
    this.#items = [];
  }
}

@Component()
class Shop {
  constructor(readonly cart: Cart) {}
}

describe('a bean of a custom scope', () => {
  it('is reached through a proxy that follows the scope, private fields included', async () => {
    const scope = new TenantScope();
    const { cart } = (await started([Shop, Cart], { scopes: { tenant: scope } })).getBean(Shop);
    expect([cart instanceof Cart, scope.instances.size]).toEqual([true, 0]);

    cart.add('book');
    cart.note = 'gift';
    scope.tenant = 'b';
    expect([cart.size, { ...cart }]).toEqual([0, { note: '' }]);

    scope.tenant = 'a';
    expect([cart.size, { ...cart }]).toEqual([1, { note: 'gift' }]);
  });

  it('is destroyed by its scope, which a child inherits', async () => {
    const scope = new TenantScope();
    const cart = (await started([Cart], { parent: await started([], { scopes: { tenant: scope } }) })).getBean(Cart);
    cart.add('book');

    await scope.instances.get('a/cart')?.destroy();

    expect(cart.size).toBe(0);
  });

  it('may not start asynchronously', async () => {
    expect(
      await reportOf([bean('user', { scope: 'tenant', factory: async () => ({}) })], {
        scopes: { tenant: new TenantScope() },
      }),
    ).toBe(
      oneProblem(
        'MVC_ASYNC_BEAN  user has the scope "tenant", but its factory is async.',
        'Fix        A scoped bean is created in the middle of a call. Move the waiting into its methods.',
      ),
    );
  });
});

describe('a lazy dependency', () => {
  it('breaks a cycle', async () => {
    @Component()
    class Egg {
      constructor(@Lazy() @Inject(() => Hen) readonly hen: { cluck(): string }) {}
    }
    @Component()
    class Hen {
      readonly #sound = 'cluck';
      constructor(readonly egg: Egg) {}
      cluck(): string {
        return this.#sound;
      }
    }
    expect((await started([Hen, Egg])).getBean(Hen).egg.hen.cluck()).toBe('cluck');
  });

  it('outlives its holder', async () => {
    const calls: string[] = [];
    const context = await started([
      bean('holder', {
        factory: (log: string[]) => ({ log }),
        inject: [lazy(named('log'))],
        destroy: ({ log }) => log.push('holder'),
      }),
      bean('log', { factory: () => calls, destroy: () => calls.push('log') }),
    ]);

    await context.close();

    expect(calls).toEqual(['holder', 'log']);
  });

  it('outlives a cycle that holds it, whose members go in the reverse of their creation', async () => {
    const calls: string[] = [];
    const holding = (name: string, ...inject: Dependency[]) =>
      bean(name, { factory: () => name, inject, destroy: () => calls.push(name) });
    const context = await started([
      holding('a', lazy(named('b')), lazy(named('log'))),
      holding('b', named('a')),
      holding('log'),
    ]);

    await context.close();

    expect(calls).toEqual(['b', 'a', 'log']);
  });

  it('may be a list, which is made on first use', async () => {
    let made = 0;
    class Plugin {
      readonly number = ++made;
    }
    const host = bean('host', { factory: (plugins) => ({ plugins }), inject: [lazy(all(Plugin))] });
    const { plugins } = (await started([host, bean(Plugin, { lazy: true })])).getBean<{ plugins: Plugin[] }>('host');

    expect(made).toBe(0);
    expect([...plugins].map(({ number }) => number)).toEqual([1]);
  });
});
