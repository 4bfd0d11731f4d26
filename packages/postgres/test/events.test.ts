import { describe, expect, it } from '@jest/globals';
import { actuator } from '@mvc/actuator';
import { bean, Component, named } from '@mvc/core';
import { postgres } from '@mvc/postgres';
import { DurableEventListener, DurableEvents, PgTransactionManager, Transactional, TransactionManager } from '@mvc/tx';
import { clientFor } from '@mvc/web/testing';
import pg from 'pg';
import { durableEventContract, listener, Placed, whenEmpty } from '../../tx/test/durable-contract.js';
import { describeWithPostgres, eventually, useServer } from './server.js';

const { Pool } = pg;

describeWithPostgres('durable events in PostgreSQL', () => {
  const server = useServer();
  const letters = () =>
    server.migrations({ '1.sql': 'CREATE TABLE letters (letter text); CREATE TABLE job (own text)' });

  describe('as a store', () => durableEventContract(server.start));

  it('stores an event with its transaction, and none of a rollback or of a savepoint that was rolled back', async () => {
    const mail = listener();
    const context = await server.start([mail]);
    const manager = context.getBean(TransactionManager);
    const undone = (what, options) =>
      manager.execute(options, async (status) => {
        await context.publishEvent(new Placed(what));
        status.setRollbackOnly();
      });

    await undone('rolled back', {});
    await manager.execute({}, async () => {
      await undone('savepoint', { propagation: 'nested' });
      void context.publishEvent(new Placed('not awaited'));
    });
    await manager.execute({}, async (status) => {
      await manager.execute({ propagation: 'requiresNew' }, () => context.publishEvent(new Placed('its own')));
      status.setRollbackOnly();
    });
    await whenEmpty(context);

    expect(mail.heard().sort()).toEqual(['its own', 'not awaited']);
  });

  it('follows the savepoints that SQL makes', async () => {
    const mail = listener();
    const context = await server.start([mail]);
    const pool = context.getBean(Pool);

    await context.getBean(TransactionManager).execute({}, async () => {
      for (const step of [
        'kept',
        'SAVEPOINT a',
        'undone',
        'SAVEPOINT "b"',
        'too',
        'ROLLBACK TO SAVEPOINT A',
        'later',
      ]) {
        await (step.includes('SAVEPOINT') ? pool.query(step) : context.publishEvent(new Placed(step)));
      }
    });
    await whenEmpty(context);

    expect(mail.heard().sort()).toEqual(['kept', 'later']);
  });

  it('refuses an event at once in a read-only transaction', async () => {
    const context = await server.start([listener()]);

    const reading = context
      .getBean(TransactionManager)
      .execute({ readOnly: true }, () => context.publishEvent(new Placed(1)));

    await expect(reading).rejects.toThrow('"test.placed" for mail.send cannot be stored in a read-only transaction');
  });

  it('commits nothing of an attempt that is over its timeout', async () => {
    let outcome;
    const slow = listener({ timeout: 50, attempts: 1 }, (_, { signal }) => {
      outcome = context.getBean(TransactionManager).execute({}, async () => {
        await context.getBean(Pool).query("INSERT INTO letters VALUES ('late')");
        await eventually(() => expect(signal.aborted).toBe(true));
      });
      return outcome;
    });
    const context = await server.start([slow], letters());

    await context.publishEvent(new Placed(1));
    await whenEmpty(context);

    await expect(outcome).rejects.toThrow('time limit');
    expect(await server.query('TABLE letters')).toEqual([]);
  });

  it('reads its jobs whatever the pool makes of JSON, and reports those of a newer format', async () => {
    const types = { getTypeParser: (id) => ([114, 3802].includes(id) ? String : pg.types.getTypeParser(id)) };
    const own = bean(Pool, { factory: () => new Pool({ connectionString: server.url(), types }), destroy: 'end' });
    const publisher = await server.start([listener()], { 'durable-events.consume': false });
    await publisher.publishEvent(new Placed('newer'));
    await server.query(`UPDATE mvc.job SET data = jsonb_set(data::jsonb, '{version}', '2')`);
    await publisher.publishEvent(new Placed('known'));
    const mail = listener();

    const context = await server.start([own, mail]);

    await eventually(() => expect(mail.heard()).toEqual(['known']));
    await eventually(() => expect(context.logged.join()).toContain('has the format 2'));
  });

  it('sends nothing when the commit itself fails', async () => {
    const mail = listener();
    const context = await server.start(
      [mail],
      server.migrations({ '1.sql': 'CREATE TABLE one (id int UNIQUE INITIALLY DEFERRED)' }),
    );

    const failing = context.getBean(TransactionManager).execute({}, async () => {
      await context.getBean(Pool).query('INSERT INTO one VALUES (1), (1)');
      await context.publishEvent(new Placed(1));
    });

    await expect(failing).rejects.toThrow('duplicate key');
    await whenEmpty(context);
    expect(mail.heard()).toEqual([]);
  });

  it('commits nothing when the event cannot be stored', async () => {
    const context = await server.start([listener()], { ...letters(), 'durable-events.consume': false });
    await server.query('ALTER TABLE mvc.job ADD CHECK (false)');

    const failing = context.getBean(TransactionManager).execute({}, async () => {
      await context.getBean(Pool).query("INSERT INTO letters VALUES ('a')");
      void context.publishEvent(new Placed(1));
    });

    await expect(failing).rejects.toThrow('violates check constraint');
    expect(await server.query('TABLE letters')).toEqual([]);
  });

  it("leaves the app's search_path, and its own table named job, alone", async () => {
    const context = await server.start([listener()], letters());
    const pool = context.getBean(Pool);

    await context.publishEvent(new Placed(1));
    await pool.query("INSERT INTO job VALUES ('mine')");
    await whenEmpty(context);

    expect([pool.totalCount, await server.query('TABLE public.job')]).toEqual([1, [{ own: 'mine' }]]);
  });

  it("rolls back a @Transactional listener's writes and events when it fails", async () => {
    @Component({ inject: [Pool] })
    class Ledger {
      constructor(readonly pool) {}

      @DurableEventListener(Placed, { pause: 1 })
      @Transactional()
      async book({ what }, { attempt }) {
        await this.pool.query('INSERT INTO letters VALUES ($1)', [`${what}${attempt}`]);
        if (what === 'a') await context.publishEvent(new Placed('b'));
        if (attempt === 1) throw new Error('No.');
      }
    }
    const context = await server.start([Ledger], letters());

    await context.publishEvent(new Placed('a'));
    await whenEmpty(context);

    expect(await server.query('TABLE letters ORDER BY 1')).toEqual([{ letter: 'a2' }, { letter: 'b2' }]);
  });

  it('lets serializable transactions publish side by side', async () => {
    const mail = listener();
    const context = await server.start([mail]);
    const manager = context.getBean(TransactionManager);

    await Promise.all(
      Array.from({ length: 300 }, (_, index) =>
        manager.execute({ isolation: 'serializable' }, () => context.publishEvent(new Placed(index))),
      ),
    );
    await whenEmpty(context);

    expect(new Set(mail.heard()).size).toBe(300);
  });

  it('refuses to publish in a transaction of another pool', async () => {
    const other = new Pool({ connectionString: server.url() });
    server.afterTest(() => other.end());
    const context = await server.start([listener()]);

    const publishing = new PgTransactionManager(other).execute({}, () => context.publishEvent(new Placed(1)));

    await expect(publishing).rejects.toThrow('cannot join the current transaction');
  });

  it("uses the app's own Pool when it declares one", async () => {
    const own = bean(Pool, {
      name: 'own',
      factory: () => new Pool({ connectionString: server.url() }),
      destroy: 'end',
    });
    const mail = listener();
    const context = await server.start(
      [own, mail, bean('user', { inject: [named('pool')], factory: (pool) => [pool] })],
      { 'postgres.url': '' },
    );

    await context.getBean(TransactionManager).execute({}, () => context.publishEvent(new Placed(1)));
    await whenEmpty(context);

    expect([mail.heard(), context.getBean('user')[0] === context.getBean('own')]).toEqual([[1], true]);
  });

  it('keeps two apps apart by their schemas', async () => {
    const [one, two] = [listener(), listener()];
    const first = await server.start([one], { 'durable-events.consume': false });
    const second = await server.start([two], { 'postgres.schema': 'other' });

    await first.publishEvent(new Placed('first'));
    await second.publishEvent(new Placed('second'));
    await whenEmpty(second);

    expect([two.heard(), await first.getBean(DurableEvents).count()]).toMatchObject([['second'], [{ waiting: 1 }]]);
  });

  it('calls the listener for a retried event that had failed by crashing its processes', async () => {
    await (await server.start([listener()], { 'durable-events.consume': false })).publishEvent(new Placed(1));
    await server.query("UPDATE mvc.job SET state = 'active', stalled_count = 20, locked_until_ms = 1");
    const mail = listener();
    const context = await server.start([mail], { 'postgres.lease': '1s' });
    const events = context.getBean(DurableEvents);
    await whenEmpty(context);
    const [{ id, error }] = await events.listFailed();
    expect([error, mail.heard()]).toEqual([expect.stringContaining('stalled'), []]);

    await events.retry(id);
    await whenEmpty(context);

    expect(mail.heard()).toEqual([1]);
  });

  it('discards an event that a dead process had in hand', async () => {
    const context = await server.start([listener()], { 'durable-events.consume': false });
    await context.publishEvent(new Placed(1));
    await server.query("UPDATE mvc.job SET state = 'active', locked_until_ms = 1, processed_at_ms = 1");

    await context.getBean(DurableEvents).discardAll('mail.send');

    expect(await server.query('TABLE mvc.job')).toEqual([]);
  });

  it('stores version 1 of the format', async () => {
    const context = await server.start([listener()], { 'durable-events.consume': false });

    await context.publishEvent(new Placed(7n));

    const text = '1:[["Instance",1],[2,3],"test.placed",{"what":4},["BigInt","7"]]';
    expect(await server.query('SELECT queue, name, data FROM mvc.job')).toEqual([
      { queue: 'mail.send', name: 'test.placed', data: { version: 1, text } },
    ]);
  });

  it('shows the database and the failed events in the actuator', async () => {
    const mail = listener({ attempts: 1 }, () => Promise.reject(new Error('No.')));
    await using client = await clientFor({
      strict: '0.3',
      distributed: true,
      logging: { level: 'silent' },
      root: { beans: [postgres({ url: server.url() }), actuator({ showDetails: true }), mail] },
      servlets: [{ name: 'api' }],
    });

    await client.app.rootContext.publishEvent(new Placed(1));

    await eventually(async () =>
      expect((await client.get('/actuator/prometheus')).text).toContain(
        'durable_events{listener="mail.send",state="failed"} 1',
      ),
    );
    expect((await client.get('/actuator/health')).text).toMatch(/"postgres":{"status":"UP"}/);
  });
});
