import { expect, it } from '@jest/globals';
import { Component, type ConversionService, Order } from '@mvc/core';
import {
  annotate,
  ControllerAdvice,
  GetMapping,
  type HandlerInvocation,
  type HandlerMethod,
  HandlerMethodArgumentResolver,
  HandlerMethodReturnValueHandler,
  HttpEntity,
  HttpMessageConverter,
  type MediaType,
  type MethodParameter,
  PostMapping,
  RequestBody,
  RequestBodyAdvice,
  RequestParam,
  resolvedBy,
  ResponseBodyAdvice,
  RestController,
  WebMvcConfigurer,
} from '@mvc/web';
import { z } from 'zod';
import { outcome, sharedClient } from './apps.js';

class Paging {
  constructor(readonly page: number) {}
}
class Teapot {
  readonly status = 418;
}
class Bare {
  readonly isBare = true;
}
class Shout {
  constructor(readonly text: string) {}
}

const Tenant = () => resolvedBy(async ({ request }) => request.header('x-tenant'));
const asked: string[] = [];

@Component()
class PagingResolver extends HandlerMethodArgumentResolver {
  supportsParameter(parameter: MethodParameter): boolean {
    asked.push(parameter.toString());
    return parameter.type === Paging;
  }
  resolveArgument(_: MethodParameter, { request }: HandlerInvocation): Paging {
    return new Paging(Number(request.parameter('page')));
  }
}

class TeapotHandler extends HandlerMethodReturnValueHandler {
  supportsReturnValue(value: unknown): boolean {
    return value instanceof Teapot;
  }
  handleReturnValue({ status }: Teapot, { response }: HandlerInvocation): void {
    response.status(status).send('Tea');
  }
}

class ShoutConverter extends HttpMessageConverter {
  readonly mediaTypes = ['application/json'];
  override canWrite(value: unknown): boolean {
    return value instanceof Shout;
  }
  override write({ text }: Shout): string {
    return JSON.stringify(text.toUpperCase());
  }
}

@Component()
class Extras extends WebMvcConfigurer {
  override addReturnValueHandlers(handlers: HandlerMethodReturnValueHandler[]): void {
    handlers.push(new TeapotHandler());
  }
  override extendMessageConverters(converters: HttpMessageConverter[]): void {
    converters.unshift(new ShoutConverter());
  }
  override addFormatters(conversion: ConversionService): void {
    conversion.addConverter(Shout, (text) => new Shout(text));
  }
}

@RestController()
class Custom {
  @GetMapping('/list') list(@Tenant() tenant: string, paging: Paging) {
    return { tenant, paging };
  }
  @GetMapping('/tea') async tea() {
    return new Teapot();
  }
  @GetMapping('/shout') shout(@RequestParam('text') shout: Shout) {
    return shout;
  }
}

@RestController()
class Advised {
  @PostMapping('/advised') advised(@RequestBody(z.object({ version: z.number() })) body: object) {
    return body;
  }
  @PostMapping('/bare') @annotate(new Bare()) bare(entity: HttpEntity) {
    return entity.body;
  }
  @GetMapping('/word') word() {
    return 'word';
  }
}

@ControllerAdvice({ assignableTypes: [Advised] })
class Versioning extends RequestBodyAdvice {
  override supports({ handlerMethod }: MethodParameter): boolean {
    return !handlerMethod.getAnnotation(Bare);
  }
  override async afterBodyRead(body: object): Promise<object> {
    return { version: 1, ...body };
  }
  override handleEmptyBody(): object {
    return { version: 0 };
  }
}

const wrapper = (key: string, order: number) => {
  @ControllerAdvice({ predicate: (controller) => controller === Advised })
  @Order(order)
  class Wrapper extends ResponseBodyAdvice {
    override supports(method: HandlerMethod): boolean {
      return !method.getAnnotation(Bare);
    }
    beforeBodyWrite(body: unknown, type: MediaType, { response }: HandlerInvocation): unknown {
      response.header('x-chosen', type.essence);
      return { [key]: body };
    }
  }
  return Object.defineProperty(Wrapper, 'name', { value: key });
};

const client = sharedClient([
  Custom,
  PagingResolver,
  Extras,
  Advised,
  Versioning,
  wrapper('outer', 2),
  wrapper('inner', 1),
]);

it('resolves arguments by a custom decorator, and by a resolver that was asked once', async () => {
  const response = await client().get('/list?page=2', { headers: { 'x-tenant': 'north' } });

  expect(outcome(response)).toEqual({ tenant: 'north', paging: { page: 2 } });
  expect(asked.filter((each) => each.startsWith('Custom.'))).toEqual(['Custom.list(parameter 2)']);
});

it('asks a custom return value handler before the standard ones', async () => {
  expect(await client().get('/tea')).toMatchObject({ status: 418, text: 'Tea' });
});

it("uses a configurer's formatter, and its converter ahead of JSON", async () => {
  expect(outcome(await client().get('/shout?text=hey'))).toBe('HEY');
});

it('runs request advice before the schema, and response advice in order', async () => {
  const response = await client().post('/advised', { json: {} });

  expect([outcome(response), response.headers['x-chosen']]).toEqual([
    { outer: { inner: { version: 1 } } },
    'application/json',
  ]);
  expect(outcome(await client().post('/advised'))).toEqual({ outer: { inner: { version: 0 } } });
});

it('skips advice that does not support the method', async () => {
  expect(outcome(await client().post('/bare', { json: {} }))).toEqual({});
});

it('writes JSON once advice has wrapped a string', async () => {
  const response = await client().get('/word');

  expect([outcome(response), response.headers['content-type']]).toEqual([
    { outer: { inner: 'word' } },
    'application/json; charset=utf-8',
  ]);
});
