import { afterEach, beforeEach, expect, it, jest } from '@jest/globals';
import { ApplicationContext, bean, Scheduled, Scope } from '@mvc/core';

const START = Date.parse('2027-03-26T12:00:00Z');
const DAY = 86_400_000;
const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));

let context: ApplicationContext;
let errors: string[];

beforeEach(() => void jest.useFakeTimers({ now: START, doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] }));
afterEach(async () => {
  const closing = context.close();
  await jest.advanceTimersByTimeAsync(1000);
  await closing;
  jest.useRealTimers();
});

/** Gives the times at which the method starts, from the refresh. */
async function schedule(options, work = (_signal): unknown => undefined, contextOptions = {}): Promise<number[]> {
  const starts = [];
  class Job {
    run(signal) {
      starts.push(Date.now() - START);
      return work(signal);
    }
  }
  for (const each of [options].flat()) Scheduled(each)(Job.prototype, 'run', {});
  errors = [];
  const logger = {
    error: ({ err }, text) => errors.push(`${text}: ${err.message}`),
    warn() {},
    isLevelEnabled: () => false,
  };
  context = new ApplicationContext({ beans: [Job], logger, properties: { every: '2s' }, ...contextOptions });
  await context.refresh();
  return starts;
}

it.each([
  [{ fixedDelay: 100 }, 30, 300, [0, 130, 260]],
  [{ fixedRate: 100, initialDelay: 50 }, 30, 300, [50, 150, 250]],
  [{ fixedRate: 100 }, 250, 700, [0, 300, 600]],
  [{ fixedRate: '${every}', initialDelay: '${first:1s}' }, 1, 4000, [1000, 3000]],
  [{ initialDelay: 100 }, 1, 1000, [100]],
  [{ cron: '0/2 * * * * *' }, 1, 5000, [2000, 4000]],
  [{ cron: '${cron:-}' }, 1, 5000, []],
  [[{ fixedRate: 300 }, { fixedRate: 500 }], 250, 1000, [0, 300, 600, 900]],
])('runs %j, never twice at once', async (options, duration, time, expected) => {
  const starts = await schedule(options, () => sleep(duration));
  await jest.advanceTimersByTimeAsync(time);
  expect(starts).toEqual(expected);
});

it("follows a zone's change of clocks, and waits longer than a timer can", async () => {
  const starts = await schedule([{ cron: '0 0 7 27,28 3 ?', zone: 'Europe/Paris' }, { initialDelay: '26d' }]);
  await jest.advanceTimersByTimeAsync(3 * DAY);

  expect(starts.map((time) => new Date(START + time).toISOString())).toEqual([
    '2027-03-27T06:00:00.000Z',
    '2027-03-28T05:00:00.000Z',
  ]);
  expect(context.getScheduledTasks()[0].nextRun).toEqual(new Date(START + 26 * DAY));
});

it.each([
  ['0 0 7 L-3 * *', 'GMT+2', ['03-28T05:00', '04-27T05:00', '05-28T05:00']],
  ['0 0 0 L-1,15 4 *', 'UTC-05:30', ['04-15T05:30', '04-29T05:30']],
  ['30 7 L-30 * *', 'Europe/Paris', ['05-01T05:30']],
])('follows %s in %s', async (cron, zone, expected) => {
  const starts = await schedule({ cron, zone });
  for (let day = 0; day < 70; day++) await jest.advanceTimersByTimeAsync(DAY);
  expect(starts.map((time) => new Date(START + time).toISOString().slice(5, 16))).toEqual(expected);
});

it.each([
  ['between two runs', { fixedDelay: 100 }, 50, 4],
  ['during a run', { fixedDelay: 100 }, 5, 4],
  ['under fixedRate', { fixedRate: 100 }, 50, 5],
])('goes on when the clock is set back an hour %s', async (_, options, moment, runs) => {
  const starts = await schedule(options, () => sleep(10));
  await jest.advanceTimersByTimeAsync(moment);
  jest.setSystemTime(Date.now() - 3_600_000);
  await jest.advanceTimersByTimeAsync(420 - moment);
  expect(starts).toHaveLength(runs);
});

