import { describe, expect, it } from '@jest/globals';
import { type ApplicationContext, bean, Component } from '@mvc/core';
import {
  CallableProcessingInterceptor,
  DispatcherServlet,
  Filter,
  FrameworkServlet,
  GetMapping,
  HandlerInterceptor,
  type HttpRequest,
  type HttpResponse,
  RequestMappingHandlerMapping,
  RestController,
  type ServletDefinition,
  WebMvcConfigurer,
} from '@mvc/web';
import { folderWith } from '../clean-up.js';
import { bootFailure, serve, serveBeans } from './serve.js';

@RestController()
class Books {
  @GetMapping('/books')
  list() {
    return 'books';
  }
}

@Component()
class Login extends HandlerInterceptor {
  override preHandle(_request: HttpRequest, response: HttpResponse) {
    response.sendError(401);
    return false;
  }
}

class Edition {
  isDestroyed = false;

  destroy() {
    this.isDestroyed = true;
  }
}

class Editions extends FrameworkServlet {
  protected doService(request: HttpRequest, response: HttpResponse) {
    response.send(this.getContext(request).getBean(Edition));
  }
}

const configurer = (methods: object) => bean(WebMvcConfigurer, { value: methods });
const loginAt = (pattern: string) => [{ interceptor: Login, include: [pattern] }];

describe.each<[string, Partial<ServletDefinition>, string]>([
  [
    "a dispatcher's option on a servlet that does not dispatch",
    { class: Editions, beans: [], interceptors: [new Login()], requireSession: true },
    'MVC_IGNORED_OPTION  The servlet "web" is no DispatcherServlet, so these options do nothing: interceptors, requireSession.',
  ],
  [
    "a configurer's async method",
    { beans: [configurer({ async addInterceptors() {} })] },
    'MVC_IGNORED_RESULT  addInterceptors of a WebMvcConfigurer returned a promise, which nothing waits for.',
  ],
  [
    'a list that a configurer returns instead of editing its own',
    { beans: [Books, configurer({ extendArgumentResolvers: (all: object[]) => all.slice(1) })] },
    'MVC_IGNORED_RESULT  extendArgumentResolvers of a WebMvcConfigurer returned a list, which is not used.',
  ],
  [
    'an interceptor that a factory makes under a name',
    { beans: [bean('login', { factory: () => new Login() })] },
    'MVC_UNUSED_INTERCEPTOR  The interceptor "login"',
  ],
  [
    'an interceptor that only implements the contract',
    {
      beans: [
        class Guard {
          preHandle() {}
        },
      ],
    },
    'MVC_UNUSED_INTERCEPTOR  The interceptor "guard"',
  ],
  [
    'a filter that a factory makes under a name',
    {
      beans: [
        bean('timing', {
          factory: () =>
            new (class extends Filter {
              doFilter() {}
            })(),
        }),
      ],
    },
    'Declare its type, which a factory does not show: provides: [Filter].',
  ],
  [
    'an interceptor of later results among the interceptors of handlers',
    { interceptors: [new (class Timing extends CallableProcessingInterceptor {})() as never] },
    'MVC_UNUSED_INTERCEPTOR  Timing is among the interceptors of the servlet "web", but it is an interceptor of later results.',
  ],
  [
    'a repeated prefix, in a servlet that is also the default one',
    { mapping: ['/api/*', '/'], interceptors: loginAt('/api/**') },
    'MVC_REPEATED_PREFIX  An interceptor has the pattern "/api/**"',
  ],
  [
    'a pattern that repeats the context path',
    { mapping: '/api/*', interceptors: loginAt('/shop/api/**') },
    'so it applies under /shop/api/shop/api.\n   Fix        Leave out the context path: "/**".',
  ],
])('%s', (_, servlet, text) => {
  const config = { contextPath: '/shop', servlets: [{ name: 'web', beans: [Books], ...servlet }] };

  it('is a warning', async () => {
    const { log } = await serve(config);
    expect(log.map(({ msg }) => msg).join('\n')).toContain(text);
  });

  it('fails a strict boot', async () => {
    expect(await bootFailure({ ...config, strict: true })).toContain(text);
  });
});

it("asks the root's mapping of controllers before static files and view controllers", async () => {
  const { answer } = await serve({
    strict: true,
    root: { beans: [RequestMappingHandlerMapping, Books] },
    servlets: [
      {
        name: 'web',
        resources: [{ pattern: '/**', directory: folderWith({ 'a.txt': 'file' }) }],
        viewControllers: { '/b*': 'redirect:/a.txt' },
      },
    ],
  });

  expect([await answer('/books'), await answer('/b'), await answer('/a.txt')]).toEqual(['books', 302, 'file']);
});

it("keeps the servlet's other path settings when a configurer gives prefixes", async () => {
  const prefixing = configurer({ configure: () => ({ pathMatch: { prefixes: { '/v1': () => true } } }) });
  const { answer } = await serveBeans([Books, prefixing], { pathMatch: { trailingSlash: true } });

  expect(await answer('/v1/books/')).toBe('books');
});

describe('a step of the start', () => {
  const overriding = (initStrategies: (next: () => void) => Promise<void>) =>
    class extends DispatcherServlet {
      protected override initStrategies(context: ApplicationContext) {
        return initStrategies(() => super.initStrategies(context));
      }
    };

  it('is awaited when it is an async initStrategies', async () => {
    const late = overriding((next) => new Promise((resolve) => setTimeout(resolve, 50)).then(next));
    const { answer } = await serveBeans([Books], { class: late });

    expect(await answer('/books')).toBe('books');
  });

  it('fails the boot when it rejects', async () => {
    const failing = overriding(() => Promise.reject(new Error('No licence.')));

    expect(await bootFailure({ servlets: [{ name: 'web', class: failing }] })).toContain('No licence.');
  });

  it('is reported when it leaves the servlet with no strategies', async () => {
    class Forgetful extends DispatcherServlet {
      protected override onRefresh() {}
    }

    expect(await bootFailure({ strict: true, servlets: [{ name: 'web', class: Forgetful }] })).toContain(
      'The servlet "web" has no strategies, so every request will fail.',
    );
  });
});

it('gives a FrameworkServlet the old context after a live refresh that fails late', async () => {
  let refreshes = 0;
  class Failing extends Editions {
    protected override onRefresh() {
      if (refreshes++ > 0) throw new Error('Too late.');
    }
  }
  const { app, answer } = await serveBeans([Edition], { class: Failing });

  await expect(app.servlet('web', Failing).refresh()).rejects.toThrow('Too late.');

  expect(await answer('/')).toBe('{"isDestroyed":false}');
});

it('refreshes a strict context whose interceptor only a sharing servlet lists', async () => {
  const { app, answer } = await serve({
    strict: true,
    servlets: [
      { name: 'open', mapping: '/open/*', beans: [Books, Login], loadOnStartup: 1 },
      { name: 'closed', contextAttribute: 'mvc.context.open', interceptors: [Login], loadOnStartup: 2 },
    ],
  });

  await app.servlet('open').refresh();

  expect([await answer('/open/books'), await answer('/books')]).toEqual(['books', 401]);
});
