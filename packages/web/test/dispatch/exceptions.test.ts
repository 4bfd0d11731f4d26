import { describe, expect, it } from '@jest/globals';
import { bean, Component, Order, StaticMessageSource } from '@mvc/core';
import {
  ControllerAdvice,
  ExceptionHandler,
  GetMapping,
  HandlerExceptionResolver,
  HttpRequest,
  HttpResponse,
  ModelAndView,
  NoHandlerFoundException,
  ResponseStatus,
  ResponseStatusException,
  RestController,
  RestControllerAdvice,
} from '@mvc/web';
import { bootFailure, serveBeans } from './serve.js';

function throwing(thrown: unknown) {
  @RestController()
  class Throwing {
    @GetMapping('/now')
    now(response: HttpResponse) {
      response.header('content-type', 'text/csv');
      throw thrown;
    }

    @GetMapping('/later')
    async later() {
      throw thrown;
    }
  }
  return Throwing;
}

const circular = new Error('secret');
circular.cause = circular;

describe.each([
  ['an error', new Error('secret')],
  ['an error that is its own cause', circular],
  ['text', 'secret'],
  ['undefined', undefined],
  ['null', null],
  ['a symbol', Symbol('secret')],
  ['an object with a status', { statusCode: 200, message: 'secret' }],
  ['an object with no prototype', Object.create(null) as object],
])('throwing %s', (_, thrown) => {
  it('is a logged 500 that reveals nothing', async () => {
    const { send, log } = await serveBeans([throwing(thrown)]);

    for (const instance of ['/now', '/later']) {
      expect(JSON.parse((await send(instance)).text)).toEqual({
        type: 'about:blank',
        title: 'Internal Server Error',
        status: 500,
        instance,
      });
    }
    expect(log).toMatchObject([{ level: 50 }, { level: 50 }]);
  });

  it('reaches a handler for Object', async () => {
    @RestControllerAdvice()
    class Anything {
      @ExceptionHandler(Object)
      handle(error: unknown) {
        return { isSame: error === thrown };
      }
    }
    const { answer } = await serveBeans([throwing(thrown), Anything]);

    expect([await answer('/now'), await answer('/later')]).toEqual(['{"isSame":true}', '{"isSame":true}']);
  });
});

it('shows the message and the stack, escaped, in the dev profile', async () => {
  const { send } = await serveBeans([throwing(new Error('<b>'))], {}, { root: { profiles: ['dev'] } });

  const { text } = await send('/now', { accept: 'text/html' });

  expect(text).toContain('exceptions.test.ts');
  expect(text).toContain('&lt;b&gt;');
  expect(text).not.toContain('<b>');
});

it('shows the reason of a status error as a message code, translated', async () => {
  @ResponseStatus(409, 'lent')
  class Lent extends Error {}
  const messages = bean('messageSource', {
    value: new StaticMessageSource({ lent: 'Lent' }, { fr: { lent: 'Prêté' } }),
  });
  const { send } = await serveBeans([throwing(new Lent()), messages]);

  expect(JSON.parse((await send('/now', { 'accept-language': 'fr' })).text)).toMatchObject({
    status: 409,
    detail: 'Prêté',
  });
});

it.each([
  [true, 'advised'],
  [false, 404],
])(
  'with throwExceptionIfNoHandlerFound %s, an unknown path gets %s',
  async (throwExceptionIfNoHandlerFound, expected) => {
    @RestControllerAdvice()
    class Missing {
      @ExceptionHandler(NoHandlerFoundException)
      async handle() {
        return 'advised';
      }
    }
    const { answer } = await serveBeans([Missing], { throwExceptionIfNoHandlerFound });

    expect(await answer('/unknown')).toBe(expected);
  },
);

it.each([
  [-1, 'custom'],
  [1, 410],
])('a resolver of order %s makes a status error %s', async (order, expected) => {
  @Component()
  @Order(order)
  class Custom extends HandlerExceptionResolver {
    resolveException(_request: HttpRequest, response: HttpResponse) {
      response.send('custom');
      return new ModelAndView();
    }
  }
  const { answer } = await serveBeans([throwing(new ResponseStatusException(410)), Custom]);

  expect(await answer('/now')).toBe(expected);
});

it('fails the boot when two methods of a class handle the same error', async () => {
  @ControllerAdvice()
  class Twice {
    @ExceptionHandler(RangeError)
    first() {}

    @ExceptionHandler(RangeError)
    second() {}
  }

  expect(await bootFailure({ servlets: [{ name: 'web', beans: [Twice] }] }))
    .toBe(`Context "web" cannot start: 1 problem.

1) MVC_DUPLICATE_MAPPING  Two methods handle RangeError.
   Methods    Twice.first, Twice.second
   Fix        Take that class off one of them.`);
});
