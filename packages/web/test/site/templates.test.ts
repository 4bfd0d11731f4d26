import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { bean, type BeanSource, StaticMessageSource } from '@mvc/core';
import {
  Controller,
  GetMapping,
  type HandlebarsOptions,
  html,
  ModelAndView,
  RequestParam,
  ViewHelper,
  type ViewHelperCall,
} from '@mvc/web';
import { folderWith } from '../clean-up.js';
import { site } from './site.js';

interface Setup extends Partial<HandlebarsOptions> {
  model?: object;
  beans?: BeanSource[];
  profiles?: string[];
}

const messages = new StaticMessageSource({ hi: 'Hi <b>{0}</b>', loans: '{n, plural, one {# loan} other {# loans}}' });

async function start(files: Record<string, string | Buffer>, { model, beans = [], profiles, ...options }: Setup = {}) {
  @Controller()
  class Pages {
    @GetMapping('/')
    show(@RequestParam('view', { default: 'page' }) view: string) {
      return new ModelAndView(view, model);
    }
  }
  const directory = folderWith(files);
  const root = { profiles, beans: [bean('messageSource', { value: messages })] };
  const started = await site(
    { beans: [Pages, ...beans], views: { directory, ...options } },
    { root, contextPath: '/shop' },
  );
  const get = (query = '', headers = {}) => started.browser.get(`/shop/${query}`, headers);
  return { ...started, directory, get, text: async (query = '', headers = {}) => (await get(query, headers)).text };
}

class Order {
  readonly #prices = [2, 3];
  get total() {
    return this.#prices.reduce((sum, price) => sum + price);
  }
  cancel() {
    return 'cancelled';
  }
}

describe('a template', () => {
  it('reads getters, in partials with arguments too, but no method, constructor or prototype', async () => {
    const files = {
      'page.hbs':
        '{{#with order}}{{total}}[{{cancel}}{{constructor.name}}{{__proto__}}{{lookup this "constructor"}}]{{> a unit="€"}}{{/with}}',
      'partials/a.hbs': '{{total}}{{> b sign="+"}}',
      'partials/b.hbs': '{{sign}}{{total}}{{unit}}{{constructor}}',
    };

    expect(await (await start(files, { model: { order: new Order() } })).text()).toBe('5[]5+5€');
  });

  it('leaves the lines of a textarea in an indented partial as they are', async () => {
    const files = {
      'page.hbs': '<div>\n    {{> notes}}\n</div>',
      'partials/notes.hbs': '<textarea>{{text}}</textarea>\n',
    };

    expect(await (await start(files, { model: { text: 'one\ntwo' } })).text()).toBe(
      '<div>\n    <textarea>one\ntwo</textarea>\n</div>',
    );
  });

  it('is chosen by locale, and only for a real language', async () => {
    const names = ['page', 'page_fr', 'page_pt_BR', 'page_new'];
    const { text } = await start(Object.fromEntries(names.map((name) => [`${name}.hbs`, name])));
    const texts = ['fr-CA', 'pt-BR', 'pt', 'new'].map((language) => text('', { 'accept-language': language }));

    expect(await Promise.all(texts)).toEqual(['page_fr', 'page_pt_BR', 'page', 'page']);
  });

  it.each([
    ['a byte-order mark', Buffer.from('\uFEFFé{{a}}')],
    ['UTF-16', Buffer.from('\uFEFFé{{a}}', 'utf16le')],
  ])('may be saved with %s', async (_, content) => {
    const { get } = await start({ 'page.hbs': content }, { attributes: { a: 1 } });

    expect(await get()).toMatchObject({ text: 'é1', headers: { 'content-type': 'text/html; charset=utf-8' } });
  });

  it('is never found outside its folder', async () => {
    const outer = folderWith({ 'secret.hbs': 'secret', 'views/.hidden.hbs': 'secret' });
    const { get } = await start({}, { directory: join(outer, 'views') });

    for (const view of ['../secret', join(outer, 'secret'), '.hidden', 'constructor']) {
      expect((await get(`?view=${view}`)).status).toBe(500);
    }
  });

  it.each([
    [[], 'old'],
    [['dev'], 'new added'],
  ])('under the profiles %j, shows "%s" after an edit', async (profiles, expected) => {
    const { text, directory } = await start({ 'page.hbs': '{{> part}}', 'part.hbs': 'old' }, { profiles });
    await text();

    writeFileSync(join(directory, 'part.hbs'), 'new {{> more}}');
    writeFileSync(join(directory, 'more.hbs'), 'added');

    expect(await text()).toBe(expected);
  });

  it.each([
    ['\n{{#if a}}\n{{/each}}', "page.hbs:2: if doesn't match each"],
    ['\n\n{{a b=}}', 'page.hbs:3: Parse error'],
    ['\n{{mesage "a"}}', 'page.hbs:2: There is no helper "mesage". Did you mean "message"?'],
    ['\n\n{{> absent}}', 'page.hbs:3: The partial absent could not be found'],
    ['{{#if true}}{{> part}}{{/if}}', 'part.hbs:2: There is no message "absent" for the locale en.'],
    ['{{url "/{id}"}}', 'page.hbs:1: No URL can be built from "/{id}"'],
    ['{{layout "absent"}}', 'page.hbs: There is no layout "absent".'],
    ['{{layout "page"}}', 'page.hbs: Layouts are nested more than 8 deep.'],
  ])('with the mistake %j is reported as %s', async (source, message) => {
    const { get, log, directory } = await start({ 'page.hbs': source, 'part.hbs': '\n{{message "absent"}}' });

    expect((await get()).status).toBe(500);
    expect(log.at(-1)?.err?.message).toContain(`${directory}/${message}`);
  });

  it('fails the start-up when its folder or default layout is missing', async () => {
    await expect(start({}, { directory: join(folderWith({}), 'absent') })).rejects.toThrow('which is not a folder');
    await expect(start({}, { layout: 'main' })).rejects.toThrow('views.layout is "main"');
  });
});

