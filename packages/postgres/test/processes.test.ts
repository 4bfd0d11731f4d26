import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, it } from '@jest/globals';
import { startRelay } from '../../tx/test/relay.js';
import { describeWithPostgres, eventually, useServer } from './server.js';

const NODE = fileURLToPath(new URL('fixtures/node.mjs', import.meta.url));
const TABLES = `
  CREATE SEQUENCE numbers;
  CREATE TABLE orders (id int);
  CREATE TABLE deliveries (id int, delivery text);
  CREATE TABLE ticks (due bigint, pid int)`;

describeWithPostgres('real processes', () => {
  const server = useServer();
  const count = async (from: string): Promise<number> =>
    (await server.query(`SELECT count(*)::int FROM ${from}`))[0].count;

  async function start(options = {}, url = server.url()) {
    const properties = {
      'postgres.url': url,
      'postgres.lease': '2s',
      'postgres.statementTimeout': '3s',
      ...server.migrations({ '1.sql': TABLES }),
    };
    const child = fork(NODE, [JSON.stringify({ properties, ...options })], {
      execArgv: [],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    let log = '';
    child.stderr.on('data', (text) => (log = (log + text).slice(-5000)));
    const exited = once(child, 'exit');
    const end = (signal: NodeJS.Signals = 'SIGKILL') => (child.kill(signal), exited);
    server.afterTest(end);
    await Promise.race([once(child, 'message'), exited.then(() => Promise.reject(new Error(log)))]);
    return { child, end };
  }

  it('deliver every committed event of 10,000 transactions and no other, through kills and a restart of the database', async () => {
    // Numbers are lost to a kill, and a crash makes the sequence skip some.
    const options = { transactions: 10_500 };
    const nodes = await Promise.all([start(options), start(options), start(options)]);
    const reach = async (orders: number) => {
      while ((await count('orders')) < orders) await sleep(50);
    };

    for (let step = 1; step <= 9; step++) {
      await reach(step * 800);
      if (step === 5) await server.restart(1500);
      else {
        await nodes[step % 3].end();
        nodes[step % 3] = await start(options);
      }
    }
    await reach(8000);
    await eventually(async () => expect((await server.query('TABLE numbers'))[0].last_value > 10_500).toBe(true));
    for (let left = 1; left > 0; left = await count('mvc.job')) await sleep(500);

    expect({
      rolledBack: await count('orders WHERE id % 5 = 0'),
      lost: await count('(SELECT id FROM orders EXCEPT SELECT id FROM deliveries) AS each'),
      invented: await count('(SELECT id FROM deliveries EXCEPT SELECT id FROM orders) AS each'),
      withTwoIds: await count('(SELECT FROM deliveries GROUP BY id HAVING count(DISTINCT delivery) > 1) AS each'),
      secondsRunTwice: await count('(SELECT FROM ticks GROUP BY due HAVING count(*) > 1) AS each'),
    }).toEqual({ rolledBack: 0, lost: 0, invented: 0, withTwoIds: 0, secondsRunTwice: 0 });
    expect(await count('ticks')).toBeGreaterThan(3);
    // The engine's own log of what has happened does not grow for ever.
    expect(await count('mvc.event')).toBeLessThan(20_000);
    expect(await Promise.all(nodes.map(({ end }) => end('SIGTERM')))).toEqual([1, 2, 3].map(() => [0, null]));
  }, 300_000);

  it.each(['SIGKILL', 'SIGSTOP'] as const)(
    'take over the event and the schedule of one that got %s in the midst of both',
    async (signal) => {
      const first = await start({ transactions: 1, hangs: true });
      await eventually(async () => expect([await count('deliveries'), await count('ticks')]).toEqual([1, 1]));
      await start();
      await sleep(3000);
      expect([await count('deliveries'), await count('ticks')]).toEqual([1, 1]);

      first.child.kill(signal);

      await eventually(async () => expect([await count('deliveries'), (await count('ticks')) > 2]).toEqual([2, true]));
      expect(await count('(SELECT DISTINCT * FROM deliveries) AS each')).toBe(1);
    },
  );

  it('end by themselves after a close, though the database froze before an outcome was stored', async () => {
    // The migrations name that function too.
    await (await start()).end();
    const relay = await startRelay(server.url());
    server.afterTest(() => relay.close());
    relay.onSend = (text) => void (relay.isFrozen ||= text.includes('move_to_completed'));
    const { end } = await start({ transactions: 1 }, relay.url);
    await eventually(() => expect(relay.isFrozen).toBe(true));

    expect(await end('SIGTERM')).toEqual([0, null]);
  });
});
