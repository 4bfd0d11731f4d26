import { isProxy } from 'node:util/types';
import type { AbstractClass } from '../../conversion/value-type.js';

type Callable = (...args: unknown[]) => unknown;

const proxies = new WeakMap<object, () => unknown>();

export function isBeanProxy(value: unknown): boolean {
  return proxies.has(value as object);
}

export function behindProxy(value: unknown): unknown {
  return proxies.get(value as object)?.() ?? value;
}

/**
 * Stands for whatever `resolve` gives at the moment of each use. Methods run on the real object, so `#fields` work.
 * A proxy must be made callable beforehand, so one for a bean with no known class always is.
 */
export function proxyFor(type: AbstractClass | undefined, resolve: () => unknown): unknown {
  const shell = shellFor(type);
  const isCallable = typeof shell === 'function';
  const real = (): object => resolve() as object;
  const proxy: object = new Proxy(shell, {
    get(_, key) {
      // Returning the proxy from async code probes it for `then`, which must not count as a use.
      if (key === 'then' && !(key in shell)) return undefined;
      const target = real();
      const value: unknown = Reflect.get(target, key);
      // JSON leaves out what can be called.
      if (isCallable && key === 'toJSON' && value === undefined) return () => target;
      if (typeof value !== 'function' || key === 'constructor') return value;
      if (!Object.hasOwn(target, key) && !isProxy(value)) return value.bind(target);
      // A function that is held in a field may have members, which a bound copy would lack.
      return new Proxy(value as Callable, {
        apply: (action, self, args) =>
          Reflect.apply(action, self === proxy || self === undefined ? target : self, args),
      });
    },
    apply(_, self, args) {
      const target = real();
      // A template calls whatever can be called, to get its value.
      return typeof target === 'function' ? Reflect.apply(target, self, args) : target;
    },
    construct: (_, args) => Reflect.construct(real() as Callable, args) as object,
    set: (_, key, value) => Reflect.set(real(), key, value),
    has: (_, key) => Reflect.has(real(), key),
    deleteProperty: (_, key) => Reflect.deleteProperty(real(), key),
    ownKeys: () => Reflect.ownKeys(real()),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(real(), key);
      return descriptor && { ...descriptor, configurable: !Object.hasOwn(shell, key) };
    },
  });
  proxies.set(proxy, resolve);
  return proxy;
}

function shellFor(type: AbstractClass | undefined): object {
  if (type === Array) return [];
  if (type && type !== Function && !(type.prototype instanceof Function)) {
    return Object.create(type.prototype as object) as object;
  }
  // A bound function can be constructed, and has no `prototype` that the proxy would have to report.
  const shell = function () {}.bind(undefined);
  for (const key of Reflect.ownKeys(shell)) Reflect.deleteProperty(shell, key);
  return Object.setPrototypeOf(shell, (type ?? Object).prototype as object) as object;
}
