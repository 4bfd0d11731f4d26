import { loadCroner } from '#libraries';

/** Gives the first time after another, in milliseconds since 1970. `undefined` is never. */
type Times = (after: number) => number | undefined;

/** The library's options for a zone. `utcOffset` is in minutes. */
type Zone = { readonly timezone?: string; readonly utcOffset?: number };

const OFFSET = /^(?:GMT|UTC|UT)?([+-])(\d\d?)(?::?([0-5]\d))?$/;
const BEFORE_LAST = /^L-(\d\d?)$/i;
const WEEKDAYS = ['SUN', 'MON', 'TUE', 'WED', 'THU', 'FRI', 'SAT'];
/** Four days a month are looked at, and the calendar repeats after 28 years. */
const MAX_DAYS = 4 * 12 * 28;

/** Throws an error whose message says what is wrong with the expression or the zone. */
export function cronTimes(expression: string, zoneName: string | undefined): Times {
  const zone = zoneOf(zoneName);
  // The library would read a date as the time of a single run.
  if (expression.includes(':')) throw new Error('It has a colon.');
  const fields = expression.split(/\s+/);
  const index = fields.length === 5 ? 2 : 3;
  const days = fields[index]?.split(',') ?? [];
  const offsets = days.flatMap((day) => BEFORE_LAST.exec(day)?.[1] ?? []).map(Number);
  if (offsets.length === 0) return libraryTimes(expression, zone);

  // The library has no `L-3`.
  const onDays = (list: readonly unknown[]): Times => libraryTimes(fields.with(index, list.join()).join(' '), zone);
  const others = days.filter((day) => !BEFORE_LAST.test(day));
  const parts = offsets.map((offset) => beforeLastDay(offset, onDays, zone));
  if (others.length > 0) parts.push(onDays(others));
  return (after) => {
    const times = parts.flatMap((part) => part(after) ?? []);
    return times.length > 0 ? Math.min(...times) : undefined;
  };
}

/** Spring counts the days of the week from Monday, 1, to Sunday, 7, and the library from 0 to 6. A step shows that. */
export function weekdayWarning(expression: string): string | undefined {
  for (const item of expression.split(/\s+/)[5]?.split(',') ?? []) {
    const [, start, step] = /^(\*|\w+)\/(\d+)$/.exec(item.toUpperCase()) ?? [];
    if (!start) continue;
    const first = WEEKDAYS.includes(start) ? WEEKDAYS.indexOf(start) : Number(start);
    const daysOf = (from: number, to: number): string =>
      WEEKDAYS.filter((_, day) =>
        [day, day + 7].some((each) => each >= from && each <= to && (each - from) % Number(step) === 0),
      ).join();
    const ours = start === '*' ? daysOf(0, 6) : daysOf(first % 7, first === 7 ? 0 : 6);
    const springs = daysOf(start === '*' ? 1 : start === 'SUN' ? 7 : first, 7);
    if (ours !== springs) return `"${item}" means ${ours} here, and ${springs} in Spring`;
  }
  return undefined;
}

function libraryTimes(expression: string, zone: Zone): Times {
  // As in Spring, a day of the month and a day of the week must both hold, and `0/5` is every fifth.
  const cron = new (loadCroner().Cron)(expression, { ...zone, domAndDow: true, sloppyRanges: true });
  return (after) => cron.nextRun(new Date(after))?.getTime();
}

function beforeLastDay(offset: number, onDays: (days: readonly number[]) => Times, zone: Zone): Times {
  if (offset < 1 || offset > 30) throw new Error('The number after L- must be from 1 to 30.');
  const candidates = onDays([28, 29, 30, 31].map((length) => length - offset).filter((day) => day > 0));
  const midnights = libraryTimes('0 0 0 * * *', zone);
  return (after) => {
    let time = candidates(after);
    for (let count = 0; time !== undefined && count < MAX_DAYS; count++) {
      if (daysLeftInMonth(time, zone) === offset) return time;
      time = candidates((midnights(time) as number) - 1);
    }
    return undefined;
  };
}

function daysLeftInMonth(time: number, { timezone, utcOffset }: Zone): number {
  const timeZone = utcOffset === undefined ? timezone : 'UTC';
  const parts = new Intl.DateTimeFormat('en', { timeZone }).formatToParts(time + (utcOffset ?? 0) * 60_000);
  const part = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);
  return new Date(Date.UTC(part('year'), part('month'), 0)).getUTCDate() - part('day');
}

/** As in Java, `GMT+2` is two hours east. `Etc/GMT+2` is two hours west. */
function zoneOf(name: string | undefined): Zone {
  if (name === undefined) return {};
  const [, sign, hours, minutes = '0'] = OFFSET.exec(name === 'Z' ? '+0' : name) ?? [];
  if (sign && Number(hours) <= 14) return { utcOffset: Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) };
  new Intl.DateTimeFormat('en', { timeZone: name });
  return { timezone: name };
}
