import { MvcError } from '@mvc/core';

/** Not every toolchain checks types, and a mistyped `audience` would turn a check off in silence. */
export function requireKnownOptions(owner: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) throw badSetting(`${owner} has no option "${unknown}". It has ${known.join(', ')}.`);
}

export function requireWhole(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw badSetting(`${name} must be a whole number from ${least} to ${most}.`);
}

export function badSetting(message: string): MvcError {
  return new MvcError('MVC_BAD_SETTING', message);
}
