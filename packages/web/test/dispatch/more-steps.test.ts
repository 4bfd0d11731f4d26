import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import { ApplicationContext, bean, BeanPostProcessor, Component } from '@mvc/core';
import {
  AbstractHandlerMapping,
  AbstractView,
  AcceptHeaderLocaleResolver,
  Controller,
  DispatcherServlet,
  GetMapping,
  HandlerExecutionChain,
  type HttpRequest,
  HttpResponse,
  HttpServlet,
  type InterceptorRegistry,
  InvocableHandlerMethod,
  JsonView,
  ModelAndView,
  PostMapping,
  RequestMappingHandlerAdapter,
  RequestMappingHandlerMapping,
  RequestParam,
  RequestParamMethodArgumentResolver,
  RestController,
  SimpleUrlHandlerMapping,
  WebMvcConfigurer,
} from '@mvc/web';
import { afterTest, folderWith } from '../clean-up.js';
import { bootFailure, Saying, saying, serve, serveBeans } from './serve.js';

@RestController()
class Search {
  @GetMapping('/search') search(@RequestParam('q') q: string) {
    return `[${q}]`;
  }

  @PostMapping('/search') post() {
    return 'posted';
  }
}

/** A subclass that notes each of these steps and then calls the inherited one, at once or a turn later. */
function noting(base, steps: readonly string[], calls: string[], isAsync: boolean) {
  class Noting extends base {}
  for (const step of steps) {
    const inherited = base.prototype[step];
    Noting.prototype[step] = function (...args: unknown[]) {
      calls.push(step);
      return isAsync ? nextTurn().then(() => inherited.apply(this, args)) : inherited.apply(this, args);
    };
  }
  return Noting;
}

it.each([false, true])('calls every step in order (async: %s)', async (isAsync) => {
  const calls: string[] = [];
  const start = ['initServletBean', 'configureAndRefreshWebApplicationContext'];
  const mapping = ['getHandlerInternal', 'getHandlerExecutionChain', 'getCorsConfiguration'];
  const adapter = ['handle', 'handleInternal', 'invokeHandlerMethod'];
  const invocable = ['invokeAndHandle', 'invokeForRequest', 'getMethodArgumentValues', 'doInvoke'];
  const end = ['applyDefaultViewName', 'publishRequestHandledEvent'];
  const Invocable = noting(InvocableHandlerMethod, invocable, calls, isAsync);
  class Creating extends RequestMappingHandlerAdapter {
    protected override createInvocableHandlerMethod(handlerMethod) {
      return new Invocable(handlerMethod);
    }
  }
  const Adapter = noting(Creating, [...adapter, 'createInvocableHandlerMethod', 'getModelAndView'], calls, isAsync);
  const Mapping = noting(RequestMappingHandlerMapping, mapping, calls, isAsync);
  const { app, answer } = await serveBeans(
    [
      Search,
      bean('requestMappingHandlerAdapter', { class: Adapter, inject: [] }),
      bean('requestMappingHandlerMapping', { class: Mapping, inject: [] }),
    ],
    { class: noting(DispatcherServlet, [...start, 'getLastModified', ...end], calls, isAsync) },
    { strict: '0.3' },
  );
  const created = ['createInvocableHandlerMethod', 'createInvocableHandlerMethod'];
  expect(calls.splice(0)).toEqual([...start, ...created]);

  expect(await answer('/search?q=a')).toBe('[a]');
  await app.servlet('web').refresh();

  const way = [...mapping, 'getLastModified', ...adapter, ...invocable, 'getModelAndView', ...end];
  expect(calls.filter((each) => each !== start[1] && each !== created[0])).toEqual(way);
  expect(calls.filter((each) => !way.includes(each))).toEqual([start[1], ...created]);
});

it('uses the arguments and the result of an InvocableHandlerMethod of your own', async () => {
  class Loud extends InvocableHandlerMethod {
    protected override async getMethodArgumentValues(invocation) {
      return (await super.getMethodArgumentValues(invocation)).map((each) => String(each).toUpperCase());
    }

    protected override async doInvoke(args, invocation) {
      return `${await super.doInvoke(args, invocation)}!`;
    }
  }
  @Component('requestMappingHandlerAdapter')
  class Adapter extends RequestMappingHandlerAdapter {
    constructor() {
      super();
    }

    protected override createInvocableHandlerMethod = (handlerMethod) => new Loud(handlerMethod);
  }

  expect(await (await serveBeans([Search, Adapter])).answer('/search?q=a')).toBe('[A]!');
});

