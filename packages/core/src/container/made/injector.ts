import { serviceName, type ServiceQuery } from '../../beans/service.js';
import { usableClass } from '../../decorators/reflected-type.js';
import { startsAsynchronously } from '../../errors/mvc-error.js';
import { runNow, type Task, wait } from '../../flow/task.js';
import type { Link, ManagedBean } from '../declared/managed-bean.js';
import { checked } from '../linked/diagnosis.js';
import { decide, type Resolution, resolutionOf } from '../linked/resolution.js';
import type { Creation, Making } from './creations.js';
import { type ListEntry, sortedInstances } from './lists.js';
import { proxyFor } from './proxy.js';

/** Gives the instances of a context's beans, and of its ancestors'. */
export interface BeanSupplier {
  /** The instance that the bean's scope calls for. `asker` is the singleton under creation that waits for it. */
  obtain(bean: ManagedBean, asker?: Creation, way?: Resolution): Task<unknown>;
  /** The same, for a caller that cannot wait. */
  getNow(bean: ManagedBean): unknown;
  getScoped(bean: ManagedBean): unknown;
}

type BeanLink = Exclude<Link, { kind: 'value' | 'open' }>;

/** Turns the links of one instance into the values that it is given. */
export class Injector {
  /** Every value so far. */
  readonly collaborators: unknown[] = [];

  constructor(
    private readonly supplier: BeanSupplier,
    private readonly making: Making,
    private readonly way: Resolution | undefined,
  ) {}

  *supply(given: Link): Task<unknown> {
    const link = this.making.guarded(() => decide(given, this.way));
    let value: unknown;
    if (link.kind === 'value') value = link.value;
    else value = link.lazy ? lazyProxy(link, this.supplier) : yield* this.#resolve(link);
    this.collaborators.push(value);
    return value;
  }

  *obtain(bean: ManagedBean, query?: ServiceQuery): Task<unknown> {
    const way = resolutionOf(bean, query, bean.registry === this.making.bean.registry ? this.way : undefined);
    return yield* this.supplier.obtain(bean, this.making.creation, way);
  }

  *#resolve(link: BeanLink): Task<unknown> {
    if (link.kind === 'bean') return checked(link.bean, yield* this.#reach(link.bean, link), link.required);
    if (link.kind === 'outer') return yield* this.making.awaited(link.outer);
    const entries: ListEntry[] = [];
    for (const bean of link.beans) entries.push([bean, yield* this.#reach(bean, link)]);
    return sortedInstances(entries, link.outer ? ((yield* this.making.awaited(link.outer)) as unknown[]) : []);
  }

  *#reach(bean: ManagedBean, { query }: BeanLink): Task<unknown> {
    return bean.hasCustomScope ? scopedProxy(bean, this.supplier) : yield* this.obtain(bean, query);
  }
}

function lazyProxy(link: BeanLink, supplier: BeanSupplier): unknown {
  if (link.kind === 'bean' && link.bean.hasCustomScope) return scopedProxy(link.bean, supplier);
  const now = (bean: ManagedBean): unknown =>
    bean.hasCustomScope ? scopedProxy(bean, supplier) : supplier.getNow(bean);
  let target: unknown;
  if (link.kind === 'bean') return proxyFor(link.bean.definition.beanClass, () => (target ??= now(link.bean)));

  const { identifier } = link.query;
  const outer = (): unknown => runNow(wait(link.outer?.() ?? []), () => startsAsynchronously(serviceName(identifier)));
  if (link.kind === 'outer') return proxyFor(usableClass(identifier), () => (target ??= outer()));
  const entries = (): ListEntry[] => link.beans.map((bean) => [bean, now(bean)]);
  return proxyFor(Array, () => (target ??= sortedInstances(entries(), outer() as unknown[])));
}

function scopedProxy(bean: ManagedBean, supplier: BeanSupplier): unknown {
  return proxyFor(bean.definition.beanClass, () => supplier.getScoped(bean));
}
