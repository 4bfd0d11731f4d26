import { type BeanType, typeName } from '../beans/bean-type.js';
import type { BeanFactory } from '../container/made/bean-factory.js';
import { candidateToGet } from '../container/linked/candidates.js';
import { checked, sortedInstances } from '../container/made/construction.js';
import { noSuchBean, noSuchBinding, notAKey } from '../container/linked/diagnosis.js';
import type { ParentContainer } from '../container/declared/parent-container.js';
import type { ManagedBean } from '../container/declared/managed-bean.js';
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
    if (bean) return checked(bean, bean.factory.getNow(bean), type);
    return this.#factory.host.builtIn(key as BeanType) ?? this.#parentContainerWith(key).getNow(key);
  }

  async getAsync(key: BeanType | string, type?: BeanType): Promise<unknown> {
    const bean = this.#known.get(key) ?? this.#find(key);
    if (bean) return checked(bean, await run(bean.factory.obtain(bean)), type);
    return this.#factory.host.builtIn(key as BeanType) ?? this.#parentContainerWith(key).get(key);
  }

  local(type: BeanType): Map<string, unknown> {
    return new Map(this.#factory.registry.localOfType(type).map(withName));
  }

  /** The services of the parent container have no names, so they are numbered. */
  visible(type: BeanType): Map<string, unknown> {
    const beans = new Map(this.#factory.registry.visibleOfType(type).map(withName));
    this.#outer(type).forEach((service, index) => beans.set(`${typeName(type)}#parent${index + 1}`, service));
    return beans;
  }

  ordered(type: BeanType): unknown[] {
    const beans = this.#factory.registry.visibleOfType(type);
    return sortedInstances(
      beans.map((bean) => [bean, bean.factory.getNow(bean)]),
      this.#outer(type),
    );
  }

  /** Gives nothing for one of the context's own objects, or for what no context has. */
  #find(key: BeanType | string): ManagedBean | undefined {
    if (key === undefined || key === null) throw notAKey(key);
    if (typeof key !== 'string' && this.#factory.host.builtIn(key)) return undefined;
    const bean = candidateToGet(this.#factory, key);
    if (bean) this.#known.set(key, bean);
    return bean;
  }

  #parentContainerWith(identifier: BeanType | string): ParentContainer {
    const { parentContainer, registry } = this.#factory;
    if (parentContainer?.has({ identifier })) return parentContainer;
    const isBound = registry.bindingsOf(identifier).length > 0;
    throw isBound ? noSuchBinding(this.#factory, { identifier }) : noSuchBean(this.#factory, identifier);
  }

  #outer(type: BeanType): unknown[] {
    const { parentContainer } = this.#factory;
    return parentContainer?.has({ identifier: type }) ? (parentContainer.getNow(type, true) as unknown[]) : [];
  }
}

function withName(bean: ManagedBean): [string, unknown] {
  return [bean.name, bean.factory.getNow(bean)];
}
