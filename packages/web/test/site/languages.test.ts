import { describe, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import {
  AcceptHeaderLocaleResolver,
  CookieLocaleResolver,
  CookieThemeResolver,
  FixedLocaleResolver,
  type HttpRequest,
  LocaleChangeInterceptor,
  type LocaleResolver,
  ResourceBundleThemeSource,
  SessionLocaleResolver,
  SessionThemeResolver,
  ThemeChangeInterceptor,
} from '@mvc/web';
import { folderWith } from '../clean-up.js';
import { sessionApp } from './session-app.js';
import { site } from './site.js';

const supportedLocales = ['en', 'ja', 'de', 'de-CH', 'zh-Hans', 'pt_BR'];

function start(resolver: LocaleResolver, interceptor = new LocaleChangeInterceptor()) {
  const actions = {
    locale: (request: HttpRequest) => request.locale,
    cookies(request: HttpRequest, response: { cookie(name: string, value: string): unknown }) {
      request.getSession().setAttribute('a', 1);
      response.cookie('own', '1');
    },
  };
  return sessionApp(actions, {}, { beans: [bean('localeResolver', { value: resolver })], interceptors: [interceptor] });
}

describe('Accept-Language', () => {
  it('drops subtags one by one, and then tries the next language', async () => {
    const { browser } = await start(new AcceptHeaderLocaleResolver({ supportedLocales }));
    const expected = {
      'ja-JP, de': 'ja',
      'zh-Hans-CN': 'zh-Hans',
      'zh-TW, de;q=0.1': 'de',
      'PT-br': 'pt-BR',
      'de-AT, ja, de-CH': 'de-CH',
      'ja;q=0.5, de ; Q=0.9': 'de',
      'ja;q=0, *': 'en',
      'not a tag, ;;, ja;q=x, de_CH': 'de-CH',
      '': 'en',
    };

    for (const [header, locale] of Object.entries(expected)) {
      expect([header, (await browser.get('/locale', { 'accept-language': header })).text]).toEqual([header, locale]);
    }
  });

  it('gives the best tag when the app names no locales, up to limits.acceptEntries', async () => {
    const { browser } = await start(new AcceptHeaderLocaleResolver());
    const ask = (count: number) => browser.get('/locale', { 'accept-language': Array(count).fill('fr-ca').join() });

    expect((await ask(50)).text).toBe('fr-CA');
    expect(await ask(51)).toMatchObject({ status: 400, text: expect.stringContaining('limits.acceptEntries') });
  });
});

describe.each([
  ['a cookie', () => new CookieLocaleResolver({ supportedLocales })],
  ['the session', () => new SessionLocaleResolver({ supportedLocales })],
])('a locale kept in %s', (_, resolver) => {
  it('applies at once, stays, ignores what is not supported, and can be forgotten', async () => {
    const { browser } = await start(resolver());
    const locales = [];

    for (const query of ['', '?locale=de_AT', '', '?locale=it', '?locale=', '']) {
      locales.push((await browser.get(`/locale${query}`, { 'accept-language': 'ja' })).text);
    }

    expect(locales).toEqual(['ja', 'de', 'de', 'de', 'ja', 'ja']);
    expect((await browser.get('/locale?locale=%3Cb%3E')).status).toBe(400);
  });
});

it('sends the session, locale and handler cookies on a line each', async () => {
  const { browser } = await start(new CookieLocaleResolver({ cookie: { name: 'lang', maxAge: 60 } }));

  expect((await browser.get('/cookies?locale=fr')).headers['set-cookie']).toEqual([
    'lang=fr; Max-Age=60; Path=/; SameSite=Lax',
    'own=1; Path=/',
    expect.stringMatching(/^SESSION=/),
  ]);
});

it('falls back to the default for a malformed cookie, and while the session store is down', async () => {
  const byCookie = await start(new CookieLocaleResolver({ defaultLocale: 'it' }));
  const bySession = await start(new SessionLocaleResolver({ defaultLocale: 'it' }));
  await bySession.browser.get('/locale?locale=fr');
  bySession.store.isDown = true;

  expect((await byCookie.browser.get('/locale', { cookie: 'locale=../x', 'accept-language': 'fr' })).text).toBe('it');
  expect((await bySession.browser.get('/locale')).text).toBe('it');
});

it('switches only by the parameter and methods that are configured', async () => {
  const interceptor = new LocaleChangeInterceptor({ paramName: 'lang', httpMethods: ['post'], ignoreInvalid: true });
  const { browser } = await start(new CookieLocaleResolver(), interceptor);

  expect((await browser.get('/locale?lang=fr')).text).toBe('en');
  expect((await browser.post('/locale', 'lang=!')).text).toBe('en');
  expect((await browser.post('/locale', 'lang=fr')).text).toBe('fr');
});

it('says what to do when the resolver cannot remember a choice', async () => {
  const { browser, log } = await start(new FixedLocaleResolver('it'));

  expect((await browser.get('/locale')).text).toBe('it');
  expect((await browser.get('/locale?locale=fr')).status).toBe(500);
  expect(log[0]?.err?.message).toContain('Register a CookieLocaleResolver or a SessionLocaleResolver.');
});

it.each([CookieThemeResolver, SessionThemeResolver])('%p remembers a theme that the source knows', async (Resolver) => {
  const themes = folderWith({
    'light.properties': 'logo=sun',
    'dark.yaml': 'logo: moon',
    'dark_fr.json': '{"logo":"lune"}',
  });
  const { browser } = await site({
    beans: [
      bean('themeResolver', { value: new Resolver({ defaultThemeName: 'light' }) }),
      bean('themeSource', { value: new ResourceBundleThemeSource({ directory: themes }) }),
    ],
    interceptors: [new ThemeChangeInterceptor()],
    viewControllers: { '/': 'home' },
    views: { directory: folderWith({ 'home.hbs': '{{@page.theme}} {{theme "logo"}}' }) },
  });

  expect((await browser.get('/', { cookie: 'theme=gone' })).text).toBe('light sun');
  expect((await browser.get('/?theme=dark')).text).toBe('dark moon');
  expect((await browser.get('/?theme=gone')).status).toBe(400);
  expect((await browser.get('/', { 'accept-language': 'fr' })).text).toBe('dark lune');
  expect((await browser.get('/?theme=')).text).toBe('light sun');
});

describe('the links that switch', () => {
  const page = '{{@page.locale}} {{@page.theme}} {{currentUrl page=2}}';
  const open = () =>
    site(
      {
        beans: [
          bean('localeResolver', { value: new CookieLocaleResolver({ supportedLocales: ['en', 'ja'] }) }),
          bean('themeResolver', { value: new CookieThemeResolver({ defaultThemeName: 'light' }) }),
        ],
        interceptors: [new LocaleChangeInterceptor({ paramName: 'lang' }), new ThemeChangeInterceptor()],
        viewControllers: { '/list': 'page', '/error': 'page' },
        views: { directory: folderWith({ 'page.hbs': page }) },
      },
      { errorPages: [{ location: '/error' }] },
    );
  const HTML = { accept: 'text/html' };
  const shown = ({ status, text }) => `${status} ${text.replaceAll('&amp;', '&').replaceAll('&#x3D;', '=')}`;

  it('are not repeated in the other links of the page', async () => {
    const { browser } = await open();
    expect(shown(await browser.get('/list?q=a&lang=ja&theme=dark'))).toBe('200 ja dark /list?q=a&page=2');
  });

  it('work on an error page, and are remembered', async () => {
    const { browser } = await open();
    expect(shown(await browser.get('/gone?lang=ja&theme=dark', HTML))).toBe('404 ja dark /gone?page=2');
    expect(shown(await browser.get('/list'))).toBe('200 ja dark /list?page=2');
  });

  it('leave an error page standing when their value is bad, and change nothing for a failed POST', async () => {
    const { browser } = await open();
    expect(shown(await browser.get('/list?lang=!', HTML))).toBe('400 en light /list?page=2');
    expect(shown(await browser.send('POST', '/gone?lang=ja', HTML))).toMatch(/^404 en /);
  });
});
