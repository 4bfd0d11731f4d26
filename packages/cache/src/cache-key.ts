import { createHash } from 'node:crypto';
import { isDate } from 'node:util/types';
import { LocalDate, MvcError } from '@mvc/core';

/** What a key is made of: one of these values, or a list or a plain object of them. */
export type CacheKey = string | number | bigint | boolean | null | Date | LocalDate | readonly unknown[] | object;

const MAX_DEPTH = 20;
const MAX_PARTS = 10_000;

/** Equal keys give the same text, whatever the order of an object's fields. `1` and `'1'` differ. */
export function digestOf(key: unknown, owner: string): string {
  let parts = 0;
  const refuse = (why: string): never => {
    throw new MvcError(
      'MVC_BAD_CACHE_KEY',
      `${owner} has no key: ${why}. Give it a key that is plain data, such as an id.`,
    );
  };
  const print = (value: unknown, depth: number): string => {
    if (depth > MAX_DEPTH || ++parts > MAX_PARTS) {
      refuse(`it is over ${MAX_DEPTH} levels deep, or has over ${MAX_PARTS} parts`);
    }
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function' || typeof value === 'symbol') return refuse(`it has a ${typeof value}`);
    if (typeof value !== 'object' || value === null) return String(value);
    if (isDate(value)) return `Date(${value.getTime()})`;
    if (value instanceof LocalDate) return `LocalDate(${value.toString()})`;
    if (Array.isArray(value)) return `[${Array.from(value, (item) => print(item, depth + 1)).join()}]`;
    // An instance may hold what tells it from another where no one can see it, as a Map or a private field does.
    if (!isPlain(value)) refuse(`it has an instance of ${value.constructor?.name ?? 'a class'}`);
    if (Reflect.ownKeys(value).length > Object.keys(value).length) refuse('it has an object with hidden fields');
    const fields = Object.entries(value).map(([name, field]) => `${JSON.stringify(name)}:${print(field, depth + 1)}`);
    return `{${fields.sort().join()}}`;
  };
  return createHash('sha256').update(print(key, 0)).digest('base64url');
}

/** A key that is missing by mistake would give all callers one value. */
export function givenKey(key: unknown, owner: string): string {
  if (key !== undefined) return digestOf(key, owner);
  throw new MvcError('MVC_BAD_CACHE_KEY', `The key of ${owner} is undefined. For "none", write null.`);
}

/** As in Spring, one argument is its own key, and several are a list. */
export function keyOfArguments(args: readonly unknown[], owner: string): string {
  const given = withoutOmitted(args);
  return digestOf(given.length === 1 ? given[0] : given, owner);
}

export function withoutOmitted(args: readonly unknown[]): readonly unknown[] {
  return args.slice(0, args.findLastIndex((each) => each !== undefined) + 1);
}

/** It may come from another realm, or from a parser that gives objects no prototype. */
function isPlain(value: object): boolean {
  const prototype = Reflect.getPrototypeOf(value);
  return prototype === null || (Reflect.getPrototypeOf(prototype) === null && prototype.constructor?.name === 'Object');
}
