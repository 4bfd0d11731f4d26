import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { bean, Component } from '@mvc/core';
import {
  checkWebApp,
  Controller,
  Filter,
  GetMapping,
  HandlerInterceptor,
  HttpResponse,
  type InterceptorRegistry,
  MappedInterceptor,
  RequestMappingHandlerMapping,
  ResponseBody,
  ResponseEntity,
  RestController,
  RouterFunction,
  type ServletDefinition,
  SimpleUrlHandlerMapping,
  type WebAppConfig,
  WebMvcConfigurer,
} from '@mvc/web';
import { folderWith } from '../clean-up.js';
import { EchoViews } from '../handlers/apps.js';
import { bootFailure, Saying, serve, warning } from './serve.js';

@Component()
class Login extends HandlerInterceptor {
  override preHandle() {
    return true;
  }
}

@Component()
class Timing extends Filter {
  doFilter(_request: unknown, _response: unknown, next: () => Promise<void>) {
    return next();
  }
}

@RestController()
class Books {
  @GetMapping('/books')
  list() {
    return [];
  }
}

@Controller()
class Pages {
  @GetMapping('/')
  home() {
    return 'home';
  }
}

@Component()
class AddsLogin extends WebMvcConfigurer {
  constructor(readonly login: Login) {
    super();
  }

  override addInterceptors(registry: InterceptorRegistry) {
    registry.addInterceptor(this.login, { include: ['/api/**'] });
  }
}

function appOf(servlet: Partial<ServletDefinition>, rootBeans: ServletDefinition['beans'] = []): WebAppConfig {
  return { root: { beans: rootBeans }, servlets: [{ name: 'web', beans: [Books], ...servlet }] };
}

async function checked(config: WebAppConfig) {
  const contexts = await checkWebApp(config, { logWarnings: false });
  return contexts.flatMap(({ warnings }) => warnings.map(({ text }) => text));
}

async function logged(config: WebAppConfig) {
  const { app, log } = await serve(config);
  await app.servlet('web').refresh();
  return [...new Set(log.filter(({ code }) => code).map(({ msg }) => msg))];
}

const unusedLogin = (context: string) =>
  warning(
    'MVC_UNUSED_INTERCEPTOR',
    `The interceptor "login" of context "${context}" is attached to nothing, so it never runs.`,
    "List it in a servlet: interceptors: [Login]. Or add it in a configurer's addInterceptors.",
  );
const repeatedPrefix = warning(
  'MVC_REPEATED_PREFIX',
  'An interceptor has the pattern "/api/**" in a servlet mapped to /api/*, so it applies under /api/api.',
  'Leave out the servlet\'s prefix: "/**".',
);

describe.each<[string, WebAppConfig, string]>([
  ["a servlet's interceptor that is attached to nothing", appOf({ beans: [Books, Login] }), unusedLogin('web')],
  ["the root's interceptor that is attached to nothing", appOf({}, [Login]), unusedLogin('root')],
  [
    "a lazy servlet's interceptor that is attached to nothing",
    appOf({ beans: [Login], loadOnStartup: false }),
    unusedLogin('web'),
  ],
  [
    "an interceptor that repeats the servlet's prefix",
    appOf({ mapping: '/api/*', interceptors: [{ interceptor: Login, include: ['/api/**'] }] }),
    repeatedPrefix,
  ],
  [
    'an exact mapping that reaches no route',
    appOf({ mapping: '/api' }),
    warning(
      'MVC_UNREACHABLE_ROUTES',
      'The servlet "web" is mapped to exactly /api, so no request reaches its routes, such as /books.',
      'Map it to /api/* to serve every path under it.',
    ),
  ],
  [
    "a filter among a servlet's beans",
    appOf({ beans: [Timing] }),
    warning(
      'MVC_MISPLACED_FILTER',
      'The filter "timing" is in the context "web", where it never runs.',
      "Move it to the root's beans. To keep it to one servlet, list it in filters with that servlet's name.",
    ),
  ],
  [
    'a controller in the root that nothing maps',
    appOf({ beans: [] }, [Books]),
    warning(
      'MVC_UNMAPPED_CONTROLLER',
      'The controller "books" is in the root context, where no servlet looks.',
      "Move it to a servlet's beans. To serve it from every servlet, add a RequestMappingHandlerMapping to the root.",
    ),
  ],
  [
    'a controller of views in a servlet that has none',
    appOf({ beans: [Pages] }),
    `${warning(
      'MVC_NO_VIEWS',
      'The controller "pages" declares no way to answer but a view, and the servlet "web" has no views.',
      "Use @RestController() to send its results, or set the servlet's views.",
    )}\n   Otherwise  Declare a return type such as ResponseEntity. For redirects and forwards alone, add a UrlBasedViewResolver bean.`,
  ],
])('%s', (_, config, text) => {
  it('is a warning of the check and of the boot', async () => {
    expect(await checked(config)).toEqual([text]);
    expect(await logged(config)).toEqual([text]);
  });

  it('is an error under strict', async () => {
    expect(await bootFailure({ ...config, strict: true })).toContain(text);
    await expect(checkWebApp({ ...config, strict: true })).rejects.toThrow(text);
  });
});

