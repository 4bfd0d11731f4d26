import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeEach, expect, it } from '@jest/globals';
import type { RedisSessionStoreOptions } from '@mvc/redis';
import { describeWithRedis, eventually, RedisServer } from './redis-server.js';

describeWithRedis('processes that share a Redis', () => {
  let redis: RedisServer;
  let cookie: string;
  const children: ChildProcess[] = [];

  beforeEach(async () => {
    redis = await RedisServer.started();
    cookie = '';
  });
  afterEach(async () => {
    for (const child of children.splice(0)) child.kill('SIGKILL');
    await redis.remove();
  });

  async function startProcess(options: Partial<RedisSessionStoreOptions> = {}) {
    const script = fileURLToPath(new URL('fixtures/app.mjs', import.meta.url));
    const child = fork(script, [JSON.stringify({ url: redis.url, timeout: 20_000, ...options })], { execArgv: [] });
    children.push(child);
    const [url] = (await once(child, 'message')) as [string];
    const get = async (path: string) => {
      const response = await fetch(url + path, { headers: { cookie }, redirect: 'manual' });
      cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
      const text = await response.text();
      return response.ok ? text : response.status;
    };
    return { child, get };
  }

  it('count 200 concurrent increments exactly', async () => {
    const [one, two] = await Promise.all([startProcess(), startProcess()]);
    await one.get('/increment');

    const counts = await Promise.all(
      Array.from({ length: 200 }, (_, index) => (index % 2 ? one : two).get('/increment')),
    );

    expect(new Set(counts).size).toBe(200);
    expect(await two.get('/count')).toBe('201');
  });

  it('show a flash once, whichever is asked', async () => {
    const [one, two] = await Promise.all([startProcess(), startProcess()]);

    expect(await one.get('/flash')).toBe(302);
    expect([await two.get('/show'), await two.get('/show'), await one.get('/show')]).toEqual(['Saved', 'none', 'none']);
    for (let round = 0; round < 20; round++) {
      await one.get('/flash');
      expect((await Promise.all([one.get('/show'), two.get('/show')])).sort()).toEqual(['Saved', 'none']);
    }
  });

  it('wait no longer than the lease for a holder that is killed', async () => {
    const [one, two] = await Promise.all([startProcess({ lease: 1500 }), startProcess()]);
    await two.get('/increment');
    const holding = one.get('/hold').catch(() => 'cut');
    await once(one.child, 'message');
    const [lock = ''] = (await redis.command('KEYS', '*:lock')) as string[];

    one.child.kill('SIGKILL');

    expect(await holding).toBe('cut');
    expect(await redis.command('PTTL', lock)).toBeLessThanOrEqual(1500);
    expect(await two.get('/increment')).toBe('2');
  });

  it('refuse the changes of a holder that stalled past its lease', async () => {
    const [one, two] = await Promise.all([startProcess({ lease: 500 }), startProcess()]);
    await two.get('/increment');
    const holding = one.get('/hold');
    await once(one.child, 'message');

    one.child.kill('SIGSTOP');
    expect(await two.get('/increment')).toBe('2');
    one.child.kill('SIGCONT');
    one.child.send('go on');

    expect(await holding).toBe(503);
    expect(await one.get('/count')).toBe('2');
  });

  it.each([
    ['stops', () => redis.stop(), () => redis.start()],
    ['freezes', () => redis.freeze(), () => redis.thaw()],
  ])('serve what needs no session when Redis %s, and recover', async (_, breakDown, comeBack) => {
    const { get } = await startProcess({ timeout: 2000 });
    await eventually(async () => expect(await get('/increment')).toBe('1'));

    await breakDown();
    expect([await get('/count'), await get('/increment'), await get('/show')]).toEqual([503, 503, 'none']);
    await comeBack();

    await eventually(async () => expect(await get('/count')).toBe('1'));
  });

  it('start while Redis is down, and leave nothing running when they close', async () => {
    await redis.stop();
    const { child, get } = await startProcess();
    expect(await get('/increment')).toBe(503);

    await redis.start();
    await eventually(async () => expect(await get('/increment')).toBe('1'));
    child.disconnect();

    expect(await once(child, 'exit')).toEqual([0, null]);
  });
});
