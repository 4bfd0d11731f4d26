import { once } from 'node:events';
import { describe, expect, it } from '@jest/globals';
import WebSocket from 'ws';
import { folderWith } from '../clean-up.js';
import { ChildApp } from './child-app.js';
import { Wire } from './wire.js';

// Some of these plugins load modules that Jest cannot, so the app has a process of its own.
describe.each(['configure', 'before', 'after', 'nested'])('with the popular plugins registered as in "%s"', (place) => {
  const start = () => ChildApp.start('plugins-app', place, folderWith({ 'index.html': 'home', 'app.css': 'styles' }));

  it('each does its work, and what they do not answer reaches the app', async () => {
    const { url } = await start();
    const origin = 'https://app.example';
    const ask = async (path: string, init?: RequestInit) => {
      const response = await fetch(url + path, init);
      return { status: response.status, headers: Object.fromEntries(response.headers), text: await response.text() };
    };
    const upload = new FormData();
    upload.set('title', 'Emma');

    expect([(await ask('/')).text, (await ask('/app.css')).text]).toEqual(['home', 'styles']);
    expect(await ask('/books/7', { headers: { origin, cookie: 'a=1' } })).toMatchObject({
      text: '{"id":"7","cookies":{"a":"1"}}',
      headers: { 'access-control-allow-origin': '*', 'x-ratelimit-remaining': '997', 'x-frame-options': 'SAMEORIGIN' },
    });
    expect((await ask('/books/7', { method: 'HEAD' })).status).toBe(200);
    expect(
      (await ask('/books/7', { method: 'OPTIONS', headers: { origin, 'access-control-request-method': 'PUT' } }))
        .status,
    ).toBe(204);
    expect(await ask('/long')).toMatchObject({ status: 200, headers: { 'content-encoding': expect.any(String) } });
    for (const body of [upload, new URLSearchParams({ title: 'Emma' })]) {
      expect((await ask('/books', { method: 'POST', body })).text).toBe('Emma');
    }
    expect((await ask('/me', { headers: { authorization: `Bearer ${(await ask('/token')).text}` } })).text).toBe('ada');
    expect(Object.keys(JSON.parse((await ask('/documentation/json')).text).paths)).toEqual(['/token']);
    expect(await ask('/none')).toMatchObject({
      status: 404,
      text: expect.stringContaining(place === 'configure' ? 'about:blank' : 'Route GET:/none'),
    });
  });

  it('an idle WebSocket gets a close frame at a shutdown, which does not wait for it', async () => {
    const child = await start();
    const socket = new WebSocket(`${child.url.replace('http', 'ws')}/socket`);
    await once(socket, 'open');

    child.process.kill('SIGTERM');

    expect([(await once(socket, 'close'))[0], await child.exited]).toEqual([1005, 0]);
  });
});

it('does not wait at a shutdown for a WebSocket that never answers, or an event stream that is not read', async () => {
  const child = await ChildApp.start('plugins-app', 'configure', folderWith({}));
  const handshake = {
    connection: 'upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': 13,
    'sec-websocket-key': 'AAAAAAAAAAAAAAAAAAAAAA==',
  };
  const silent = new Wire(child.url).request('GET /socket', handshake);
  new Wire(child.url).request('GET /events').socket.pause();
  await Promise.all([silent.receives('101 Switching'), child.prints('stalled')]);

  child.process.kill('SIGTERM');

  expect(await child.exited).toBe(0);
  expect(await silent.closed).toMatch(/\x88/);
});
