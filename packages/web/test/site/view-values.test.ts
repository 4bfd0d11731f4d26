import { renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from '@jest/globals';
import { bean, StaticMessageSource } from '@mvc/core';
import { ModelAndView, RouterFunction } from '@mvc/web';
import { folderWith } from '../clean-up.js';
import { site } from './site.js';

class Id {
  readonly #hex: string;
  constructor(hex: string) {
    this.#hex = hex;
  }
  toString() {
    return this.#hex;
  }
}

const model = {
  id: new Id('a1'),
  ids: [new Id('a1'), new Id('b2')],
  form: { id: new Id('b2') },
  link: '/search?q={"a":1}&r={name}',
  address: new URL('https://example.org/a'),
  moment: new Date('2026-03-01T02:30:00Z'),
};

async function render(template: string, file = 'page.hbs') {
  const messages = new StaticMessageSource({
    bare: '{0}',
    time: '{0,time,short}',
    pattern: '{0,date,dd/MM/yyyy HH:mm}',
  });
  const router = new RouterFunction().get('/', () => new ModelAndView('page', model));
  const { browser } = await site({
    beans: [bean(RouterFunction, { value: router }), bean('messageSource', { value: messages })],
    views: { directory: folderWith({ [file]: template }), timeZone: 'America/New_York' },
  });
  const { status, text } = await browser.get('/');
  return status === 200 ? text.replaceAll('&#x3D;', '=').replaceAll('&amp;', '&').replaceAll('\u202f', ' ') : status;
}

it.each([
  ['{{date "2026-03-01"}}', 'Mar 1, 2026'],
  ['{{date "2026-03-01" timeZone="Pacific/Honolulu"}}', 'Mar 1, 2026'],
  ['{{date "2026-03"}}', 'Mar 1, 2026'],
  ['{{date "2026-03-01T02:30" timeStyle="long"}}', '2:30:00 AM EST'],
  ['{{date "2026-03-01T02:30Z"}} {{date moment}}', 'Feb 28, 2026 Feb 28, 2026'],
  ['{{message "bare" moment}}', '2/28/26, 9:30 PM'],
  ['{{{message "time" moment}}}', '9:30 PM'],
  ['{{message "pattern" moment}}', '28/02/2026 21:30'],
  ['{{message "pattern" "2026-03-01"}}', '01/03/2026 00:00'],
  ['{{url "/books/{id}" id=id of=id also=ids}}', '/books/a1?of=a1&also=a1&also=b2'],
  ['{{url link}}', '/search?q=%7B%22a%22:1%7D&r=%7Bname%7D'],
  ['{{url address}}', 'https://example.org/a'],
  ['{{url \'/search?q={"a":1}\'}}', '/search?q=%7B%22a%22:1%7D'],
  ['{{url "/books/{id}"}}', 500],
  [
    '{{select "form.id" ids}}',
    '<select id="form-id" name="id"><option value="a1">a1</option><option value="b2" selected>b2</option></select>',
  ],
])('renders %s as %p', async (template, outcome) => {
  expect(await render(template)).toBe(outcome);
});

it('finds a template whose extension is in capitals', async () => {
  expect(await render('Home', 'page.HBS')).toBe('Home');
});

it("puts an id's text in the query of a redirect, and leaves other objects out", async () => {
  const router = new RouterFunction().get(
    '/',
    () => new ModelAndView('redirect:/to?q={"a":1}', { id: model.id, form: model.form }),
  );
  const { browser } = await site({ beans: [bean(RouterFunction, { value: router })] });

  expect((await browser.get('/')).headers.location).toBe('/to?q=%7B%22a%22:1%7D&id=a1');
});

it('serves static files that are links inside their folder, also after the links are swapped', async () => {
  const root = folderWith({
    'secret.txt': 'secret',
    'volume/..v1/css/a.css': 'one',
    'volume/..v2/css/a.css': 'two',
    'volume/.env': 'secret',
  });
  const link = (name: string, target: string) => symlinkSync(target, join(root, 'volume', name));
  link('..data', '..v1');
  link('css', '..data/css');
  link('outside.txt', '../secret.txt');
  link('env.txt', '.env');
  const resources = [
    { pattern: '/volume/**', directory: join(root, 'volume') },
    { pattern: '/css/**', directory: join(root, 'volume/css') },
  ];
  const { browser } = await site({ resources });
  const get = (...paths: string[]) =>
    Promise.all(paths.map((path) => browser.get(path).then(({ status, text }) => (status === 200 ? text : status))));

  expect(await get('/volume/css/a.css', '/css/a.css')).toEqual(['one', 'one']);
  expect(await get('/volume/outside.txt', '/volume/env.txt', '/volume/..data/css/a.css')).toEqual([404, 404, 404]);
  link('..next', '..v2');
  renameSync(join(root, 'volume/..next'), join(root, 'volume/..data'));
  expect(await get('/volume/css/a.css', '/css/a.css')).toEqual(['two', 'two']);
  expect(await browser.get('/css/a.css', { range: 'bytes=-100' })).toMatchObject({ status: 206, text: 'two' });
});