it("fails the boot with what an adapter's async prepare throws", async () => {
  class Failing extends RequestMappingHandlerAdapter {
    protected override createInvocableHandlerMethod = () => Promise.reject(new Error('No licence.'));
  }
  const beans = [Search, bean('requestMappingHandlerAdapter', { class: Failing, inject: [] })];

  expect(await bootFailure({ servlets: [{ name: 'web', beans }] })).toContain('No licence.');
});

describe('getLastModified', () => {
  const changed = new Date('2020-01-01T00:00:00Z');
  const current = { 'if-modified-since': changed.toUTCString() };

  it('answers for a plain servlet', async () => {
    class Feed extends HttpServlet {
      protected override getLastModified = async () => changed;
      override doGet = (_: HttpRequest, response: HttpResponse) => response.send('feed');
    }
    const { send, answer } = await serve({ servlets: [{ name: 'feed', class: Feed }] });

    expect(await send('/')).toMatchObject({ text: 'feed', headers: { 'last-modified': changed.toUTCString() } });
    expect(await answer('/', current)).toBe(304);
  });

  it("comes after a dispatcher's guards", async () => {
    class Dated extends DispatcherServlet {
      protected override getLastModified = () => changed;
    }
    const interceptors = [{ preHandle: (request, response) => !!request.header('x-user') || !response.status(401) }];
    const { answer } = await serveBeans([saying('/a', 'a')], { class: Dated, interceptors });

    expect([await answer('/a', current), await answer('/a', { ...current, 'x-user': 'ann' })]).toEqual([401, 304]);
  });
});

describe('an AbstractHandlerMapping', () => {
  @Component()
  class ByHeader extends AbstractHandlerMapping {
    order = -5;
    override defaultHandler = new Saying('default');

    protected async getHandlerInternal(request: HttpRequest) {
      return request.header('x-handler');
    }

    protected override getHandlerExecutionChain(handler: unknown) {
      return new HandlerExecutionChain(handler, [{ preHandle: (_, response) => !!response.header('x-own', '1') }]);
    }

    protected override getCorsConfiguration() {
      return { origins: ['https://shop.example'] };
    }
  }

  it('gives a bean by its name or else the default, with its own interceptors and CORS', async () => {
    const { send, answer } = await serveBeans([ByHeader, bean('named', { value: new Saying('named') })]);

    expect(await send('/', { 'x-handler': 'named', origin: 'https://shop.example' })).toMatchObject({
      text: 'named',
      headers: { 'x-own': '1', 'access-control-allow-origin': 'https://shop.example' },
    });
    expect([await answer('/'), await answer('/', { origin: 'https://other.example' })]).toEqual(['default', 403]);
  });

  it("gets an upload's fields in an override that asks for one", async () => {
    @Component('requestMappingHandlerMapping')
    class ByField extends RequestMappingHandlerMapping {
      override getHandler(request: HttpRequest) {
        const mode = request.parameter('mode');
        return mode ? new HandlerExecutionChain(new Saying(mode)) : super.getHandler(request);
      }
    }
    const { answer } = await serveBeans([Search, ByField]);
    const body = '--B\r\nContent-Disposition: form-data; name="mode"\r\n\r\nfast\r\n--B--\r\n';

    expect(await answer('POST /search', { 'content-type': 'multipart/form-data; boundary=B' }, body)).toBe('fast');
  });

  it('trims the bean names of a SimpleUrlHandlerMapping, whose defaultHandler can be set', async () => {
    const urls = new SimpleUrlHandlerMapping({ mappings: { '/a': ' named\t' } });
    urls.defaultHandler = ' named ';
    const { answer } = await serveBeans([bean('urls', { value: urls }), bean('named', { value: new Saying('named') })]);

    expect([await answer('/a'), await answer('/b/c')]).toEqual(['named', 'named']);
  });
});

