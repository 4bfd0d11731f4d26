import { sortByOrder } from '../../beans/order.js';
import { postOrder } from '../../flow/post-order.js';
import type { Logger } from '../../logging/logger.js';
import type { ManagedBean } from '../declared/managed-bean.js';

/** Milliseconds that a bean may take to end before the log says what the shutdown is waiting for. */
const QUIET_WAIT = 5000;

/** The reverse of creation, except that a bean held through `lazy()` outlives its holder, unless they form a cycle. */
export function destructionOrder(created: readonly ManagedBean[]): ManagedBean[] {
  const needs = (bean: ManagedBean): ManagedBean[] =>
    bean.edges.flatMap(({ to }) => (to.registry === bean.registry ? [to] : []));
  const reachable = postOrder(created, needs);
  const holders = new Map(reachable.map((bean): [ManagedBean, ManagedBean[]] => [bean, []]));
  for (const bean of reachable) for (const needed of needs(bean)) holders.get(needed)?.push(bean);

  // Kosaraju's algorithm: each walk back along the edges gives one cycle, or one bean, holders first.
  const seen = new Set<ManagedBean>();
  const ages = new Map(created.map((bean, index) => [bean, created.length - index]));
  return reachable.reverse().flatMap((start) => {
    const cycle = postOrder([start], (bean) => holders.get(bean) ?? [], seen);
    return sortByOrder(
      cycle.filter((bean) => ages.has(bean)),
      (bean) => ages.get(bean),
    );
  });
}

export function namingDelay({ name, registry }: ManagedBean, ending: Promise<void>, logger: Logger): Promise<void> {
  const tell = (): void => logger.warn(`Context "${registry.id}" is still waiting for the bean "${name}" to end.`);
  const timer = setTimeout(tell, QUIET_WAIT).unref();
  return ending.finally(() => clearTimeout(timer));
}
