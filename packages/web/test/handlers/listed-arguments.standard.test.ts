import { describe, expect, it } from '@jest/globals';
import {
  ApplicationContext,
  Bean,
  Configuration,
  ConfigurationProperties,
  EventListener,
  Inject,
  Lazy,
  optional,
  Order,
  PostConstruct,
  property,
  Scope,
  Service,
  Value,
} from '@mvc/core';
import {
  annotate,
  BindingResult,
  Controller,
  ControllerAdvice,
  CurrentLocale,
  ExceptionHandler,
  Field,
  GetMapping,
  HandlerMethodArgumentResolver,
  type HttpEntity,
  HttpRequest,
  InitBinder,
  Int,
  type MethodParameter,
  ModelAttribute,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestMapping,
  RequestParam,
  ResponseEntity,
  RestController,
  Validator,
  WebDataBinder,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { z } from 'zod';
import { badFields, configFor, outcome, sharedClient } from './apps.js';

const bootOf = (...beans) => clientFor(configFor(beans)).then((client) => client.close());

it('is compiled with standard decorators', () => {
  let kind;
  @((_, context) => void (kind = context.kind))
  class Probe {}
  expect([kind, Probe.name]).toEqual(['class', 'Probe']);
});

it('wires constructors, fields, bean methods, callbacks and listeners', async () => {
  class Lent {}
  class Absent {}
  @ConfigurationProperties('shelf', z.object({ size: z.int() }))
  class Shelf {}
  @Configuration()
  class Config {
    @Bean({ type: Map, inject: [property('shelf.size', Int)] })
    @Order(1)
    sizes(size) {
      return new Map([['size', size]]);
    }
  }
  // It has no decorator of its own.
  class Base {
    calls = [];
    @Inject(Shelf) @Lazy() shelf;
    @PostConstruct() start() {
      this.calls.push('start');
    }
  }
  @Service({ inject: [Map, optional(Absent)] })
  class Loans extends Base {
    @Value('shelf.size', Int) accessor size;
    constructor(
      readonly sizes,
      readonly absent,
    ) {
      super();
    }
    @EventListener(Lent) lent() {
      this.calls.push('lent');
    }
  }
  @Service()
  class Heir extends Loans {}
  const context = new ApplicationContext({
    beans: [Shelf, Config, Heir],
    properties: { 'shelf.size': '3' },
    strict: true,
  });

  await context.refresh();
  await context.publishEvent(new Lent());

  const { sizes, absent, size, shelf, calls } = context.getBean(Heir);
  expect([sizes.get('size'), absent, size, shelf.size, calls]).toEqual([3, undefined, 3, 3, ['start', 'lent']]);
  await context.close();
});

describe('a handler with args', () => {
  class Signup {
    @Field(String) name;
    @Field(Int) age;
  }
  class Missing extends Error {}
  class Mark {}
  class MarkResolver extends HandlerMethodArgumentResolver {
    supportsParameter = (parameter: MethodParameter) => !!parameter.getAnnotation(Mark);
    resolveArgument = () => 'marked';
  }
  class NoRoot extends Validator {
    validate(form, errors) {
      if (form.name === 'root') errors.rejectValue('name', 'taken');
    }
  }
  @RestController('/base')
  class Base {
    @GetMapping({
      path: '/{id}',
      args: [PathVariable('id', Int), RequestParam('q', { required: false }), PathVariable('id')],
    })
    show(...args) {
      return args;
    }
    @GetMapping({ path: '/a', args: [RequestParam('a', Int)] })
    @GetMapping({ path: '/b', args: [RequestParam('b', Boolean)] })
    twice(value) {
      return [value];
    }
    @GetMapping({
      path: '/others',
      args: [
        annotate(new Mark()),
        CurrentLocale(),
        Value('${greeting:hi}'),
        HttpRequest,
        ModelAttribute('size', { binding: false }),
      ],
    })
    others(mark, locale, greeting, request, size) {
      return [mark, locale, greeting, request.path, size];
    }
    @ModelAttribute('size', { args: [RequestParam('size', { type: Int, default: 5 })] })
    size(size) {
      return size * 2;
    }
    @InitBinder('signup', { args: [HttpRequest, WebDataBinder] })
    binder(_request, binder) {
      binder.addValidators(new NoRoot());
    }
    @PostMapping({ path: '/form', args: [ModelAttribute('signup', { type: Signup, validated: true }), BindingResult] })
    form(form, errors) {
      return { form, hasErrors: errors.hasErrors() };
    }
    @PostMapping({ path: '/json', args: [RequestBody({ type: Signup, validated: true })] })
    json(form) {
      return form;
    }
    @PostMapping({ path: '/entity', args: [RequestBody({ type: z.object({ a: z.int() }), entity: true })] })
    entity({ body, headers }: HttpEntity) {
      return [body, headers.get('x')];
    }
    @GetMapping('/fail')
    fail() {
      throw new Missing('gone');
    }
  }
  @RestController({ inject: [property('${n:7}', Int)] })
  @Scope('request')
  class Heir extends Base {
    constructor(readonly n) {
      super();
    }
    override twice(value) {
      return [value, this.n];
    }
  }
  @ControllerAdvice({ inject: [property('${status:410}', Int)] })
  class Advice {
    constructor(readonly status) {}
    @ExceptionHandler({ args: [HttpRequest, Missing] })
    missing(request, error) {
      return ResponseEntity.status(this.status).body({ detail: `${request.path} is ${error.message}` });
    }
  }
  const client = sharedClient([Heir, Advice, MarkResolver], { strict: true });

  it.each([
    ['/base/5?q=x', [5, 'x', '5']],
    ['/base/5', [5, null, '5']],
    ['/base/a?a=1', [1, 7]],
    ['/base/b?b=no', [false, 7]],
    ['/base/others?size=2', ['marked', 'en', 'hi', '/base/others', 4]],
    ['/base/fail', '410 /base/fail is gone'],
  ])('answers %s', async (path, expected) => {
    expect(outcome(await client().get(path))).toEqual(expected);
  });

  it('validates a form and a body when asked to by an option', async () => {
    const form = await client().post('/base/form', { form: { name: 'root', age: '3' } });
    expect(form.json()).toEqual({ form: { name: 'root', age: 3 }, hasErrors: true });
    expect(badFields(await client().post('/base/json', { json: { name: 'root' } }))).toEqual(['name: taken']);
  });

  it('gives an entity with a checked body', async () => {
    expect(outcome(await client().post('/base/entity', { json: { a: 1, b: 2 }, headers: { x: 'y' } }))).toEqual([
      { a: 1 },
      'y',
    ]);
  });
});

describe('without a compiler to check it', () => {
  it('reports a parameter that has no entry', async () => {
    @RestController({ inject: [] })
    class Books {
      constructor(_shelf) {}
      @GetMapping({ args: [HttpRequest] })
      list(_request, _page) {}
    }
    await expect(bootOf(Books)).rejects.toThrow(
      /Books\(parameter 1\) has no usable.*inject list.*Books.list\(parameter 2\) has no entry in args/s,
    );
  });

  it('reports an error class that the handled errors do not extend', async () => {
    @ControllerAdvice()
    class Advice {
      @ExceptionHandler(TypeError, { args: [RangeError] })
      handle(_error) {}
    }
    await expect(bootOf(Advice)).rejects.toThrow(
      'Advice.handle(parameter 1) is declared as RangeError, but the method handles TypeError.',
    );
  });

  it.each([
    [
      'a text in args',
      () => {
        class Probe {
          @GetMapping({ args: ['id'] }) show() {}
        }
        return Probe;
      },
      'number 1, that is no parameter decorator and no class',
    ],
    [
      'an entry that is not called',
      () => {
        class Probe {
          @GetMapping({ args: [RequestBody] }) show() {}
        }
        return Probe;
      },
      /parentheses/,
    ],
    [
      'an undefined returns',
      () => {
        class Probe {
          @GetMapping({ returns: undefined }) show() {}
        }
        return Probe;
      },
      'files that import each other',
    ],
    [
      'args on a class',
      () => {
        @RequestMapping({ args: [] })
        class Probe {}
        return Probe;
      },
      'only a method can have',
    ],
    [
      'args on a controller',
      () => {
        @Controller({ args: [] })
        class Probe {}
        return Probe;
      },
      'has no option "args"',
    ],
    [
      'a static method',
      () => {
        class Probe {
          @GetMapping() static show() {}
        }
        return Probe;
      },
      'show is static',
    ],
    [
      'a private field',
      () => {
        class Probe {
          @Inject(Map) #map;
          map = () => this.#map;
        }
        return Probe;
      },
      'can reach #map',
    ],
    [
      'a bare @Bean',
      () => {
        class Probe {
          @Bean make() {}
        }
        return Probe;
      },
      'Write @Bean() with its parentheses.',
    ],
    [
      'a bare @Field',
      () => {
        class Probe {
          @Field name;
        }
        return Probe;
      },
      'Write @Field() with its parentheses.',
    ],
    [
      'a bare @ExceptionHandler',
      () => {
        class Probe {
          @ExceptionHandler handle() {}
        }
        return Probe;
      },
      'with its parentheses',
    ],
  ])('refuses %s', (_, declare, message) => {
    expect(declare).toThrow(message);
  });
});
