import { Logger, Scheduled, Service } from '@mvc/core';
import { Loans } from './loans.js';

/** Tells the log each morning which loans are late. It names no reader: those are at the desk, behind its login. */
@Service({ inject: [Loans, Logger] })
export class OverdueReport {
  constructor(
    private readonly loans: Loans,
    private readonly logger: Logger,
  ) {}

  @Scheduled({ cron: '${library.overdueCron:0 0 7 * * *}', zone: 'UTC' })
  report(): void {
    const overdue = this.loans.list().filter(({ isOverdue }) => isOverdue);
    if (overdue.length > 0) {
      this.logger.warn({ loans: overdue.map(({ id }) => id) }, `Overdue loans: ${overdue.length}`);
    }
  }
}