it('does not repeat a cron whose run sees the clock set back', async () => {
  const starts = await schedule({ cron: '1 0 12 * * *', zone: 'UTC' }, () =>
    jest.setSystemTime(Date.now() - 3_600_000),
  );
  await jest.advanceTimersByTimeAsync(3 * 3_600_000);
  expect(starts).toHaveLength(1);
});

it.each([
  ['*/2', '"*/2" means SUN,TUE,THU,SAT here, and SUN,MON,WED,FRI in Spring'],
  ['MON/2', '"MON/2" means MON,WED,FRI here, and SUN,MON,WED,FRI in Spring'],
])('warns that Spring counts the weekdays %s in another way', async (days, warning) => {
  await schedule([{ cron: `0 0 7 * * ${days}` }, { cron: '0 0 7 * * 1-5/2' }, { cron: '0 0 7 * * */1' }], undefined, {
    strict: true,
  });
  expect(context.describe().warnings.map(({ message }) => message)).toEqual([
    `In the @Scheduled of Job.run, ${warning}.`,
  ]);
  await context.close();
  await expect(schedule({ cron: `0 0 7 * * ${days}` }, undefined, { strict: '0.3' })).rejects.toThrow(warning);
});

it('logs an error and goes on', async () => {
  await schedule({ fixedDelay: 100 }, () => Promise.reject(new Error('Down')));
  await jest.advanceTimersByTimeAsync(150);
  expect(errors).toEqual(Array(2).fill('The scheduled task job.run failed: Down'));
});

it.each(['close', 'stop'] as const)('aborts the signal on %s(), and waits for the run', async (method) => {
  const calls = [];
  await schedule({ fixedDelay: 100 }, async (signal) => {
    await new Promise((resolve) => signal.addEventListener('abort', resolve));
    await sleep(50);
    calls.push('ended');
    signal.throwIfAborted();
  });
  await jest.advanceTimersByTimeAsync(10);

  void context[method]().then(() => calls.push(method));
  await jest.advanceTimersByTimeAsync(500);

  expect([calls, errors, jest.getTimerCount()]).toEqual([['ended', method], [], 0]);
});

it('runs only by hand with scheduling off, and then gives the error', async () => {
  const starts = await schedule({ fixedDelay: 100 }, () => Promise.reject(new Error('Down')), { scheduling: false });
  await jest.advanceTimersByTimeAsync(500);

  await expect(context.getScheduledTasks()[0].run()).rejects.toThrow('Down');
  expect(starts).toEqual([500]);
});

it('stops and starts with its context, and runs once for a bean that a factory passes on', async () => {
  let runs = 0;
  class Job {
    @Scheduled({ fixedRate: 100, initialDelay: 100 }) run() {
      runs++;
    }
  }
  context = new ApplicationContext({ beans: [Job, bean('alias', { inject: [Job], factory: (job) => job })] });
  await context.refresh();
  await context.stop();
  await jest.advanceTimersByTimeAsync(500);
  await context.start();
  await jest.advanceTimersByTimeAsync(250);
  expect(runs).toBe(2);
});

it.each([
  [{ cron: '0 0 25 * * *' }, 'cannot be followed'],
  [{ cron: '0 0 0 30 2 *' }, 'No date meets it'],
  [{ cron: '0 0 7 * * *', zone: 'Mars/Base' }, 'Mars/Base'],
  [{ cron: '${missing}' }, 'missing'],
  [{ cron: '* * * * *', fixedRate: 1 }, 'Give one of'],
  [{}, 'Give one of'],
  [{ fixedRate: 0 }, 'at least 1 ms'],
  [{ fixedDelay: 'soon' }, 'not "soon"'],
  [{ fixedRate: 1, zone: 'UTC' }, 'Only cron has a zone'],
  [{ fixedrate: 1 }, 'no option fixedrate'],
])('fails the refresh for %j', async (options, cause) => {
  await expect(schedule(options)).rejects.toThrow(
    new RegExp(`MVC_BAD_SCHEDULE  The @Scheduled of Job.run is not valid.\\n.*${cause}`),
  );
});

it('fails the check for a bean of a scope that no run is in', async () => {
  @Scope('request')
  class Job {
    @Scheduled({ fixedRate: 1 }) run() {}
  }
  context = new ApplicationContext({ beans: [Job], scopes: { request: { get() {} } } });
  await expect(context.validate()).rejects.toThrow('Its bean has the scope request');
});
