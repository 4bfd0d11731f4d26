import { describe, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import {
  GetMapping,
  type HandlerMethodArgumentResolver,
  type HandlerMethodReturnValueHandler,
  HttpEntityMethodProcessor,
  RequestHeaderMethodArgumentResolver,
  RequestParam,
  RequestParamMethodArgumentResolver,
  RequestResponseBodyMethodProcessor,
  ResponseEntity,
  RestController,
  RouterFunction,
  WebMvcConfigurer,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { bootFailure } from '../dispatch/serve.js';
import { configFor } from './apps.js';

@RestController()
class Search {
  @GetMapping('/search')
  search(@RequestParam('q') q: string) {
    return { q };
  }

  @GetMapping('/entity')
  entity() {
    return ResponseEntity.status(201).body({ made: true });
  }
}

const configurer = (value: WebMvcConfigurer) => bean(WebMvcConfigurer, { value });
const indexOf = (list: readonly object[], type: abstract new (...args: never[]) => object) =>
  list.findIndex((each) => each instanceof type);

describe('extendArgumentResolvers', () => {
  it('wraps a standard resolver, and chooses once', async () => {
    let questions = 0;
    const trimming = configurer({
      extendArgumentResolvers(resolvers) {
        const index = indexOf(resolvers, RequestParamMethodArgumentResolver);
        const standard = resolvers[index]!;
        resolvers[index] = {
          supportsParameter: (parameter) => ++questions > 0 && standard.supportsParameter(parameter),
          resolveArgument: async (parameter, invocation) =>
            String(await standard.resolveArgument(parameter, invocation)).trim(),
        };
      },
    });
    await using client = await clientFor([Search, trimming]);

    expect((await client.get('/search?q=+a+')).json()).toEqual({ q: 'a' });
    expect((await client.get('/search')).status).toBe(400);
    expect(questions).toBe(1);
  });

  it('puts a resolver before the standard ones', async () => {
    const constant: HandlerMethodArgumentResolver = { supportsParameter: () => true, resolveArgument: () => 'mine' };
    await using client = await clientFor([
      Search,
      configurer({ extendArgumentResolvers: (resolvers) => void resolvers.unshift(constant) }),
    ]);

    expect((await client.get('/search?q=a')).json()).toEqual({ q: 'mine' });
  });

  it('fails the boot for a parameter whose resolver it removes', async () => {
    const without = (type: abstract new (...args: never[]) => object) =>
      configFor([Search, configurer({ extendArgumentResolvers: (list) => void list.splice(indexOf(list, type), 1) })]);

    expect(await bootFailure(without(RequestParamMethodArgumentResolver))).toMatch(
      /MVC_UNSUPPORTED_PARAMETER {2}Search\.search\(parameter 1\)/,
    );
    await (await clientFor(without(RequestHeaderMethodArgumentResolver))).close();
  });
});

describe('extendReturnValueHandlers', () => {
  const router = bean(RouterFunction, { value: new RouterFunction().get('/function', () => ({ q: 'f' })) });

  function enveloping(type: abstract new (...args: never[]) => object, wrap: (value: never) => unknown) {
    return configurer({
      extendReturnValueHandlers(handlers) {
        const index = indexOf(handlers, type);
        const standard = handlers[index]!;
        handlers[index] = {
          supportsReturnValue: (value, method) => standard.supportsReturnValue(value, method),
          handleReturnValue: (value, invocation) => standard.handleReturnValue(wrap(value as never), invocation),
        } satisfies HandlerMethodReturnValueHandler;
      },
    });
  }

  it('wraps the handler of bodies, for methods and router functions alike', async () => {
    const envelope = enveloping(RequestResponseBodyMethodProcessor, (data) => ({ data }));
    await using client = await clientFor([Search, router, envelope]);

    expect((await client.get('/search?q=a')).json()).toEqual({ data: { q: 'a' } });
    expect((await client.get('/function')).json()).toEqual({ data: { q: 'f' } });
    expect((await client.get('/entity')).json()).toEqual({ made: true });
  });

  it('wraps the handler of entities', async () => {
    const accepted = enveloping(HttpEntityMethodProcessor, ({ body }) => ResponseEntity.status(202).body(body));
    await using client = await clientFor([Search, accepted]);

    expect((await client.get('/entity')).status).toBe(202);
  });

  it('follows a new order', async () => {
    const bodiesFirst = configurer({
      extendReturnValueHandlers(handlers) {
        handlers.unshift(...handlers.splice(indexOf(handlers, RequestResponseBodyMethodProcessor), 1));
      },
    });
    await using client = await clientFor([Search, bodiesFirst]);

    expect((await client.get('/entity')).status).toBe(200);
  });

  it('gives a 500 for a result whose handler it removes', async () => {
    const none = configurer({ extendReturnValueHandlers: (handlers) => void handlers.splice(0) });
    await using client = await clientFor(configFor([Search, none]));

    expect((await client.get('/search?q=a')).error).toMatchObject({ code: 'MVC_BAD_RETURN_VALUE' });
  });
});
