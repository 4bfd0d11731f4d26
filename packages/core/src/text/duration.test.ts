import { expect, it } from '@jest/globals';
import { parseDuration } from './duration.js';

it.each([
  ['500', 500],
  ['1.5h', 5_400_000],
  ['PT30S', 30_000],
  ['pt0.5s', 500],
  ['P1DT2H3M4S', 93_784_000],
  ['P', undefined],
  ['PT', undefined],
  ['P1M', undefined],
  ['PT-1S', undefined],
  ['3 weeks', undefined],
  ['1constructor', undefined],
])('reads %s as %s', (text, time) => {
  expect(parseDuration(text)).toBe(time);
});
