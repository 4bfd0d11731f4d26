import { setImmediate as turn } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import { bean, Component, Configuration, Inject } from '@mvc/core';
import {
  type CorsRegistry,
  HandlerInterceptor,
  type InterceptorRegistry,
  MappedInterceptor,
  SimpleUrlHandlerMapping,
  WebMvcConfigurer,
} from '@mvc/web';
import { saying, serveBeans } from './serve.js';

describe.each(['synchronous', 'asynchronous'])('%s interceptors', (kind) => {
  /** The calls of three interceptors, of which the middle one misbehaves in the step given. */
  async function run(fault?: string) {
    const calls: string[] = [];
    const step = (name: string) => {
      const act = () => {
        calls.push(name);
        if (fault === `throw ${name}`) throw new Error(name);
        return fault !== `refuse ${name}`;
      };
      return kind === 'synchronous' ? act() : turn().then(act);
    };
    const interceptors = [...'abc'].map((name): HandlerInterceptor => ({
      preHandle: () => step(`${name}.pre`),
      postHandle: () => step(`${name}.post`),
      afterCompletion: (_, __, ___, error) => step(`${name}.after${error ? '!' : ''}`),
    }));
    const { app, answer } = await serveBeans([saying('/a', 'done')], { interceptors });
    const result = await answer('/a');
    await app.close();
    return [result, calls.join(' ')];
  }

  it.each([
    [undefined, 'done', 'a.pre b.pre c.pre c.post b.post a.post c.after b.after a.after'],
    ['refuse b.pre', '', 'a.pre b.pre a.after'],
    ['throw b.pre', 500, 'a.pre b.pre a.after!'],
    ['throw b.post', 500, 'a.pre b.pre c.pre c.post b.post c.after! b.after! a.after!'],
    ['throw b.after', 'done', 'a.pre b.pre c.pre c.post b.post a.post c.after b.after a.after'],
  ])('unwind after: %s', async (fault, result, calls) => {
    expect(await run(fault)).toEqual([result, calls]);
  });
});

it('takes a preHandle that returns nothing for a mistake', async () => {
  const { answer } = await serveBeans([saying('/a', 'secret')], { interceptors: [{ preHandle: (() => {}) as never }] });

  expect(await answer('/a')).toBe(500);
});

it("runs beans, then options, then configurers, then the mapping's own", async () => {
  const calls: string[] = [];
  const noting = (label: string): HandlerInterceptor => ({ preHandle: () => calls.push(label) > 0 });
  @Component()
  class Listed extends HandlerInterceptor {
    constructor(@Inject('label') readonly label: string) {
      super();
    }
    override preHandle() {
      return calls.push(this.label) > 0;
    }
  }
  @Configuration()
  class Configurer extends WebMvcConfigurer {
    override addInterceptors(registry: InterceptorRegistry) {
      registry.addInterceptor(noting('configurer'));
    }
  }
  const mapping = new SimpleUrlHandlerMapping({
    order: -5,
    mappings: { '/b': '/a' },
    interceptors: [noting('mapping')],
  });
  const { send } = await serveBeans(
    [Configurer, saying('/a', ''), bean('urls', { value: mapping }), bean('label', { value: 'option' })],
    { interceptors: [Listed] },
    {
      root: { beans: [bean(MappedInterceptor, { value: new MappedInterceptor(noting('bean'), { include: ['/b'] }) })] },
    },
  );

  await send('/b');

  expect(calls).toEqual(['bean', 'option', 'configurer', 'mapping']);
});

it("lets a configurer in the root change each servlet's settings", async () => {
  @Configuration()
  class Configurer extends WebMvcConfigurer {
    override configure() {
      return { pathMatch: { trailingSlash: true }, viewControllers: { '/old': 'forward:/a' } };
    }
    override addCorsMappings(registry: CorsRegistry) {
      registry.addMapping('/a');
    }
  }
  const { send, answer } = await serveBeans([saying('/a', 'a')], {}, { root: { beans: [Configurer] } });

  expect(await answer('/old/')).toBe('a');
  expect((await send('/a', { origin: 'https://other.example' })).headers['access-control-allow-origin']).toBe('*');
});
