import { describe, expect, it } from '@jest/globals';
import { ApplicationContext, bean, Component, Inject, token } from '@mvc/core';
import {
  Filter,
  HttpRequest,
  HttpResponse,
  HttpServlet,
  ServletContext,
  ServletContextListener,
  type WebAppConfig,
} from '@mvc/web';
import { afterTest } from '../clean-up.js';
import { bootFailure, saying, serve, serveBeans, warning } from './serve.js';

class Where extends HttpServlet {
  override doGet({ servletName, contextPath, servletPath, pathInfo, lookupPath }: HttpRequest, response: HttpResponse) {
    response.send([servletName, contextPath, servletPath, pathInfo, lookupPath].join('|'));
  }
}

it.each([
  ['/shop/a/b', 'exact|/shop|/a/b||/a/b'],
  ['/shop/a/b/c.do', 'prefix|/shop|/a|/b/c.do|/b/c.do'],
  ['/shop/a', 'prefix|/shop|/a||'],
  ['/shop/ab/c.do', 'extension|/shop|/ab/c.do||/ab/c.do'],
  ['/sh%6Fp;v=1/c.do/d', 'rest|/shop|/c.do/d||/c.do/d'],
  ['/shopping', 404],
  ['/a/b', 404],
])('maps %s under a context path', async (path, expected) => {
  const mappings = { rest: '/', extension: '*.do', prefix: '/a/*', exact: '/a/b' };
  const servlets = Object.entries(mappings).map(([name, mapping]) => ({ name, mapping, class: Where }));
  const { answer } = await serve({ contextPath: '/shop', servlets });

  expect(await answer(path)).toBe(expected);
});

it('redirects the context path alone to its home page', async () => {
  const { send, answer } = await serveBeans([saying('/', 'home')], {}, { contextPath: '/shop' });

  expect(await send('/shop?a=%20')).toMatchObject({ status: 302, headers: { location: '/shop/?a=%20' } });
  expect([await answer('POST /shop'), await answer('/shop/')]).toEqual(['home', 'home']);
});

it('refuses two servlets with one mapping', async () => {
  const servlets = [
    { name: 'a', class: Where },
    { name: 'b', class: Where },
  ];

  expect(await bootFailure({ servlets })).toBe(
    'The servlets "a" and "b" are both mapped to /. Give one another mapping.',
  );
});

describe('init parameters', () => {
  class Sized extends HttpServlet {
    static override readonly requiredInitParams = ['size'];
    size = 0;
    isOpen = false;
    tags: string[] = [];
  }

  it('become properties of the types that those start with', async () => {
    const initParams = { size: '3', isOpen: 'true', tags: 'a, b' };
    const { app } = await serve({ servlets: [{ name: 's', class: Sized, initParams }] });

    expect(app.servlet('s', Sized)).toMatchObject({ size: 3, isOpen: true, tags: ['a', 'b'] });
  });

  it.each([
    [{}, '"s" needs the initParams size.'],
    [{ size: 'big' }, 'The initParam size of "s" is not valid. Expected a number.'],
  ])('fail the boot when they are %j', async (initParams, message) => {
    expect(await bootFailure({ servlets: [{ name: 's', class: Sized, initParams }] })).toBe(message);
  });

  it('set the options of a dispatcher, which warns of any other', async () => {
    const { app, log } = await serveBeans([], { initParams: { contextId: 'front', colour: 'red' } });

    expect(app.servlet('web').context.id).toBe('front');
    expect(log.map(({ msg }) => msg)).toEqual([
      warning(
        'MVC_IGNORED_OPTION',
        'The servlet "web" has no option for these initParams: colour.',
        'Correct their names, or remove them.',
      ),
    ]);
  });
});