it('merges the static attributes of a view, and sends Content-Language', async () => {
  class Text extends AbstractView {
    protected renderMergedOutputModel(model, _: HttpRequest, response: HttpResponse) {
      response.send(JSON.stringify(model));
    }
  }
  @Controller()
  class Pages {
    @GetMapping('/text') text(): ModelAndView {
      return new ModelAndView(new Text().addStaticAttribute('a', 1).addStaticAttribute('b', 1), { b: 2 });
    }

    @GetMapping('/json') json(response: HttpResponse) {
      response.header('content-language', 'la');
      return new JsonView().addStaticAttribute('a', 1);
    }
  }
  const { send } = await serveBeans([Pages]);
  const french = { 'accept-language': 'fr-CA' };

  expect(await send('/text', french)).toMatchObject({
    text: '{"a":1,"b":2}',
    headers: { 'content-language': 'fr-CA' },
  });
  expect(await send('/json', french)).toMatchObject({ text: '{"a":1}', headers: { 'content-language': 'la' } });
});

describe('a configurer', () => {
  it('chooses the paths and the order of an interceptor', async () => {
    const marking = (mark: string) => ({
      preHandle: (_, response) => !!response.header('x-marks', (response.getHeader('x-marks') ?? '') + mark),
    });
    @Component()
    class Config extends WebMvcConfigurer {
      override addInterceptors(registry: InterceptorRegistry) {
        registry.addInterceptor(marking('a')).addPathPatterns('/in/**', ['/also']).excludePathPatterns('/in/out');
        registry.addInterceptor(marking('b')).order(-1);
      }
    }
    const { send } = await serveBeans([Config, saying('/**', '')]);
    const marks = ['/in/x', '/also', '/in/out', '/else'].map(async (path) => (await send(path)).headers['x-marks']);

    expect(await Promise.all(marks)).toEqual(['ba', 'ba', 'b', 'b']);
  });

  it("is told of Spring's methods that are never called", async () => {
    @Component()
    class Config extends WebMvcConfigurer {
      configurePathMatch() {}
      addViewControllers = () => {};
    }
    const { log } = await serveBeans([Config], {}, { strict: true });

    expect(log.map(({ msg }) => msg)).toEqual([
      expect.stringMatching(/^MVC_IGNORED_METHOD .* configurePathMatch,.*Return \{ pathMatch \} from configure/s),
      expect.stringContaining('Return { viewControllers } from configure.'),
    ]);
    expect(await bootFailure({ strict: '0.3', servlets: [{ name: 'web', beans: [Config] }] })).toContain(
      'configurePathMatch',
    );
  });

  it('adds its folders and views to a servlet that is given its context', async () => {
    const directory = folderWith({ 'a.txt': 'file' });
    @Component()
    class Config extends WebMvcConfigurer {
      override configure = () => ({ viewControllers: { '/old': 'redirect:/new' } });
      override addResourceHandlers = (registry) => registry.addResourceHandler({ pattern: '/files/**', directory });
    }
    const context = new ApplicationContext({ beans: [Config] });
    afterTest(() => context.close());
    const { answer } = await serve({ servlets: [{ name: 'web', context }] });

    expect([await answer('/files/a.txt'), await answer('/old')]).toEqual(['file', 302]);
  });
});

describe('a standard argument resolver', () => {
  @Component()
  class Trimming extends RequestParamMethodArgumentResolver {
    override async resolveArgument(parameter, invocation) {
      return String(await super.resolveArgument(parameter, invocation)).trim();
    }
  }
  @Component()
  class Replacing extends WebMvcConfigurer {
    override extendArgumentResolvers(resolvers) {
      resolvers.splice(0, resolvers.length, new RequestParamMethodArgumentResolver());
    }
  }

  it.each([
    [Trimming, '[a]'],
    [Replacing, '[ a ]'],
  ])('can be extended or constructed: %p', async (type, expected) => {
    const { answer } = await serveBeans([Search, type]);

    expect([await answer('/search?q=+a+'), await answer('/search')]).toEqual([expected, 400]);
  });
});

it('has each default strategy as a bean of its class, which post-processors get once', async () => {
  const seen: unknown[] = [];
  const recorder = bean(BeanPostProcessor, {
    value: { postProcessAfterInitialization: (instance) => (seen.push(instance), instance) },
  });
  const { app } = await serveBeans([recorder]);
  const { context, strategies } = app.servlet('web');

  expect(seen.filter((each) => each instanceof AcceptHeaderLocaleResolver)).toHaveLength(1);
  expect(strategies.localeResolver).toBe(context.getBean(AcceptHeaderLocaleResolver));
  expect(strategies.viewResolvers[0]).toBe(context.getBean('defaultViewResolver'));
});
