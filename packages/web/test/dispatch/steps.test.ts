import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import { type AbstractClass, ApplicationContext, bean, Component } from '@mvc/core';
import {
  Controller,
  type DispatcherOptions,
  DispatcherServlet,
  FixedLocaleResolver,
  FrameworkServlet,
  GetMapping,
  HandlerAdapter,
  HandlerExecutionChain,
  HandlerInterceptor,
  HttpRequest,
  HttpResponse,
  LocaleResolver,
  ModelAndView,
  RequestContextUtils,
  ResponseBody,
} from '@mvc/web';
import { Gate } from '../gate.js';
import { EchoView, EchoViews } from '../handlers/apps.js';
import { bootFailure, Saying, saying, serveBeans } from './serve.js';

@Controller()
class Pages {
  @GetMapping('/page')
  page() {
    return 'page';
  }

  @GetMapping('/broken')
  broken() {
    throw new RangeError('Too far.');
  }

  @GetMapping('/locale')
  @ResponseBody()
  locale(request: HttpRequest) {
    return request.locale;
  }
}

const NINE = [
  'initMultipartResolver',
  'initLocaleResolver',
  'initThemeResolver',
  'initHandlerMappings',
  'initHandlerAdapters',
  'initHandlerExceptionResolvers',
  'initRequestToViewNameTranslator',
  'initViewResolvers',
  'initFlashMapManager',
];
const REQUEST_STEPS = [
  'doGet',
  'processRequest',
  'doService',
  'doDispatch',
  'checkMultipart',
  'getHandler',
  'noHandlerFound',
  'getHandlerAdapter',
  'processDispatchResult',
  'processHandlerException',
  'render',
  'resolveViewName',
];
const CONTEXT_STEPS = ['initWebApplicationContext', 'createWebApplicationContext', 'postProcessWebApplicationContext'];

/** A subclass that notes each of these steps and then calls the inherited one, at once or a turn later. */
function noting(steps: readonly string[], calls: string[], isAsync: boolean) {
  class Noting extends DispatcherServlet {}
  for (const step of steps) {
    const inherited = Reflect.get(DispatcherServlet.prototype, step);
    Reflect.set(Noting.prototype, step, function (this: Noting, ...args: unknown[]) {
      calls.push(step);
      return isAsync ? nextTurn().then(() => inherited.apply(this, args)) : inherited.apply(this, args);
    });
  }
  return Noting;
}

describe.each([
  ['synchronous', false],
  ['async', true],
])('%s overrides', (_, isAsync) => {
  it("run in Spring's order at the start, and again at a live refresh", async () => {
    const calls: string[] = [];
    const steps = [...CONTEXT_STEPS, 'onRefresh', ...NINE, 'initFrameworkServlet'];
    const { app, answer } = await serveBeans([Pages, EchoViews], { class: noting(steps, calls, isAsync) });

    // The app makes and checks every servlet's first context before it starts any servlet.
    expect(calls.splice(0)).toEqual([
      'createWebApplicationContext',
      'postProcessWebApplicationContext',
      'initWebApplicationContext',
      'onRefresh',
      ...NINE,
      'initFrameworkServlet',
    ]);
    await app.servlet('web').refresh();

    expect(calls).toEqual([...CONTEXT_STEPS, 'onRefresh', ...NINE]);
    expect(await answer('/page')).toBe('{"view":"page","model":{}}');
  });

  it.each([
    ['/page', 200, ['getHandlerAdapter', 'processDispatchResult', 'render', 'resolveViewName']],
    ['/broken', 500, ['getHandlerAdapter', 'processDispatchResult', 'processHandlerException']],
    ['/missing', 404, ['noHandlerFound', 'processDispatchResult', 'processHandlerException']],
  ])('are on the way of %s, before and after a live refresh', async (path, status, later) => {
    const calls: string[] = [];
    const { app, send } = await serveBeans([Pages, EchoViews], { class: noting(REQUEST_STEPS, calls, isAsync) });
    const way = ['doGet', 'processRequest', 'doService', 'doDispatch', 'checkMultipart', 'getHandler', ...later];

    expect([(await send(path)).status, calls.splice(0)]).toEqual([status, way]);
    await app.servlet('web').refresh();
    expect([(await send(path)).status, calls]).toEqual([status, way]);
  });
});

