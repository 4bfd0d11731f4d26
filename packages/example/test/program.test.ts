import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from '@jest/globals';
import Sqlite from 'better-sqlite3';
import { PASSWORD, startLibrary } from './library.js';
import { needing } from './programs.js';

const redis = needing('redis-server');
const stops: (() => unknown)[] = [];
let folder: string;
let file: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'library-'));
  file = join(folder, 'library.db');
});
afterEach(async () => {
  for (const stop of stops.splice(0).reverse()) await stop();
  rmSync(folder, { recursive: true });
});

async function start(variables: Record<string, string> = {}) {
  const library = await startLibrary({ LIBRARY_DATABASE: file, ...variables });
  stops.push(library.stop);
  return library;
}

it('shows a book from the API on the site, also after a restart', async () => {
  const first = await start();
  const body = JSON.stringify({ title: 'Kim', author: 'Rudyard Kipling' });
  const added = await fetch(`${first.url}/api/books`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });
  expect([added.status, added.headers.get('location')]).toEqual([201, '/api/books/27']);
  expect(await (await fetch(first.url)).text()).toContain('Rudyard Kipling');
  await first.stop();

  const { url } = await start();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  expect(await (await fetch(url)).text()).toContain('Rudyard Kipling');
  expect(await (await fetch(`${url}/api/books`)).json()).toHaveLength(27);
});

it('exits with a message when its port is in use', async () => {
  const { port } = new URL((await start()).url);
  await expect(start({ PORT: port })).rejects.toThrow(/^Exit 1: .*the port is in use/);
});

it('refuses a database of a newer format, and leaves it as it was', async () => {
  new Sqlite(file).exec('PRAGMA user_version = 99').close();
  const before = readFileSync(file);
  await expect(start()).rejects.toThrow(/^Exit 1: .*It has format 99/s);
  expect(readFileSync(file).equals(before)).toBe(true);
});

it('refuses a file that is no database', async () => {
  writeFileSync(file, 'A shopping list');
  await expect(start()).rejects.toThrow(/^Exit 1: .*library\.db \(LIBRARY_DATABASE\) cannot be used/s);
});

it('serves the actuator only when asked to', async () => {
  expect((await fetch(`${(await start()).url}/actuator/health`)).status).toBe(404);
  const { url } = await start({ LIBRARY_ACTUATOR: 'true' });
  await fetch(`${url}/s/whale`);
  expect(await (await fetch(`${url}/actuator/health/readiness`)).json()).toEqual({ status: 'UP' });
  const metrics = await (await fetch(`${url}/actuator/prometheus`)).text();
  expect(metrics).toContain('_count{servlet="site",method="GET",pattern="/s/{code}",status="302"} 1');
  expect(metrics).toContain('process_cpu_seconds_total');
});

redis.describe('with REDIS_URL', () => {
  async function startRedis() {
    const probe = createServer().listen(0, '127.0.0.1');
    await once(probe, 'listening');
    const { port } = probe.address() as AddressInfo;
    await once(probe.close(), 'close');
    const server = spawn(redis.path, ['--bind', '127.0.0.1', '--port', String(port), '--save', ''], { cwd: folder });
    await new Promise((resolve, reject) => {
      server.stdout.on('data', (text) => String(text).includes('Ready to accept') && resolve(undefined));
      server.on('error', reject).on('exit', () => reject(new Error('Redis did not start.')));
    });
    stops.push(() => server.kill() && once(server, 'exit'));
    return { REDIS_URL: `redis://127.0.0.1:${port}` };
  }

  async function startTwo() {
    const variables = await startRedis();
    return [await start(variables), await start(variables)];
  }

  it('shows a change in one process on the open pages of another', async () => {
    const [first, second] = await startTwo();
    const page = await fetch(`${second.url}/availability?books=1`);
    const reader = page.body.pipeThrough(new TextDecoderStream()).getReader();
    expect((await reader.read()).value).toContain('"id":1');

    const book = await (await fetch(`${first.url}/api/books/1`)).json();
    const body = JSON.stringify({ ...book, copies: 42 });
    await fetch(`${first.url}/api/books/1`, { method: 'PUT', headers: { 'content-type': 'application/json' }, body });

    expect((await reader.read()).value).toContain('of 42');
    await reader.cancel();
  });

  async function logIn({ url }) {
    const body = new URLSearchParams({ password: PASSWORD });
    const login = await fetch(`${url}/admin/login`, { method: 'POST', body, redirect: 'manual' });
    return login.headers.get('set-cookie').split(';')[0];
  }
  const deskStatus = async ({ url }, cookie) =>
    (await fetch(`${url}/admin`, { headers: { cookie }, redirect: 'manual' })).status;

  it('shares a login between two processes', async () => {
    const [first, second] = await startTwo();
    expect(await deskStatus(second, await logIn(first))).toBe(200);
  });

  it.each(['another one', ''])('ends a login when the password becomes %p', async (password) => {
    const variables = await startRedis();
    const before = await start(variables);
    const cookie = await logIn(before);
    const after = await start({ ...variables, LIBRARY_ADMIN_PASSWORD: password });

    expect([await deskStatus(after, cookie), await deskStatus(before, cookie)]).toEqual([302, 302]);
  });

  it('adds one book for a form that reaches two processes at once', async () => {
    const body = new URLSearchParams({ title: 'Kim', author: 'Rudyard Kipling', token: 'one form' });
    const posts = (await startTwo()).map(({ url }) =>
      fetch(`${url}/books/new`, { method: 'POST', body, redirect: 'manual' }),
    );
    expect((await Promise.all(posts)).map(({ headers }) => headers.get('location'))).toEqual([
      '/books/27',
      '/books/27',
    ]);
  });
});
