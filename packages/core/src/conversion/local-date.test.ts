import { expect, it } from '@jest/globals';
import { errorOf } from '../../test/outcome.js';
import { LocalDate } from './local-date.js';

it.each(['2024-02-29', '0050-01-01', '9999-12-31'])('writes %s as it was read', (text) => {
  expect([String(LocalDate.parse(text)), JSON.stringify(LocalDate.parse(text))]).toEqual([text, `"${text}"`]);
});

it.each(['2026-02-29', '2026-13-01', '2026-1-1', '2026-01-31T00:00:00Z', ''])('refuses %j', (text) => {
  expect(errorOf(() => LocalDate.parse(text)).code).toBe('MVC_CONVERSION');
});

it('is the day that a moment falls on in a zone', () => {
  const moment = new Date('2026-01-01T03:00:00Z');

  expect(['UTC', 'America/Denver'].map((zone) => String(LocalDate.from(moment, zone)))).toEqual([
    '2026-01-01',
    '2025-12-31',
  ]);
});

it('sorts by the calendar', () => {
  const days = ['2026-01-02', '2025-12-31', '2026-01-01'].map(LocalDate.parse);

  expect(days.sort((a, b) => a.compareTo(b)).join()).toBe('2025-12-31,2026-01-01,2026-01-02');
});
