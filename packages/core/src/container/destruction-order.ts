import { postOrder } from '../flow/post-order.js';
import type { ManagedBean } from './managed-bean.js';

/** The reverse of creation, except that a bean held through `lazy()` outlives its holder, unless they form a cycle. */
export function destructionOrder(created: readonly ManagedBean[]): ManagedBean[] {
  const lazyNeeds = new Map<ManagedBean, ManagedBean[]>();
  const needs = (bean: ManagedBean): ManagedBean[] => [
    ...bean.edges.filter(({ to, isProxied }) => !isProxied && to.factory === bean.factory).map(({ to }) => to),
    ...(lazyNeeds.get(bean) ?? []),
  ];
  for (const bean of created) {
    for (const { to, isProxied } of bean.edges) {
      if (!isProxied || to.factory !== bean.factory || postOrder([to], needs).includes(bean)) continue;
      lazyNeeds.set(bean, [...(lazyNeeds.get(bean) ?? []), to]);
    }
  }
  const singletons = new Set(created);
  const ordered = lazyNeeds.size > 0 ? postOrder(created, needs).filter((bean) => singletons.has(bean)) : created;
  return ordered.toReversed();
}
