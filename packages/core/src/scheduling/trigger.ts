import type { Environment } from '../environment/environment.js';
import { messageOf } from '../errors/mvc-error.js';
import { parseDuration } from '../text/duration.js';
import { cronTimes, weekdayWarning } from './cron.js';
import type { ScheduleOptions } from './scheduled.js';

/** When one `@Scheduled` is due. Times are milliseconds since 1970, and `undefined` is never. */
export interface Trigger {
  /** Equal for two triggers that mean the same. */
  readonly key: string;
  /** Whether it counts time that passes, whatever the system's clock is set to. */
  readonly isInterval?: boolean;
  /** How it differs from what its author may have meant. */
  readonly warning?: string;
  /** The least time between the end of one run and the start of the next. */
  readonly pause?: number;
  first(now: number): number | undefined;
  /** `due` is the time of the run that has just ended. */
  next(due: number, now: number): number | undefined;
}

const OPTIONS = ['cron', 'zone', 'fixedDelay', 'fixedRate', 'initialDelay', 'once'];

/** Throws an error whose message says what is wrong with the options. */
export function triggerFor(options: ScheduleOptions, environment: Environment): Trigger {
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown) throw new Error(`There is no option ${unknown}. The options are ${OPTIONS.join(', ')}.`);
  if (options.once !== undefined && typeof options.once !== 'boolean') throw new Error('once must be true or false.');
  const text = (name: keyof ScheduleOptions): string | undefined =>
    options[name] === undefined ? undefined : environment.resolveRequiredPlaceholders(String(options[name])).trim();
  const [cron, zone] = [text('cron'), text('zone')];
  const delay = timeOf('fixedDelay', text('fixedDelay'), 1);
  const rate = timeOf('fixedRate', text('fixedRate'), 1);
  const initial = timeOf('initialDelay', text('initialDelay'), 0);

  const kinds = [cron, delay, rate].filter((each) => each !== undefined).length;
  if (kinds > 1 || (kinds === 0 && initial === undefined)) {
    throw new Error('Give one of cron, fixedDelay and fixedRate.');
  }
  if (cron === undefined && zone !== undefined) throw new Error('Only cron has a zone.');
  if (cron !== undefined && initial !== undefined) throw new Error('cron has no initialDelay.');
  if (cron !== undefined) return cronTrigger(cron, zone || undefined);
  if (options.once && kinds === 0) throw new Error('With once, give one of cron, fixedDelay and fixedRate.');
  if (options.once && rate !== undefined) return alignedTrigger(rate, initial ?? 0);
  return {
    key: `${delay} ${rate} ${initial}`,
    isInterval: true,
    pause: delay,
    first: (now) => now + (initial ?? 0),
    next(due, now) {
      if (rate === undefined) return delay === undefined ? undefined : now + delay;
      // The times that passed during a long run are skipped, and not made up for.
      return due + rate * Math.max(1, Math.ceil((now - due) / rate));
    },
  };
}

function alignedTrigger(rate: number, initial: number): Trigger {
  const after = (time: number): number => (Math.floor(time / rate) + 1) * rate;
  return { key: `each ${rate}`, first: (now) => after(now + initial), next: (due, now) => after(Math.max(due, now)) };
}

function cronTrigger(expression: string, zone: string | undefined): Trigger {
  const key = `${expression} ${zone}`;
  if (expression === '-') return { key, first: () => undefined, next: () => undefined };
  try {
    const after = cronTimes(expression, zone);
    if (after(Date.now()) === undefined) throw new Error('No date meets it.');
    return { key, warning: weekdayWarning(expression), first: after, next: (due, now) => after(Math.max(due, now)) };
  } catch (cause) {
    throw new Error(`The cron "${expression}" cannot be followed. ${messageOf(cause).replace(/^CronPattern: /, '')}`, {
      cause,
    });
  }
}

function timeOf(name: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  const time = parseDuration(text) ?? NaN;
  if (time >= least && time <= Number.MAX_SAFE_INTEGER) return time;
  throw new Error(`${name} must be a time of at least ${least} ms, such as 500, '30s' or '15m', and not "${text}".`);
}
