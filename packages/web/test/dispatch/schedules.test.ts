import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import { Scheduled } from '@mvc/core';
import { createWebApp } from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { Gate } from '../gate.js';
import { configFor } from '../handlers/apps.js';

function job(options, work) {
  class Job {
    @Scheduled(options)
    run(signal) {
      return work(signal);
    }
  }
  return Job;
}

it('starts no schedule in the test client, unless asked', async () => {
  const gate = new Gate();
  gate.open();
  const config = {
    ...configFor([job({ fixedRate: '1h' }, () => gate.pass())]),
    root: { beans: [job({ cron: '@yearly' }, () => {})] },
  };
  const nextRuns = ({ app }) =>
    [app.rootContext, app.servlet('site').context].map((each) => each.getScheduledTasks()[0].nextRun);
  await using quiet = await clientFor(config);
  await using asked = await clientFor(config, { scheduling: true });
  await gate.reached;

  expect([nextRuns(quiet), nextRuns(asked)]).toEqual([
    [undefined, undefined],
    [expect.any(Date), expect.any(Date)],
  ]);
});

it('makes a run again that a live refresh has cut short', async () => {
  const gates = [new Gate(), new Gate()];
  let runs = 0;
  const work = (signal) => (void gates[runs++].pass(), sleep(3_600_000, undefined, { signal }));
  await using app = await createWebApp(configFor([job({ initialDelay: 0 }, work)]));
  await gates[0].reached;
  await app.servlet('site').refresh();
  await gates[1].reached;

  expect(runs).toBe(2);
});

it('hands a task over in a live refresh, without running it again', async () => {
  const gate = new Gate();
  const signals = [];
  await using app = await createWebApp(
    configFor([job({ fixedRate: '1h' }, (signal) => (signals.push(signal), gate.pass()))]),
  );
  const servlet = app.servlet('site');
  const nextRun = () => servlet.context.getScheduledTasks()[0].nextRun;
  await gate.reached;
  const first = nextRun();

  await servlet.refresh();
  await servlet.refresh();
  expect([signals[0].aborted, nextRun()]).toEqual([true, undefined]);
  gate.open();
  while (!nextRun()) await sleep(5);

  expect([signals.length, nextRun() - first]).toEqual([1, 3_600_000]);
});

it('does not start a task beside its own run of before a live refresh, however long that takes', async () => {
  const gate = new Gate();
  let runs = 0;
  await using app = await createWebApp({
    ...configFor([job({ fixedDelay: 10 }, () => (runs++, gate.pass()))]),
    logging: { level: 'silent' },
  });
  await gate.reached;
  await app.servlet('site').refresh();
  await sleep(30_500);
  expect(runs).toBe(1);
  gate.open();
  while (runs === 1) await sleep(5);
});
