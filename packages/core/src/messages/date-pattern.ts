import { literal } from './number-pattern.js';

/** Formats a date as one of Java's `SimpleDateFormat` patterns says. With no zone, it uses the process's. */
export type DatePattern = (date: Date, locale: string, timeZone: string | undefined) => string;

/** Gives one part of the date, as Intl writes it with these options. */
type PartReader = (type: string, options: Intl.DateTimeFormatOptions, isNumber?: boolean) => string;
type Field = (part: PartReader, count: number, hasDay: boolean) => string;

const TOKEN = /([a-zA-Z])\1*|(?:'[^']*')+|[^a-zA-Z']+|'/g;

const number = (value: number | string, count: number): string => String(Number(value)).padStart(count, '0');
const width = (count: number): 'long' | 'short' => (count > 3 ? 'long' : 'short');
const hour = (part: PartReader): number => Number(part('hour', { hour: 'numeric', hourCycle: 'h23' }, true));
const offset = (part: PartReader): string =>
  /[+-]\d\d:\d\d/.exec(part('timeZoneName', { timeZoneName: 'longOffset' }, true))?.[0] ?? '+00:00';

/** Some languages have another form of the month beside a day. */
const month: Field = (part, count, hasDay) => {
  if (count < 3) return number(part('month', { month: 'numeric' }, true), count);
  const besideDay = hasDay ? part('month', { month: width(count), day: 'numeric' }) : '';
  return /\p{L}/u.test(besideDay) ? besideDay : part('', { month: width(count) });
};

const FIELDS: Readonly<Record<string, Field | undefined>> = {
  G: (part, count) => part('era', { era: width(count) }),
  y: (part, count) => number(part('year', { year: 'numeric' }, true), count).slice(count === 2 ? -2 : 0),
  M: month,
  L: (part, count) => month(part, count, false),
  d: (part, count) => number(part('day', { day: 'numeric' }, true), count),
  E: (part, count) => part('weekday', { weekday: width(count) }),
  a: (part) => part('dayPeriod', { hour: 'numeric', hourCycle: 'h12' }),
  H: (part, count) => number(hour(part), count),
  k: (part, count) => number(hour(part) || 24, count),
  K: (part, count) => number(hour(part) % 12, count),
  h: (part, count) => number(hour(part) % 12 || 12, count),
  m: (part, count) => number(part('minute', { minute: 'numeric' }, true), count),
  s: (part, count) => number(part('second', { second: 'numeric' }, true), count),
  S: (part, count) => number(part('fractionalSecond', { second: 'numeric', fractionalSecondDigits: 3 }, true), count),
  z: (part, count) => part('timeZoneName', { timeZoneName: width(count) }),
  Z: (part) => offset(part).replace(':', ''),
  X: (part, count) => {
    const text = offset(part);
    if (text === '+00:00') return 'Z';
    return count > 2 ? text : text.replace(':', '').slice(0, count === 1 ? 3 : 5);
  },
};

/** Reads a pattern such as `dd/MM/yyyy`. Gives `undefined` when it has a letter that we do not know. */
export function datePattern(pattern: string): DatePattern | undefined {
  const tokens = pattern.match(TOKEN) ?? [];
  const isField = (token: string): boolean => /^[a-z]/i.test(token);
  if (tokens.some((token) => token === "'" || (isField(token) && !FIELDS[token.charAt(0)]))) return undefined;

  const hasDay = tokens.some((token) => token.startsWith('d'));
  return (date, locale, timeZone) => {
    const part: PartReader = (type, options, isNumber) => {
      const format = dateFormat(isNumber ? 'en-US' : locale, { calendar: 'gregory', timeZone, ...options });
      return type ? (format.formatToParts(date).find((each) => each.type === type)?.value ?? '') : format.format(date);
    };
    return tokens.map((token) => FIELDS[token.charAt(0)]?.(part, token.length, hasDay) ?? literal(token)).join('');
  };
}

const MAX_FORMATS = 256;
const formats = new Map<string, Intl.DateTimeFormat>();

/** An Intl format costs a hundred times more to make than to use. */
export function dateFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = locale + JSON.stringify(options);
  let format = formats.get(key);
  if (!format) {
    if (formats.size === MAX_FORMATS) formats.clear();
    formats.set(key, (format = new Intl.DateTimeFormat(locale, options)));
  }
  return format;
}
