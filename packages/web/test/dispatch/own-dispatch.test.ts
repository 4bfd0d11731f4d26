import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import { bean, Component } from '@mvc/core';
import {
  checkWebApp,
  DispatcherServlet,
  GetMapping,
  HandlerAdapter,
  HandlerExecutionChain,
  HandlerInterceptor,
  HandlerMapping,
  type HttpRequest,
  type HttpResponse,
  HttpSession,
  PostMapping,
  RequestContextUtils,
  RequestMappingHandlerAdapter,
  RestController,
  type ServletDefinition,
  SimpleUrlHandlerMapping,
  WebMvcConfigurer,
} from '@mvc/web';
import { CopiedDispatcher, NamedChain } from '../fixtures/checked/dispatchers.js';
import { bootFailure, Saying, serveBeans } from './serve.js';

const calls: string[] = [];

@RestController()
class Orders {
  @GetMapping('/orders') list() {
    calls.push('list');
    return 'orders';
  }

  @PostMapping('/orders') add() {
    calls.push('add');
    return 'added';
  }

  @GetMapping('/slow') slow() {
    return sleep(300, 'late');
  }

  @GetMapping('/count') async count(session: HttpSession) {
    const count = Number(session.getAttribute('count') ?? 0) + 1;
    await sleep(5);
    session.setAttribute('count', count);
    return String(count);
  }
}

@Component()
class Login extends HandlerInterceptor {
  override preHandle(_: HttpRequest, response: HttpResponse) {
    response.sendError(401);
    return false;
  }
}

class Short extends DispatcherServlet {
  protected override async doDispatch(request: HttpRequest, response: HttpResponse) {
    const { handler } = (await this.getHandler(request))!;
    await (await this.getHandlerAdapter(handler, request)).handle(request, response, handler);
  }
}

class Deaf extends DispatcherServlet {
  protected override async doDispatch(request: HttpRequest, response: HttpResponse) {
    const chain = (await this.getHandler(request))!;
    await chain.applyPreHandle(request, response);
    await (await this.getHandlerAdapter(chain.handler, request)).handle(request, response, chain.handler);
  }
}

class Direct extends DispatcherServlet {
  protected override async doDispatch(request: HttpRequest, response: HttpResponse) {
    const { handler } = (await this.getHandler(request))!;
    const { handlerAdapters } = RequestContextUtils.getStrategies(request)!;
    await handlerAdapters.find((each) => each.supports(handler))!.handle(request, response, handler);
  }
}

class Inherited extends DispatcherServlet {
  protected override async doDispatch(request: HttpRequest, response: HttpResponse) {
    const { handler } = (await super.getHandler(request))!;
    await (await super.getHandlerAdapter(handler, request)).handle(request, response, handler);
  }
}

it("guards a handler of the app's own kind that came from super's steps", async () => {
  const mapping = { getHandler: () => ({ handler: 'secret', interceptors: [new Login()] }) };
  const words = { supports: (each) => each === 'secret', handle: (_, response, word) => void response.send(word) };
  const beans = [bean(HandlerMapping, { value: mapping }), bean(HandlerAdapter, { value: words })];

  expect(await (await serveBeans(beans, { class: Inherited })).answer('/')).toBe(500);
});

it('keeps the other members of a plain chain, and lets an error be shown through an adapter', async () => {
  const mapping = { getHandler: () => Object.freeze({ handler: new Saying('a'), interceptors: [], isBroken: true }) };
  class Own extends DispatcherServlet {
    protected override async getHandler(request: HttpRequest) {
      const chain = await super.getHandler(request);
      if ({ ...chain }.isBroken) throw new Error('Broken.');
      return chain;
    }

    protected override async processHandlerException(request: HttpRequest, response: HttpResponse) {
      const page = new Saying('sorry');
      return (await this.getHandlerAdapter(page, request)).handle(request, response, page);
    }
  }
  const options = { class: Own, interceptors: [{ preHandle: () => true }] };

  expect(await (await serveBeans([bean(HandlerMapping, { value: mapping })], options)).answer('/')).toBe('sorry');
});

