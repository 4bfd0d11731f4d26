import { dateType } from '../conversion/text-types.js';

/** A date with the zone that it is to be shown in. To a message source that does not know of zones, it is a `Date`. */
export class ZonedDate extends Date {
  constructor(
    time: Date | number | string,
    readonly timeZone: string | undefined,
  ) {
    super(time);
  }
}

/** Text that names no zone, such as `2026-03-01`, is no moment, and shows the same in every zone. */
export function toZonedDate(value: unknown, timeZone: string | undefined): ZonedDate {
  if (value instanceof ZonedDate) return value;
  const hasNoZone = typeof value === 'string' && /^\d{4}-\d\d-\d\d(?:[T ][\d:.]+)?$/.test(value);
  return hasNoZone ? new ZonedDate(dateType.parse(value) ?? NaN, 'UTC') : new ZonedDate(value as number, timeZone);
}
