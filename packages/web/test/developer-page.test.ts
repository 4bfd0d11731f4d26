import { fileURLToPath } from 'node:url';
import { expect, it } from '@jest/globals';
import { GetMapping, HttpRequest, PostMapping, RequestAttribute, RestController } from '@mvc/web';
import { readableLog } from '../src/servlet/server/readable-log.js';
import { folderWith, start } from './app-folder.js';

let calls = 0;

@RestController()
class Orders {
  @PostMapping({ path: '/orders', args: [HttpRequest] })
  place(request) {
    calls++;
    const cause = new RangeError('The stock is empty.');
    throw new Error(`No order of ${request.parameter('item')}`, { cause }); // The marked line
  }

  @GetMapping({ path: '/error', args: [RequestAttribute('mvc.error')] })
  errorPage({ status, problem }) {
    return `Sorry: ${status} ${problem.detail}`;
  }
}

const here = fileURLToPath(new URL('.', import.meta.url));
const appWith = (config = {}, profiles = ['dev']) =>
  start(
    { baseDirectory: here, logging: { level: 'silent' }, servlets: [{ name: 'shop', beans: [Orders] }], ...config },
    { profiles, headers: { accept: 'text/html' } },
  );
const secret = (name) => ['hunter', name].join('-');
const ORDER = {
  query: { api_key: secret('query') },
  form: { item: '<b>tea</b>', password: secret('form') },
  headers: {
    authorization: secret('header'),
    cookie: `a=${secret('cookie')}`,
    referer: `http://localhost/?token=${secret('referer')}`,
  },
};

it("shows the app's own frame with its source, the causes, the request and its way, and no secret", async () => {
  const { status, text } = await (await appWith()).post('/orders', ORDER);

  expect(status).toBe(500);
  expect(text).toMatch(
    /No order of &lt;b&gt;tea.*<h2>developer-page.test.ts:\d+ in Orders.place.*<mark>[^<]*The marked line/s,
  );
  expect(text).toMatch(
    /Caused by RangeError.*The stock is empty.*POST \/orders\?api_key=masked.*Handler +Orders.place/s,
  );
  expect(text).not.toMatch(/hunter-|<b>/);
});

it('reads no file that a message names', async () => {
  const item = `\n    at f (${here}app-folder.ts:3:1)`;
  expect((await (await appWith()).post('/orders', { form: { item } })).text).not.toContain('tmpdir');
});

it('shows the line of a template', async () => {
  const { path } = folderWith({ 'a.hbs': 'fine\n{{url 7}}' });
  const client = await appWith({
    baseDirectory: path,
    servlets: [{ name: 'site', views: { directory: '.' }, viewControllers: { '/': 'a' } }],
  });
  expect((await client.get('/')).text).toMatch(/<h2>a.hbs:2.*<mark> +2 {2}{{url 7}}/s);
});

it("takes the place of the app's error page, and links to that without repeating the request", async () => {
  const errorPages = [{ location: '/error' }];
  const client = await appWith({ errorPages });
  const [, link] = /href="(.*?)"/.exec((await client.post('/orders', ORDER)).text);
  const before = calls;
  const visitor = await client.get(link);

  expect([visitor.status, visitor.text, calls]).toEqual([500, 'Sorry: 500 undefined', before]);
  expect((await client.get('/missing')).text).toMatch(/^Sorry: 404/);
  expect((await (await appWith({ errorPages }, [])).post('/orders', ORDER)).text).toBe('Sorry: 500 undefined');
});

it('writes a log line for a terminal, in which no text can steer it or pose as another line', () => {
  const written = [];
  const line = {
    level: 50,
    time: 0,
    pid: 1,
    hostname: 'h',
    path: '/a',
    n: 2,
    msg: 'One\n\u001b[2Jtwo',
    err: { stack: 'Error: x\n    at f', code: 'E' },
  };
  readableLog({ hasColors: () => false, write: (text) => written.push(text) }).write(JSON.stringify(line));
  expect(written.join('').slice(9)).toBe('ERROR One\n  \\x1b[2Jtwo path=/a n=2 err=E\n  Error: x\n      at f\n');
});
