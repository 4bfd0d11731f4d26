import { loadCroner } from '#libraries';
import type { Environment } from '../environment/environment.js';
import { messageOf } from '../errors/mvc-error.js';
import type { ScheduleOptions } from './scheduled.js';

/** When one `@Scheduled` is due. Times are milliseconds since 1970, and `undefined` is never. */
export interface Trigger {
  /** Equal for two triggers that mean the same. */
  readonly key: string;
  first(now: number): number | undefined;
  /** `due` is the time of the run that has just ended. */
  next(due: number, now: number): number | undefined;
}

const OPTIONS = ['cron', 'zone', 'fixedDelay', 'fixedRate', 'initialDelay'];
const UNITS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** Throws an error whose message says what is wrong with the options. */
export function triggerFor(options: ScheduleOptions, environment: Environment): Trigger {
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown) throw new Error(`There is no option ${unknown}. The options are ${OPTIONS.join(', ')}.`);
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
  return {
    key: `${delay} ${rate} ${initial}`,
    first: (now) => now + (initial ?? 0),
    next(due, now) {
      if (rate === undefined) return delay === undefined ? undefined : now + delay;
      // The times that passed during a long run are skipped, and not made up for.
      return due + rate * Math.max(1, Math.ceil((now - due) / rate));
    },
  };
}

function cronTrigger(expression: string, timezone: string | undefined): Trigger {
  const key = `${expression} ${timezone}`;
  if (expression === '-') return { key, first: () => undefined, next: () => undefined };
  try {
    if (timezone) new Intl.DateTimeFormat('en', { timeZone: timezone });
    // The library would read a date as the time of a single run.
    if (expression.includes(':')) throw new Error('It has a colon.');
    // As in Spring, a day of the month and a day of the week must both hold, and `0/5` is every fifth.
    const cron = new (loadCroner().Cron)(expression, { timezone, domAndDow: true, sloppyRanges: true });
    const after = (time: number): number | undefined => cron.nextRun(new Date(time))?.getTime();
    if (after(Date.now()) === undefined) throw new Error('No date meets it.');
    return { key, first: after, next: (due, now) => after(Math.max(due, now)) };
  } catch (cause) {
    throw new Error(`The cron "${expression}" cannot be followed. ${messageOf(cause).replace(/^CronPattern: /, '')}`, {
      cause,
    });
  }
}

function timeOf(name: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  const [, count, unit = 'ms'] = /^(\d{1,12}) ?(ms|s|m|h|d)?$/.exec(text) ?? [];
  const time = Number(count) * (UNITS[unit] ?? 1);
  if (time >= least) return time;
  throw new Error(`${name} must be a time of at least ${least} ms, such as 500, '30s' or '15m', and not "${text}".`);
}
