import { requireParentheses } from '../decorators/bare-decorator.js';
import { annotate, isContext } from '../decorators/decorator.js';
import type { CheckedMethodDecorator } from '../decorators/decorator-types.js';

/**
 * When a method runs. Give one of `cron`, `fixedDelay` and `fixedRate`, or `initialDelay` alone for a single run.
 * A time is a number of milliseconds, or a text such as `30s`, `15m`, `2h` or `1d`. Any text may hold `${…}` placeholders.
 */
export interface ScheduleOptions {
  /** Second, minute, hour, day of the month, month and day of the week. With five fields, the second is 0. `-` is never. */
  readonly cron?: string;
  /** The time zone of `cron`, such as `Europe/Paris` or `GMT+2`. Default: the process's own. */
  readonly zone?: string;
  /** The time from the end of one run to the start of the next. */
  readonly fixedDelay?: number | string;
  /** The time from the start of one run to the start of the next. */
  readonly fixedRate?: number | string;
  /** The time before the first run of `fixedDelay` or `fixedRate`. Default 0. */
  readonly initialDelay?: number | string;
  /**
   * With `true`, only one process of the app runs each time, as a `ScheduleLock` such as that of `postgres()` decides.
   * A `fixedRate` is then due at the multiples of its time since 1970, on which all processes agree. Default false.
   */
  readonly once?: boolean;
}

export class ScheduleMark {
  constructor(readonly options: ScheduleOptions) {}
}

/**
 * Calls the method on a schedule, while its context is active. The signal is aborted when the context closes.
 *
 * @example
 * ```ts
 * class Reminders {
 *   ;@Scheduled({ cron: '0 0 7 * * *', zone: 'Europe/Paris' })
 *   async remind(signal: AbortSignal) {}
 * }
 * ```
 */
export function Scheduled(options: ScheduleOptions): CheckedMethodDecorator<(signal: AbortSignal) => unknown>;
export function Scheduled(options: ScheduleOptions, ...others: unknown[]): MethodDecorator {
  requireParentheses('Scheduled', others.length > 1 || isContext(others[0]));
  return annotate(new ScheduleMark(options ?? {}));
}
