import { expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import { checkNotModified, ResponseEntity, RouterFunction } from '@mvc/web';
import { serveBeans } from '../dispatch/serve.js';
import { ChildApp } from '../resilience/child-app.js';

const lastModified = new Date('2024-03-05T10:00:00Z');

const router = new RouterFunction()
  .get('/digits', () => ResponseEntity.ok().eTag('v1').lastModified(lastModified).body(Buffer.from('0123456789')))
  .get('/weak', () => ResponseEntity.ok().eTag('W/"v1"').body(Buffer.from('0123456789')))
  .post('/digits', () => Buffer.from('0123456789'))
  .get('/gone', ({ request, response }) =>
    checkNotModified(request, response.status(404), { etag: 'v1' }) ? undefined : 'gone',
  );

const start = () => serveBeans([bean(RouterFunction, { value: router })]);

it('lets no precondition turn an error into a 304', async () => {
  expect(await (await start()).send('/gone', { 'if-none-match': '"v1"' })).toMatchObject({ status: 404, text: 'gone' });
});

it.each(['America/New_York', 'Asia/Tokyo'])(
  'reads the three forms of a date as UTC, and no other, in %s',
  async (zone) => {
    const { url } = await ChildApp.start('dated-app', zone);
    const status = async (date: string) => (await fetch(url, { headers: { 'if-modified-since': date } })).status;
    const same = ['Tue, 05 Mar 2024 10:00:00 GMT', 'Tuesday, 05-Mar-24 10:00:00 GMT', 'Tue Mar  5 10:00:00 2024'];
    const earlier = ['Tue Mar  5 09:59:59 2024', 'Sunday, 05-Mar-95 10:00:00 GMT'];
    const malformed = ['2030', 'Sat, 30 Feb 2030 10:00:00 GMT', `${same[0]}, ${same[0]}`];

    expect(await Promise.all([...same, 'Wednesday, 05-Mar-70 10:00:00 GMT'].map(status))).toEqual([304, 304, 304, 304]);
    expect(await Promise.all([...earlier, ...malformed].map(status))).toEqual([200, 200, 200, 200, 200]);
  },
);

it.each<[string, Record<string, string>, string]>([
  ['/digits', { range: 'BYTES=8-100' }, '206 89'],
  ['/digits', { range: 'bytes=0-1, 2-3' }, '206 0123'],
  ['/digits', { range: 'bytes=50-60,-1' }, '206 9'],
  ['/digits', { range: 'bytes=0-1,5-6' }, '200 0123456789'],
  ['/digits', { range: 'bytes=5-2' }, '200 0123456789'],
  ['/digits', { range: 'bytes=a-b' }, '200 0123456789'],
  ['/digits', { range: `bytes=${Array(101).fill('0-0')}` }, '200 0123456789'],
  ['/digits', { range: 'bytes=-0' }, '416 '],
  ['/digits', { range: 'bytes=0-0', 'if-range': '"v1"' }, '206 0'],
  ['/digits', { range: 'bytes=0-0', 'if-range': '"v0"' }, '200 0123456789'],
  ['/weak', { range: 'bytes=0-0', 'if-range': 'W/"v1"' }, '200 0123456789'],
  ['/digits', { range: 'bytes=0-0', 'if-range': 'Tue, 05 Mar 2024 10:00:00 GMT' }, '206 0'],
  ['/digits', { range: 'bytes=0-0', 'if-range': 'Wed, 06 Mar 2024 10:00:00 GMT' }, '200 0123456789'],
  ['/digits', { range: 'bytes=0-0', 'if-none-match': '"v1"' }, '304 '],
  ['/digits', { 'if-match': '"v1"', 'if-unmodified-since': 'Mon, 04 Mar 2024 10:00:00 GMT' }, '200 0123456789'],
  ['HEAD /digits', { range: 'bytes=0-0' }, '200 '],
  ['POST /digits', { range: 'bytes=0-0' }, '200 0123456789'],
])('answers %s with %j as %p', async (line, headers, outcome) => {
  const { status, text } = await (await start()).send(line, headers);

  expect(`${status} ${text}`).toBe(outcome);
});
