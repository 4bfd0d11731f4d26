import { expect, it } from '@jest/globals';
import { bean, Logger } from '@mvc/core';
import { TransactionManager } from '@mvc/tx';
import { AvailabilityFeed } from '../dist/books/availability-feed.js';
import { Clock } from '../dist/clock.js';
import { Loans } from '../dist/loans/loans.js';
import { borrow, libraryClient, READER } from './library.js';

it('announces a loan after its commit, and not one that is rolled back', async () => {
  await using client = await libraryClient();
  const context = client.app.rootContext;
  const loans = context.getBean(Loans);
  const heard = [];
  context.getBean(AvailabilityFeed).watch((book) => heard.push(book.id));

  context.getBean(TransactionManager).execute({}, (status) => {
    loans.lend(1, { ...READER, weeks: 1 });
    status.setRollbackOnly();
  });
  expect([heard, loans.list(1)]).toEqual([[], []]);
  await borrow(client, 1);

  expect([heard, loans.list(1).length]).toEqual([[1], 1]);
});

it('reports the loans that are overdue', async () => {
  let now = new Date('2030-01-01');
  const lines = [];
  const logger = { warn: (_, text) => lines.push(text) };
  await using client = await libraryClient({
    replace: [bean(Clock, { value: { now: () => now } })],
    beans: [bean(Logger, { value: logger })],
  });
  const [task] = client.app.rootContext.getScheduledTasks();
  await borrow(client, 1);

  await task.run();
  now = new Date('2030-01-09');
  await task.run();

  expect([task.name, lines]).toEqual(['overdueReport.report', ['Overdue loans: 1']]);
});
