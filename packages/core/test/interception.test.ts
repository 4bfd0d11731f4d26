import { EventEmitter } from 'node:events';
import { expect, it } from '@jest/globals';
import {
  annotate,
  ApplicationContext,
  bean,
  BeanPostProcessor,
  Component,
  EventListener,
  MethodInterceptor,
  PostConstruct,
  Scope,
  ServedMark,
} from '@mvc/core';
import { ContainerModule } from 'inversify';

class Mark {
  constructor(readonly text = '') {}
}

/** Wraps the result of each marked method in its name. */
function wrapping(name: string, order?: number) {
  class Wrapping extends MethodInterceptor {
    asked: string[] = [];
    supports(method) {
      this.asked.push(method.toString());
      return method.getAnnotation(Mark) !== undefined;
    }
    invoke(invocation) {
      return `${name}${invocation.method.getAnnotation(Mark).text}(${invocation.proceed()})`;
    }
  }
  return bean(MethodInterceptor, { name, order, class: Wrapping });
}

async function start(beans, options = {}) {
  const context = new ApplicationContext({ beans, ...options });
  await context.refresh();
  return context;
}

class Shelf {
  #count = 0;
  @annotate(new Mark())
  add(count: number) {
    return (this.#count += count);
  }
  addTwo() {
    return this.add(2);
  }
}

it("runs the context's and its ancestors' interceptors in order, also when a bean calls itself", async () => {
  await using parent = await start([wrapping('b', 2)]);
  await using child = await start([wrapping('c', 3), wrapping('a', 1), Shelf], { parent });

  expect(child.getBean(Shelf).addTwo()).toBe('a(b(c(2)))');
  expect(child.getBean(Shelf)).toBeInstanceOf(Shelf);
  expect(parent.getBean('b').asked).toEqual(['Shelf.add', 'Shelf.addTwo']);
});

it('changes no class, no other context, and no bean without such a method', async () => {
  class Plain {
    read() {}
  }
  const { add } = Shelf.prototype;
  await using context = await start([wrapping('a'), Shelf, Plain]);
  await using other = await start([Shelf]);

  expect([Shelf.prototype.add, other.getBean(Shelf).add(1)]).toEqual([add, 1]);
  expect([Reflect.ownKeys(context.getBean(Plain)), Object.keys(context.getBean(Shelf))]).toEqual([[], []]);
});

it("inherits marks, prefers a method's to its class's, and spares callbacks and Node's own methods", async () => {
  class Base extends EventEmitter {
    inherited() {
      return 1;
    }
    @annotate(new Mark('!')) own() {
      return 2;
    }
  }
  @annotate(new Mark('*'))
  class Middle extends Base {
    calls = [];
    @PostConstruct() start() {
      this.calls.push('start');
    }
    destroy() {
      this.calls.push('destroy');
    }
  }
  class Heir extends Middle {
    override own() {
      return 3;
    }
    @annotate(new Mark('=')) arrow = () => 4;
  }
  const context = await start([wrapping('a'), Heir]);
  const heir = context.getBean(Heir);
  await context.close();

  expect([heir.inherited(), heir.own(), heir.arrow(), heir.listenerCount('x')]).toEqual(['a*(1)', 'a!(3)', 'a=(4)', 0]);
  expect([Object.hasOwn(heir, 'start'), heir.calls]).toEqual([false, ['start', 'destroy']]);
});

it('covers every way of making a bean once, and asks once about a prototype', async () => {
  @Scope('prototype')
  class Many extends Shelf {}
  class Bound extends Shelf {}
  const modules = [new ContainerModule(({ bind }) => void bind(Bound).toSelf())];
  const made = bean('made', { factory: () => new Shelf() });
  await using parent = await start([wrapping('a'), Many, made], { modules });
  await using child = await start([bean('alias', { factory: () => parent.getBean('made') })], { parent });

  expect([Many, Many, Bound, 'alias'].map((key) => child.getBean(key).add(1))).toEqual(Array(4).fill('a(1)'));
  expect(parent.getBean('a').asked.filter((name) => name === 'Many.add')).toHaveLength(1);
});

it('lets an interceptor retry and change arguments, and spares the beans that it needs', async () => {
  class Log {
    lines = [];
    write(line) {
      this.lines.push(line);
    }
  }
  @Component({ inject: [Log] })
  class Retrying extends MethodInterceptor {
    constructor(readonly log) {
      super();
    }
    supports = () => true;
    invoke(invocation) {
      this.log.write(invocation.method.name);
      if (invocation.method.name === 'refuse') throw new Error('No');
      invocation.args[0] ??= 5;
      invocation.proceed();
      return invocation.proceed();
    }
  }
  class Lent {}
  class Desk {
    heard = 0;
    @EventListener(Lent) hear() {
      this.heard++;
    }
    async refuse() {}
    destroy() {
      this.heard = -1;
    }
  }
  const context = await start([Log, Retrying, Shelf, Desk], { strict: true });
  const [desk, log] = [context.getBean(Desk), context.getBean(Log)];
  await context.publishEvent(new Lent());

  expect([context.getBean(Shelf).add(), desk.heard]).toEqual([10, 2]);
  await expect(desk.refuse()).rejects.toThrow('No');
  await context.close();
  expect(log.lines).toEqual(['hear', 'add', 'refuse', 'destroy']);
});

class Guard extends MethodInterceptor {
  supports = (method) => !!method.getAnnotation(Guarded);
  invoke = () => 'guarded';
}
class Guarded extends ServedMark {
  decorator = '@Guarded';
  servedBy = Guard;
  isIntercepted = () => true;
  fix = 'Add a Guard.';
}
class Vault {
  @annotate(new Guarded()) open() {
    return 'open';
  }
}

it('finds a mark that nothing serves without creating a bean', async () => {
  await expect(new ApplicationContext({ id: 'root', beans: [Vault] }).validate()).rejects.toThrow(
    'Context "root" cannot start: 1 problem.\n\n1) MVC_UNSERVED_MARK  Vault.open has @Guarded, but there is no Guard.\n   Fix        Add a Guard.',
  );
});

it.each([
  ['a factory of no declared class', [bean('vault', { factory: () => new Vault() })], 'there is no Guard'],
  ['a value', [Guard, bean(Vault, { value: new Vault() })], 'a ready-made value is never changed'],
  ['a bean that the interceptor needs', [bean(Guard, { inject: [Vault] }), Vault], 'no Guard intercepts it'],
])('fails the refresh for a mark on %s', async (_, beans, cause) => {
  await expect(start(beans)).rejects.toThrow(`Vault.open has @Guarded, but ${cause}.`);
});

it('intercepts a proxy of a marked class, takes a stand-in with no mark, and explains a frozen bean', async () => {
  await using context = await start([
    Guard,
    bean(Vault, { name: 'proxied', factory: () => new Proxy(new Vault(), {}) }),
    bean(Vault, { name: 'standIn', value: { open: () => 'a stand-in' } }),
  ]);

  expect(['proxied', 'standIn'].map((name) => context.getBean(name).open())).toEqual(['guarded', 'a stand-in']);
  await expect(start([Guard, bean(Vault, { factory: () => Object.freeze(new Vault()) })])).rejects.toThrow('is frozen');
});

it('intercepts a bean that a post-processor needs, and refuses its marked methods until then', async () => {
  let early;
  @Component({ inject: [Vault] })
  class Processor extends BeanPostProcessor {
    constructor(vault) {
      super();
      early = Promise.resolve()
        .then(() => vault.open())
        .catch((error) => error.message);
    }
  }
  await using context = await start([Guard, Vault, Processor]);

  expect(await early).toBe('Vault.open is called before the method interceptors of its context exist.');
  expect(context.getBean(Vault).open()).toBe('guarded');
});
