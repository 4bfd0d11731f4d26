import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import { HealthIndicator, ScheduleLock } from '@mvc/core';
import { DurableEvents, TransactionManager } from '@mvc/tx';
import pg from 'pg';
import { listener, Placed, whenEmpty } from '../../tx/test/durable-contract.js';
import { startRelay } from '../../tx/test/relay.js';
import { describeWithPostgres, eventually, gate, useServer } from './server.js';

describeWithPostgres('when PostgreSQL fails', () => {
  const server = useServer();

  async function behindRelay(beans, properties = {}) {
    const relay = await startRelay(server.url());
    server.afterTest(() => relay.close());
    return [
      relay,
      await server.start(beans, { 'postgres.url': relay.url, 'postgres.connectTimeout': 500, ...properties }),
    ] as const;
  }

  it('refuses publishers during a restart, logs it once, and delivers again afterwards', async () => {
    const mail = listener();
    const context = await server.start([mail]);
    await whenEmpty(context);

    const restarting = server.restart(2000);
    await eventually(() => expect(context.getBean(HealthIndicator).health()).rejects.toThrow());
    await expect(context.publishEvent(new Placed('refused'))).rejects.toThrow();
    await restarting;
    await context.publishEvent(new Placed('after'));
    await whenEmpty(context);

    expect([mail.heard(), context.logged]).toEqual([['after'], [expect.stringContaining('This is tried again')]]);
  });

  it('lets a run keep its lock through a restart', async () => {
    const [one, two] = [(await server.start()).getBean(ScheduleLock), (await server.start()).getBean(ScheduleLock)];
    const claim = await one.claim({ task: 'long', due: 1, pause: 0 });

    await server.restart(2500);

    for (let due = 2; due < 30; due++) {
      expect(
        await sleep(
          100,
          two.claim({ task: 'long', due, pause: 0 }).catch(() => {}),
        ),
      ).toBeUndefined();
    }
    expect(claim.signal.aborted).toBe(false);
  });

  it('ends a transaction on a frozen server, and gives its connection to no other', async () => {
    const mail = listener();
    const [relay, context] = await behindRelay([mail], { 'postgres.statementTimeout': 200, 'postgres.poolSize': 1 });
    const [pool, manager] = [context.getBean(pg.Pool), context.getBean(TransactionManager)];
    await pool.query('CREATE TABLE letters (letter text)');

    const frozen = manager.execute({}, async () => {
      await pool.query("INSERT INTO letters VALUES ('a')");
      relay.isFrozen = true;
      await context.publishEvent(new Placed('frozen'));
    });
    await expect(frozen).rejects.toThrow();
    relay.thaw();
    await manager.execute({}, () => context.publishEvent(new Placed('thawed')));
    await eventually(() => whenEmpty(context));

    expect([mail.heard(), await server.query('TABLE letters')]).toEqual([['thawed'], []]);
  });

  it('closes while the server is frozen, and leaves the event in hand to another process', async () => {
    const mayEnd = gate();
    const [stuck, next] = [listener({}, () => mayEnd), listener()];
    const [relay, context] = await behindRelay([stuck], { 'postgres.lease': '1s' });
    await context.publishEvent(new Placed(1));
    await eventually(() => expect(stuck.heard()).toEqual([1]));

    relay.isFrozen = true;
    mayEnd.open();
    await context.close();
    await whenEmpty(await server.start([next], { 'postgres.lease': '1s' }));

    expect(next.calls.map(({ id }) => id)).toEqual([stuck.calls[0].id]);
  });

  it('signals a listener that outlasts a shutdown, and counts no attempt for it', async () => {
    const aborted = (_, { signal }) =>
      new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
    const [slow, next] = [listener({ attempts: 1 }, aborted), listener({ attempts: 1 })];
    const context = await server.start([slow]);
    await context.publishEvent(new Placed(1));
    await eventually(() => expect(slow.heard()).toEqual([1]));

    await context.close();
    const other = await server.start([next]);
    await whenEmpty(other);

    expect([next.calls.map(({ attempt }) => attempt), await other.getBean(DurableEvents).listFailed()]).toEqual([
      [1],
      [],
    ]);
  });
});
