import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import { Scheduled, ScheduleLock } from '@mvc/core';
import { describeWithPostgres, eventually, useServer } from './server.js';

describeWithPostgres('a schedule with once', () => {
  const server = useServer();
  const twoLocks = async () => [
    (await server.start()).getBean(ScheduleLock),
    (await server.start()).getBean(ScheduleLock),
  ];
  const at = (due: number, pause = 0) => ({ task: "root/it's.run", due, pause });

  it('gives a due time to one process, however late another asks, and no later one while it runs', async () => {
    const locks = await twoLocks();

    const claims = await Promise.all(locks.map((lock) => lock.claim(at(1000))));
    expect(claims.filter(Boolean)).toHaveLength(1);
    expect(await Promise.all(locks.map((lock) => lock.claim(at(2000))))).toEqual([undefined, undefined]);
    await claims.find(Boolean).release();

    for (const lock of locks) {
      expect([await lock.claim(at(1000)), await lock.claim(at(999))]).toEqual([undefined, undefined]);
    }
    expect(await locks[0].claim(at(3000))).toBeDefined();
  });

  it('keeps a fixedDelay between the runs of all processes', async () => {
    const [one, two] = await twoLocks();

    await (await one.claim(at(1, 60_000))).release();

    expect(await two.claim(at(2, 60_000))).toBeUndefined();
    await server.query("UPDATE mvc.schedule SET seen_at = seen_at - interval '1 minute'");
    expect(await two.claim(at(2, 60_000))).toBeDefined();
  });

  it('refuses a process whose clock is far ahead, which would block the others', async () => {
    const [ahead, right] = await twoLocks();

    await expect(ahead.claim(at(Date.now() + 3_600_000))).rejects.toThrow('clock is more than 60000 ms ahead');
    expect(await right.claim(at(Date.now()))).toBeDefined();
  });

  it('fires the signal of a run whose lock another process has taken', async () => {
    const [lock] = await twoLocks();
    const { signal } = await lock.claim(at(1));

    await server.query('UPDATE mvc.schedule SET holder = 1');

    await eventually(() => expect(signal.aborted).toBe(true));
  });

  it('never overlaps in three contexts', async () => {
    const log = [];
    class Job {
      @Scheduled({ fixedRate: 30, once: true })
      async run() {
        log.push('(');
        await sleep(50);
        log.push(')');
      }
    }
    const contexts = await Promise.all([1, 2, 3].map(() => server.start([Job])));

    await eventually(() => expect(log.length).toBeGreaterThan(12));
    await Promise.all(contexts.map((context) => context.close()));

    expect(log.join('')).toMatch(/^(\(\))+$/);
  });
});
