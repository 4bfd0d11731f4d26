import { isDate } from 'node:util/types';
import { LocalDate } from '@mvc/core';
import type { BuiltInHelper } from './page.js';

/** As for `#if`, an empty list is false. */
function isTrue(value: unknown): boolean {
  return Boolean(value) && !(Array.isArray(value) && value.length === 0);
}

/** A missing value is neither less nor more than any other, though JavaScript takes `null` for 0. */
function comparing(test: (left: number, right: number) => boolean): BuiltInHelper {
  const rankOf = (value: unknown): number => {
    const date = value instanceof LocalDate ? value.toDate() : value;
    return (isDate(date) ? date.getTime() : (date ?? NaN)) as number;
  };
  return ([left, right]) => test(rankOf(left), rankOf(right));
}

export const LOGIC_HELPERS: Readonly<Record<string, BuiltInHelper>> = {
  eq: ([left, right]) => left === right,
  ne: ([left, right]) => left !== right,
  lt: comparing((left, right) => left < right),
  lte: comparing((left, right) => left <= right),
  gt: comparing((left, right) => left > right),
  gte: comparing((left, right) => left >= right),
  not: ([value]) => !isTrue(value),
  and: (values) => values.every(isTrue),
  // It gives the value itself, so that it also chooses a fallback.
  or: (values) => values.find(isTrue) ?? values.at(-1),
};
