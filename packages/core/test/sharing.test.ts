import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import {
  ApplicationContext,
  ApplicationEvent,
  bean,
  EventBroadcaster,
  EventListener,
  EventName,
  EventRelay,
  EventStreams,
  Scheduled,
  ScheduleLock,
} from '@mvc/core';
import fc from 'fast-check';
import { RecordingLogger, reportOf, started, tick } from './contexts.js';

class Money {
  constructor(readonly cents: bigint) {}
}

@EventName('test.said', { classes: [Money] })
class Said {
  constructor(readonly what: unknown) {}
}

@EventName('test.shouted')
class Shouted extends Said {}

/** Joins contexts as a server would, and so also gives a message back to its sender. */
class Wire extends EventBroadcaster {
  readonly sent: string[] = [];
  readonly #receivers: ((message: string) => void)[] = [];

  broadcast(message: string) {
    this.sent.push(message);
    for (const receive of this.#receivers) receive(message);
  }

  subscribe(receive: (message: string) => void) {
    this.#receivers.push(receive);
  }
}

class Ears {
  readonly everywhere: Said[] = [];
  readonly here: Said[] = [];

  @EventListener(Said, { everyProcess: true })
  hearAll(event: Said) {
    this.everywhere.push(event);
  }

  @EventListener(Said)
  hearOwn(event: Said) {
    this.here.push(event);
  }
}

const on = (wire: Wire, ...beans) => started([bean(EventBroadcaster, { value: wire }), ...beans]);

describe('a listener with everyProcess', () => {
  it('hears each event once in each process, with its class, while an ordinary one hears only its own', async () => {
    const wire = new Wire();
    await using one = await on(wire, Ears);
    await using two = await on(wire, Ears);
    const event = new Shouted('hello');

    await one.publishEvent(event);

    expect({ ...one.getBean(Ears) }).toStrictEqual({ everywhere: [event], here: [event] });
    expect({ ...two.getBean(Ears) }).toStrictEqual({ everywhere: [event], here: [] });
  });

  it('gets any data as it was published', async () => {
    const wire = new Wire();
    await using one = await on(wire);
    await using two = await on(wire, Ears);
    const key = fc.string().filter((text) => text !== '__proto__');
    const data = fc.anything({ key, withBigInt: true, withMap: true, withSet: true });
    const text = fc
      .array(fc.constantFrom('\0', '\n', ' ', '\ud800', '\udc00', '\\', '"', 'é'))
      .map((all) => all.join(''));

    await fc.assert(
      fc.asyncProperty(
        data,
        text,
        fc.date({ noInvalidDate: true }),
        fc.bigInt(),
        async (...[any, words, date, cents]) => {
          const event = new Said({ any, words, date, price: new Money(cents) });
          await one.publishEvent(event);
          expect(Buffer.from(wire.sent.at(-1)).toString()).toBe(wire.sent.at(-1));
          expect(two.getBean(Ears).everywhere.pop()).toStrictEqual(event);
        },
      ),
      { seed: 32 },
    );
  });

  it('reads version 1 of the format, passes over what is newer, and logs what is damaged', async () => {
    const [wire, logger] = [new Wire(), new RecordingLogger()];
    await using context = await started([bean(EventBroadcaster, { value: wire }), Ears], { logger });
    const text = '[["Instance",1],[2,3],"test.said",{"what":4},["Date","2030-01-01T00:00:00.000Z"]]';

    for (const message of [`2 a test.said 1:${text}`, `1 a test.said 2:${text}`, `1 a test.new 1:${text}`, '']) {
      wire.broadcast(message);
    }
    expect(logger.lines).toEqual([]);
    wire.broadcast('1 a test.said 1:[');
    wire.broadcast(`1 a test.said 1:${text}`);

    expect(logger.lines).toEqual(['An event from another process was dropped']);
    expect(context.getBean(Ears).everywhere).toStrictEqual([new Said(new Date('2030-01-01'))]);
  });

  it("is no part of the publisher's work, and cannot fail it", async () => {
    const [work, logger] = [new AsyncLocalStorage(), new RecordingLogger()];
    class Failing {
      seen: unknown = 'not called';
      @EventListener(Said, { everyProcess: true })
      hear() {
        this.seen = work.getStore();
        throw new Error('No.');
      }
    }
    await using context = await started([Failing], { logger });

    await work.run('request', () => context.publishEvent(new Said(1)));
    await tick();

    expect([context.getBean(Failing).seen, logger.lines]).toEqual([undefined, ['The listener Failing.hear failed']]);
  });

  it('fails the boot for a class with no name, or with # fields', async () => {
    class Nameless {}
    @EventName('test.secretive')
    class Secretive {
      #word = '';
      get word() {
        return this.#word;
      }
    }
    class Deaf {
      @EventListener([Nameless, Secretive], { everyProcess: true })
      hear() {}
    }

    expect(await reportOf([Deaf])).toMatch(/2 problems[^]*Put @EventName\('…'\) on Nameless[^]*# fields/);
  });
});

describe('an event that leaves the process', () => {
  class Unlisted {}
  class Whispered extends Said {}

  it.each([
    [new Said(new Unlisted()), 'instance of Unlisted: list that class in the option classes'],
    [new Said([() => {}]), 'Cannot stringify a function'],
    [new Said('é'.repeat(600_000)), 'over the limit of 1048576'],
    [new Whispered(1), 'needs an @EventName of its own'],
  ])('is refused, and heard by nobody, if it cannot arrive whole (%#)', async (event, message) => {
    const wire = new Wire();
    await using context = await on(wire, Ears);

    await expect(context.publishEvent(event)).rejects.toThrow(message);
    expect([wire.sent, { ...context.getBean(Ears) }]).toEqual([[], { everywhere: [], here: [] }]);
  });

  it('leaves its source behind', async () => {
    @EventName('test.sourced')
    class Sourced extends ApplicationEvent {}
    const wire = new Wire();
    await using one = await on(wire);
    await using two = await on(wire);
    const events = two.getBean(EventStreams).eventsOf(Sourced, { everyProcess: true });
    const event = new Sourced(one);

    await one.publishEvent(event);

    expect({ ...(await events.next()).value }).toEqual({ timestamp: event.timestamp });
  });
});

describe('eventsOf', () => {
  async function read(events: AsyncIterable<Said>) {
    const all = [];
    try {
      for await (const { what } of events) all.push(what);
    } catch (error) {
      all.push(error.code);
    }
    return all;
  }

  it('has the events of sibling contexts, and those of other processes when it asks for them', async () => {
    const wire = new Wire();
    await using root = await on(wire);
    await using other = await on(wire);
    const [left, right] = [
      await started([], { id: 'left', parent: root }),
      await started([], { id: 'right', parent: root }),
    ];
    const streams = left.getBean(EventStreams);
    const reading = [read(streams.eventsOf(Said)), read(streams.eventsOf(Said, { everyProcess: true }))];

    await right.publishEvent(new Said('sibling'));
    await other.publishEvent(new Said('far'));
    await tick();
    await left.close();

    expect(await Promise.all(reading)).toEqual([['sibling'], ['sibling', 'far']]);
  });

  it('gives a slow reader what fits, and then an error', async () => {
    await using context = await started([]);
    const events = context.getBean(EventStreams).eventsOf(Said, { buffer: 2 });

    for (const each of [1, 2, 3, 4]) await context.publishEvent(new Said(each));

    expect(await read(events)).toEqual([1, 2, 'MVC_SLOW_READER']);
  });

  it('stops listening at its signal, and at the end of its loop', async () => {
    await using context = await started([]);
    const [streams, controller] = [context.getBean(EventStreams), new AbortController()];
    const waiting = read(streams.eventsOf(Said, { signal: controller.signal }));
    const left = streams.eventsOf(Said);

    controller.abort();
    expect([await waiting, await read(streams.eventsOf(Said, { signal: controller.signal }))]).toEqual([[], []]);
    expect(context.hasListeners(Said)).toBe(true);
    await left.return();
    expect(context.hasListeners(Said)).toBe(false);
  });
});

it("gives a user's relay the events of its listeners, and lets it call them later", async () => {
  class Tray extends EventRelay {
    readonly texts = [];
    connect(listener) {
      const stop = async () => {
        for (const each of this.texts) await listener.call(listener.decode(each), 'late');
      };
      return { send: (event) => void this.texts.push(listener.encode(event)), start() {}, stop };
    }
  }
  const calls = [];
  class Later {
    @EventListener(Said, { relay: Tray })
    hear(...args) {
      calls.push(args);
    }
  }
  const context = await started([Tray, Later]);

  await context.publishEvent(new Said(1));
  expect(calls).toEqual([]);
  await context.close();
  expect(calls).toStrictEqual([[new Said(1), 'late']]);
});

describe('once', () => {
  class Job {
    runs = 0;
    @Scheduled({ fixedRate: 20, once: true })
    run() {
      this.runs++;
    }
  }

  it('asks the lock for due times that all processes share, and runs those that it gets', async () => {
    const [asked, released] = [[], []];
    const claim = (run) =>
      asked.push(run) % 2 === 0
        ? { signal: new AbortController().signal, release: () => released.push(run) }
        : undefined;
    const context = await started([Job, bean(ScheduleLock, { value: { claim } })]);
    const job = context.getBean(Job);

    while (asked.length < 4) await sleep(5);
    await context.close();

    expect(new Set(asked.map(({ task, due, pause }) => `${task} ${due % 20} ${pause}`))).toEqual(
      new Set(['root/job.run 0 0']),
    );
    expect([job.runs, released.length]).toEqual([Math.floor(asked.length / 2), job.runs]);
  });

  it('runs nothing while the lock fails, and logs that once', async () => {
    const logger = new RecordingLogger();
    let asked = 0;
    const claim = () => Promise.reject(new Error(`Down ${asked++}`));
    await using context = await started([Job, bean(ScheduleLock, { value: { claim } })], { logger });

    while (asked < 3) await sleep(5);

    expect([context.getBean(Job).runs, logger.lines]).toEqual([
      0,
      ['The scheduled task root/job.run cannot run while its lock fails'],
    ]);
  });

  it('is reported under distributed when there is no lock, together with the listeners', async () => {
    const report = await reportOf([Job, Ears], { distributed: true });

    expect(report).toContain('2 problems');
    expect(report).toMatch(/Job.run has once: true, but each process would run it.\s+Fix\s+List postgres\(\)/);
    expect(report).toMatch(
      /Ears.hearAll has everyProcess: true, but would hear only its own process.\s+Fix\s+List redis\(\)/,
    );
  });
});

it('throws under distributed for what a bean reports after the start', async () => {
  await using context = new ApplicationContext({ distributed: true });
  await context.refresh();

  expect(() => context.getBean(EventStreams).eventsOf(Said, { everyProcess: true })).toThrow(
    'only the events of its own process',
  );
});
