import { type BeanType, typeName } from '../beans/bean-type.js';
import type { Sight } from '../beans/membership.js';
import type { BeanRegistry } from '../container/declared/bean-registry.js';
import type { Host } from '../container/declared/host.js';
import type { ManagedBean } from '../container/declared/managed-bean.js';
import type { ParentContainer } from '../container/declared/parent-container.js';
import { candidateToGet } from '../container/linked/candidates.js';
import { checked, noSuchBean, noSuchBinding, notAKey } from '../container/linked/diagnosis.js';
import type { BeanSupplier } from '../container/made/injector.js';
import { sortedInstances } from '../container/made/lists.js';
import { run } from '../flow/task.js';

/** Which beans a list of a type has. */
export interface LookupOptions {
  /**
   * With `true`, the internal beans of features are listed too. It is for code that gives each bean of a role its turn,
   * as the actuator does with health indicators. Default false.
   */
  readonly internal?: boolean;
}

/** Answers a context's look-ups, remembering the singleton behind each key. */
export class BeanLookup {
  readonly #known = new Map<BeanType | string, ManagedBean>();

  constructor(
    private readonly registry: BeanRegistry,
    private readonly host: Host,
    private readonly supplier: BeanSupplier,
  ) {}

  /** For when definitions may have changed. */
  forget(): void {
    this.#known.clear();
  }

  get(key: BeanType | string, type?: BeanType): unknown {
    const bean = this.#known.get(key) ?? this.#find(key);
    if (bean) return checked(bean, this.supplier.getNow(bean), type);
    return this.host.builtIn(key as BeanType) ?? this.#parentContainerWith(key).getNow(key);
  }

  async getAsync(key: BeanType | string, type?: BeanType): Promise<unknown> {
    const bean = this.#known.get(key) ?? this.#find(key);
    if (bean) return checked(bean, await run(this.supplier.obtain(bean)), type);
    return this.host.builtIn(key as BeanType) ?? this.#parentContainerWith(key).get(key);
  }

  local(type: BeanType, options?: LookupOptions): Map<string, unknown> {
    return this.#byName(this.registry.localOfType(type, sightOf(options)));
  }

  /** The services of the parent container have no names, so they are numbered. */
  visible(type: BeanType): Map<string, unknown> {
    const beans = this.#byName(this.registry.visibleOfType(type));
    this.#outer(type).forEach((service, index) => beans.set(`${typeName(type)}#parent${index + 1}`, service));
    return beans;
  }

  ordered(type: BeanType, options?: LookupOptions): unknown[] {
    const beans = this.registry.visibleOfType(type, sightOf(options));
    return sortedInstances(
      beans.map((bean) => [bean, this.supplier.getNow(bean)]),
      this.#outer(type),
    );
  }

  /** Gives nothing for one of the context's own objects, or for what no context has. */
  #find(key: BeanType | string): ManagedBean | undefined {
    if (key === undefined || key === null) throw notAKey(key);
    if (typeof key !== 'string' && this.host.builtIn(key)) return undefined;
    const bean = candidateToGet(this.registry, key);
    if (bean) this.#known.set(key, bean);
    return bean;
  }

  #parentContainerWith(identifier: BeanType | string): ParentContainer {
    const { registry, host } = this;
    const { parentContainer } = registry;
    if (parentContainer?.has({ identifier })) return parentContainer;
    const isBound = registry.bindingsOf(identifier).length > 0;
    throw isBound ? noSuchBinding(registry, { identifier }) : noSuchBean(registry, host, identifier);
  }

  #byName(beans: readonly ManagedBean[]): Map<string, unknown> {
    return new Map(beans.map((bean) => [bean.name, this.supplier.getNow(bean)]));
  }

  #outer(type: BeanType): unknown[] {
    const { parentContainer } = this.registry;
    return parentContainer?.has({ identifier: type }) ? (parentContainer.getNow(type, true) as unknown[]) : [];
  }
}

function sightOf(options: LookupOptions | undefined): Sight {
  return options?.internal ? 'everything' : [];
}
