import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import { Bean, bean, Component, Configuration, Scope } from '@mvc/core';
import {
  ControllerAdvice,
  ExceptionHandler,
  Field,
  GetMapping,
  HandlerAdapter,
  HandlerExecutionChain,
  HandlerMapping,
  HttpRequest,
  HttpRequestHandler,
  HttpResponse,
  InitBinder,
  ModelAttribute,
  PathVariable,
  RequestParam,
  RestController,
  RouterFunction,
  SimpleController,
  WebDataBinder,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { bootFailure } from '../dispatch/serve.js';
import { configFor, outcome } from './apps.js';

describe('a controller that a function makes', () => {
  @RestController()
  class Greeting {
    constructor(readonly words: string) {}

    @GetMapping('/greeting')
    greet() {
      return this.words;
    }
  }

  @Configuration()
  class Beans {
    @Bean()
    greeting(): Greeting {
      return new Greeting('hello');
    }
  }

  it.each([
    ['a factory under its class', bean(Greeting, { factory: () => new Greeting('hello') })],
    ['an async factory under a name', bean('greeting', { factory: async () => new Greeting('hello') })],
    ['a prototype factory', bean(Greeting, { scope: 'prototype', factory: () => new Greeting('hello') })],
    ['a value', bean('greeting', { value: new Greeting('hello') })],
    ['a @Bean method', Beans],
  ])('is served when it comes from %s', async (_, source) => {
    await using client = await clientFor([source]);

    expect((await client.get('/greeting')).text).toBe('hello');
  });

  it('has its parameters checked at the boot', async () => {
    @RestController()
    class Broken {
      @GetMapping('/books')
      show(@PathVariable('id') _id: string) {}
    }

    expect(await bootFailure(configFor([bean('broken', { factory: () => new Broken() })]))).toContain('Broken.show');
  });
});

describe('a prototype controller', () => {
  let count = 0;

  @Scope('prototype')
  @RestController()
  class Visit {
    readonly steps = [`made ${++count}`];

    @ModelAttribute('prepared')
    prepare() {
      return this.steps.push('model');
    }

    @InitBinder()
    initBinder(_binder: WebDataBinder) {
      this.steps.push('binder');
    }

    @GetMapping('/visit')
    visit(@RequestParam('n') _n: number) {
      this.steps.push('handler');
      throw new RangeError('Done.');
    }

    @ExceptionHandler(RangeError)
    recover() {
      return this.steps;
    }
  }

  it('is one instance for all the methods of a request, and a new one for the next', async () => {
    await using client = await clientFor([Visit]);
    count = 0;

    expect((await client.get('/visit?n=1')).json()).toEqual(['made 1', 'model', 'binder', 'handler']);
    expect((await client.get('/visit?n=1')).json()).toEqual(['made 2', 'model', 'binder', 'handler']);
  });
});

describe('an @InitBinder editor for a class', () => {
  class Isbn {
    constructor(readonly digits: string) {}
  }

  class Order {
    @Field() isbn?: Isbn;
    @Field([Isbn]) others?: Isbn[];
  }

  @ControllerAdvice()
  class Editors {
    @InitBinder()
    initBinder(binder: WebDataBinder) {
      binder.registerCustomEditor(Isbn, (text) => {
        if (!/^[\d-]+$/.test(text)) throw new Error('No ISBN.');
        return new Isbn(text.replaceAll('-', ''));
      });
    }
  }

  @RestController()
  class Books {
    @GetMapping('/books/{isbn}')
    show(@PathVariable('isbn') isbn: Isbn, @RequestParam('or', { type: [Isbn], required: false }) or?: Isbn[]) {
      return { isbn, or };
    }

    @GetMapping('/order')
    order(@ModelAttribute('order') order: Order) {
      return order;
    }
  }

  it.each([
    ['/books/1-2', { isbn: { digits: '12' } }],
    ['/books/1-2?or=3-4&or=5', { isbn: { digits: '12' }, or: [{ digits: '34' }, { digits: '5' }] }],
    ['/order?isbn=1-2&others=3-4', { isbn: { digits: '12' }, others: [{ digits: '34' }] }],
    ['/books/x', expect.stringMatching(/^400 /)],
    ['/order?isbn=x', expect.stringMatching(/^400 /)],
  ])('converts %s', async (path, expected) => {
    await using client = await clientFor([Books, Editors]);

    expect(outcome(await client.get(path))).toEqual(expected);
  });

  it('is still missed at the boot when no binder method could register it', async () => {
    expect(await bootFailure(configFor([Books]))).toContain('MVC_NO_CONVERTER');
  });
});

describe('synchronizeOnSession', () => {
  async function increment(request: HttpRequest) {
    const session = request.getSession();
    const count = Number(session.getAttribute('count') ?? 0) + 1;
    await nextTurn();
    session.setAttribute('count', count);
    return count;
  }

  @RestController()
  class Annotated {
    @GetMapping('/method')
    method(request: HttpRequest) {
      return increment(request);
    }

    @GetMapping('/callable')
    callable(request: HttpRequest) {
      return () => increment(request);
    }
  }

  class Plain extends HttpRequestHandler {
    async handleRequest(request: HttpRequest, response: HttpResponse) {
      response.send(await increment(request));
    }
  }

  class Simple extends SimpleController {
    async handleRequest(request: HttpRequest, response: HttpResponse) {
      return void response.send(await increment(request));
    }
  }

  @Component()
  class OwnMapping extends HandlerMapping {
    getHandler = (request: HttpRequest) => (request.path === '/own' ? new HandlerExecutionChain(increment) : undefined);
  }

  @Component()
  class OwnAdapter extends HandlerAdapter {
    supports = (handler: unknown) => handler === increment;
    handle = async (request: HttpRequest, response: HttpResponse) => void response.send(await increment(request));
  }

  const beans = [
    Annotated,
    bean(RouterFunction, { value: new RouterFunction().get('/function', ({ request }) => increment(request)) }),
    bean('/plain', { class: Plain }),
    bean('/simple', { class: Simple }),
    OwnMapping,
    OwnAdapter,
  ];

  it.each(['/method', '/callable', '/function', '/plain', '/simple', '/own'])(
    'loses none of 12 parallel increments at %s',
    async (path) => {
      await using client = await clientFor(configFor(beans, { synchronizeOnSession: true }));
      await client.get(path);

      await Promise.all(Array.from({ length: 12 }, () => client.get(path)));

      expect((await client.get(path)).json()).toBe(14);
    },
  );
});