describe('what an override decides', () => {
  it('refuses GET and HEAD from doGet, and leaves the other methods alone', async () => {
    class NoReading extends DispatcherServlet {
      override doGet(_request: HttpRequest, response: HttpResponse) {
        response.sendError(403);
      }
    }
    const { answer } = await serveBeans([saying('/note', 'note')], { class: NoReading });

    expect([await answer('/note'), await answer('HEAD /note'), await answer('POST /note')]).toEqual([403, 403, 'note']);
  });

  it("puts the servlet's interceptors around a handler from getHandler, and adapts it by getHandlerAdapter", async () => {
    class Words extends HandlerAdapter {
      supports = () => true;
      handle = (_request: HttpRequest, response: HttpResponse, words: unknown) => void response.send(words);
    }
    class Stamp extends HandlerInterceptor {
      override preHandle = (_request: HttpRequest, response: HttpResponse) => Boolean(response.header('x-seen', '1'));
    }
    class Own extends DispatcherServlet {
      protected override async getHandler(request: HttpRequest) {
        return (await super.getHandler(request)) ?? new HandlerExecutionChain('fallback');
      }

      protected override getHandlerAdapter(handler: unknown, request: HttpRequest) {
        return typeof handler === 'string' ? new Words() : super.getHandlerAdapter(handler, request);
      }
    }
    const { app, send, answer } = await serveBeans([saying('/a', 'a')], { class: Own, interceptors: [new Stamp()] });

    expect(await answer('/a')).toBe('a');
    expect(await send('/b')).toMatchObject({ text: 'fallback', headers: { 'x-seen': '1' } });
    expect(await app.explain({ url: '/b' })).toMatchObject({ adapter: 'Words', interceptors: ['Stamp'] });
  });

  it('answers from noHandlerFound, processHandlerException and resolveViewName', async () => {
    class Own extends DispatcherServlet {
      protected override noHandlerFound(request: HttpRequest, response: HttpResponse) {
        response.send(`no ${request.path}`);
      }

      protected override async processHandlerException(_q: HttpRequest, _r: HttpResponse, _h: unknown, error: Error) {
        return new ModelAndView('sorry', { why: error.message });
      }

      protected override async resolveViewName(name: string, locale: string) {
        return new EchoView(`${locale}/${name}`);
      }
    }
    const { answer } = await serveBeans([Pages], { class: Own }, { strict: true });

    expect(await answer('/x')).toBe('no /x');
    expect(await answer('/broken', { 'accept-language': 'fr' })).toBe('{"view":"fr/sorry","model":{"why":"Too far."}}');
  });

  it('gives what a step throws to the exception resolvers, and completes the interceptors', async () => {
    const completed: unknown[] = [];
    class Audit extends HandlerInterceptor {
      override afterCompletion = (_q: unknown, _r: unknown, _h: unknown, error: unknown) => completed.push(error);
    }
    const failure = new Error('No ink.');
    class Own extends DispatcherServlet {
      protected override render() {
        return Promise.reject(failure);
      }
    }
    const { answer } = await serveBeans([Pages], { class: Own, interceptors: [new Audit()] });

    expect([await answer('/page'), completed]).toEqual([500, [failure]]);
  });

  it('uses what an init method returns, and what getDefaultStrategies makes', async () => {
    class Fixed extends DispatcherServlet {
      protected override initLocaleResolver() {
        return new FixedLocaleResolver('de');
      }
    }
    class Defaults extends DispatcherServlet {
      protected override getDefaultStrategies<T>(context: ApplicationContext, type: AbstractClass<T>) {
        const isLocale = (type as unknown) === LocaleResolver;
        return isLocale ? [new FixedLocaleResolver('it') as T] : super.getDefaultStrategies(context, type);
      }
    }

    expect(await (await serveBeans([Pages], { class: Fixed })).answer('/locale')).toBe('de');
    expect(await (await serveBeans([Pages], { class: Defaults })).answer('/locale')).toBe('it');
  });

  it('serves from the context that createWebApplicationContext makes and postProcess adds to', async () => {
    class Own extends DispatcherServlet {
      protected override createWebApplicationContext(parent: ApplicationContext | undefined) {
        return new ApplicationContext({ id: 'made', parent, beans: [saying('/made', 'made')] });
      }

      protected override postProcessWebApplicationContext(context: ApplicationContext) {
        context.register(saying('/added', context.id));
      }
    }
    const { app, answer } = await serveBeans([], { class: Own });
    const first = app.servlet('web').context;
    await app.servlet('web').refresh();

    expect([await answer('/made'), await answer('/added')]).toEqual(['made', 'made']);
    expect(app.servlet('web').context).not.toBe(first);
  });

  it('fails the boot with what a step of the start throws', async () => {
    class Own extends DispatcherServlet {
      protected override async initFrameworkServlet() {
        throw new Error('No licence.');
      }
    }

    expect(await bootFailure({ servlets: [{ name: 'web', class: Own, beans: [] }] })).toContain('No licence.');
  });
});

