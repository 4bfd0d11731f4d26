import { afterEach, expect, it, jest } from '@jest/globals';
import { bean } from '@mvc/core';
import {
  Controller,
  GetMapping,
  Model,
  RedirectAttributes,
  RequestParam,
  ResponseBody,
  SessionFlashMapManager,
} from '@mvc/web';
import { sessionApp } from './session-app.js';

@Controller('/f')
class Pages {
  @GetMapping('/save')
  save(
    @RequestParam('to') to: string,
    @RequestParam('text', { default: 'Saved' }) text: string,
    redirect: RedirectAttributes,
  ) {
    redirect.addFlashAttribute('notice', text);
    return `redirect:${to}`;
  }

  @GetMapping('/forward')
  forward() {
    return 'forward:/f/show/a';
  }

  @GetMapping('/show/**')
  @ResponseBody()
  show(model: Model) {
    return model.getAttribute('notice') ?? 'none';
  }
}

const start = (contextPath = '') =>
  sessionApp(
    {},
    { contextPath },
    { beans: [Pages, bean('flashMapManager', { value: new SessionFlashMapManager({ maxMaps: 2 }) })] },
  );
const saving = (to: string, text = 'Saved') => `/f/save?${new URLSearchParams({ to, text })}`;

afterEach(() => void jest.restoreAllMocks());

it('is shown exactly once, every time, on a store that answers late', async () => {
  const { browser } = await start();

  for (let round = 0; round < 20; round++) {
    await browser.get(saving('/f/show/a'));
    const answers = await Promise.all([1, 2, 3].map(() => browser.get('/f/show/a')));

    expect(answers.map(({ text }) => text).sort()).toEqual(['Saved', 'none', 'none']);
  }
});

it.each([
  ['/f/show/a', '/f/show/b', '/f/show/a/'],
  ['/f/show/a?id=7&id=8', '/f/show/a?id=7', '/f/show/a?id=8&x=1&id=7'],
  ['show/東京?q=a b#top', '/f/show/x?q=a+b', '/f/show/%E6%9D%B1%E4%BA%AC?q=a+b'],
  ['/f/show/a%2Fb', '/f/show/a/b', '/f/show/a%2fb'],
])('for %s passes over %s and waits for %s', async (to, other, target) => {
  const { browser } = await start('/shop');
  await browser.get(`/shop${saving(to)}`);

  expect((await browser.get(`/shop${other}`)).text).toBe('none');
  expect((await browser.get(`/shop${target}`)).text).toBe('Saved');
});

it('reaches the handler that its page forwards to', async () => {
  const { browser } = await start();
  await browser.get(saving('/f/forward'));

  expect((await browser.get('/f/forward')).text).toBe('Saved');
});

it('prefers the map that names more parameters', async () => {
  const { browser } = await start();
  await browser.get(saving('/f/show/a', 'general'));
  await browser.get(saving('/f/show/a?id=1', 'exact'));

  expect((await browser.get('/f/show/a?id=1')).text).toBe('exact');
  expect((await browser.get('/f/show/a?id=1')).text).toBe('general');
});

it('keeps only the newest maps', async () => {
  const { browser } = await start();
  for (const name of 'abc') await browser.get(saving(`/f/show/${name}`, name));

  const answers = await Promise.all([...'abc'].map((name) => browser.get(`/f/show/${name}`)));

  expect(answers.map(({ text }) => text)).toEqual(['none', 'b', 'c']);
});

it('expires after three minutes, and its session after thirty', async () => {
  const { browser } = await start();
  await browser.get(saving('/f/show/a'));
  const now = Date.now();

  jest.spyOn(Date, 'now').mockReturnValue(now + 180_000);
  expect((await browser.get('/f/show/a')).text).toBe('none');
  expect((await browser.get('/all')).text).toBe('{}');

  jest.spyOn(Date, 'now').mockReturnValue(now + 180_000 + 1_800_000);
  expect((await browser.get('/all')).text).toBe('null');
});

it('waits out an outage of the store, during which its page is served', async () => {
  const { browser, store } = await start();
  await browser.get(saving('/f/show/a'));

  store.isDown = true;
  expect((await browser.get('/f/show/a')).text).toBe('none');
  expect(await browser.get(saving('/f/show/b'))).toMatchObject({ status: 503 });
  store.isDown = false;

  expect((await browser.get('/f/show/a')).text).toBe('Saved');
});

it.each([
  [false, ['First', 'Second', 'Elsewhere']],
  [true, ['Second', 'none', 'Elsewhere']],
])('with latestOnly %p, two redirects to one address deliver %p', async (latestOnly, expected) => {
  const manager = bean('flashMapManager', { value: new SessionFlashMapManager({ latestOnly }) });
  const { browser } = await sessionApp({}, {}, { beans: [Pages, manager] });
  await browser.get(saving('/f/show/b', 'Elsewhere'));
  await browser.get(saving('/f/show/a', 'First'));
  await browser.get(saving('/f/show/a', 'Second'));

  const shown = [];
  for (const page of ['a', 'a', 'b']) shown.push((await browser.get(`/f/show/${page}`)).text);

  expect(shown).toEqual(expected);
});