describe('the life of an app', () => {
  function recordedApp(calls: string[], failing?: string): WebAppConfig {
    class Recorded extends HttpServlet {
      override init() {
        if (this.servletName === failing) throw new Error('No disk.');
        calls.push(`+${this.servletName}`);
      }
      override destroy() {
        calls.push(`-${this.servletName}`);
      }
    }
    const filter: Filter = {
      init: () => void calls.push('+filter'),
      doFilter: (_, __, next) => next(),
      destroy: () => void calls.push('-filter'),
    };
    return {
      root: {
        beans: [
          bean('pool', {
            factory: () => ({ size: calls.push('+root'), end: () => calls.push('-root') }),
            destroy: 'end',
          }),
        ],
      },
      listeners: [
        { contextInitialized: () => calls.push('+listener'), contextDestroyed: () => calls.push('-listener') },
      ],
      filters: [filter],
      servlets: [
        { name: 'second', mapping: '/2', class: Recorded, loadOnStartup: 2 },
        { name: 'lazy', mapping: '/3', class: Recorded, loadOnStartup: false },
        { name: 'first', mapping: '/1', class: Recorded, loadOnStartup: 1 },
      ],
    };
  }

  it('starts in order, and stops in reverse what has started', async () => {
    const calls: string[] = [];

    await (await serve(recordedApp(calls))).app.close();

    expect(calls.join(' ')).toBe('+root +listener +filter +first +second -second -first -filter -listener -root');
  });

  it('is undone when a servlet cannot start', async () => {
    const calls: string[] = [];

    expect(await bootFailure(recordedApp(calls, 'second'))).toBe('No disk.');
    expect(calls.join(' ')).toBe('+root +listener +filter +first -first -filter -listener -root');
  });

  it('is told to listeners that are classes, made with beans of the root', async () => {
    @Component()
    class Announcer extends ServletContextListener {
      constructor(@Inject('motto') readonly motto: string) {
        super();
      }
      override contextInitialized({ attributes }: ServletContext) {
        attributes.set('motto', this.motto);
      }
    }

    const { app } = await serveBeans(
      [],
      {},
      { root: { beans: [bean('motto', { value: 'read' })] }, listeners: [Announcer] },
    );

    expect(app.servletContext.attributes.get('motto')).toBe('read');
  });
});

describe('a lazy servlet', () => {
  it('starts once for concurrent first requests', async () => {
    let starts = 0;
    let arrivals = 0;
    let open = () => {};
    const allArrived = new Promise<void>((resolve) => (open = resolve));
    const counting: Filter = {
      doFilter: (_, __, next) => {
        if (++arrivals === 3) open();
        return next();
      },
    };
    const slow = bean('slow', {
      factory: () => {
        starts++;
        return allArrived.then(() => ({}));
      },
    });
    const { answer } = await serveBeans([slow, saying('/a', 'up')], { loadOnStartup: false }, { filters: [counting] });
    expect(starts).toBe(0);

    expect(await Promise.all([answer('/a'), answer('/a'), answer('/a')])).toEqual(['up', 'up', 'up']);
    expect(starts).toBe(1);
  });

  it('answers 503 when its start fails, and tries again', async () => {
    let attempts = 0;
    const flaky = bean('flaky', { factory: () => (attempts++ === 0 ? Promise.reject(new Error('No disk.')) : {}) });
    const { answer } = await serveBeans([flaky, saying('/a', 'up')], { loadOnStartup: false });

    expect([await answer('/a'), await answer('/a')]).toEqual([503, 'up']);
  });

  it('has its wiring checked at boot', async () => {
    const needy = bean('needy', { factory: (clock) => ({ clock }), inject: [token<object>('Clock')] });

    expect(await bootFailure({ servlets: [{ name: 'web', beans: [needy], loadOnStartup: false }] })).toContain(
      'No bean of type Clock',
    );
  });
});

describe("a dispatcher's context", () => {
  it.each([true, false])('is published when publishContext is %s', async (publishContext) => {
    const { app } = await serveBeans([], { publishContext });
    const { attributes } = app.servletContext;

    expect(attributes.get('mvc.context')).toBe(app.rootContext);
    expect(attributes.get('mvc.context.web') === app.servlet('web').context).toBe(publishContext);
  });

  it('can be given, and then outlives the app', async () => {
    const context = new ApplicationContext({ beans: [saying('/a', 'given')] });
    afterTest(() => context.close());
    const { app, answer } = await serve({ servlets: [{ name: 'web', context }] });

    expect(await answer('/a')).toBe('given');
    await app.close();
    expect(context.getBean('/a')).toBeDefined();
  });

  it("can be another servlet's, found by attribute", async () => {
    const { answer } = await serve({
      servlets: [
        { name: 'web', beans: [saying('/a', 'shared')] },
        { name: 'twin', mapping: '/twin/*', contextAttribute: 'mvc.context.web' },
      ],
    });

    expect(await answer('/twin/a')).toBe('shared');
  });

  it('is made by contextClass, and goes through the initializers', async () => {
    class Special extends ApplicationContext {}
    const { app, answer } = await serveBeans([], {
      contextClass: Special,
      contextInitializers: [(context) => context.register(saying('/a', 'added'))],
    });

    expect(app.servlet('web').context).toBeInstanceOf(Special);
    expect(await answer('/a')).toBe('added');
  });
});
