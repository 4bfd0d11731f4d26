import { expect, it } from '@jest/globals';
import { bean, EventStreams, Logger } from '@mvc/core';
import { TransactionManager } from '@mvc/tx';
import { AvailabilityChanged } from '../dist/books/book.js';
import { Clock } from '../dist/clock.js';
import { Loans } from '../dist/loans/loans.js';
import { borrow, libraryClient, READER } from './library.js';

it('announces a loan after its commit, and not one that is rolled back', async () => {
  await using client = await libraryClient();
  const context = client.app.rootContext;
  const loans = context.getBean(Loans);
  const changes = context.getBean(EventStreams).eventsOf(AvailabilityChanged);

  context.getBean(TransactionManager).execute({}, (status) => {
    loans.lend(2, { ...READER, weeks: 1 });
    status.setRollbackOnly();
  });
  await borrow(client, 1);

  expect([(await changes.next()).value.book.id, loans.list(1).length, loans.list(2)]).toEqual([1, 1, []]);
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
