import type { AbstractClass } from '../conversion/value-type.js';

/** Stands for whatever `resolve` gives at the moment of each use. Methods run on the real object, so `#fields` work. */
export function proxyFor(type: AbstractClass | undefined, resolve: () => unknown): unknown {
  const shell = (
    type === Array ? [] : Object.create((type?.prototype as object | undefined) ?? Object.prototype)
  ) as object;
  const real = (): object => resolve() as object;
  return new Proxy(shell, {
    get(_, key) {
      // Returning the proxy from async code probes it for `then`, which must not count as a use.
      if (key === 'then' && !(key in shell)) return undefined;
      const target = real();
      const value: unknown = Reflect.get(target, key);
      return typeof value === 'function' && key !== 'constructor' ? value.bind(target) : value;
    },
    set: (_, key, value) => Reflect.set(real(), key, value),
    has: (_, key) => Reflect.has(real(), key),
    deleteProperty: (_, key) => Reflect.deleteProperty(real(), key),
    ownKeys: () => Reflect.ownKeys(real()),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(real(), key);
      return descriptor && { ...descriptor, configurable: !Object.hasOwn(shell, key) };
    },
  });
}
