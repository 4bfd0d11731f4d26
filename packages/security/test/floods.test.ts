import { describe, expect, it } from '@jest/globals';
import { ChildApp } from '../../web/test/resilience/child-app.js';
import { afterTest } from './support.js';

/** A process with a heap of 256 MB, whose password hashes have this cost. */
async function site(cost: number) {
  const child = await ChildApp.start(new URL('fixtures/login-app.js', import.meta.url), String(cost));
  afterTest(() => child.process.kill('SIGKILL'));
  const post = async (path: string, body: string, init: RequestInit = {}) => {
    const headers = { 'content-type': 'application/x-www-form-urlencoded', ...init.headers };
    const response = await fetch(child.url + path, { method: 'POST', body, redirect: 'manual', ...init, headers });
    await response.arrayBuffer();
    return response;
  };
  const state = async (query = '') => (await fetch(`${child.url}/page${query}`)).json();
  const memory = async () => {
    const { heap, external } = await state('?collect=1');
    return (heap + external) / 2 ** 20;
  };
  const loaded = async (count: number) => {
    while ((await state()).loaded < count);
    return state();
  };
  return { child, post, state, memory, loaded };
}

describe('what a request leaves in memory', () => {
  const PADDING = `&padding=${'x'.repeat(1_000_000)}`;

  it.each<[string, number, string, (index: number) => string]>([
    [
      'names that grow when normalised',
      19,
      '/login',
      (index) => `username=${index}${'\ufdfa'.repeat(340_000)}&password=x`,
    ],
    [
      'short names in large forms',
      45,
      '/login',
      (index) => `username=a-rather-long-name-${index}&password=x${PADDING}`,
    ],
  ])('is small after %s', async (_, count, path, body) => {
    const { post, memory } = await site(4);
    const before = await memory();
    for (let index = 0; index < count; index++) expect((await post(path, body(index))).status).toBeLessThan(400);
    expect((await memory()) - before).toBeLessThan(15);
  });

  it('is small after sessions whose cookies come in large headers', async () => {
    const { post, memory } = await site(4);
    const before = await memory();
    for (let index = 0; index < 1500; index++) {
      const cookie = (await post('/page', 'note=a')).headers.getSetCookie()[0].split(';')[0];
      await post('/page', '', { headers: { cookie: `${cookie}; padding=${'x'.repeat(15_000)}` } });
    }
    expect((await memory()) - before).toBeLessThan(15);
  });
});

describe('many logins at once', () => {
  const login = (index: number) => `username=user${index}&password=open+sesame`;
  const from = (index: number) => ({ headers: { 'x-forwarded-for': `10.0.0.${index}` } });

  it('leave threads for other work, and are not hashed once their clients have left', async () => {
    const { child, post, loaded, state } = await site(15);
    const leaving = new AbortController();
    const logins = Array.from({ length: 50 }, (_, index) => post('/login', login(index), { signal: leaving.signal }));
    expect((await loaded(50)).hashed).toBeLessThan(25);

    leaving.abort();
    await Promise.allSettled(logins);
    expect((await post('/login', login(0))).headers.get('location')).toBe('/');
    expect((await state()).hashed).toBeLessThan(30);
    child.process.kill('SIGTERM');
    expect([await child.exited, child.output.trim()]).toEqual([0, expect.not.stringContaining('failed')]);
  });

  it('get 503 past the limit of the queue, with one line in the log', async () => {
    const { child, post } = await site(17);
    const leaving = new AbortController();
    const logins = Array.from({ length: 150 }, (_, index) =>
      post('/login', login(index), { ...from(index), signal: leaving.signal }),
    );
    const refused = await Promise.any(
      logins.map(async (each) => ((await each).status === 503 ? each : Promise.reject())),
    );
    await child.prints('logins are waiting');
    leaving.abort();
    await Promise.allSettled(logins);
    child.process.kill('SIGTERM');
    await child.exited;
    expect([refused.headers.get('retry-after'), child.output.match(/"level":[45]0/g)?.length]).toEqual(['1', 1]);
  });
});
