import { describe, expect, it } from '@jest/globals';
import { ApplicationContext, bean, BeanPostProcessor, Component, lazy } from '@mvc/core';
import { Authorize, hasRole, permitAll, security } from '@mvc/security';
import {
  checkWebApp,
  GetMapping,
  HandlerExecutionChain,
  HandlerMapping,
  HandlerMethod,
  HttpRequestHandler,
  RequestMappingHandlerMapping,
  RestController,
  SimpleUrlHandlerMapping,
} from '@mvc/web';
import { Container, ContainerModule } from 'inversify';
import { ADMIN, ANN, start } from './support.js';

const admin = hasRole('admin');
const open = () => security({ rules: { '/**': permitAll } });

class Vault {
  read() {
    return 'gold';
  }
}
class Locked extends Vault {
  @Authorize(admin) override read() {
    return 'gold';
  }
}

function pageOf(get: (context: ApplicationContext) => unknown, method = 'read') {
  @RestController({ inject: [ApplicationContext] })
  class Page {
    constructor(readonly context: ApplicationContext) {}
    @GetMapping('/page') async show() {
      return ((await get(this.context)) as Vault)[method]();
    }
  }
  return Page;
}
const Page = pageOf((context) => context.getBean(Vault));

const app = (root: object, beans: unknown[] = [Page], more: object = {}) =>
  ({
    logging: { level: 'silent' },
    root: { ...root, beans: [open(), ...((root as { beans?: [] }).beans ?? [])] },
    servlets: [{ name: 'web', beans }],
    ...more,
  }) as never;

/** The admin comes first, so that a bean which is made for the first request shows too. */
async function statuses(config: never) {
  const client = await start(config);
  const answers = [await client.as(ADMIN).get('/page'), await client.as(ANN).get('/page'), await client.get('/page')];
  return answers.map(({ status }) => status);
}
const GUARDED = [200, 403, 401];

function replacing(type, make, stage = 'postProcessAfterInitialization') {
  const processor = { [stage]: (instance) => (instance instanceof type ? make(instance) : instance) };
  return bean(BeanPostProcessor, { factory: () => processor });
}
const moduleOf = (load) => ({ modules: [new ContainerModule((options) => void load(options))] });

