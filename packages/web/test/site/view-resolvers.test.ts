import { describe, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import {
  BeanNameViewResolver,
  ContentNegotiatingViewResolver,
  Controller,
  GetMapping,
  HttpRequest,
  InternalResourceViewResolver,
  JsonView,
  ModelAndView,
  RedirectView,
  ResponseBody,
  type ServletDefinition,
  UrlBasedViewResolver,
} from '@mvc/web';
import { folderWith } from '../clean-up.js';
import { site } from './site.js';

function start(result: ModelAndView | undefined, { beans = [], ...servlet }: Partial<ServletDefinition> = {}) {
  @Controller()
  class Pages {
    @GetMapping(['/go/{id}', '/**'])
    go() {
      return result;
    }

    @GetMapping('/pages/{name}')
    @ResponseBody()
    target(request: HttpRequest) {
      return [request.dispatcherType, request.path, request.attributes.get('title')].join();
    }
  }
  return site({ ...servlet, beans: [Pages, ...beans] }, { contextPath: '/shop' });
}

describe('a redirect', () => {
  it.each<[string, object, string]>([
    ['/orders/{id}', {}, '/shop/orders/7'],
    ['/orders/{id}', { id: 8, n: 0 }, '/shop/orders/8?n=0'],
    [
      'next?a=1#top',
      { list: [1, 2], q: 'a b&c', book: {}, books: [{}], none: null },
      'next?a=1&list=1&list=2&q=a+b%26c#top',
    ],
    ['/find/{q}?again={q}', { q: '{id}/?&#' }, '/shop/find/%7Bid%7D%2F%3F%26%23?again=%7Bid%7D%2F%3F%26%23'],
    ['/wiki/東京%20x', {}, '/shop/wiki/%E6%9D%B1%E4%BA%AC%20x'],
    ['/{a}/{b}', { a: '', b: 'other.example' }, '/shop/other.example'],
    ['/a\r\nX: 1', {}, '/shop/a%0D%0AX:%201'],
    ['https://other.example/x', {}, 'https://other.example/x'],
  ])('to %j with %j goes to %s', async (url, model, location) => {
    const { browser } = await start(new ModelAndView(`redirect:${url}`, model));

    expect(await browser.get('/shop/go/7')).toMatchObject({ status: 302, headers: { location } });
  });

  it('keeps the status that the handler chose', async () => {
    const { browser } = await start(new ModelAndView('redirect:/new', {}, 301));

    expect((await browser.get('/shop/go/7')).status).toBe(301);
  });

  it('takes a complete address as it is', async () => {
    const view = new RedirectView('/a?json={x}', { expandUriTemplates: false, contextRelative: false, status: 303 });
    const { browser } = await start(new ModelAndView(view, { b: 1 }));

    expect(await browser.get('/shop/go/7')).toMatchObject({ status: 303, headers: { location: '/a?json=%7Bx%7D' } });
  });

  it('cannot be chosen through the default view name', async () => {
    const { browser } = await start(undefined);

    expect((await browser.get('/shop/redirect:https://other.example/x')).status).toBe(500);
  });
});

describe('a forward', () => {
  it.each([
    ['forward:/pages/a.html', new UrlBasedViewResolver()],
    ['a', new InternalResourceViewResolver({ prefix: '/pages/', suffix: '.html' })],
  ])('to %s passes the model as attributes', async (name, resolver) => {
    const { browser } = await start(new ModelAndView(name, { title: 'Hi' }), {
      beans: [bean('resolver', { value: resolver })],
    });

    expect((await browser.get('/shop/go/7')).text).toBe('FORWARD,/shop/pages/a.html,Hi');
  });

  it('that leads back to its handler is named as circular', async () => {
    const { browser, log } = await start(undefined);

    expect((await browser.get('/shop/about')).status).toBe(500);
    expect(log[0]?.err?.message).toContain('The view path "about" is circular');
  });
});

it('finds a view bean by its alias, and passes over a bean that is no view', async () => {
  const beans = [
    bean('names', { value: new BeanNameViewResolver({ order: 0 }) }),
    bean('json', { value: new JsonView({ extractValueFromSingleKeyModel: true }), aliases: ['data'] }),
    bean('home', { value: 'a text' }),
  ];
  const servlet = { beans, views: { directory: folderWith({ 'home.hbs': 'template' }) } };

  expect((await (await start(new ModelAndView('data', { ids: [1n] }), servlet)).browser.get('/shop/go/7')).text).toBe(
    '["1"]',
  );
  expect((await (await start(new ModelAndView('home'), servlet)).browser.get('/shop/go/7')).text).toBe('template');
});

it('negotiates between a template and a default view', async () => {
  const options = { defaultViews: [new JsonView({ modelKeys: ['title'] })], useNotAcceptableStatusCode: true };
  const { browser } = await start(new ModelAndView('home', { title: 'Hi', secret: 1 }), {
    beans: [bean('negotiating', { value: new ContentNegotiatingViewResolver(options) })],
    views: { directory: folderWith({ 'home.hbs': '<p>{{title}}' }) },
    contentNegotiation: { parameter: 'format' },
  });
  const ask = (accept: string, query = '') => browser.get(`/shop/go/7${query}`, { accept });

  expect(await ask('*/*')).toMatchObject({ text: '<p>Hi', headers: { vary: 'Accept' } });
  expect((await ask('text/html;q=0, */*')).text).toBe('{"title":"Hi"}');
  expect((await ask('text/html', '?format=json')).headers['content-type']).toBe('application/json; charset=utf-8');
  expect([(await ask('image/png')).status, (await ask('*/*', '?format=x')).status]).toEqual([406, 406]);
});