it('wraps views in layouts, which nest and take values and sections', async () => {
  const files = {
    'main.hbs': '<title>{{title}}</title>{{#slot "head"}}none{{/slot}}[{{{body}}}]',
    'admin.hbs': '{{layout "main"}}({{body}})',
    'page.hbs': '{{layout title="A & B"}}{{#section "head"}}<meta {{title}}>{{/section}}<p>',
    'nested.hbs': '{{layout "admin"}}<p>',
    'bare.hbs': '{{layout false}}<p>',
    'partials/row.hbs': '<tr>',
  };
  const { text } = await start(files, { layout: 'main', model: { title: '<' } });

  expect(await Promise.all(['page', 'nested', 'bare', 'partials/row'].map((view) => text(`?view=${view}`)))).toEqual([
    '<title>A &amp; B</title><meta &lt;>[<p>]',
    '<title>&lt;</title>none[(<p>)]',
    '<p>',
    '<tr>',
  ]);
});

describe('helpers', () => {
  const model = {
    name: '<i>',
    message: 'm',
    url: 'u',
    errors: [1],
    day: new Date('2024-03-01T23:30Z'),
    link: 'JavaScript:run()',
  };

  it.each([
    ['{{message}}{{url}}{{#errors}}{{this}}{{/errors}}{{#each errors as |date|}}{{date}}{{/each}}', 'mu11'],
    ['{{message "hi" name}}', 'Hi &lt;b&gt;&lt;i&gt;&lt;/b&gt;'],
    ['{{{message "hi" name}}}', 'Hi <b>&lt;i&gt;</b>'],
    [
      '{{{message "absent" default=name}}}{{{concat name 1}}}{{#concat name}}{{/concat}}',
      '&lt;i&gt;&lt;i&gt;1&lt;i&gt;',
    ],
    ['{{message "loans" n=1}}, {{message "loans" n=0}}', '1 loan, 0 loans'],
    ['{{url "/a/{id}" id=name b=1 c=missing d=2}}', '/shop/a/%3Ci%3E?b&#x3D;1&amp;d&#x3D;2'],
    ['{{url link}} {{url "https://other.example"}}', 'about:invalid https://other.example'],
    ['{{currentUrl page=2 old=null}}', '/shop/?q&#x3D;a&amp;page&#x3D;2'],
    ['{{date day}}|{{date day day="numeric" timeZone="Asia/Tokyo"}}|{{date missing}}', 'Mar 1, 2024|2|'],
    ['{{number 1234.5}} {{number 0 style="percent"}}', '1,234.5 0%'],
    ['{{#if (not (eq url "u"))}}no{{else}}yes{{/if}} {{@page.locale}} {{@page.path}}', 'yes en /shop/'],
  ])('%s gives %s', async (source, expected) => {
    expect(await (await start({ 'page.hbs': source }, { model })).text('?q=a&page=1&old=1')).toBe(expected);
  });

  it('may be beans, whose text is escaped unless it is marked as safe', async () => {
    class Card extends ViewHelper {
      name = 'card';
      invoke([title]: readonly unknown[], call: ViewHelperCall) {
        return call.hash.bold ? html`<b>${title}</b>${call.block()}` : title;
      }
    }
    const source = '{{#card name bold=true}}<p>{{url}}{{/card}} {{#card name}}{{/card}} {{card name}}';

    expect(await (await start({ 'page.hbs': source }, { model, beans: [Card] })).text()).toBe(
      '<b>&lt;i&gt;</b><p>u &lt;i&gt; &lt;i&gt;',
    );
  });
});
