import { createHash } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { RedisSessionStore } from '@mvc/redis';
import { MemorySessionStore } from '@mvc/web';
import { describeWithRedis, eventually, freePort, RedisServer } from './redis-server.js';
import { changes, storeContract } from './store-contract.js';

// Generous, so that a busy machine is not taken for an outage.
const timeout = 20_000;
const keyOf = (id: string) => `mvc:session:v1:{${createHash('sha256').update(id).digest('base64url')}}`;

describe('the memory store', () => {
  const store = new MemorySessionStore();
  storeContract(() => store);
});

describeWithRedis('the Redis store', () => {
  let redis: RedisServer;
  let store: RedisSessionStore;
  beforeAll(async () => {
    redis = await RedisServer.started();
    store = new RedisSessionStore({ url: redis.url, timeout });
  });
  afterAll(async () => {
    store.destroy();
    await redis.remove();
  });

  storeContract(() => store);

  it('stores the documented format, with an expiry', async () => {
    await store.save('known', changes({ color: '1:["red"]' }, { isNew: true }));

    expect(await redis.command('HGETALL', keyOf('known'))).toEqual([
      'created',
      expect.stringMatching(/^\d+$/),
      'a:color',
      '1:["red"]',
    ]);
    expect(await redis.command('PTTL', keyOf('known'))).toBeGreaterThan(0);
  });

  it('keeps apps with different prefixes apart', async () => {
    const other = new RedisSessionStore({ url: redis.url, prefix: 'other:', timeout });
    await store.save('shared', changes({ a: '1' }, { isNew: true }));

    expect(await other.load('shared', 1000)).toBeUndefined();
    other.destroy();
  });

  it('renews the lease of a lock that is held', async () => {
    const holder = new RedisSessionStore({ url: redis.url, lease: 3000, timeout });
    const expiry = async () => (await redis.command('PEXPIRETIME', `${keyOf('renewed')}:lock`)) as number;
    await holder.lock('renewed', 1000);
    const first = await expiry();

    await eventually(async () => expect(await expiry()).toBeGreaterThan(first));
    holder.destroy();
  });

  it('fences off a holder whose lease has run out', async () => {
    await store.save('lapsed', changes({ a: '1' }, { isNew: true }));
    const lock = await store.lock('lapsed', 1000);

    await redis.command('DEL', `${keyOf('lapsed')}:lock`);

    expect(await store.save('lapsed', changes({ a: '2' }, { fencingToken: lock?.fencingToken }))).toBe('fenced');
    await lock?.release();
  });

  it('gives a waiter from another process its turn before the holder gets a second', async () => {
    const other = new RedisSessionStore({ url: redis.url, timeout });
    const first = await store.lock('fair', timeout);
    const turns: string[] = [];
    const takeTurn = async (name: string, asker: RedisSessionStore) => {
      const lock = await asker.lock('fair', timeout);
      turns.push(name);
      await lock?.release();
    };
    const waiting = Array.from({ length: 200 }, () => takeTurn('same', store)).concat(takeTurn('other', other));
    await eventually(async () => expect(await redis.command('EXISTS', `${keyOf('fair')}:lock:next`)).toBe(1));

    await first?.release();
    await Promise.all(waiting);

    expect(turns.at(-1)).toBe('same');
    other.destroy();
  });
});

describeWithRedis('the Redis store on a cluster of two nodes', () => {
  const nodes: RedisServer[] = [];
  let store: RedisSessionStore;
  beforeAll(async () => {
    let busPort = '';
    for (const slots of [
      ['0', '8191'],
      ['8192', '16383'],
    ]) {
      const previous = nodes[0];
      const previousBusPort = busPort;
      busPort = String(await freePort());
      const node = await RedisServer.started('--cluster-enabled', 'yes', '--cluster-port', busPort);
      nodes.push(node);
      await node.command('CLUSTER', 'ADDSLOTSRANGE', ...slots);
      if (previous) await node.command('CLUSTER', 'MEET', '127.0.0.1', String(previous.port), previousBusPort);
    }
    for (const node of nodes) {
      await eventually(async () => expect(await node.command('CLUSTER', 'INFO')).toContain('cluster_state:ok'));
    }
    store = new RedisSessionStore({ url: nodes[0]!.url, cluster: true, timeout });
  });
  afterAll(async () => {
    store.destroy();
    await Promise.all(nodes.map((node) => node.remove()));
  });

  storeContract(() => store);

  it('recovers when a node restarts', async () => {
    const ids = Array.from({ length: 8 }, (_, index) => `spread-${index}`);
    const loadAll = () => Promise.all(ids.map(async (id) => (await store.load(id, 3_600_000))?.get('id')));
    for (const id of ids) await store.save(id, changes({ id }, { isNew: true }));

    await nodes[1]!.stop();
    await expect(loadAll()).rejects.toThrow();
    await nodes[1]!.start();

    await eventually(async () => expect(await loadAll()).toEqual(ids));
  });
});

describe('the settings of the Redis store', () => {
  it.each([
    [{ url: 'http://:secret@127.0.0.1' }, 'url must have the form redis://host:port/database, or rediss://'],
    [{ url: undefined as unknown as string }, 'url must have the form redis://host:port/database, or rediss://'],
    [{ url: 'redis://127.0.0.1', prefix: '{app}' }, 'prefix must have no braces, which would put all keys on one node'],
    [{ url: 'redis://127.0.0.1', lease: NaN }, 'lease must be a whole number from 1 to 2147483647'],
  ])('refuses %j', (options, problem) => {
    expect(() => new RedisSessionStore(options)).toThrow(`RedisSessionStore: ${problem}.`);
  });
});
