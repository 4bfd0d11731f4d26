import { describe, expect, it } from '@jest/globals';
import { Component } from '@mvc/core';
import {
  Controller,
  ExceptionHandler,
  Filter,
  GetMapping,
  type HandlerExecutionChain,
  HandlerInterceptor,
  HandlerMapping,
  RequestBody,
  RequestParam,
  RestController,
  RestControllerAdvice,
  type WebMvcConfigurer,
} from '@mvc/web';
import { folderWith } from '../clean-up.js';
import { bootFailure, serveBeans, warning } from './serve.js';

const warnings = async (...args: Parameters<typeof serveBeans>) =>
  (await serveBeans(...args)).log.map(({ msg }) => msg);

/** Calls a function as code that no compiler has checked may. */
const unchecked = (call: (...args: never[]) => unknown, ...args: unknown[]): unknown =>
  Reflect.apply(call, undefined, args);

describe('the boot warns', () => {
  it('once of a configurer that only implements its contract', async () => {
    @Component()
    class Web implements WebMvcConfigurer {
      addInterceptors() {}
      addCorsMappings() {}
    }

    expect(await warnings([Web])).toEqual([expect.stringContaining('"web" has the methods of WebMvcConfigurer')]);
  });

  it('of a filter that only implements its contract', async () => {
    @Component()
    class Login implements Filter {
      doFilter() {}
    }

    expect(await warnings([], {}, { root: { beans: [Login] } })).toEqual([
      expect.stringContaining('"login" has the methods of Filter'),
    ]);
  });

  it("of a filter among a servlet's beans", async () => {
    @Component()
    class Login extends Filter {
      doFilter() {}
    }

    expect(await warnings([], {}, { root: { beans: [Login] } })).toEqual([]);
    expect(await warnings([Login])).toEqual([
      warning(
        'MVC_MISPLACED_FILTER',
        'The filter "login" is in the context "web", where it never runs.',
        "Move it to the root's beans. To keep it to one servlet, list it in filters with that servlet's name.",
      ),
    ]);
  });

  it('of exception handlers outside a controller or an advice', async () => {
    @Component()
    class Stray {
      @ExceptionHandler(Error)
      handle() {}
    }

    @RestControllerAdvice()
    class Advice extends Stray {}

    expect(await warnings([Stray, Advice])).toEqual([
      warning(
        'MVC_IGNORED_BEAN',
        `The bean "stray" has exception handlers, but is no controller or advice.`,
        `Add @ControllerAdvice().`,
      ),
    ]);
  });

  describe("of patterns that repeat the servlet's prefix", () => {
    class Login extends HandlerInterceptor {}

    @RestController('api/books')
    class Books {}

    @RestController()
    class Loans {
      @GetMapping('/api/loans')
      list() {}
    }

    @RestController('/apiary')
    class Bees {
      @GetMapping('/api')
      list() {}
    }

    const options = { interceptors: [{ interceptor: Login, include: ['/api/**'] }], cors: { '/api/**': {} } };

    it('in interceptors, CORS and controllers', async () => {
      expect(await warnings([Books, Loans, Bees], { ...options, mapping: '/api/*' })).toEqual([
        warning(
          'MVC_REPEATED_PREFIX',
          'An interceptor has the pattern "/api/**" in a servlet mapped to /api/*, so it applies under /api/api.',
          `Leave out the servlet's prefix: "/**".`,
        ),
        expect.stringContaining('A CORS setting has the pattern "/api/**"'),
        expect.stringContaining('The controller "books" has the pattern "api/books"'),
        expect.stringContaining('The controller "loans" has the pattern "/api/loans"'),
      ]);
    });

    it('unless another mapping shows them the whole path', async () => {
      expect(await warnings([Books], { ...options, mapping: ['/api/*', '/api/books'] })).toEqual([]);
    });
  });
});

describe('where no compiler checks the types', () => {
  class Books {
    list() {}
  }

  it('a decorator without parentheses is refused', () => {
    const message = 'decorator in Books lacks its parentheses';

    expect(() => unchecked(RestController, Books)).toThrow(message);
    expect(() => unchecked(GetMapping, Books.prototype, 'list', {})).toThrow(message);
    expect(() => unchecked(RequestBody, Books.prototype, 'list', 0)).toThrow(message);
  });

  it("Spring's names for a decorator's options are refused", () => {
    expect(() => unchecked(GetMapping, { value: '/books' })).toThrow('no option "value". Its options are path, ');
    expect(() => unchecked(RequestParam, 'page', { defaultValue: '1' })).toThrow(
      'A parameter decorator has no option "defaultValue". Its options are type, required, default.',
    );
  });

  it('keys from other frameworks lead to the right ones', async () => {
    const failure = await bootFailure({ port: 80, servlets: [{ name: 'web', controllers: [] }] } as never);

    expect(failure).toContain('Did you mean "server: { port }"?');
    expect(failure).toContain('Did you mean "beans"?');
  });

  it('a mapping that returns a bare handler is told to wrap it', async () => {
    @Component()
    class Bare extends HandlerMapping {
      getHandler() {
        return {} as HandlerExecutionChain;
      }
    }
    const { send, log } = await serveBeans([Bare]);
    await send('/');

    expect(log).toHaveProperty(
      '0.err.message',
      expect.stringContaining('must return new HandlerExecutionChain(handler)'),
    );
  });
});

describe('a page that fails', () => {
  @Controller()
  class Pages {
    @GetMapping('/{page}')
    show() {
      return { title: 'Emma' };
    }
  }

  it.each([
    ['/missing', 'use @ResponseBody() if the handler returns data'],
    ['/typo', 'There is no helper "feild". Did you mean "field"?'],
  ])('at %s says what to do', async (path, advice) => {
    const directory = folderWith({ 'typo.hbs': '{{feild "title"}}' });
    const { send, log } = await serveBeans([Pages], { views: { directory } });
    await send(path);

    expect(log.at(-1)).toHaveProperty('err.message', expect.stringContaining(advice));
  });
});
