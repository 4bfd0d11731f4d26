import { describe, expect, it } from '@jest/globals';
import { bean, Component, PreDestroy } from '@mvc/core';
import {
  checkWebApp,
  GetMapping,
  HandlerExecutionChain,
  HandlerMapping,
  type MvcOptions,
  RequestMappingHandlerMapping,
  RestController,
  ServletContext,
  type WebAppConfig,
  WebMvcConfigurer,
} from '@mvc/web';
import { Gate } from '../gate.js';
import { bootFailure, Saying, serve, serveBeans } from './serve.js';

function answering(path: string, words: string) {
  @Component({ name: words })
  @RestController()
  class Answering {
    @GetMapping(path)
    answer() {
      return words;
    }
  }
  return Answering;
}

describe('a servlet that shares a context by contextAttribute', () => {
  async function sharing(second: MvcOptions = {}) {
    const gate = new Gate();
    const destroyed: number[] = [];
    let count = 0;
    @RestController()
    class Edition {
      readonly number = ++count;

      @GetMapping('/edition')
      edition() {
        return this.number;
      }

      @GetMapping('/slow')
      async slow() {
        await gate.pass();
        return { number: this.number, destroyed };
      }

      @PreDestroy()
      destroy() {
        destroyed.push(this.number);
      }
    }
    const contextAttribute = `${ServletContext.CONTEXT_ATTRIBUTE}.first`;
    const served = await serve({
      strict: true,
      servlets: [
        { name: 'first', mapping: '/first/*', beans: [Edition], loadOnStartup: 1 },
        { name: 'second', mapping: '/second/*', contextAttribute, loadOnStartup: 2, ...second },
      ],
    });
    return { ...served, gate, destroyed };
  }

  it("follows the owner's live refresh", async () => {
    const { app, answer } = await sharing();

    await app.servlet('first').refresh();

    expect([await answer('/first/edition'), await answer('/second/edition')]).toEqual(['2', '2']);
    expect(app.servlet('second').context).toBe(app.servlet('first').context);
  });

  it('keeps the old beans alive for its own requests', async () => {
    const { app, answer, gate, destroyed } = await sharing();

    const slow = answer('/second/slow');
    await gate.reached;
    await app.servlet('first').refresh();
    gate.open();

    expect(await slow).toBe('{"number":1,"destroyed":[]}');
    await app.close();
    expect(destroyed).toEqual([1, 2]);
  });

  it('has its options to itself, also after the refresh', async () => {
    const { app, answer } = await sharing({ requireSession: true });
    const both = async () => [await answer('/first/edition'), await answer('/second/edition')];

    expect(await both()).toEqual(['1', 400]);
    await app.servlet('first').refresh();
    expect(await both()).toEqual(['2', 400]);
  });
});

describe('a RequestMappingHandlerMapping in the root', () => {
  const servlets = [
    { name: 'a', mapping: '/a/*', beans: [answering('/own', 'a'), answering('/both', 'nearer')] },
    { name: 'b', mapping: '/b/*', beans: [answering('/own', 'b')] },
  ];
  const rootControllers = [answering('/common', 'common'), answering('/both', 'root')];

  it.each([
    ['under its usual name', RequestMappingHandlerMapping],
    ['under another name', bean('shared', { class: RequestMappingHandlerMapping })],
  ])("serves the root's controllers beside each servlet's own, %s", async (_, mapping) => {
    const { app, answer } = await serve({ strict: true, root: { beans: [mapping, ...rootControllers] }, servlets });
    const answers = () =>
      Promise.all(['/a/common', '/b/common', '/a/own', '/b/own', '/b/both'].map((at) => answer(at)));

    expect(await answers()).toEqual(['common', 'common', 'a', 'b', 'root']);
    await app.servlet('a').refresh();
    expect(await answers()).toEqual(['common', 'common', 'a', 'b', 'root']);
  });

  it("lets a servlet's route hide the root's", async () => {
    const { answer } = await serve({ root: { beans: [RequestMappingHandlerMapping, ...rootControllers] }, servlets });

    expect(await answer('/a/both')).toBe('nearer');
  });

  it('replaces the standard one when it has that name', async () => {
    class Everything extends HandlerMapping {
      getHandler = () => new HandlerExecutionChain(new Saying('everything'));
    }
    const root = { beans: [bean('requestMappingHandlerMapping', { class: Everything })] };
    const { answer, log } = await serve({ root, servlets: servlets.slice(1) });

    expect(await answer('/b/own')).toBe('everything');
    expect(log.map(({ code }) => code)).toContain('MVC_UNMAPPED_CONTROLLER');
  });
});

describe("a configurer's pathMatch.prefixes", () => {
  const [First, Second] = [answering('/items', 'first'), answering('/items', 'second')];

  function prefixing(prefixes: Record<string, (controller: unknown) => boolean>) {
    @Component()
    class Prefixes extends WebMvcConfigurer {
      override configure() {
        return { pathMatch: { prefixes } };
      }
    }
    return [First, Second, Prefixes];
  }

  it('tell two equal mappings apart, at the check and at the boot', async () => {
    const beans = prefixing({ '/v2': (controller) => controller === Second });
    await checkWebApp({ servlets: [{ name: 'web', beans }] });
    const { answer } = await serveBeans(beans);

    expect([await answer('/items'), await answer('/v2/items')]).toEqual(['first', 'second']);
  });

  it('do not hide a real duplicate', async () => {
    const beans = prefixing({ '/v2': () => true });

    expect(await bootFailure({ servlets: [{ name: 'web', beans }] })).toContain('MVC_DUPLICATE_MAPPING');
  });
});

describe('the mistakes of the root and of the servlets', () => {
  class Mail {}
  class Clock {}
  class Ink {}
  const needing = (name: string, type: new () => object) => bean(name, { factory: (it) => it, inject: [type] });
  const config: WebAppConfig = {
    root: { beans: [needing('reminders', Mail)] },
    servlets: [
      { name: 'site', beans: [needing('pages', Clock)] },
      { name: 'lazy', mapping: '/lazy/*', loadOnStartup: false, beans: [needing('printer', Ink)] },
    ],
  };

  it('come in one report, the same from the boot and from the check', async () => {
    const report = await bootFailure(config);

    expect(report.match(/^The application.*|No bean of type \w+/gm)).toEqual([
      'The application cannot start: 3 problems.',
      'No bean of type Mail',
      'No bean of type Clock',
      'No bean of type Ink',
    ]);
    await expect(checkWebApp(config)).rejects.toMatchObject({ message: report });
  });

  it("do not repeat the root's for a servlet that injects the broken bean", async () => {
    @Component()
    class Reminders {
      constructor(readonly mail: Mail) {}
    }
    const report = await bootFailure({
      root: { beans: [Reminders] },
      servlets: [{ name: 'site', beans: [needing('pages', Reminders as never)] }],
    });

    expect(report).toContain('cannot start: 1 problem.');
  });
});
