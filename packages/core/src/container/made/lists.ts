import { orderOf, sortByOrder } from '../../beans/order.js';
import type { ManagedBean } from '../declared/managed-bean.js';

export type ListEntry = readonly [ManagedBean, unknown];

/** A definition's order outranks the instance's own. `outer` are instances of the parent container. */
export function sortedInstances(entries: readonly ListEntry[], outer: readonly unknown[] = []): unknown[] {
  const ranked = [
    ...withoutRepeats(entries).map(([bean, instance]) => {
      return { instance, order: bean.definition.order ?? (bean.hasCustomScope ? undefined : orderOf(instance)) };
    }),
    ...outer.map((instance) => ({ instance, order: orderOf(instance) })),
  ];
  return sortByOrder(ranked).map(({ instance }) => instance);
}

/** A module's function may only stand for another entry, as `toDynamicValue((context) => context.get(Other))` does. */
function withoutRepeats(entries: readonly ListEntry[]): readonly ListEntry[] {
  const isSupplied = ([{ definition }]: ListEntry): boolean =>
    !!definition.binding && definition.recipe.kind === 'factory';
  if (!entries.some(isSupplied)) return entries;
  const made = new Set(
    entries.flatMap((entry) => (isSupplied(entry) || Object(entry[1]) !== entry[1] ? [] : [entry[1]])),
  );
  return entries.filter((entry) => !isSupplied(entry) || !made.has(entry[1]));
}