it('starts with an initServletBean that calls the two steps by itself', async () => {
  class Own extends DispatcherServlet {
    protected override async initServletBean() {
      await this.initWebApplicationContext();
      await this.initFrameworkServlet();
    }
  }

  expect(await (await serveBeans([Orders], { class: Own })).answer('/orders')).toBe('orders');
});

describe.each([Short, Direct, Inherited])('%p, which leaves out applyPreHandle,', (type) => {
  const cors = { '/**': { origins: ['https://shop.example'] } };

  it.each<[string, Partial<ServletDefinition>, string, Record<string, string>]>([
    ['the interceptor Login', { interceptors: [Login] }, '/orders', {}],
    ['the check of its origin', {}, 'POST /orders', { 'sec-fetch-site': 'cross-site' }],
    ['the check of its origin', { cors }, '/orders', { origin: 'https://other.example' }],
    ['the check of its origin', {}, 'OPTIONS /orders', { origin: 'x', 'access-control-request-method': 'POST' }],
  ])('cannot skip %s with %j', async (what, options, line, headers) => {
    const { answer, log } = await serveBeans([Orders], { class: type, ...options });
    calls.length = 0;

    expect([await answer(line, headers), calls]).toEqual([500, []]);
    expect(log[0]?.err).toMatchObject({
      code: 'MVC_GUARD_SKIPPED',
      message: expect.stringContaining(`without applyPreHandle, which skips ${what}.`),
    });
  });

  it('serves a request that no guard is due for', async () => {
    const interceptors = [{ interceptor: Login, include: ['/admin/**'] }];
    const { answer } = await serveBeans([Orders], { class: type, interceptors, cors });

    expect([await answer('/orders'), await answer('POST /orders')]).toEqual(['orders', 'added']);
  });
});

it('does not call a handler after applyPreHandle has refused the request', async () => {
  const { answer } = await serveBeans([Orders], { class: Deaf, interceptors: [Login] });
  calls.length = 0;

  expect([await answer('/orders'), calls]).toEqual([500, []]);
});

it('completes the interceptors of a doDispatch that leaves out triggerAfterCompletion', async () => {
  const interceptors = [{ afterCompletion: () => calls.push('completed') }];
  const { answer } = await serveBeans([Orders], { class: Deaf, interceptors });
  calls.length = 0;

  expect([await answer('/orders'), calls]).toEqual(['orders', ['list', 'completed']]);
});

describe('a copy of doDispatch', () => {
  it('keeps handlerTimeout and synchronizeOnSession', async () => {
    const options = { class: CopiedDispatcher, handlerTimeout: 150, synchronizeOnSession: true };
    const { answer, send } = await serveBeans([Orders], options);
    const cookie = String((await send('/count')).headers['set-cookie']).split(';')[0]!;

    expect((await Promise.all([1, 2, 3].map(() => answer('/count', { cookie })))).sort()).toEqual(['2', '3', '4']);
    expect(await answer('/slow')).toBe(503);
  });

  it("takes plain chains, a chain's subclass, a frozen adapter, and a fallback that is not awaited", async () => {
    const plain = {
      order: -5,
      getHandler: ({ path }) => (path === '/a' ? { handler: 'a', interceptors: [] } : undefined),
    };
    const words = Object.freeze({ supports: () => true, handle: (_, response, word) => void response.send(word) });
    class Own extends CopiedDispatcher {
      protected override getHandler(request: HttpRequest) {
        if (request.path === '/named') return new NamedChain('named');
        return super.getHandler(request) ?? { handler: 'fallback', interceptors: [] };
      }

      protected override getHandlerAdapter = () => words;
    }
    const interceptors = [{ postHandle: (_, response) => response.header('x-seen', '1') }];
    const { send } = await serveBeans([bean(HandlerMapping, { value: plain })], { class: Own, interceptors });

    expect(await send('/a')).toMatchObject({ text: 'a', headers: { 'x-seen': '1' } });
    expect(await send('/b')).toMatchObject({ text: 'fallback', headers: { 'x-seen': '1' } });
    expect(await send('/named')).toMatchObject({ text: 'named', headers: { 'x-chain': 'named' } });
  });

  it('lets an adapter pass the request on to one that it got from the servlet', async () => {
    class Wrapping extends CopiedDispatcher {
      protected override async getHandler(request: HttpRequest) {
        return new HandlerExecutionChain([(await super.getHandler(request))?.handler]);
      }

      protected override async getHandlerAdapter(handler: unknown, request: HttpRequest): Promise<HandlerAdapter> {
        if (!Array.isArray(handler)) return super.getHandlerAdapter(handler, request);
        const inner = await this.getHandlerAdapter(handler[0], request);
        expect(inner).toBeInstanceOf(RequestMappingHandlerAdapter);
        return { supports: () => true, handle: (_, response) => inner.handle(request, response, handler[0]) };
      }
    }
    const options = { class: Wrapping, synchronizeOnSession: true, interceptors: [{ preHandle: () => true }] };
    const { answer, send } = await serveBeans([Orders], options);
    const cookie = String((await send('/count')).headers['set-cookie']).split(';')[0]!;

    expect(await answer('/count', { cookie })).toBe('2');
  });
});

