import type { BeanType } from '../beans/bean-type.js';
import type { BeanFactory } from '../container/bean-factory.js';
import { candidateToGet } from '../container/candidates.js';
import { checked, sortedInstances } from '../container/construction.js';
import { noSuchBean, notAKey } from '../container/diagnosis.js';
import type { ManagedBean } from '../container/managed-bean.js';
import { run } from '../flow/task.js';

/** Answers a context's look-ups, remembering the singleton behind each key. */
export class BeanLookup {
  readonly #factory: BeanFactory;
  readonly #known = new Map<BeanType | string, ManagedBean>();

  constructor(factory: BeanFactory) {
    this.#factory = factory;
  }

  /** For when definitions may have changed. */
  forget(): void {
    this.#known.clear();
  }

  get(key: BeanType | string, type?: BeanType): unknown {
    const bean = this.#known.get(key) ?? this.#find(key);
    return bean ? checked(bean, bean.factory.getNow(bean), type) : this.#factory.host.builtIn(key as BeanType);
  }

  async getAsync(key: BeanType | string, type?: BeanType): Promise<unknown> {
    const bean = this.#known.get(key) ?? this.#find(key);
    if (!bean) return this.#factory.host.builtIn(key as BeanType);
    return checked(bean, await run(bean.factory.obtain(bean)), type);
  }

  byName(beans: readonly ManagedBean[]): Map<string, unknown> {
    return new Map(beans.map((bean) => [bean.name, bean.factory.getNow(bean)]));
  }

  ordered(beans: readonly ManagedBean[]): unknown[] {
    return sortedInstances(beans.map((bean) => [bean, bean.factory.getNow(bean)]));
  }

  /** Gives nothing for one of the context's own objects. */
  #find(key: BeanType | string): ManagedBean | undefined {
    if (key === undefined || key === null) throw notAKey(key);
    if (typeof key !== 'string' && this.#factory.host.builtIn(key)) return undefined;
    const bean = typeof key === 'string' ? this.#factory.registry.find(key) : candidateToGet(this.#factory, key);
    if (!bean) throw noSuchBean(this.#factory, key);
    this.#known.set(key, bean);
    return bean;
  }
}