describe('an object that takes the place of a bean', () => {
  it.each([
    ['after the initialisation', { beans: [Vault, replacing(Vault, () => new Locked())] }],
    ['before it', { beans: [Vault, replacing(Vault, () => new Locked(), 'postProcessBeforeInitialization')] }],
    ['of a prototype', { beans: [bean(Vault, { scope: 'prototype' }), replacing(Vault, () => new Locked())] }],
    ['of a request', { beans: [bean(Vault, { scope: 'request' }), replacing(Vault, () => new Locked())] }],
    ['by a handler for its type', { beans: [Vault], ...moduleOf((m) => m.onActivation(Vault, () => new Locked())) }],
    [
      'of a value',
      { beans: [bean(Vault, { value: new Vault() })], ...moduleOf((m) => m.onActivation(Vault, () => new Locked())) },
    ],
    [
      'by its binding',
      moduleOf((m) =>
        m
          .bind(Vault)
          .toSelf()
          .onActivation(() => new Locked()),
      ),
    ],
    [
      'by an async handler',
      moduleOf((m) =>
        m
          .bind(Vault)
          .toSelf()
          .inSingletonScope()
          .onActivation(async () => new Locked()),
      ),
    ],
  ])('is guarded: %s', async (_, root) => {
    expect(await statuses(app(root))).toEqual(GUARDED);
  });

  it.each([
    [
      'a proxy',
      (vault) => new Proxy(vault, { get: (target, key) => (key === 'read' ? () => target.read() : target[key]) }),
    ],
    ['an heir', (vault) => Object.create(vault)],
  ])('has its rule checked once when it is %s of the bean', async (_, wrap) => {
    let checks = 0;
    class Counted extends Vault {
      @Authorize(() => ++checks > 0) override read() {
        return 'gold';
      }
    }
    expect(await statuses(app({ beans: [Counted, replacing(Vault, wrap)] }))).toEqual([200, 200, 401]);
    expect(checks).toBe(2);
  });

  it('fails the boot when nothing serves its mark', async () => {
    const context = new ApplicationContext({ beans: [Vault, replacing(Vault, () => new Locked())] });
    await expect(context.refresh()).rejects.toThrow('Locked.read has @Authorize, but there is no AccessPolicy');
  });

  it.each(['singleton', 'prototype', 'request'])('brings its rules to a %s controller', async (scope) => {
    @RestController()
    class Open {
      @GetMapping('/page') show() {
        return 'gold';
      }
    }
    @Authorize(admin)
    class Closed extends Open {}
    expect(await statuses(app({}, [bean(Open, { scope }), replacing(Open, () => new Closed())]))).toEqual(GUARDED);
  });

  it('does not have a scoped controller made before the interceptors have run', async () => {
    const calls: string[] = [];
    @RestController()
    class Scoped {
      constructor() {
        calls.push('made');
      }
      @GetMapping('/page') show() {}
    }
    const interceptors = [{ preHandle: () => calls.push('intercepted') > 0 }];
    const beans = [bean(Scoped, { scope: 'request' }), replacing(Vault, () => new Locked())];
    await (await start(app({}, [], { servlets: [{ name: 'web', beans, interceptors }] }))).get('/page');
    expect(calls).toEqual(['intercepted', 'made']);
  });

  it("keeps a handler's rules when it is a wrapper with none", async () => {
    @Authorize(admin)
    class Closed extends HttpRequestHandler {
      handleRequest(_request, response) {
        response.send('gold');
      }
    }
    class Timed extends HttpRequestHandler {
      constructor(readonly inner: HttpRequestHandler) {
        super();
      }
      handleRequest(request, response) {
        return this.inner.handleRequest(request, response);
      }
    }
    const beans = [bean('/page', { class: Closed }), replacing(Closed, (inner) => new Timed(inner))];
    expect(await statuses(app({}, beans))).toEqual(GUARDED);
  });
});

describe('a bean that is changed while it starts', () => {
  it.each([
    ["binds its class's methods", Locked, (vault) => Object.assign(vault, { read: Locked.prototype.read.bind(vault) })],
    ['changes its class', Vault, (vault) => Object.setPrototypeOf(vault, Locked.prototype)],
  ])('is guarded after a post-processor that %s', async (_, type, change) => {
    expect(await statuses(app({ beans: [type, replacing(Vault, change)] }))).toEqual(GUARDED);
  });
});

it("calls a named destroy method that has an optional parameter, although its class's mark guards it", async () => {
  const calls: unknown[] = [];
  @Authorize(admin)
  class Pool {
    destroy(force = false) {
      calls.push(force);
    }
  }
  const context = new ApplicationContext({ beans: [security(), bean(Pool, { destroy: 'destroy' })] });
  await context.refresh();

  expect(() => context.getBean(Pool).destroy(true)).toThrow('is denied');
  await context.close();
  expect(calls).toEqual([false]);
});

