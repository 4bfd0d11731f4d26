import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { type AddressInfo, connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import { afterEach, expect, it } from '@jest/globals';
import { bean, CounterStore } from '@mvc/core';
import { RedisSessionStore, type RedisSessionStoreOptions } from '@mvc/redis';
import { RouterFunction, SessionStore } from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { useApps } from './apps.js';
import { describeWithRedis, eventually, freePort, RedisServer } from './redis-server.js';
import { changes } from './store-contract.js';

const cleanUps: (() => unknown)[] = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

async function redisWith(...settings: string[]) {
  const redis = await RedisServer.started(...settings);
  cleanUps.push(() => redis.remove());
  return redis;
}

function storeFor(options: RedisSessionStoreOptions) {
  const store = new RedisSessionStore(options);
  cleanUps.push(() => store.destroy());
  return store;
}

async function portOf(server: Server) {
  cleanUps.push(() => server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

const HOUR = 3_600_000;
const IDS = Array.from({ length: 30 }, (_, index) => `session-${index}`);
const saveAll = (store: RedisSessionStore) =>
  Promise.all(IDS.map((id) => store.save(id, changes({ id }, { isNew: true, timeout: HOUR }))));
const served = async (store: RedisSessionStore) =>
  (await Promise.all(IDS.map((id) => store.load(id, HOUR).catch(() => undefined)))).filter(Boolean).length;

/** The rights that the manual lists. */
const RIGHTS = /ACL SETUSER app (.*)/
  .exec(readFileSync(new URL('../../../docs/redis.md', import.meta.url), 'utf8'))![1]!
  .split(' ');

/** Three masters, and a replica of the first. */
async function cluster() {
  const nodes: RedisServer[] = [];
  const busPorts: string[] = [];
  for (const slots of [['0', '5460'], ['5461', '10922'], ['10923', '16383'], undefined]) {
    busPorts.push(String(await freePort()));
    const timing = [
      '--cluster-node-timeout',
      '1000',
      '--repl-diskless-sync-delay',
      '0',
      '--cluster-require-full-coverage',
      'no',
    ];
    const node = await redisWith('--cluster-enabled', 'yes', '--cluster-port', busPorts.at(-1)!, ...timing);
    await node.command('ACL', 'SETUSER', 'app', ...RIGHTS, '+cluster|slots', '+asking');
    if (slots) await node.command('CLUSTER', 'ADDSLOTSRANGE', ...slots);
    if (nodes[0]) await node.command('CLUSTER', 'MEET', '127.0.0.1', String(nodes[0].port), busPorts[0]!);
    nodes.push(node);
  }
  const [first, , , replica] = nodes as [RedisServer, RedisServer, RedisServer, RedisServer];
  const id = (await first.command('CLUSTER', 'MYID')) as string;
  await eventually(() => replica.command('CLUSTER', 'REPLICATE', id));
  for (const node of nodes) {
    await eventually(async () =>
      expect(await node.command('CLUSTER', 'INFO')).toMatch(/state:ok[^]*slots_ok:16384[^]*known_nodes:4/),
    );
    await eventually(async () => expect(await node.command('CLUSTER', 'NODES')).toContain('slave'));
  }
  await eventually(async () => expect(await replica.command('INFO', 'replication')).toContain('master_link_status:up'));
  return { nodes, urls: nodes.map(({ url }) => url.replace('//', '//app:secret@')) };
}

describeWithRedis('in a cluster', () => {
  it('serves every session again once the replica of the frozen node in url has taken over', async () => {
    const { nodes, urls } = await cluster();
    const store = storeFor({ url: urls[0]!, cluster: true });
    await saveAll(store);
    await eventually(async () => expect(await nodes[3]!.command('DBSIZE')).toBe(await nodes[0]!.command('DBSIZE')));

    nodes[0]!.freeze();

    await eventually(async () => expect(await served(store)).toBe(30));
    expect(await served(storeFor({ url: `${urls[0]}, ${urls[1]}`, cluster: true }))).toBe(30);
  });

  it('serves the sessions of the other masters while one is frozen', async () => {
    const { nodes, urls } = await cluster();
    const store = storeFor({ url: urls, cluster: true });
    await saveAll(store);
    const lost = (await nodes[1]!.command('DBSIZE')) as number;
    expect([lost > 0, (await store.health()).status]).toEqual([true, 'UP']);

    nodes[1]!.freeze();

    for (let round = 0; round < 3; round++) expect(await served(store)).toBe(30 - lost);
    expect((await store.health()).status).toBe('DOWN');
  });

  it('follows a slot while it is being moved, and after', async () => {
    const { nodes, urls } = await cluster();
    const store = storeFor({ url: urls, cluster: true });
    await saveAll(store);
    const [from, to] = nodes as [RedisServer, RedisServer];
    const key = (await from.command('RANDOMKEY')) as string;
    const slot = String(await from.command('CLUSTER', 'KEYSLOT', key));
    const [fromId, toId] = (await Promise.all([from, to].map((node) => node.command('CLUSTER', 'MYID')))) as [
      string,
      string,
    ];

    await to.command('CLUSTER', 'SETSLOT', slot, 'IMPORTING', fromId);
    await from.command('CLUSTER', 'SETSLOT', slot, 'MIGRATING', toId);
    await from.command('MIGRATE', '127.0.0.1', String(to.port), key, '0', '5000');
    expect(await served(store)).toBe(30);
    await saveAll(store);
    // Each names a lock's key too, so the one in that slot gets TRYAGAIN until the move is over.
    const fenced = Promise.all(IDS.map((id) => store.save(id, changes({ id }, { fencingToken: 'stale' }))));
    await eventually(async () => expect(await to.command('INFO', 'errorstats')).toContain('TRYAGAIN'));
    for (const node of [to, from]) await node.command('CLUSTER', 'SETSLOT', slot, 'NODE', toId);
    expect(new Set(await fenced)).toEqual(new Set(['fenced']));
    expect(await served(store)).toBe(30);
  });
});

describeWithRedis('with one server', () => {
  it('uses the database of ?db=, and reports any other parameter', async () => {
    const redis = await redisWith();
    await saveAll(storeFor({ url: `${redis.url}?db=3` }));
    expect(await redis.command('INFO', 'keyspace')).toMatch(/^# Keyspace\s+db3:keys=30\S+\s*$/);

    const store = bean(SessionStore, { factory: () => storeFor({ url: `${redis.url}?ssl=true` }) });
    await expect(clientFor({ strict: '0.3', root: { beans: [store] }, servlets: [{ name: 'web' }] })).rejects.toThrow(
      'the parameter "ssl" has no effect',
    );
  });

  it('releases a lock later when Redis stalls at that moment', async () => {
    const redis = await redisWith();
    const store = storeFor({ url: redis.url, timeout: 300, lease: HOUR });
    const lock = await eventually(() => store.lock('held', 1000));

    redis.freeze();
    await expect(store.load('held', HOUR)).rejects.toThrow();
    await lock?.release();
    redis.thaw();

    await eventually(async () => expect(await store.lock('held', 10)).toBeDefined());
  });

  it('is not healthy while Redis answers but takes no write', async () => {
    const redis = await redisWith();
    const store = storeFor({ url: redis.url });
    expect(await store.health()).toEqual({ status: 'UP' });

    await redis.command('CONFIG', 'SET', 'maxmemory', '1');

    expect(await store.health()).toEqual({ status: 'DOWN', details: { error: expect.stringContaining('OOM') } });
  });

  it('reconnects after a failover, also when READONLY comes wrapped as Redis 6 sends it', async () => {
    const [old, next] = [await redisWith(), await redisWith()];
    let master = old;
    const address = createServer((client) => {
      const server = connect(master.port, '127.0.0.1');
      for (const socket of [client, server]) {
        socket.on('error', () => {}).on('close', () => (client.destroy(), server.destroy()));
      }
      client
        .pipe(server)
        .on('data', (reply) =>
          client.write(
            String(reply).replace(/^-READONLY/, '-ERR Error running script (call to f_0): @user_script:2: -READONLY'),
          ),
        );
    });
    const store = storeFor({ url: `redis://127.0.0.1:${await portOf(address)}` });
    await saveAll(store);

    master = next;
    await old.command('REPLICAOF', '127.0.0.1', String(next.port));

    await eventually(() => saveAll(store));
    expect(await next.command('DBSIZE')).toBe(30);
  });

  it.each(['redis', 'rediss'])(
    'speaks TLS and names the server, given certificates and a %s:// URL',
    async (scheme) => {
      const folder = mkdtempSync(join(tmpdir(), 'mvc-tls-'));
      cleanUps.push(() => rmSync(folder, { recursive: true }));
      const request =
        'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out cert';
      execFileSync('openssl', request.split(' '), { cwd: folder, stdio: 'ignore' });
      const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder, name)));
      const redis = await redisWith();
      const names: unknown[] = [];
      const front = createTlsServer({ key, cert }, (client) => {
        names.push(client.servername);
        const server = connect(redis.port, '127.0.0.1').on('error', () => {});
        client
          .on('error', () => {})
          .pipe(server)
          .pipe(client);
      });
      const store = storeFor({ url: `${scheme}://localhost:${await portOf(front)}`, tls: { ca: cert } });

      await saveAll(store);

      expect(names).toEqual(['localhost']);
    },
  );

  it('needs no more rights than the manual lists', async () => {
    const redis = await redisWith();
    await redis.command('ACL', 'SETUSER', 'app', ...RIGHTS, '+select');
    const store = storeFor({ url: `${redis.url.replace('//', '//app:secret@')}/2` });

    await saveAll(store);
    const lock = await store.lock(IDS[0]!, 1000);
    expect([
      await store.lock(IDS[0]!, 1),
      await store.save(IDS[0]!, changes({ id: undefined }, { fencingToken: lock?.fencingToken })),
    ]).toEqual([undefined, 'saved']);
    await lock?.release();
    await store.removeAttribute(IDS[1]!, 'id');
    await store.delete(IDS[2]!);

    expect([await served(store), await redis.command('ACL', 'LOG')]).toEqual([29, []]);
  });

  it.each([
    [':wrong@', 'WRONGPASS'],
    ['', 'NOAUTH'],
  ])('names the cause when the URL has the login %p, and logs the outage once', async (login, cause) => {
    const redis = await redisWith('--requirepass', 'secret');
    const store = storeFor({ url: redis.url.replace('//', `//${login}`) });
    const log: { msg: string; err: { message: string } }[] = [];
    const router = new RouterFunction().get('/', ({ request }) => request.getSession().setAttribute('a', 1));
    await using client = await clientFor({
      logging: { stream: { write: (line) => log.push(JSON.parse(line)) } },
      root: { beans: [bean(SessionStore, { factory: () => store })] },
      servlets: [{ name: 'site', beans: [bean(RouterFunction, { value: router })] }],
    });

    for (let count = 0; count < 5; count++) expect((await client.get('/')).status).toBe(503);

    expect(log).toMatchObject([
      {
        msg: expect.stringContaining('refuses the user or password'),
        err: { message: expect.stringContaining(cause) },
      },
      { msg: 'A request failed', err: { message: expect.stringContaining(cause) } },
    ]);
    expect(await store.health()).toEqual({ status: 'DOWN', details: { error: expect.stringContaining(cause) } });
  });
});

describeWithRedis('events of every process', () => {
  const start = useApps();

  it.each(['stop', 'freeze'] as const)(
    'fail no publisher when Redis is at a %s, log that once, and come again',
    async (how) => {
      const redis = await redisWith();
      const [one, two] = [await start({ url: redis.url, timeout: 200 }), await start({ url: redis.url, timeout: 200 })];

      await redis[how]();
      for (let count = 0; count < 100; count++) await one.say('alone');
      await eventually(() => expect([one.logged.length, two.logged.length]).toEqual([1, 1]));
      await (how === 'stop' ? redis.start() : redis.thaw());
      await eventually(async () => {
        await one.say('again');
        expect(two.heard).toContain('again');
      });

      expect(one.heard.filter((each) => each === 'alone')).toHaveLength(100);
      expect([...one.logged, ...two.logged]).toEqual([1, 2].map(() => expect.stringContaining('is out of reach')));
    },
  );

  it('reach processes on other nodes of a cluster, with the rights that the manual lists, also when a node is lost', async () => {
    const { nodes, urls } = await cluster();
    const [one, two] = [await start({ url: urls[0], cluster: true }), await start({ url: urls[1], cluster: true })];

    await one.say(1);
    await eventually(() => expect(two.heard).toEqual([1]));
    await two.say(2);
    await eventually(() => expect(one.heard).toEqual([1, 2]));
    expect((await one.app.rootContext.getBean(CounterStore).increment('a', 1000)).value).toBe(1);
    await nodes[1].stop();

    await eventually(async () => {
      await Promise.all([one.say('from one'), two.say('from two')]);
      expect([one.heard.includes('from two'), two.heard.includes('from one')]).toEqual([true, true]);
    });
  });
});
