import type { Awaitable } from '../flow/awaitable.js';

/** A due time of a task that one process wants to run. */
export interface ScheduledRun {
  /** The context's id, the bean's name and the method's: `root/loans.findOverdue`. */
  readonly task: string;
  /** In milliseconds since 1970. Every process asks with the same, except for a `fixedDelay`. */
  readonly due: number;
  /** The milliseconds that must have passed since the last run ended. It is 0 except for a `fixedDelay`. */
  readonly pause: number;
}

/** The right to make one run. */
export interface ScheduleClaim {
  /** Fires if the right is lost, so that another process may begin the next run. */
  readonly signal: AbortSignal;
  /** Is called when the run has ended. It must not fail. */
  release(): Awaitable<void>;
}

/**
 * Decides which process runs a method that has `@Scheduled({ once: true })`. `postgres()` declares one. Without such a
 * bean, each process runs it.
 */
export abstract class ScheduleLock {
  /**
   * Returns a claim if no process has had this due time or a later one, and no run of the task is under way. If it
   * throws, it is asked again each second, until the next due time or for five minutes.
   */
  abstract claim(run: ScheduledRun): Awaitable<ScheduleClaim | undefined>;
}
