export type Method = (...args: unknown[]) => unknown;

/** Puts `around` in the place of a driver's method, if the driver has that method. */
export function wrapMethod<Self extends object>(
  target: Self,
  name: string,
  around: (original: Method, args: unknown[], self: Self) => unknown,
): void {
  const original: unknown = Reflect.get(target, name);
  if (typeof original !== 'function') return;
  function value(this: Self, ...args: unknown[]): unknown {
    // Libraries pass some methods around without their object, such as a client's `release`.
    const self = this ?? target;
    return around((...given) => Reflect.apply(original as Method, self, given), args, self);
  }
  Object.defineProperty(target, name, { value, configurable: true, writable: true });
}
