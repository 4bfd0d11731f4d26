import { ConversionError } from './conversion-error.js';

/** A day of the calendar, such as a birthday. It has no time and no zone, so it is the same day everywhere. */
export class LocalDate {
  /** Throws `MVC_CONVERSION` when there is no such day. */
  constructor(
    /** From 0 to 9999. */
    readonly year: number,
    /** From 1 to 12. */
    readonly month: number,
    /** The day of the month, from 1. */
    readonly day: number,
  ) {
    const date = this.toDate();
    const exists = date.getUTCFullYear() === year && date.getUTCMonth() + 1 === month && date.getUTCDate() === day;
    if (!exists || year < 0 || year > 9999) throw new ConversionError('There is no such day.');
  }

  /** Reads `2026-01-31`. Throws `MVC_CONVERSION` for any other form. */
  static parse(text: string): LocalDate {
    const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text) ?? [];
    if (!day) throw new ConversionError('Expected a date such as 2026-01-31.');
    return new LocalDate(Number(year), Number(month), Number(day));
  }

  /** The day that a moment falls on in a time zone, such as `UTC` or `Europe/Paris`. */
  static from(moment: Date, timeZone: string): LocalDate {
    const format = new Intl.DateTimeFormat('en-US', { timeZone, year: 'numeric', month: 'numeric', day: 'numeric' });
    const [month = NaN, day = NaN, year = NaN] = format.format(moment).split('/').map(Number);
    return new LocalDate(year, month, day);
  }

  /** Negative when this day is earlier than the other, and 0 when it is the same. */
  compareTo(other: LocalDate): number {
    return this.year - other.year || this.month - other.month || this.day - other.day;
  }

  /** The start of this day in UTC. */
  toDate(): Date {
    // `Date.UTC` would take the year 50 for 1950.
    return new Date(new Date(0).setUTCFullYear(this.year, this.month - 1, this.day));
  }

  /** Gives `2026-01-31`. */
  toString(): string {
    return this.toDate().toISOString().slice(0, 10);
  }

  /** Gives the same as `toString`. */
  toJSON(): string {
    return this.toString();
  }
}