describe('a service of an inversify container', () => {
  const REFUSAL = 'Locked.read has @Authorize, but it is a service of an inversify container that no context has made';
  const parent = (fill) => {
    const parentContainer = new Container();
    fill(parentContainer);
    return { parentContainer };
  };

  it.each([
    ['a class', (container) => container.bind(Vault).to(Locked)],
    ['a constant', (container) => container.bind(Vault).toConstantValue(new Locked())],
    [
      'what only another service gets',
      (container) => {
        container.bind(Locked).toSelf();
        container.bind(Vault).toDynamicValue((context) => ({ read: () => context.get(Locked).read() }));
      },
    ],
  ])('fails the check and the boot: %s', async (_, fill) => {
    await expect(checkWebApp(app(parent(fill)))).rejects.toThrow(REFUSAL);
    await expect(start(app(parent(fill)))).rejects.toThrow(REFUSAL);
  });

  it('is refused when a function gives it, however it is asked for', async () => {
    const root = parent((container) => container.bind(Vault).toDynamicValue(() => new Locked()));
    await expect(
      start(app({ ...root, beans: [bean('user', { inject: [Vault], factory: () => ({}) })] })),
    ).rejects.toThrow(REFUSAL);
    for (const get of [(c) => c.getBean(Vault), (c) => c.getBeanAsync(Vault), (c) => c.getOrderedBeans(Vault)[0]]) {
      expect(await statuses(app(root, [pageOf(get)]))).toEqual([500, 500, 500]);
    }
  });

  it("fails the boot when it is bound straight on a context's container", async () => {
    const binder = bean('binder', {
      inject: [ApplicationContext],
      factory: (context) => (context.container.bind(Vault).to(Locked), {}),
    });
    await expect(start(app({ beans: [binder] }))).rejects.toThrow(REFUSAL);
  });

  it.each([
    ['a function', (container) => container.bind('inner').toDynamicValue(() => new Locked())],
    [
      'an activation',
      (container) =>
        container
          .bind('inner')
          .toDynamicValue(() => new Vault())
          .onActivation(() => new Locked()),
    ],
    [
      'a singleton that exists already',
      (container) => {
        container
          .bind('inner')
          .toDynamicValue(() => new Locked())
          .inSingletonScope();
        container.get('inner');
      },
    ],
  ])('is refused when %s gives it to another service or to a module', async (_, fill) => {
    const wrap = (inner) => ({ read: () => inner.read() });
    const user = bean('user', { inject: [Vault], factory: (vault) => vault });
    const outer = parent((container) => [fill(container), container.bind(Vault).toResolvedValue(wrap, ['inner'])]);
    const asking = moduleOf(({ bind }) => bind(Vault).toDynamicValue((context) => wrap(context.get('inner'))));

    await expect(start(app({ ...outer, beans: [user] }))).rejects.toThrow(REFUSAL);
    await expect(start(app({ ...parent(fill), ...asking, beans: [user] }))).rejects.toThrow(REFUSAL);
  });

  it('may be bound there and unused, when its class is a bean too', async () => {
    const root = { ...parent((container) => container.bind(Locked).toSelf()), beans: [Locked] };
    expect(await statuses(app(root))).toEqual(GUARDED);
  });

  it('is taken when another context has intercepted it', async () => {
    await using other = new ApplicationContext({ beans: [security(), Locked] });
    await other.refresh();
    await using context = new ApplicationContext({ parentContainer: other.container });
    await context.refresh();
    expect(() => context.getBean(Locked).read()).toThrow('is denied');
  });
});

