/** An object that knows its place among others. Lower is earlier; objects without an order come last. */
export interface Ordered {
  /** Lower is earlier. Default: last. */
  readonly order?: number;
}

export function orderOf(instance: unknown): number | undefined {
  const order = typeof instance === 'object' && instance !== null && 'order' in instance ? instance.order : undefined;
  return typeof order === 'number' ? order : undefined;
}

/** A sorted copy. Ties keep their places. Only an order of `Infinity` comes after those that have none. */
export function sortByOrder<T>(items: readonly T[], order: (item: T) => number | undefined = orderOf): T[] {
  return items
    .map((item) => ({ item, rank: order(item) ?? Number.MAX_VALUE }))
    .sort((left, right) => (left.rank === right.rank ? 0 : left.rank - right.rank))
    .map(({ item }) => item);
}
