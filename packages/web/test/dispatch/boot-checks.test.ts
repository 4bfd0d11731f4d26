import { describe, expect, it } from '@jest/globals';
import { bean, Component } from '@mvc/core';
import {
  FixedLocaleResolver,
  GetMapping,
  HandlerMapping,
  RestController,
  type ServletDefinition,
  SimpleUrlHandlerMapping,
} from '@mvc/web';
import { bootFailure, serveBeans, warning } from './serve.js';

@RestController()
class Books {
  @GetMapping('/books/{id}')
  show() {}
}

@RestController('/books')
class Rival {
  @GetMapping('/{isbn}')
  find() {}

  @GetMapping('/{id')
  broken() {}
}

describe('the boot fails', () => {
  it('for identical mappings and malformed patterns, all at once', async () => {
    expect(await bootFailure({ servlets: [{ name: 'web', beans: [Books, Rival] }] }))
      .toBe(`Context "web" cannot start: 2 problems.

1) MVC_DUPLICATE_MAPPING  Two methods are mapped to GET /books/{isbn}.
   Methods    Books.show, Rival.find
   Fix        Change the path or the conditions of one of them.

2) MVC_BAD_PATTERN  The path pattern "/books/{id" is malformed: a { is never closed.
   Method     Rival.broken`);
  });

  it('with the mistakes of every servlet', async () => {
    const servlets = [
      { name: 'a', beans: [Rival] },
      { name: 'b', mapping: '/b/*', beans: [Rival] },
    ];

    expect(await bootFailure({ servlets })).toMatch(
      /^The application cannot start: 2 problems\..*Servlet {4}a.*Servlet {4}b/s,
    );
  });

  it.each<[string, Partial<ServletDefinition>, string]>([
    [
      'a handler that no adapter supports',
      { beans: [bean('/a', { value: new Date() })] },
      'MVC_NO_ADAPTER  No adapter supports the handler Date.',
    ],
    [
      'a mapping to a bean that is missing',
      {
        beans: [
          bean('urls', {
            value: new SimpleUrlHandlerMapping({ mappings: { '/a': 'nobody' }, lazyInitHandlers: true }),
          }),
        ],
      },
      'nobody',
    ],
    [
      "an interceptor's malformed pattern",
      { interceptors: [{ interceptor: { preHandle: () => true }, include: ['/**/a'] }] },
      'MVC_BAD_PATTERN',
    ],
    [
      'credentials for any origin',
      { cors: { '/**': { origins: ['*'], allowCredentials: true } } },
      'allows credentials from any origin',
    ],
    [
      'a well-known name on a bean of another type',
      { beans: [bean('localeResolver', { value: 'en' })] },
      'LocaleResolver',
    ],
    [
      'an attribute that holds no context',
      { contextAttribute: 'nothing' },
      'The ServletContext attribute "nothing" holds no ApplicationContext.',
    ],
  ])('for %s', async (_, options, message) => {
    expect(await bootFailure({ servlets: [{ name: 'web', ...options }] })).toContain(message);
  });
});

describe('the boot warns', () => {
  const warnings = async (...args: Parameters<typeof serveBeans>) =>
    (await serveBeans(...args)).log.map(({ msg }) => msg);

  it('of nothing in a sound app', async () => {
    expect(await warnings([Books])).toEqual([]);
  });

  it('of a controller in the root context', async () => {
    expect(await warnings([], {}, { root: { beans: [Books] } })).toEqual([
      warning(
        'MVC_UNMAPPED_CONTROLLER',
        'The controller "books" is in the root context, where no servlet looks.',
        "Move it to a servlet's beans. To serve it from every servlet, add a RequestMappingHandlerMapping to the root.",
      ),
    ]);
  });

  it('of mapped methods on a bean that is no controller', async () => {
    @Component()
    class Forgotten {
      @GetMapping('/a')
      a() {}
    }

    expect(await warnings([Forgotten])).toEqual([
      warning(
        'MVC_IGNORED_BEAN',
        `The bean "forgotten" has mapped methods, but is no controller.`,
        `Add @Controller() or @RestController().`,
      ),
    ]);
  });

  it("of a bean with a strategy's methods but not its type", async () => {
    @Component()
    class Lookalike {
      resolveViewName() {}
    }

    expect(await warnings([Lookalike])).toEqual([expect.stringMatching(/lookalike.*ViewResolver/)]);
  });

  it("of a strategy that another bean's default name hides", async () => {
    const urls = () => bean(HandlerMapping, { factory: () => new SimpleUrlHandlerMapping() });

    expect(await warnings([urls()], {}, { root: { beans: [urls()] } })).toEqual([
      warning(
        'MVC_IGNORED_BEAN',
        `The HandlerMapping "handlerMapping" of "root" is hidden by a bean of that name in "web".`,
        `Name one of them to use both.`,
      ),
    ]);
  });

  it('of several by-name strategies, none with the name', async () => {
    const resolvers = ['fr', 'de'].map((tag) => bean(tag, { value: new FixedLocaleResolver(tag) }));

    expect(await warnings(resolvers)).toEqual([
      warning(
        'MVC_IGNORED_BEAN',
        'Context "web" has several beans of type LocaleResolver, and ignores them: none is named "localeResolver".',
        'Name one of them "localeResolver".',
      ),
    ]);
  });
});