describe("a subclass's options", () => {
  it('apply when its constructor does not pass them on, beside its own', async () => {
    class Own extends DispatcherServlet {
      constructor() {
        super({ cacheControl: { noStore: true } });
      }
    }
    const { send } = await serveBeans([Pages], { class: Own }, { strict: true });

    expect(await send('/locale')).toMatchObject({ status: 200, headers: { 'cache-control': 'no-store' } });
  });

  it('are named when its constructor replaces them', async () => {
    class Own extends DispatcherServlet {
      constructor(options: DispatcherOptions) {
        super({ ...options, beans: [saying('/own', 'own')] });
      }
    }

    expect(await bootFailure({ strict: true, servlets: [{ name: 'web', class: Own, beans: [Pages] }] })).toContain(
      'MVC_IGNORED_OPTION  The servlet "web" has options that the constructor of Own replaces: beans.',
    );
  });
});

describe('a live refresh', () => {
  let generation = 0;
  const locales = bean(LocaleResolver, { factory: () => new FixedLocaleResolver(['en', 'fr'][generation++ % 2]!) });

  it('shows onRefresh the new strategies and the new context', async () => {
    const seen: boolean[] = [];
    class Own extends DispatcherServlet {
      protected override onRefresh(context: ApplicationContext) {
        super.onRefresh(context);
        seen.push(this.strategies.localeResolver === context.getBean(LocaleResolver) && this.context === context);
      }
    }
    const { app } = await serveBeans([locales], { class: Own });
    await app.servlet('web').refresh();

    expect(seen).toEqual([true, true]);
  });

  it('leaves a request on the strategies that it began with, even while a step of it waits', async () => {
    generation = 0;
    const gate = new Gate();
    class Slow extends DispatcherServlet {
      protected override async doService(request: HttpRequest, response: HttpResponse) {
        if (request.header('x-wait')) await gate.pass();
        await super.doService(request, response);
      }

      protected override noHandlerFound(request: HttpRequest, response: HttpResponse) {
        response.send(RequestContextUtils.getStrategies(request)?.localeResolver.resolveLocale(request));
      }
    }
    const { app, answer } = await serveBeans([locales], { class: Slow });

    const waiting = answer('/', { 'x-wait': 'yes' });
    await gate.reached;
    await app.servlet('web').refresh();
    expect(await answer('/')).toBe('fr');
    gate.open();

    expect(await waiting).toBe('en');
  });

  it('keeps the old strategies when onRefresh fails', async () => {
    generation = 0;
    class Own extends DispatcherServlet {
      protected override async onRefresh(context: ApplicationContext) {
        super.onRefresh(context);
        if (generation > 1) throw new Error('Not now.');
      }
    }
    const { app, answer } = await serveBeans([locales, Pages], { class: Own });
    const { strategies } = app.servlet('web');

    await expect(app.servlet('web').refresh()).rejects.toThrow('Not now.');

    expect(app.servlet('web').strategies).toBe(strategies);
    expect(await answer('/locale')).toBe('en');
  });
});

describe('a FrameworkServlet of your own', () => {
  it('has a child context, which a live refresh replaces', async () => {
    let count = 0;
    @Component()
    class Greeter extends Saying {
      constructor() {
        super(`hello ${++count}`);
      }
    }
    class Rpc extends FrameworkServlet {
      protected doService(request: HttpRequest, response: HttpResponse) {
        this.context.getBean(Greeter).handleRequest(request, response);
      }
    }
    const { app, answer } = await serveBeans([Greeter], { class: Rpc });

    expect(await answer('POST /any')).toBe('hello 1');
    await app.servlet('web', Rpc).refresh();

    expect(await answer('TRACE /any')).toBe('hello 2');
    expect(app.servlet('web', Rpc).context.parent).toBe(app.rootContext);
  });
});
