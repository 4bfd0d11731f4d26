import { describe, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import {
  Controller,
  Filter,
  GetMapping,
  type HttpRequest,
  HttpResponse,
  PostMapping,
  RedirectAttributes,
  RequestContextUtils,
  ResponseEntity,
  ResponseStatusException,
  RouterFunction,
} from '@mvc/web';
import { site } from './site.js';

@Controller()
class Orders {
  @PostMapping('/entity') entity(attributes: RedirectAttributes) {
    attributes.addFlashAttribute('notice', 'Saved');
    return ResponseEntity.status(303).location('/done');
  }
  @PostMapping('/response') response(attributes: RedirectAttributes, response: HttpResponse) {
    attributes.addFlashAttribute('notice', 'Saved');
    response.redirect('done');
  }
  @PostMapping('/streamed') streamed(attributes: RedirectAttributes) {
    attributes.addFlashAttribute('notice', 'Saved');
    return new Response('See other', { status: 303, headers: { location: '/done' } });
  }
  @PostMapping('/created') created(attributes: RedirectAttributes) {
    attributes.addFlashAttribute('notice', 'Saved');
    return ResponseEntity.created('/done');
  }
  @GetMapping({ path: '/api/csv', produces: 'text/csv' }) csv() {
    return ResponseEntity.ok('a,b');
  }
}

const router = new RouterFunction()
  .post('/fetch', ({ request }) => {
    RequestContextUtils.getOutputFlashMap(request)!.attributes.notice = 'Saved';
    return Response.redirect('http://localhost/done', 303);
  })
  .get('/done', ({ request }) => RequestContextUtils.getInputFlashMap(request)?.notice ?? 'none')
  .post('/login', ({ request, param }) => request.getSession().setAttribute('user', param('user')))
  .get('/user', ({ request }) => request.getSession(false)?.getAttribute('user') ?? 'nobody')
  .post('/api/upload', ({ param }) => param('title'), { test: (request) => request.parameter('title') !== undefined });

const beans = [Orders, bean(RouterFunction, { value: router })];

it.each(['/entity', '/response', '/fetch', '/streamed'])(
  'delivers a flash once after the redirect of %s',
  async (path) => {
    const { browser } = await site({ beans });

    await browser.post(path);

    expect([(await browser.get('/done')).text, (await browser.get('/done')).text]).toEqual(['Saved', 'none']);
  },
);

it('keeps no flash for a Location that is no redirect', async () => {
  const { browser } = await site({ beans });

  expect((await browser.post('/created')).headers['set-cookie']).toBeUndefined();
});

it('takes the first live session among several cookies, of eight at most', async () => {
  const { browser } = await site({ beans });
  const login = async (user: string) => {
    await browser.post('/login', `user=${user}`);
    const id = browser.cookies.get('SESSION')!;
    browser.cookies.clear();
    return id;
  };
  const [ada, bob] = [await login('ada'), await login('bob')];
  const dead = (count: number) => Array.from({ length: count }, (_, index) => `dead${index}${ada.slice(5)}`);
  const user = async (...ids: string[]) =>
    (await browser.get('/user', { cookie: ids.map((id) => `SESSION=${id}`).join('; ') })).text;

  expect([await user('other', '', ada), await user(bob, ada)]).toEqual(['ada', 'bob']);
  expect([await user(...dead(7), ada), await user(...dead(8), ada)]).toEqual(['ada', 'nobody']);
});

it("warns once when a request from another site replaces the visitor's session cookie", async () => {
  const { browser, log } = await site({ beans, crossSite: { exempt: ['/entity'] } });
  const callBack = async (from: string) => {
    browser.cookies.clear();
    await browser.send('POST', '/entity', { origin: 'https://pay.example', 'sec-fetch-site': from });
    return log.filter(({ msg }) => /SameSite.*replaces/.test(msg)).length;
  };

  expect([await callBack('same-site'), await callBack('cross-site'), await callBack('cross-site')]).toEqual([0, 1, 1]);
});

describe.each([{}, { '/**': { origins: ['https://app.example'] } }])('with the CORS settings %j, a 403', (cors) => {
  it.each<[Record<string, string>, RegExp]>([
    [{ origin: 'null' }, /Referrer-Policy: no-referrer/],
    [{ origin: 'http://shop.example:8080', host: 'shop.example', 'x-forwarded-port': '8080' }, /X-Forwarded-Port/],
    [{ origin: 'http://other.example:8080', host: 'shop.example' }, /^[^.]*\.$/],
  ])('names its cause for %j', async (headers, detail) => {
    const { browser } = await site({ beans, cors });

    const { status, text } = await browser.send('POST', '/entity', headers);

    expect([status, JSON.parse(text).detail]).toEqual([403, expect.stringMatching(detail)]);
  });
});

describe('an error under a CORS pattern', () => {
  class Login extends Filter {
    doFilter(request: HttpRequest, response: HttpResponse, next) {
      if (request.path === '/api/thrown') throw new ResponseStatusException(401);
      return request.path === '/api/sent' ? response.status(429).send('Slow down') : next();
    }
  }
  const origin = 'https://app.example';
  const start = () =>
    site(
      { beans, multipart: { maxRequestSize: 100 }, cors: { '/api/**': { origins: [origin], allowCredentials: true } } },
      { filters: [{ filter: new Login() }], limits: { bodySize: 100, urlLength: 100 } },
    );
  const large = 'x'.repeat(200);

  it.each<[number, string, string, Record<string, string>?, string?]>([
    [413, 'POST', '/api/upload', { 'content-type': 'multipart/form-data; boundary=b' }, large],
    [413, 'POST', '/api/upload', { 'content-type': 'application/x-www-form-urlencoded' }, large],
    [404, 'GET', '/api/none'],
    [405, 'POST', '/api/csv'],
    [406, 'GET', '/api/csv', { accept: 'image/png' }],
    [414, 'GET', `/api/csv?${large}`],
    [401, 'GET', '/api/thrown'],
    [429, 'GET', '/api/sent'],
  ])('can be read by an allowed origin, and by no other: %i', async (status, method, path, headers = {}, body = '') => {
    const { browser } = await start();

    expect(await browser.send(method, path, { ...headers, origin }, body)).toMatchObject({
      status,
      headers: {
        'access-control-allow-origin': origin,
        'access-control-allow-credentials': 'true',
        vary: expect.stringContaining('Origin'),
      },
    });
    const other = await browser.send(method, path, { ...headers, origin: 'https://other.example' }, body);
    expect(other.headers['access-control-allow-origin']).toBeUndefined();
  });

  it('has no such headers outside the pattern', async () => {
    const { browser } = await start();

    expect((await browser.get('/none', { origin })).headers['access-control-allow-origin']).toBeUndefined();
  });
});
