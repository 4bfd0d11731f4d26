import { MvcError } from '@mvc/core';

/** A limit that is `NaN` or text compares as false with everything, and so would silently be no limit. */
export function positiveSetting(key: string, value: number): number {
  if (typeof value === 'number' && value > 0) return value;
  throw new MvcError('MVC_BAD_SETTING', `${key} must be a number above 0, not ${JSON.stringify(String(value))}.`);
}
