import { type AbstractClass, type ApplicationContext, beansOfTypeIncludingAncestors } from '@mvc/core';

export function beanOf<T>(context: ApplicationContext, type: AbstractClass<T>): T | undefined {
  return beansOfTypeIncludingAncestors(context, type).size > 0 ? context.getBean(type) : undefined;
}

/** Gives each app one value, which neither a second servlet nor a live refresh makes again. */
export function oneForEachApp<T>(create: () => T): (context: ApplicationContext) => T {
  const byRoot = new WeakMap<ApplicationContext, T>();
  return (context) => {
    let root = context;
    while (root.parent) root = root.parent;
    if (!byRoot.has(root)) byRoot.set(root, create());
    return byRoot.get(root) as T;
  };
}