describe('a handler that is no bean', () => {
  class Handler extends HttpRequestHandler {
    handleRequest(_request, response) {
      response.send(this.read());
    }
    @Authorize(admin) read() {
      return 'gold';
    }
  }
  const mappingOf = (handler) =>
    bean(HandlerMapping, { factory: () => ({ getHandler: () => new HandlerExecutionChain(handler()) }), order: -9 });

  it('fails the boot for a mark on another method, which a bean would have checked', async () => {
    const listed = (handler) =>
      bean(SimpleUrlHandlerMapping, { factory: () => new SimpleUrlHandlerMapping({ mappings: { '/page': handler } }) });
    await expect(start(app({}, [listed(new Handler())]))).rejects.toThrow(
      'Handler.read has @Authorize, but it is a handler that no context has made',
    );
    expect(await statuses(app({}, [Handler, listed(Handler)]))).toEqual(GUARDED);
  });

  it('is refused at its requests when its mapping does not list it', async () => {
    expect(await statuses(app({}, [mappingOf(() => new Handler())]))).toEqual([500, 500, 500]);
  });

  it("is refused when its mapping's interceptor has a mark", async () => {
    class Reading extends Locked {
      preHandle = () => this.read() === 'gold';
    }
    const plain = { handleRequest() {} };
    const chain = new HandlerExecutionChain(Object.setPrototypeOf(plain, HttpRequestHandler.prototype), [
      new Reading(),
    ]);
    const mapping = bean(HandlerMapping, { factory: () => ({ getHandler: () => chain }), order: -9 });
    expect(await statuses(app({}, [mapping]))).toEqual([500, 500, 500]);
  });

  it('is refused when it has a rule and there is no security()', async () => {
    @Authorize(admin)
    class Closed extends HttpRequestHandler {
      handleRequest(_request, response) {
        response.send('gold');
      }
    }
    const client = await start({
      logging: { level: 'silent' },
      servlets: [{ name: 'web', beans: [mappingOf(() => new Closed())] }],
    });
    expect((await client.get('/page')).status).toBe(500);
  });

  it('has the rules of the object that a HandlerMethod calls', async () => {
    @RestController()
    class Open {
      show() {
        return 'gold';
      }
    }
    class Closed extends Open {
      @Authorize(admin) override show() {
        return 'gold';
      }
    }
    const method = new HandlerMethod(Open, 'show', () => new Closed());
    expect(await statuses(app({}, [mappingOf(() => method)]))).toEqual(GUARDED);
  });

  it('is refused when it is registered at run time', async () => {
    @RestController()
    class Late extends Locked {
      show() {
        return this.read();
      }
    }
    const client = await start(app({}));
    client.app
      .servlet('web')
      .context.getBean(RequestMappingHandlerMapping)
      .registerMapping('/late', new Late(), 'show');
    expect((await client.get('/late')).status).toBe(500);
  });
});

describe('an object in the configuration', () => {
  class Part extends Locked {
    doFilter() {}
    preHandle() {}
    onApplicationEvent() {}
  }

  it.each([
    ['a filter', { filters: [{ filter: new Part() }] }],
    ['a listener', { listeners: [new Part()] }],
    ['an interceptor', { servlets: [{ name: 'web', beans: [Page], interceptors: [new Part()] }] }],
  ])('fails the boot as %s', async (role, config) => {
    await expect(start(app({}, [Page], config))).rejects.toThrow(`Part.read has @Authorize, but it is ${role} that no`);
  });
});

it.each([
  [
    'a default',
    class {
      destroy(where = {}) {
        return JSON.stringify(where);
      }
    },
  ],
  [
    'a rest',
    class {
      destroy(...ids) {
        return `${ids.length}`;
      }
    },
  ],
])("applies a class's rule to a destroy method with %s parameter", async (_, Base) => {
  @Authorize(admin)
  class Records extends Base {}
  const page = pageOf((context) => context.getBean(Records), 'destroy');
  expect(await statuses(app({ beans: [Records] }, [page]))).toEqual(GUARDED);
});

it.each([
  ['a lazy factory', [bean(Vault, { lazy: true, factory: () => new Locked() })], Page],
  ['a prototype factory', [bean(Vault, { scope: 'prototype', factory: () => new Locked() })], Page],
  ['createBean', [], pageOf((context) => context.createBean(Locked))],
])('allows the first call of a guarded service from %s', async (_, beans, page) => {
  expect(await statuses(app({ beans }, [page]))).toEqual(GUARDED);
});

it('allows the first call through a lazy injection', async () => {
  @Component({ inject: [lazy(Vault)] })
  class Desk {
    constructor(readonly vault: Vault) {}
    read() {
      return this.vault.read();
    }
  }
  const beans = [Desk, bean(Vault, { lazy: true, factory: () => new Locked() })];
  expect(await statuses(app({ beans }, [pageOf((context) => context.getBean(Desk))]))).toEqual(GUARDED);
});
