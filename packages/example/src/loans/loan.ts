import { z } from 'zod';

/** The lengths that a loan may have. */
export const LOAN_WEEKS = [1, 2, 4] as const;

/** Who borrows, and for how long. The error texts are message codes. */
export const LoanRequest = z.object({
  reader: z.string('reader.blank').trim().min(1, 'reader.blank').max(120, 'text.long'),
  email: z.email('email.invalid').max(254, 'text.long'),
  weeks: z.literal(LOAN_WEEKS, 'weeks.unknown'),
});
/** A {@link LoanRequest} that has been checked. */
export type LoanRequest = z.output<typeof LoanRequest>;

/** A copy that a reader has. */
export interface Loan {
  readonly id: number;
  readonly bookId: number;
  readonly title: string;
  readonly reader: string;
  readonly email: string;
  /** The last day, as `2030-01-31`, in UTC. */
  readonly due: string;
  readonly isOverdue: boolean;
}

/** The library cannot lend this book to this reader. */
export class LoanRefused extends Error {
  constructor(readonly reason: 'noCopy' | 'alreadyLent') {
    super(`The loan was refused: ${reason}.`);
  }
}
