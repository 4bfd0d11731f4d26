import { AsyncResource } from 'node:async_hooks';
import { isPromise, isProxy } from 'node:util/types';

type Around = (call: () => unknown) => unknown;
type Method = (...args: unknown[]) => unknown;

/** A result that holds a function or a stream has this method. It replaces each such part with what `wrap` gives. */
export const LATER_WORK: unique symbol = Symbol.for('mvc.laterWork');

interface Holder {
  [LATER_WORK]?(wrap: <T>(part: T) => T): void;
}

/** A plain object or an array with more members than this is data. */
const MAX_MEMBERS = 100;

/** A method may return the same object again and again. */
const wrappers = new WeakMap<object, Set<Around>>();

/**
 * Has `around` stand around the code that a method's result runs after the method has ended: that of a function, a
 * generator, a stream, or a handler's result that holds one. Use the value that it returns in place of `result`.
 */
export function wrapLaterWork<T>(result: T, around: (call: () => unknown) => unknown): T {
  if (typeof result === 'function' && (!isProxy(result) || wrappers.has(result))) {
    return isClass(result) ? result : (wrapFunction(result as Method, around) as T);
  }
  if (!isOpenObject(result)) return result;
  // The tag is read, since naming the global `Response` would load the whole of fetch.
  const body: unknown =
    Reflect.get(result, Symbol.toStringTag) === 'Response' ? Reflect.get(result, 'body') : undefined;
  for (const each of [result, body, ...membersOf(result)]) if (isOpenObject(each)) wrapObject(each, around);
  return result;
}

/** It runs no getter. */
function membersOf(value: object): unknown[] {
  const prototype = Reflect.getPrototypeOf(value);
  const isPlain = prototype === null || Reflect.getPrototypeOf(prototype) === null;
  const keys = isPlain || (Array.isArray(value) && value.length <= MAX_MEMBERS) ? Object.keys(value) : [];
  return keys.length > MAX_MEMBERS ? [] : keys.map((key) => Reflect.getOwnPropertyDescriptor(value, key)?.value);
}

function wrapFunction(original: Method, around: Around): Method {
  const known = wrappers.get(original);
  if (known?.has(around)) return original;
  const wrapper = new Proxy(original, {
    apply(_, self, args) {
      const value = around(() => Reflect.apply(original, self, args));
      return isPromise(value) ? value.then((late) => wrapLaterWork(late, around)) : wrapLaterWork(value, around);
    },
  });
  wrappers.set(wrapper, new Set(known).add(around));
  return wrapper;
}

/** The object keeps its identity and its class. */
function wrapObject(target: object & Holder, around: Around): void {
  if (!(LATER_WORK in target || Symbol.asyncIterator in target || ('next' in target && Symbol.iterator in target))) {
    return;
  }
  if (!isNewTo(target, around)) return;
  target[LATER_WORK]?.((part) => wrapLaterWork(part, around));
  wrapSteps(target, around);
  if ('_read' in target) wrapSource(target, around);
  const opening: Around = (open) => {
    const reader = around(open);
    if (isOpenObject(reader) && isNewTo(reader, around)) wrapSteps(reader, around);
    return reader;
  };
  for (const name of [Symbol.asyncIterator, 'getReader', 'values']) replaceMethod(target, name, opening);
}

/** A stream of Node asks its source by `_read`. The source's answer runs the reader's code, which is no later work. */
function wrapSource(stream: object, around: Around): void {
  let reader: AsyncResource | undefined;
  replaceMethod(stream, '_read', (read) => ((reader = new AsyncResource('MvcStreamReader')), around(read)));
  for (const name of ['push', 'destroy']) {
    replaceMethod(stream, name, (answer) => (reader ? reader.runInAsyncScope(answer) : answer()));
  }
}

/** `releaseLock` shows the reader of a web stream. */
function wrapSteps(target: object, around: Around): void {
  const names = 'releaseLock' in target ? ['read', 'cancel'] : ['next', 'return', 'throw'];
  for (const name of names) replaceMethod(target, name, around);
}

function replaceMethod(target: object, name: string | symbol, around: Around): void {
  const original: unknown = Reflect.get(target, name);
  if (typeof original !== 'function') return;
  const value: Method = (...args) => around(() => Reflect.apply(original, target, args));
  Reflect.defineProperty(target, name, { value, configurable: true, writable: true });
}

function isNewTo(target: object, around: Around): boolean {
  const known = wrappers.get(target) ?? new Set();
  wrappers.set(target, known);
  return known.size < known.add(around).size;
}

/** Only a class, and no ordinary function, has a `prototype` that cannot be replaced. */
function isClass(value: object): boolean {
  return Reflect.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
}

/** A proxy, such as a library's client, may take any name for a call. */
function isOpenObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !isProxy(value);
}
