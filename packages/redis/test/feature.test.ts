import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { actuator } from '@mvc/actuator';
import { bean, CounterStore, EventStreams } from '@mvc/core';
import { redis, RedisSessionStore } from '@mvc/redis';
import { authenticated, httpBasic, LoginThrottle, security } from '@mvc/security';
import { MemorySessionStore, SessionStore } from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { accounts } from '../../security/test/support.js';
import { Said, useApps } from './apps.js';
import { describeWithRedis, eventually, RedisServer } from './redis-server.js';

describeWithRedis('redis()', () => {
  const start = useApps();
  let server: RedisServer;
  beforeEach(async () => void (server = await RedisServer.started()));
  afterEach(() => server.remove());

  it('shares sessions, under the keys that a RedisSessionStore uses', async () => {
    const one = await start({ url: server.url });
    const store = bean(SessionStore, { factory: () => new RedisSessionStore({ url: server.url }) });
    const two = await start({ url: server.url, prefix: 'unused:' }, [store]);

    const cookie = (await one.get('/count')).headers['set-cookie'].toString().split(';')[0];

    expect((await two.get('/count', { headers: { cookie } })).text).toBe('2');
  });

  it('gives each event once to each process, in order, and none to another app', async () => {
    const [one, two] = [await start({ url: server.url }), await start({ url: server.url })];
    const strangers = [await start({ url: server.url, prefix: 'other:' }), await start({ url: `${server.url}/1` })];
    const stream = two.app
      .servlet('site')
      .context.getBean(EventStreams)
      .eventsOf(Said, { everyProcess: true, buffer: 5000 });
    const numbers = Array.from({ length: 3000 }, (_, index) => index);

    for (const each of numbers) await one.say(each);
    await eventually(() => expect(two.heard).toEqual(numbers));
    await two.say('last');

    await eventually(() => expect([one.heard, two.heard]).toEqual([1, 2].map(() => [...numbers, 'last'])));
    expect([(await stream.next()).value, strangers.flatMap(({ heard }) => heard)]).toStrictEqual([new Said(0), []]);
  });

  it('sends what was published just before a shutdown', async () => {
    const [one, two] = [await start({ url: server.url }), await start({ url: server.url })];

    void one.say('bye');
    await one.close();

    await eventually(() => expect(two.heard).toEqual(['bye']));
  });

  it('gives an event to the listener of a servlet once after a live refresh', async () => {
    const [one, two] = [await start({ url: server.url }), await start({ url: server.url })];

    await two.app.servlet('site').refresh();
    for (const each of [1, 2]) await one.say(each);

    await eventually(() => expect(two.heard).toEqual([1, 2]));
  });

  it('counts wrong passwords for all processes together, and keeps no name', async () => {
    const guarded = () => [
      security({ authentication: [httpBasic()], rules: { '/**': authenticated } }),
      bean(LoginThrottle, { factory: () => new LoginThrottle({ attempts: 3 }) }),
      ...accounts(),
    ];
    const apps = [await start({ url: server.url }, guarded()), await start({ url: server.url }, guarded())];
    const statuses = [];

    for (const [index, password] of ['a', 'b', 'c', 'd', 'open sesame'].entries()) {
      const headers = { authorization: `Basic ${btoa(`ann:${password}`)}` };
      statuses.push((await apps[index % 2].get('/count', { headers })).status);
    }

    expect(statuses).toEqual([401, 401, 401, 429, 429]);
    expect(String(await server.command('KEYS', 'mvc:count:v1:login:*'))).toMatch(/^(?!.*\bann\b).+$/);
  });

  it('ends a count with its window', async () => {
    const counts = (await start({ url: server.url })).app.rootContext.getBean(CounterStore);

    expect([
      await counts.get('a'),
      (await counts.increment('a', 60_000)).value,
      (await counts.increment('a', 1)).value,
    ]).toEqual([undefined, 1, 2]);
    await counts.increment('b', 1);

    await eventually(async () => expect(await counts.get('b')).toBeUndefined());
    expect((await counts.get('a')).value).toBe(2);
  });

  it('has a health check, and takes its url from a property', async () => {
    const root = { beans: [redis(), actuator({ showDetails: true })] };
    await using client = await clientFor(
      { root, servlets: [{ name: 'site' }] },
      { properties: { 'redis.url': server.url } },
    );

    expect((await client.get('/actuator/health')).text).toContain('"redis":{"status":"UP"}');
  });

  it('fails the boot with no url, in a servlet, and under distributed beside sessions in memory', async () => {
    const { url } = server;

    await expect(start({})).rejects.toThrow('redis.url');
    await expect(clientFor({ servlets: [{ name: 'site', beans: [redis({ url })] }] })).rejects.toThrow(
      "Move it to the root's beans",
    );
    await expect(start({ url }, [bean(SessionStore, { class: MemorySessionStore })])).rejects.toThrow(
      'MVC_NOT_DISTRIBUTED',
    );
  });
});
