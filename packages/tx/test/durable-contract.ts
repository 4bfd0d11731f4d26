import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, it } from '@jest/globals';
import { type ApplicationContext, bean, EventName } from '@mvc/core';
import { DurableEventListener, DurableEvents, DurableEventStore } from '@mvc/tx';
import { eventually } from '../../redis/test/redis-server.js';
import { gate } from './database.js';

@EventName('test.placed')
export class Placed {
  constructor(readonly what: unknown) {}
}

/** A bean `mail`, whose durable listener `send` notes each call and then calls `act`. */
export function listener(options = {}, act = (_event, _delivery): unknown => {}) {
  const calls = [];
  class Mail {
    @DurableEventListener(Placed, { pause: 1, ...options })
    send(event, delivery) {
      calls.push({ event, ...delivery });
      return act(event, delivery);
    }
  }
  return Object.assign(Mail, { calls, heard: () => calls.map(({ event }) => event.what) });
}

export const whenEmpty = (context: ApplicationContext) => context.getBean(DurableEvents).whenEmpty(30_000);

/** What holds for every store. Within a test, each call of `start` is another process on the same store. */
export function durableEventContract(
  start: (beans: unknown[], properties?: object) => Promise<ApplicationContext & { logged: string[] }>,
) {
  const publishOnly = { 'durable-events.consume': false };

  it("gives each listener its own copy, outside the publisher's work", async () => {
    const [work, seen] = [new AsyncLocalStorage(), []];
    const mail = listener({}, () => seen.push(work.getStore()));
    const audit = listener({ name: 'audit: été/1' });
    const context = await start([mail, bean('audit', { class: audit })]);
    const event = new Placed({
      at: new Date(0),
      sums: new Map([['a', 2n ** 70n]]),
      text: "\0\ud800'; DROP TABLE job; --",
    });

    await work.run('request', () => context.publishEvent(event));
    await whenEmpty(context);

    expect([...mail.calls, ...audit.calls].map((call) => call.event)).toStrictEqual([event, event]);
    expect([seen, mail.calls[0].id === audit.calls[0].id]).toEqual([[undefined], false]);
  });

  it('gives each event to one of several processes', async () => {
    const [one, two] = [listener(), listener()];
    const [context] = [await start([one]), await start([two])];
    const numbers = Array.from({ length: 100 }, (_, index) => index);

    await Promise.all(numbers.map((each) => context.publishEvent(new Placed(each))));
    await whenEmpty(context);

    expect([...one.heard(), ...two.heard()].sort((left, right) => left - right)).toEqual(numbers);
  });

  it('tries again under the same id, keeps the event after the last attempt, and retries it on request', async () => {
    let isDown = true;
    const mail = listener({ attempts: 3 }, () => isDown && Promise.reject(new Error('Down\0.')));
    const context = await start([mail]);
    const events = context.getBean(DurableEvents);

    await context.publishEvent(new Placed(1));
    await whenEmpty(context);
    const { id } = mail.calls[0];
    expect(await events.count()).toEqual([{ listener: 'mail.send', waiting: 0, failed: 1, isKnown: true }]);
    expect(await events.listFailed({ listener: 'other' })).toEqual([]);
    expect(await events.listFailed()).toMatchObject([
      { id, listener: 'mail.send', name: 'test.placed', attempts: 3, error: 'Down\uFFFD.' },
    ]);

    isDown = false;
    expect(
      (await Promise.all([events.retry(id), events.retry(id), events.retry('unknown\0')])).filter(Boolean),
    ).toEqual([true]);
    await whenEmpty(context);
    expect(mail.calls.map((call) => [call.id, call.attempt])).toEqual([1, 2, 3, 1].map((attempt) => [id, attempt]));
    expect(await events.listFailed()).toEqual([]);
  });

  it("counts an attempt that outlasts the listener's timeout as failed, and discards the event on request", async () => {
    const mail = listener({ attempts: 1, timeout: 10 }, () => new Promise(() => {}));
    const context = await start([mail]);
    const events = context.getBean(DurableEvents);

    await context.publishEvent(new Placed(1));
    await whenEmpty(context);

    const [{ id, error }] = await events.listFailed();
    expect([error, mail.calls[0].signal.aborted]).toEqual(['The attempt took over 10 ms.', true]);
    expect([await events.discard(id), await events.discard(id), await events.listFailed()]).toEqual([true, false, []]);
  });

  it('leaves the events of a process that only publishes to another', async () => {
    const [idle, busy] = [listener(), listener()];
    const context = await start([idle], publishOnly);

    await context.publishEvent(new Placed(1));
    await expect(context.getBean(DurableEvents).whenEmpty(50)).rejects.toThrow('1 for mail.send');
    await whenEmpty(await start([busy]));

    expect([idle.heard(), busy.heard()]).toEqual([[], [1]]);
  });

  it('at a shutdown takes no more events, and waits for those in hand', async () => {
    const [order, mayEnd] = [[], gate()];
    const [first, next] = [listener({ concurrency: 1 }, () => mayEnd.then(() => order.push('ended'))), listener()];
    const context = await start([first]);
    for (const each of [1, 2]) await context.publishEvent(new Placed(each));
    await eventually(() => expect(first.heard()).toEqual([1]));

    const closing = context.close().then(() => order.push('closed'));
    setTimeout(mayEnd.open, 50);
    await closing;
    await whenEmpty(await start([next]));

    expect([order, first.heard(), next.heard()]).toEqual([['ended', 'closed'], [1], [2]]);
  });

  it('reports the events of a listener that is gone, and keeps them until they are discarded', async () => {
    await (await start([listener({ name: 'old' })], publishOnly)).publishEvent(new Placed(1));
    const context = await start([]);
    const events = context.getBean(DurableEvents);

    await eventually(() => expect(context.logged.join()).toContain('1 stored events are for the listener "old"'));
    expect(await events.count()).toEqual([{ listener: 'old', waiting: 1, failed: 0, isKnown: false }]);
    await events.discardAll('old');
    expect(await events.count()).toEqual([]);
  });

  it('discards failed and waiting events together, and goes on delivering', async () => {
    const earlier = await start([listener({ attempts: 1 }, () => Promise.reject(new Error('No.')))]);
    await earlier.publishEvent(new Placed('failed'));
    await whenEmpty(earlier);
    await earlier.close();
    const mail = listener(
      { attempts: 2, pause: 3_600_000 },
      ({ what }) => what === 'bad' && Promise.reject(new Error('No.')),
    );
    const context = await start([mail]);
    const events = context.getBean(DurableEvents);
    await context.publishEvent(new Placed('bad'));
    await eventually(() => expect(context.logged.join()).toContain('will be called again'));

    await eventually(async () => {
      await events.discardAll('mail.send');
      expect(await events.count()).toMatchObject([{ waiting: 0, failed: 0 }]);
    });
    await context.publishEvent(new Placed('good'));
    await whenEmpty(context);
    expect(mail.heard()).toEqual(['bad', 'good']);
  });

  it('leaves an event that it cannot know to a newer process, without counting attempts', async () => {
    const mail = listener({ attempts: 1 });
    const context = await start([mail]);
    const store = context.getBean(DurableEventStore);

    await store.add({ id: 'a', listener: 'mail.send', name: 'test.newer', text: '1:[]' });
    await store.add({ id: 'b', listener: 'mail.send', name: 'test.placed', text: '2:[]' });
    await store.add({
      id: 'c',
      listener: 'mail.send',
      name: 'test.placed',
      text: '1:[["Instance",1],[2,3],"test.placed",{"what":4},7]',
    });

    await eventually(async () =>
      expect([mail.heard(), await store.count()]).toEqual([[7], [{ listener: 'mail.send', waiting: 2, failed: 0 }]]),
    );
    expect(context.logged).toEqual([expect.stringContaining('leaves it to a newer process')]);
  });
}
