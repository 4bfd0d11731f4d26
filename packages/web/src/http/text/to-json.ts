import { types } from 'node:util';
import { isPromise, MvcError } from '@mvc/core';
import { classOf } from '@mvc/core/internal';
import { hasOwnText, urlText } from '../path/url-values.js';
import { discard } from '../response/discard.js';

/** An iterator may never end. */
const MAX_ITERATED = 1_000_000;

/**
 * `JSON.stringify`, without its silent losses. A `Map` is an object, a `Set` or another iterable an array, and
 * a `BigInt` a string, so that no reader rounds it. What would be a meaningless `{}`, such as a promise, is an error.
 */
export function toJson(value: unknown): string {
  let json: string | undefined;
  try {
    json = JSON.stringify(value);
  } catch {
    // It has a BigInt, or else it is about to fail again.
  }
  // A replacer makes it several times slower. Whatever needs one has left a `{}` behind.
  const isSuspect = json === undefined || json.includes('{}') || value instanceof Map || value instanceof Set;
  if (isSuspect && (json === undefined || !isPlain(value))) json = withReplacements(value);
  if (json === undefined) throw unwritable(typeof value, '');
  return json;
}

/** It goes on after a value that cannot be written, since each of those must be let go of. */
function withReplacements(root: unknown): string | undefined {
  let failure: MvcError | undefined;
  const json = JSON.stringify(root, (key, value: unknown) => {
    if (typeof value !== 'object' || value === null || !isOpaque(value)) return replace(key, value);
    // The members of an error are not for clients, and an answer that mentions one is better than none.
    if (key !== '' && types.isNativeError(value)) return value;
    failure ??= unwritable(classOf(value)?.name ?? 'value', key);
    return discard(value);
  });
  if (failure) throw failure;
  return json;
}

function isPlain(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true;
  if ((value as { toJSON?: unknown }).toJSON) return types.isDate(value);
  if (Array.isArray(value)) return value.every(isPlain);
  return !(Symbol.iterator in value) && !isOpaque(value) && Object.values(value).every(isPlain);
}

function replace(key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return value.toString();
  if (typeof value !== 'object' || value === null || Array.isArray(value) || types.isBoxedPrimitive(value)) {
    return value;
  }
  if (types.isMap(value)) {
    return Object.fromEntries(Array.from(value, ([name, member]) => [keyText(name, key), member]));
  }
  // An iterable with members of its own, such as a page of results, is written as those.
  const isCollection = types.isSet(value) || (Symbol.iterator in value && Object.keys(value).length === 0);
  return isCollection ? itemsOf(value as Iterable<unknown>, key) : value;
}

/** Whether its content is out of reach: a stream, or a built-in such as a promise, an error or a `Blob`. */
function isOpaque(value: object): boolean {
  if (Symbol.asyncIterator in value || isPromise<unknown>(value)) return true;
  const isBuiltIn = Object.prototype.toString.call(value) !== '[object Object]';
  return isBuiltIn && !(Symbol.iterator in value) && !types.isBoxedPrimitive(value) && Object.keys(value).length === 0;
}

function keyText(name: unknown, key: string): string {
  if (Object(name) === name && !hasOwnText(name)) throw unwritable('Map with objects as keys', key);
  return name instanceof Date ? urlText(name) : String(name);
}

function itemsOf(iterable: Iterable<unknown>, key: string): unknown[] {
  if (types.isSet(iterable)) return [...iterable];
  const items: unknown[] = [];
  for (const item of iterable) {
    if (items.push(item) > MAX_ITERATED) throw unwritable(`iterable of over ${MAX_ITERATED} items`, key);
  }
  return items;
}

function unwritable(what: string, key: string): MvcError {
  return new MvcError('MVC_BAD_RESPONSE', `The ${what}${key ? ` at "${key}"` : ''} cannot be written as JSON.`);
}
