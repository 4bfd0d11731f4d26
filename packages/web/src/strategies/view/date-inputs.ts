import { isDate } from 'node:util/types';

const DAY = 86_400_000;

/** A date as an `<input>` of this type spells it. Dates are in UTC, as they are when they bind. */
export function inputText(date: Date, type: unknown): string {
  if (Number.isNaN(date.getTime())) return '';
  const iso = date.toISOString();
  const time = iso.slice(11, 19).replace(/:00$/, '');
  if (type === 'time') return time;
  if (type === 'datetime-local') return iso.slice(0, 11) + time;
  if (type === 'month') return iso.slice(0, 7);
  if (type === 'week') return weekOf(date);
  return type === 'date' || iso.endsWith('T00:00:00.000Z') ? iso.slice(0, 10) : iso;
}

/**
 * Reads what an input of type `time`, `month` or `week` sends. That is only a part of a date, so it needs the date that
 * the field holds: a time keeps its day, and a text that was not changed keeps it whole.
 */
export function changedDate(current: unknown, text = ''): Date | undefined {
  if (!isDate(current) || Number.isNaN(current.getTime())) return undefined;
  if (['time', 'month', 'week'].some((type) => inputText(current, type) === text)) return current;
  let date: Date | undefined;
  if (/^([01]\d|2[0-3])(:[0-5]\d){1,2}(\.\d{1,3})?$/.test(text)) {
    date = new Date(`${inputText(current, 'date')}T${text}Z`);
  } else if (/^\d{4}-\d\d$/.test(text)) date = new Date(`${text}-01T00:00Z`);
  else if (/^\d{4}-W\d\d$/.test(text)) {
    // 4 January is always in the first week.
    date = new Date(mondayOf(new Date(`${text.slice(0, 4)}-01-04`)) + (Number(text.slice(6)) - 1) * 7 * DAY);
    if (weekOf(date) !== text) return undefined;
  }
  return date && !Number.isNaN(date.getTime()) ? date : undefined;
}

/** ISO 8601: a week belongs to the year of its Thursday. */
function weekOf(date: Date): string {
  const thursday = new Date(mondayOf(date) + 3 * DAY);
  const year = thursday.toISOString().slice(0, 4);
  const week = Math.floor((thursday.getTime() - Date.parse(year)) / (7 * DAY)) + 1;
  return `${year}-W${String(week).padStart(2, '0')}`;
}

function mondayOf(date: Date): number {
  return (Math.floor(date.getTime() / DAY) - ((date.getUTCDay() + 6) % 7)) * DAY;
}
