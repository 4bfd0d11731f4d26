import type { Container, GetAllOptions, GetOptions, ResolutionContext, ServiceIdentifier } from 'inversify';
import type { ServiceId } from '../../beans/service.js';
import type { BeanFactory } from '../made/bean-factory.js';
import type { ManagedBean } from './managed-bean.js';
import type { ModuleContents } from './read-modules.js';

type Handler = (value: unknown) => unknown;

/**
 * The `onActivation` and `onDeactivation` handlers that modules register by identifier, in a context and its ancestors.
 * On the container they would run at every `get` of a bean, and not at all for one that is only injected.
 */
export class ServiceHandlers {
  readonly #parent: ServiceHandlers | undefined;
  #own: { readonly contents: ModuleContents; readonly context: ResolutionContext } | undefined;

  constructor(parent: ServiceHandlers | undefined) {
    this.#parent = parent;
  }

  set(contents: ModuleContents, context: ResolutionContext): void {
    this.#own = { contents, context };
  }

  /** In inversify's order: the binding's own, then this context's, then its ancestors'. */
  activationsOf(bean: ManagedBean): Handler[] {
    const own = bean.definition.binding?.onActivation;
    const inherited = this.#inherited(bean, 'activations');
    return own ? [own, ...inherited] : inherited;
  }

  /** In inversify's order: the binding's own comes last. */
  deactivationsOf(bean: ManagedBean): Handler[] {
    const own = bean.definition.binding?.onDeactivation;
    return [...this.#inherited(bean, 'deactivations'), ...(own ? [own] : [])];
  }

  #inherited(bean: ManagedBean, kind: 'activations' | 'deactivations'): Handler[] {
    const above = this.#parent ? this.#parent.#inherited(bean, kind) : [];
    if (!this.#own) return above;
    const { contents, context } = this.#own;
    const handlers = identifiersOf(bean).flatMap((identifier): readonly Handler[] => {
      if (kind === 'deactivations') return contents.deactivations.get(identifier) ?? [];
      return (contents.activations.get(identifier) ?? []).map((activate) => (value) => activate(context, value));
    });
    return [...handlers, ...above];
  }
}

/** What a module's functions look services up through. inversify would give them the container that happened to ask. */
export function resolutionContextOf(factory: BeanFactory): ResolutionContext {
  const { registry, parentContainer, bindings, host } = factory;
  const ownerOf = (given: ServiceIdentifier, options?: GetAllOptions): Container => {
    const identifier = given as ServiceId;
    if (options?.chained || !parentContainer?.knows(identifier)) return bindings.container;
    const bean =
      typeof identifier === 'string'
        ? registry.find(identifier)
        : (registry.visibleOfType(identifier)[0] ?? host.builtIn(identifier));
    return bean || registry.bindingsOf(identifier).length > 0 ? bindings.container : parentContainer.container;
  };
  return {
    get: <T>(identifier: ServiceIdentifier<T>, options?: GetOptions) => ownerOf(identifier).get(identifier, options),
    getAll: (identifier, options) => ownerOf(identifier, options).getAll(identifier, options),
    getAsync: <T>(identifier: ServiceIdentifier<T>, options?: GetOptions) =>
      ownerOf(identifier).getAsync(identifier, options),
    getAllAsync: (identifier, options) => ownerOf(identifier, options).getAllAsync(identifier, options),
    getActivations: () => undefined,
  };
}

function identifiersOf({ definition: { name, aliases, types, binding } }: ManagedBean): ServiceId[] {
  return binding ? [binding.identifier] : [name, ...aliases, ...types];
}
