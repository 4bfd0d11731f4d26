const methods = new WeakMap<object, unknown>();
const beans = new WeakMap<object, object>();

export function noteWrapper(wrapper: object, method: unknown): void {
  methods.set(wrapper, method);
}

/** The method behind an intercepted one. Anything else is given back. */
export function withoutInterceptors(method: unknown): unknown {
  return methods.get(method as object) ?? method;
}

/** Whether interceptors are on this method of the object, or of one that it is a proxy or an heir of. It runs no getter. */
export function isWrapped(instance: object, name: string | symbol): boolean {
  for (let owner: object | null = instance; owner; owner = Reflect.getPrototypeOf(owner)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return methods.has(descriptor.value as object);
  }
  return false;
}

/** Whether the method is its class's own, or that one bound. Any other function may well call the intercepted one. */
export function isBare(instance: object, name: string | symbol): boolean {
  if (isWrapped(instance, name)) return false;
  const [actual, declared] = [instance, Reflect.getPrototypeOf(instance) ?? {}].map((each) => Reflect.get(each, name));
  return typeof declared === 'function' && (actual === declared || actual?.name === `bound ${declared.name}`);
}

export function noteReplacement(replacement: object, replaced: object): void {
  if (!withReplaced(replaced).includes(replacement)) beans.set(replacement, replaced);
}

/** An object, followed by those whose place a post-processor or an activation handler has given it. */
export function withReplaced(instance: unknown): unknown[] {
  const all = [instance];
  for (let each = beans.get(instance as object); each; each = beans.get(each)) all.push(each);
  return all;
}