describe('no warning', () => {
  @Controller()
  class Mixed {
    @GetMapping('/data')
    @ResponseBody()
    data() {}
  }

  @Controller()
  class Direct {
    @GetMapping('/direct')
    direct(_response: HttpResponse) {}
  }

  @Controller()
  class Entities {
    @GetMapping('/entity')
    entity(): ResponseEntity {
      return ResponseEntity.ok().body('');
    }
  }

  const mapped = bean(MappedInterceptor, { factory: (login) => new MappedInterceptor(login), inject: [Login] });
  const urls = bean('urls', {
    provides: [SimpleUrlHandlerMapping],
    factory: (login) => new SimpleUrlHandlerMapping({ '/a': new Saying('a') }, { interceptors: [login] }),
    inject: [Login],
  });
  const health = bean(RouterFunction, { value: new RouterFunction().get('/health', () => 'up') });

  it.each<[string, WebAppConfig]>([
    ['an interceptor in the options', appOf({ interceptors: [Login] }, [Login])],
    ['an interceptor of a configurer', appOf({ beans: [AddsLogin, Login] })],
    ['an interceptor of a MappedInterceptor', appOf({ beans: [mapped, Login] })],
    ["an interceptor of a mapping's own", appOf({ beans: [urls, Login] })],
    [
      'an interceptor that one of two servlets uses',
      {
        root: { beans: [Login] },
        servlets: [
          { name: 'web', beans: [] },
          { name: 'admin', mapping: '/admin/*', beans: [AddsLogin], loadOnStartup: false },
        ],
      },
    ],
    [
      'a pattern that only starts like the prefix',
      appOf({ mapping: '/api/*', interceptors: [{ interceptor: Login, include: ['/apiary/**'] }] }),
    ],
    ['an exact mapping that reaches a route', appOf({ mapping: '/health', beans: [health] })],
    ['a filter in the root', appOf({}, [Timing])],
    ['a root controller with a mapping', appOf({ beans: [] }, [Books, RequestMappingHandlerMapping])],
    ['controllers that answer without views', appOf({ beans: [Mixed, Direct, Entities] })],
    ["a view resolver of the root's", appOf({ beans: [Pages] }, [EchoViews])],
  ])('is given for %s', async (_, config) => {
    expect([await checked(config), await logged(config)]).toEqual([[], []]);
  });
});

describe('warnings', () => {
  it("include a configurer's patterns, which only the boot can know", async () => {
    const config = appOf({ mapping: '/api/*', beans: [AddsLogin, Login] });

    expect(await logged(config)).toEqual([repeatedPrefix]);
    expect(await bootFailure({ ...config, strict: true })).toContain(repeatedPrefix);
  });

  it('come with the errors, in one report under strict', async () => {
    class Mail {}
    const broken = bean('reminders', { factory: (mail) => mail, inject: [Mail] });
    const report = await bootFailure({ ...appOf({ beans: [broken, Login, Timing] }, [Books]), strict: true });

    expect(report.match(/MVC_\w+/g)?.sort()).toEqual([
      'MVC_MISPLACED_FILTER',
      'MVC_NO_SUCH_BEAN',
      'MVC_UNMAPPED_CONTROLLER',
      'MVC_UNUSED_INTERCEPTOR',
    ]);
  });

  it("name a template's syntax error and its missing partial, and spare the other pages", async () => {
    const directory = folderWith({
      'home.hbs': '{{> header}}{{#> optional}}home{{/optional}}',
      'list.hbs': 'Books\n{{> heder}}',
      'open.hbs': '\n\n{{#if a}}{{/each}}',
      'partials/header.hbs': 'Shop ',
    });
    const config = appOf({ beans: [Pages], views: { directory } });

    const warnings = await checked(config);

    expect(warnings).toEqual([
      expect.stringContaining(`MVC_TEMPLATE  ${join(directory, 'open.hbs')}:3`),
      warning(
        'MVC_TEMPLATE',
        `${join(directory, 'list.hbs')}:2: There is no partial "heder".`,
        'Did you mean "header"?',
      ),
    ]);
    expect(await logged(config)).toEqual(warnings);
    expect(await (await serve(config)).answer('/')).toBe('Shop home');
    expect(await bootFailure({ ...config, strict: true })).toContain('2 problems');
  });
});
