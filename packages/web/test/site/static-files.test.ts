import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from '@jest/globals';
import { folderWith } from '../clean-up.js';
import { site } from './site.js';

async function start() {
  const folder = folderWith({
    'secret.txt': 'secret',
    'public-2/a.txt': 'secret',
    'public/.env': 'secret',
    'public/.git/config': 'secret',
    'public/letters.txt': 'abcdefghij',
    'public/empty.css': '',
    'public/docs/100% é#?.html': '<p>',
    'public/404.html': 'Not here',
  });
  const directory = join(folder, 'public');
  for (const [name, target] of Object.entries({
    out: '../secret.txt',
    up: '../public-2',
    env: '.env',
    'in.txt': 'letters.txt',
  })) {
    symlinkSync(target, join(directory, name));
  }
  const resources = [
    { pattern: '/static/**', directory, cacheControl: { maxAge: 60 } },
    { pattern: '/deep/letters.txt', directory },
    { pattern: '/*.css', directory },
  ];
  return (await site({ resources }, { errorPages: [{ status: 404, location: '/static/404.html' }] })).browser;
}

it.each([
  ['/static/letters.txt', 'text/plain', 'abcdefghij'],
  ['/static/in.txt', 'text/plain', 'abcdefghij'],
  ['/static/docs/100%25%20%C3%A9%23%3F.html', 'text/html', '<p>'],
  ['/deep/letters.txt', 'text/plain', 'abcdefghij'],
  ['/empty.css', 'text/css', ''],
])('serves %s, and its headers alone for HEAD', async (path, type, text) => {
  const browser = await start();
  const headers = {
    'content-type': `${type}; charset=utf-8`,
    'content-length': String(text.length),
    'accept-ranges': 'bytes',
  };

  expect(await browser.get(path)).toMatchObject({ status: 200, headers, text });
  expect(await browser.send('HEAD', path)).toMatchObject({ status: 200, headers, text: '' });
});

it('answers conditional requests', async () => {
  const browser = await start();
  const { etag = '', 'last-modified': modified = '' } = (await browser.get('/static/letters.txt')).headers;
  const ask = (headers: Record<string, string>) => browser.get('/static/letters.txt', headers);

  expect(await ask({ 'if-none-match': etag, 'cache-control': 'no-cache' })).toMatchObject({
    status: 304,
    headers: { etag, 'cache-control': 'max-age=60' },
  });
  expect((await ask({ 'if-modified-since': modified })).status).toBe(304);
  expect((await ask({ 'if-none-match': '"other"', 'if-modified-since': modified })).status).toBe(200);
  expect((await ask({ range: 'bytes=0-1', 'if-range': modified })).text).toBe('ab');
  expect((await ask({ range: 'bytes=0-1', 'if-range': '"other"' })).text).toBe('abcdefghij');
});

it.each([
  ['bytes=2-4', 206, 'bytes 2-4/10', 'cde'],
  ['bytes=-2', 206, 'bytes 8-9/10', 'ij'],
  ['bytes=8-99', 206, 'bytes 8-9/10', 'ij'],
  ['bytes=10-', 416, 'bytes */10', ''],
  ['bytes=0-1,5-6', 200, undefined, 'abcdefghij'],
])('answers Range: %s with %i', async (range, status, contentRange, text) => {
  const answer = await (await start()).get('/static/letters.txt', { range });

  expect([answer.status, answer.headers['content-range'], answer.text]).toEqual([status, contentRange, text]);
});

it('allows only reading', async () => {
  const browser = await start();

  expect(await browser.post('/static/letters.txt')).toMatchObject({ status: 405, headers: { allow: 'GET, HEAD' } });
  expect(await browser.send('OPTIONS', '/static/letters.txt')).toMatchObject({
    status: 200,
    headers: { allow: 'GET, HEAD, OPTIONS' },
  });
});

it('serves nothing hidden, outside the folder or not a file', async () => {
  const browser = await start();
  const paths = [
    '',
    '/',
    '/docs',
    '/docs/',
    '//letters.txt',
    '/letters.txt/',
    '/letters.txt/x',
    '/.env',
    '/.git/config',
    '/out',
  ];
  paths.push(
    '/up/a.txt',
    '/env',
    '/..%2Fsecret.txt',
    '/..%5Csecret.txt',
    '/%252e%252e/secret.txt',
    `/${'x'.repeat(300)}`,
  );

  for (const path of paths) {
    const { status, text, headers } = await browser.get(`/static${path}`, { range: 'bytes=0-1' });
    expect([path, status, text, headers['cache-control']]).toEqual([path, 404, 'Not here', undefined]);
  }
  expect((await browser.get('/static/../secret.txt')).text).not.toBe('secret');
});

it('fails the start-up for a folder that does not exist', async () => {
  const directory = join(folderWith({}), 'absent');

  await expect(site({ resources: [{ pattern: '/s/**', directory }] })).rejects.toThrow(
    `${directory}, which is not a folder`,
  );
});
