/** Whether a method that the user has named can be called. */
export function has(instance: unknown, method: string | symbol): boolean {
  // Every bean has a shape of its own, which would only thrash the cache of a plain property access.
  return Object(instance) === instance && typeof Reflect.get(instance as object, method) === 'function';
}

/**
 * Whether a method that nobody has named is really there. A proxy such as an RPC client gives a function
 * for every name, but describes only the properties that it has.
 */
export function declares(instance: unknown, method: string | symbol): boolean {
  if (Object(instance) !== instance || !(method in (instance as object))) return false;
  for (let owner: object | null = instance as object; owner; owner = Reflect.getPrototypeOf(owner)) {
    if (Object.hasOwn(owner, method)) return has(instance, method);
  }
  return false;
}

export function isThenable(value: unknown): value is Promise<unknown> {
  return declares(value, 'then');
}