describe('a step that only calls super', () => {
  class Passing extends DispatcherServlet {
    protected override getHandler(request: HttpRequest) {
      return super.getHandler(request);
    }

    protected override getHandlerAdapter(handler: unknown, request: HttpRequest) {
      return super.getHandlerAdapter(handler, request);
    }
  }
  class Unrelated extends DispatcherServlet {}
  const urls = bean('urls', { value: new SimpleUrlHandlerMapping({ mappings: { '/a': new Date() } }) });
  const own = bean('requestMappingHandlerMapping', {
    value: new SimpleUrlHandlerMapping({ defaultHandler: new Saying('') }),
  });

  it.each<[string, Partial<ServletDefinition>]>([
    ['MVC_UNUSED_INTERCEPTOR', { beans: [Orders, Login] }],
    ['MVC_UNREACHABLE_ROUTES', { beans: [Orders], mapping: '/api' }],
    ['MVC_UNMAPPED_CONTROLLER', { beans: [Orders, own] }],
    ['MVC_NO_ADAPTER', { beans: [urls] }],
  ])('does not hide %s, which is an error from the level 0.3 on', async (code, options) => {
    const servlets = (type) => [{ name: 'web', class: type, ...options }];
    const { log } = await serveBeans(options.beans, { ...options, class: Passing }, { strict: true });

    expect(log.map((line) => line.code)).toEqual([code]);
    expect(await bootFailure({ strict: '0.3', servlets: servlets(Passing) })).toContain(code);
    expect(await bootFailure({ strict: true, servlets: servlets(Unrelated) })).toContain(code);
  });
});

describe('checkWebApp', () => {
  class Tenant {}
  @RestController()
  class Tenants {
    @GetMapping('/tenant') show(_tenant: Tenant) {
      return 'north';
    }
  }
  @Component()
  class Cors extends WebMvcConfigurer {
    override addCorsMappings() {}
  }
  @Component()
  class Resolving extends Cors {
    override addArgumentResolvers = (list) => void list.push({ supportsParameter: () => true, resolveArgument() {} });
  }

  it('refuses a parameter that nothing resolves, beside a configurer that only adds CORS', async () => {
    await expect(checkWebApp({ servlets: [{ name: 'web', beans: [Tenants, Cors] }] })).rejects.toThrow(
      'Tenants.show(parameter 1) has the type Tenant, which nothing resolves.',
    );
  });

  it('says what it left out, and the boot decides that', async () => {
    const [, web] = await checkWebApp({ servlets: [{ name: 'web', beans: [Tenants, Resolving] }] });

    expect(web?.leftOut).toEqual([
      'Whether "resolving" solves this: Tenants.show(parameter 1) has the type Tenant, which nothing resolves.',
      'What the configurer "resolving" adds or changes.',
    ]);
    expect(await (await serveBeans([Tenants, Resolving])).answer('/tenant')).toBe('north');
  });
});
