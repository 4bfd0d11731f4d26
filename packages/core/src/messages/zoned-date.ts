import { LocalDate } from '../conversion/local-date.js';
import { dateType } from '../conversion/text-types.js';
import { dateFormat } from './date-pattern.js';

/** A date with the zone that it is to be shown in. To a message source that does not know of zones, it is a `Date`. */
export class ZonedDate extends Date {
  constructor(
    time: Date | number | string,
    readonly timeZone: string | undefined,
  ) {
    super(time);
  }
}

/** Text that names no zone, such as `2026-03-01`, is no moment, and shows as it is written. */
export function toZonedDate(value: unknown, timeZone: string | undefined): ZonedDate {
  if (value instanceof ZonedDate) return value;
  if (value instanceof LocalDate) return new ZonedDate(value.toDate(), 'UTC');
  const [isPlain, month, day = '-01', time] =
    /^(\d{4}-\d\d)(?:(-\d\d)([T ][\d:.]+)?)?$/.exec(typeof value === 'string' ? value : '') ?? [];
  if (!isPlain) return new ZonedDate(value as number, timeZone);
  const clock = dateType.parse(`${month}${day}${time ?? ''}`)?.getTime() ?? NaN;
  // Some days have no midnight, in some zones.
  if (!time) return new ZonedDate(clock, 'UTC');
  return new ZonedDate(clock - offsetAt(clock - offsetAt(clock, timeZone), timeZone), timeZone);
}

function offsetAt(time: number, timeZone: string | undefined): number {
  const text = dateFormat('en-US', { timeZone, timeZoneName: 'longOffset' }).format(time);
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(text) ?? [];
  return (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
}
