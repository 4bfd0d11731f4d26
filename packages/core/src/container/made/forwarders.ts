import type { BindInWhenOnFluentSyntax, Container, GetAllOptions, ResolutionContext } from 'inversify';
import type { Definition } from '../../beans/bean-definition.js';
import type { ServiceId } from '../../beans/service.js';
import { handled } from '../../flow/awaitable.js';
import { run } from '../../flow/task.js';
import type { BeanRegistry } from '../declared/bean-registry.js';
import type { Host } from '../declared/host.js';
import { forgetPlans, MovableParent, newContainer, type Services, servicesOf } from '../declared/inversify.js';
import type { ManagedBean } from '../declared/managed-bean.js';
import type { Handler } from '../declared/module-handlers.js';
import type { Resolution } from '../linked/resolution.js';
import type { BeanSupplier } from './injector.js';
import { PlannedRequests } from './planned-requests.js';

type Forwarder = BindInWhenOnFluentSyntax<unknown>;

/** `context.container`: each name and type of a bean is bound there, and leads to the context that owns the bean. */
export class Forwarders {
  readonly #bound = new Map<ManagedBean, Map<ServiceId, Forwarder>>();
  #parent: Forwarders | undefined;
  #container: Container | undefined;
  #movable: MovableParent | undefined;
  #services: Services | undefined;
  #requests: PlannedRequests | undefined;
  #hasPlans = false;

  constructor(
    private readonly registry: BeanRegistry,
    private readonly host: Host,
    private readonly supplier: BeanSupplier,
  ) {}

  get container(): Container {
    return (this.#container ??= this.#newContainer());
  }

  /** What a module's functions look services up through. inversify would give them the container that happened to ask. */
  get resolutionContext(): ResolutionContext {
    return {
      get: (identifier, options) => this.#ownerOf(identifier).get(identifier, options) as never,
      getAll: (identifier, options) => this.#ownerOf(identifier, options).getAll(identifier, options),
      getAsync: (identifier, options) => this.#ownerOf(identifier).getAsync(identifier, options) as never,
      getAllAsync: (identifier, options) => this.#ownerOf(identifier, options).getAllAsync(identifier, options),
      getActivations: () => undefined,
    };
  }

  setParent(parent: Forwarders | undefined): void {
    this.#parent = parent;
    this.#movable?.moveTo(parent?.container);
  }

  /** Follows the registry. A bean that stays keeps its place among the bindings of its types. */
  update(): void {
    const { container, registry } = this;
    const wanted = new Map(registry.beans.map((bean) => [bean, identifiersOf(bean.definition)]));
    for (const [alias, bean] of registry.names) {
      if (bean.registry !== registry) wanted.set(bean, [...(wanted.get(bean) ?? []), alias]);
    }
    forgetPlans(container);
    for (const [bean, bound] of this.#bound) {
      for (const [identifier, forwarder] of bound) {
        if (wanted.get(bean)?.includes(identifier)) continue;
        container.unbind(forwarder.inTransientScope().getIdentifier());
        bound.delete(identifier);
      }
    }
    for (const [bean, identifiers] of wanted) {
      const bound = this.#bound.get(bean) ?? new Map<ServiceId, Forwarder>();
      this.#bound.set(bean, bound);
      for (const identifier of identifiers) {
        if (!bound.has(identifier)) bound.set(identifier, this.#bind(bean, identifier));
      }
    }
  }

  /** Once a singleton exists, an activation handler that is registered straight on the container sees it only once. */
  hold(bean: ManagedBean): void {
    this.#bound.get(bean)?.get(mainIdentifierOf(bean))?.inSingletonScope();
    if (this.#hasPlans) forgetPlans(this.container);
  }

  /** Gives the deactivation handlers that are registered straight on a container, which `close` then leaves out. */
  release(bean: ManagedBean): Handler[] {
    this.#bound.get(bean)?.get(mainIdentifierOf(bean))?.inTransientScope();
    this.#services ??= servicesOf(this.container);
    return [...(this.#services.deactivationService.get(mainIdentifierOf(bean)) ?? [])];
  }

  /** Also deactivates what was bound straight on the container. */
  async close(): Promise<void> {
    this.#bound.clear();
    await this.#container?.unbindAllAsync();
  }

  #newContainer(): Container {
    const { host, registry } = this;
    const above = this.#parent ? this.#parent.container : registry.parentContainer?.container;
    // Until the refresh begins, the context may be given another parent.
    if (host.context.state === 'new') this.#movable = new MovableParent().moveTo(above);
    const container = newContainer(this.#movable?.container ?? above);
    for (const type of host.builtInTypes) {
      container
        .bind(type)
        .toDynamicValue(() => host.builtIn(type) ?? host.context.getBean(type))
        .when(() => registry.localOfType(type).length === 0);
    }
    return container;
  }

  #bind(bean: ManagedBean, identifier: ServiceId): Forwarder {
    const forward = (way?: Resolution): unknown => {
      this.#hasPlans = true;
      this.host.requireBeans();
      // `get` drops a promise.
      return handled(run(this.supplier.obtain(bean, undefined, way)));
    };
    const { binding } = bean.definition;
    if (identifier !== binding?.identifier) {
      const forwarder = this.container.bind(identifier).toDynamicValue(() => forward());
      if (typeof identifier === 'string') return forwarder;
      forwarder.when(({ name }) => [undefined, bean.name, ...bean.definition.aliases].some((each) => each === name));
      return forwarder;
    }
    const requests = (this.#requests ??= new PlannedRequests(this.container));
    const follow = (bits: never, shared: never): unknown => forward(requests.resolution(bits, shared));
    const forwarder = this.container.bind(identifier).toResolvedValue(follow, requests.arguments as never);
    forwarder.when(binding.accepts);
    return forwarder;
  }

  /** A service of the parent container is asked for there, so that it gets no bean. */
  #ownerOf(given: unknown, options?: GetAllOptions): Container {
    const { registry, host } = this;
    const identifier = given as ServiceId;
    if (options?.chained || !registry.parentContainer?.knows(identifier)) return this.container;
    const bean =
      typeof identifier === 'string'
        ? registry.find(identifier)
        : (registry.visibleOfType(identifier)[0] ?? host.builtIn(identifier));
    return bean || registry.bindingsOf(identifier).length > 0 ? this.container : registry.parentContainer.container;
  }
}

function mainIdentifierOf({ name, definition }: ManagedBean): ServiceId {
  return definition.binding?.identifier ?? name;
}

/** A module's binding has an identifier of its own. More types would make its other bindings ambiguous. */
function identifiersOf({ name, aliases, types, binding, internalTo }: Definition): ServiceId[] {
  if (internalTo !== undefined) return [];
  return [name, ...aliases, ...(binding ? [binding.identifier] : types)];
}
