import { TransactionTimedOutException } from './errors.js';
import type { Frame } from './frames.js';
import { withinTime } from './steps.js';

/** When every connection is held by a call that waits for one more, no wait would ever end. So such a wait has a limit. */
export function acquireFor<T>(
  frame: Frame | undefined,
  time: number,
  acquiring: Promise<T>,
  release: (late: T) => unknown,
): Promise<T> {
  if (!frame?.isBlockingConnection) return acquiring;
  const exhausted = (): Error =>
    new TransactionTimedOutException(
      `No connection came in ${time} ms (acquireTimeout). This call needs one beside that of its caller's transaction, as under requiresNew, and the pool is exhausted. Make the pool larger than the number of such calls at once.`,
    );
  return withinTime(acquiring, time, exhausted, release);
}
