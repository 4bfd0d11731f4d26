import { MvcError } from './mvc-error.js';
import { nearest } from './nearest.js';

/** The most milliseconds that Node's timers can wait. */
export const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * Throws `MVC_BAD_SETTING` for an option that is not among the known ones. Not every toolchain checks types, and a
 * misspelled option would be ignored in silence. `owner` starts the message.
 *
 * @example
 * ```ts
 * requireKnownOptions('audit', { servlet: 'api' }, ['servlet', 'keep']);
 * ```
 */
export function requireKnownOptions(owner: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new MvcError('MVC_BAD_SETTING', `${owner} takes an object of options. It has ${known.join(', ')}.`);
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const near = nearest(unknown, known);
  const message = `${owner} has no option "${unknown}". It has ${known.join(', ')}.`;
  throw new MvcError('MVC_BAD_SETTING', near ? `${message} Did you mean ${near}?` : message);
}

/**
 * Returns the value, or throws `MVC_BAD_SETTING` unless it is a whole number in the range. The default range is that of
 * a timer in milliseconds: from 1 to 2,147,483,647.
 */
export function requireWholeNumber(name: string, value: number, least = 1, most: number = LONGEST_TIMER): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new MvcError('MVC_BAD_SETTING', `${name} must be a whole number from ${least} to ${most}.`);
}
