import { expect, it } from '@jest/globals';
import { bean, Component, PreDestroy, Scope, Service } from '@mvc/core';
import {
  FixedLocaleResolver,
  FixedThemeResolver,
  FlashMap,
  GetMapping,
  HttpRequest,
  LocaleContextHolder,
  PostMapping,
  RequestBody,
  RequestContextHolder,
  RequestContextUtils,
  RestController,
} from '@mvc/web';
import { serveBeans } from './serve.js';

it('gives singletons the request, locale and scoped bean of each of two overlapping requests', async () => {
  const destroyed: string[] = [];
  let arrivals = 0;
  let open = () => {};
  const bothArrived = new Promise<void>((resolve) => (open = resolve));

  @Component()
  @Scope('request')
  class Note {
    text = '';
    @PreDestroy()
    drop() {
      destroyed.push(this.text);
    }
  }
  @Service()
  class Reporter {
    constructor(
      readonly requests: RequestContextHolder,
      readonly locales: LocaleContextHolder,
      readonly note: Note,
    ) {}
    report() {
      return `${this.requests.currentRequest().path} ${this.locales.locale} ${this.note.text}`;
    }
  }
  @RestController()
  class Reports {
    constructor(
      readonly reporter: Reporter,
      readonly note: Note,
    ) {}
    @PostMapping('/{name}')
    async report(@RequestBody() text: string) {
      this.note.text = text;
      if (++arrivals === 2) open();
      await bothArrived;
      return this.reporter.report();
    }
  }
  const { app, answer } = await serveBeans([Reports], {}, { root: { beans: [Note, Reporter] } });

  const answers = await Promise.all([
    answer('POST /a', { 'accept-language': 'fr' }, 'one'),
    answer('POST /b', { 'accept-language': 'de' }, 'two'),
  ]);

  expect(answers).toEqual(['/a fr one', '/b de two']);
  expect(() => app.rootContext.getBean(Reporter).report()).toThrow(
    'The RequestContextHolder was used outside a request.',
  );
  await app.close();
  expect(destroyed.sort()).toEqual(['one', 'two']);
});

it("shows a handler its dispatcher's context, resolvers and matched pattern", async () => {
  @RestController()
  class Inside {
    @GetMapping('/books/{id}')
    show(request: HttpRequest) {
      return [
        RequestContextUtils.findApplicationContext(request)?.id,
        RequestContextUtils.getLocaleResolver(request)?.resolveLocale(request),
        RequestContextUtils.getThemeResolver(request) instanceof FixedThemeResolver,
        RequestContextUtils.getOutputFlashMap(request) instanceof FlashMap,
        request.match?.pattern,
      ].join(' ');
    }
  }
  const { answer } = await serveBeans([Inside, bean('italian', { value: new FixedLocaleResolver('it') })]);

  expect(await answer('/books/7')).toBe('web it true true /books/{id}');
});
