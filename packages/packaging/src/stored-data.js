import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';

const START_TIMEOUT = 30_000;
const PASSWORD = 'only for this check';
const BOOK = { title: 'Kim à Lahore', author: 'Rudyard Kipling', copies: 5 };

/**
 * Has the example in the `writer` checkout store a book, a loan, a login, a flash message and half a form.
 * The example in the `reader` checkout must then find them all.
 */
export function checkStoredData(scratch, writer, reader) {
  return withRedis(scratch, async (REDIS_URL, folder) => {
    const env = {
      PORT: '0',
      REDIS_URL,
      LIBRARY_DATABASE: join(folder, 'library.db'),
      LIBRARY_ADMIN_PASSWORD: PASSWORD,
    };
    const cookies = new Map();
    const withLibrary = (checkout, use) =>
      withApp(join(checkout, 'packages/example/dist/main.js'), env, (url) => use(visitor(url, cookies)));
    const stored = await withLibrary(writer, store);
    await withLibrary(reader, (visit) => read(visit, stored));
  });
}

/** Has the packages of the `writer` checkout hash a password and store a login. Those of `reader` must accept both. */
export function checkStoredLogin(scratch, writer, reader) {
  return withRedis(scratch, async (REDIS_URL, folder) => {
    const env = { REDIS_URL, HASH_FILE: join(folder, 'hash'), PASSWORD: 'caf\u00e9 au lait' };
    const withLoginApp = (checkout, use) => {
      const main = join(checkout, 'packages/example/login-app.js');
      copyFileSync(new URL('login-app.js', import.meta.url), main);
      return withApp(main, env, use);
    };
    const logIn = async (visit, password) => {
      await visit('/login', new URLSearchParams({ username: 'ann', password }));
      return (await visit('/who')).status;
    };
    const cookies = new Map();
    await withLoginApp(writer, async (url) => assert.equal(await logIn(visitor(url, cookies), env.PASSWORD), 200));
    await withLoginApp(reader, async (url) => {
      assert.equal((await visitor(url, cookies)('/who')).text, 'ann reader,editor', 'The login is lost.');
      assert.equal(await logIn(visitor(url, new Map()), env.PASSWORD), 200, 'The hash does not match its password.');
      assert.equal(await logIn(visitor(url, new Map()), 'another'), 401, 'The hash matches another password.');
    });
  });
}

async function withRedis(scratch, use) {
  const port = await freePort();
  const folder = mkdtempSync(join(scratch, 'data-'));
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dir', folder];
  await whileRunning('redis-server', args, process.env, /Ready to accept/, () =>
    use(`redis://127.0.0.1:${port}`, folder),
  );
}

function withApp(main, env, use) {
  return whileRunning(process.execPath, [main], env, /open at (\S+)\n/, ([, url]) => use(url));
}

async function store(visit) {
  const { id } = JSON.parse((await visit('/api/books', BOOK)).text);
  const steps = [
    ['/admin/login', { password: PASSWORD }],
    [`/books/${id}/loan`, { reader: 'First Reader', email: 'first@example.org' }],
    [`/books/${id}/loan/confirm`, {}],
    [`/books/${id}/loan`, { reader: 'Second Reader', email: 'second@example.org' }],
  ];
  for (const [path, form] of steps) assert.equal((await visit(path, new URLSearchParams(form))).status, 302, path);
  return { id, books: JSON.parse((await visit('/api/books')).text) };
}

async function read(visit, { id, books }) {
  assert.deepEqual(JSON.parse((await visit('/api/books')).text), books, 'The books differ.');
  assert.match((await visit('/admin')).text, /First Reader/, 'The login or the loan is lost.');
  assert.match((await visit(`/books/${id}/loan/confirm`)).text, /Second Reader/, "The session's form is lost.");
  assert.match((await visit(`/books/${id}`)).text, /class="notice/, 'The flash message is lost.');
  assert.doesNotMatch((await visit(`/books/${id}`)).text, /class="notice/, 'The flash message is shown twice.');
}

/** Sends a `GET`, or posts a form or JSON, and keeps the cookies. */
function visitor(url, cookies) {
  return async (path, body) => {
    const isJson = body !== undefined && !(body instanceof URLSearchParams);
    const response = await fetch(url + path, {
      method: body ? 'POST' : 'GET',
      body: isJson ? JSON.stringify(body) : body,
      headers: { cookie: [...cookies.values()].join('; '), ...(isJson && { 'content-type': 'application/json' }) },
      redirect: 'manual',
    });
    for (const header of response.headers.getSetCookie()) cookies.set(header.split('=')[0], header.split(';')[0]);
    return { status: response.status, text: await response.text() };
  };
}

/** Calls `use` once the program has printed what `ready` matches, and stops the program afterwards. */
async function whileRunning(program, args, env, ready, use) {
  const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  let output = '';
  try {
    const match = await new Promise((resolve, reject) => {
      const fail = () => reject(new Error(`${program} did not start:\n${output}`));
      child.stdout.on('data', (text) => ready.test((output += text)) && resolve(ready.exec(output)));
      closed.then(fail, reject);
      setTimeout(fail, START_TIMEOUT).unref();
    });
    return await use(match);
  } finally {
    child.kill();
    await closed;
  }
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}
