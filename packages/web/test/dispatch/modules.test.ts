import { join } from 'node:path';
import { expect, it } from '@jest/globals';
import { bean, Scope } from '@mvc/core';
import {
  checkWebApp,
  FixedLocaleResolver,
  GetMapping,
  HandlerAdapter,
  HandlerExecutionChain,
  HandlerInterceptor,
  HandlerMapping,
  type HttpRequest,
  type HttpResponse,
  LocaleResolver,
  RestController,
  SimpleUrlHandlerMapping,
  ViewResolver,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { Container, ContainerModule, inject, injectable } from 'inversify';
import { folderWith } from '../clean-up.js';
import { EchoViews } from '../handlers/apps.js';
import { bootFailure, Saying, serve, serveBeans } from './serve.js';

class Links {
  readonly targets = new Map([['/emma', 'Emma']]);
}

@injectable()
class ShortLinks extends HandlerMapping {
  constructor(@inject(Links) readonly links: Links) {
    super();
  }

  getHandler(request: HttpRequest) {
    const target = this.links.targets.get(`/${request.lookupSegments.join('/')}`);
    return target ? new HandlerExecutionChain(new Set([target])) : undefined;
  }
}

class SetAdapter extends HandlerAdapter {
  supports = (handler: unknown) => handler instanceof Set;
  handle = (_request: HttpRequest, response: HttpResponse, handler: unknown) =>
    void response.send([...(handler as Set<string>)].join());
}

const strategies = new ContainerModule(({ bind }) => {
  bind(HandlerMapping).to(ShortLinks).inSingletonScope();
  bind(HandlerAdapter).to(SetAdapter);
});

it("gives every servlet the strategies of the root's modules, beside its own, also after a live refresh", async () => {
  const own = new ContainerModule(({ bind }) => {
    bind(HandlerMapping).toDynamicValue(() => new SimpleUrlHandlerMapping({ mappings: { '/own': 'greeter' } }));
    bind('greeter').toConstantValue(new Saying('own'));
  });
  const { app, answer } = await serve({
    strict: true,
    root: { beans: [Links], modules: [strategies] },
    servlets: [
      { name: 'a', mapping: '/a/*', modules: [own] },
      { name: 'b', mapping: '/b/*' },
    ],
  });
  const answers = () => Promise.all(['/a/emma', '/b/emma', '/a/own', '/b/own'].map((path) => answer(path)));

  expect(await answers()).toEqual(['Emma', 'Emma', 'own', 404]);
  await app.servlet('a').refresh();
  expect(await answers()).toEqual(['Emma', 'Emma', 'own', 404]);
});

it("reports a module's missing dependency with the other contexts' problems", async () => {
  const report = await bootFailure({
    root: { modules: [strategies] },
    servlets: [{ name: 'web', beans: [bean('desk', { factory: Object, inject: [Date] })] }],
  });

  expect(report).toMatch(/2 problems.*No bean of type Links.*No bean of type Date/s);
});

it('serves bound controllers in their scopes, with a bound interceptor and locale resolver', async () => {
  let visits = 0;
  @Scope('request')
  class Visit {
    readonly number = ++visits;
  }
  @RestController()
  class Counter {
    count = 0;

    constructor(readonly visit: Visit) {}

    @GetMapping('/count')
    next(locale: Intl.Locale) {
      return `${++this.count} ${this.visit.number} ${this.visit.number} ${locale.language}`;
    }
  }
  class Stamp extends HandlerInterceptor {
    override preHandle = (_: HttpRequest, response: HttpResponse) => !!response.header('x-stamp', 'yes');
  }
  const module = new ContainerModule(({ bind }) => {
    for (const type of [Visit, Counter, Stamp]) bind<object>(type).toSelf();
    bind(LocaleResolver).toConstantValue(new FixedLocaleResolver('fr'));
  });
  const { send, answer } = await serveBeans([], { modules: [module], interceptors: [Stamp], strict: true });

  expect([await answer('/count'), await answer('/count')]).toEqual(['1 1 1 fr', '1 2 2 fr']);
  expect((await send('/count')).headers['x-stamp']).toBe('yes');
});

it('finds strategies in a parent container', async () => {
  const parentContainer = new Container();
  parentContainer.bind(Links).toSelf();
  parentContainer.load(strategies);
  const [locales, views] = [new FixedLocaleResolver('fr'), new EchoViews()];
  parentContainer.bind(LocaleResolver).toConstantValue(locales);
  parentContainer.bind(ViewResolver).toConstantValue(views);
  const { app, answer } = await serve({ strict: true, root: { parentContainer }, servlets: [{ name: 'web' }] });

  const { localeResolver, viewResolvers } = app.servlet('web').strategies;
  expect([await answer('/emma'), localeResolver === locales, viewResolvers]).toEqual(['Emma', true, [views]]);
});

it.each(['interceptors', 'filters'])(
  "takes the parent container's instance of a class that is listed in %s",
  async (list) => {
    class Guard {
      isLocked = false;
      preHandle = (_: HttpRequest, response: HttpResponse) => !this.isLocked || !!void response.sendError(401);

      doFilter(request: HttpRequest, response: HttpResponse, next: () => void) {
        return this.preHandle(request, response) ? next() : undefined;
      }
    }
    const parentContainer = new Container();
    parentContainer.bind(Guard).toConstantValue(Object.assign(new Guard(), { isLocked: true }));
    const [own, app] = list === 'filters' ? [{}, { filters: [Guard] }] : [{ interceptors: [Guard] }, {}];
    const { answer } = await serveBeans([bean('/', { value: new Saying('open') })], own, {
      root: { parentContainer },
      ...app,
    });

    expect(await answer('/')).toBe(401);
  },
);

it('lets a test replace a binding', async () => {
  const links = new ContainerModule(({ bind }) => void bind(Links).toSelf());
  await using client = await clientFor(
    { root: { modules: [links, strategies] }, servlets: [{ name: 'web' }] },
    { replace: [bean(Links, { value: { targets: new Map([['/fake', 'Fake']]) } })] },
  );

  expect((await client.get('/fake')).text).toBe('Fake');
});

it('takes modules as references in a configuration file, and lists their bindings with no instance made', async () => {
  const folder = folderWith({
    'app.yaml': 'root: { modules: ./db.mjs#database }\nservlets: [{ name: web, beans: [] }]',
    'db.mjs': `export const database = { load: ({ bind }) => void bind('db').toDynamicValue(() => { throw new Error('Made.'); }).inSingletonScope() };`,
  });

  const [root] = await checkWebApp(join(folder, 'app.yaml'));

  expect(root?.beans.map(({ name }) => name)).toContain('db');
});
