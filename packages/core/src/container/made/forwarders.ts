import type { BindingIdentifier, Container } from 'inversify';
import type { Definition } from '../../beans/bean-definition.js';
import type { ConstraintSubject, ServiceId } from '../../beans/service.js';
import type { Problem } from '../../errors/problem.js';
import { run } from '../../flow/task.js';
import type { BeanFactory } from './bean-factory.js';
import type { ManagedBean } from '../declared/managed-bean.js';
import { marksOfBindings } from '../declared/binding-marks.js';
import { isNotChosen } from './choice.js';
import { bindAfresh, bindingsOf, newContainer } from '../declared/inversify.js';

/**
 * A context's inversify container, with a binding for each name and type of each bean. A singleton is held by the
 * binding of its name. The other bindings ask the context, so a bean is always made by the context that owns it.
 */
export class BeanBindings {
  readonly #factory: BeanFactory;
  readonly #bound = new Map<ManagedBean, Map<ServiceId, BindingIdentifier>>();
  #container: Container | undefined;
  #isClosed = false;

  constructor(factory: BeanFactory) {
    this.#factory = factory;
  }

  /** It is made and filled when it is first asked for, by a module or by the app. From then on it follows each change. */
  get container(): Container {
    if (this.#container) return this.#container;
    const { parent, parentContainer, registry } = this.#factory;
    const container = newContainer(parent ? parent.bindings.container : parentContainer?.container);
    this.#container = container;
    if (this.#isClosed) return container;

    this.#bindBuiltIns(container);
    for (const bean of registry.beans) {
      if (bean.singleton) this.hold(bean, bean.singleton.instance);
      this.add(bean);
    }
    for (const [alias, bean] of registry.names) if (bean.factory !== this.#factory) this.add(bean, [alias]);
    return container;
  }

  /** `names` are given for a bean of an ancestor that has an alias here. */
  add(bean: ManagedBean, names?: readonly ServiceId[]): void {
    const container = this.#container;
    if (!container) return;
    const { host } = this.#factory;
    const forward = (): unknown => {
      host.requireBeans();
      return run(bean.factory.obtain(bean));
    };
    const bound = this.#boundFor(bean);
    for (const identifier of names ?? identifiersOf(bean.definition)) {
      if (bound.has(identifier) || (identifier === bean.name && bean.factory === this.#factory && isHeld(bean))) {
        continue;
      }
      const accepts = typeof identifier === 'string' ? isNotChosen : acceptsNameOf(bean);
      bound.set(identifier, bindAfresh(container, identifier).toDynamicValue(forward).when(accepts).getIdentifier());
    }
  }

  remove(bean: ManagedBean): void {
    for (const binding of this.#bound.get(bean)?.values() ?? []) this.#container?.unbind(binding);
    this.#bound.delete(bean);
    if (isHeld(bean)) this.#container?.unbind(bean.name);
  }

  /** Follows a change of aliases, and keeps the bean's place among the bindings of its types. */
  rename(bean: ManagedBean): void {
    const wanted = identifiersOf(bean.definition);
    const bound = this.#boundFor(bean);
    for (const [identifier, binding] of bound) {
      if (wanted.includes(identifier)) continue;
      this.#container?.unbind(binding);
      bound.delete(identifier);
    }
    this.add(bean);
  }

  /** A module's singleton is held by its own binding instead. */
  hold(bean: ManagedBean, instance: unknown): void {
    const container = this.#container;
    if (!container || bean.definition.binding) return;
    const forwarder = this.#bound.get(bean)?.get(bean.name);
    if (forwarder) container.unbind(forwarder);
    bindAfresh(container, bean.name).toConstantValue(instance).when(isNotChosen);
  }

  /** The marks that are skipped on what was bound straight on the container, or on one above it. */
  skippedMarks(): Problem[] {
    const { parentContainer } = this.#factory;
    const table = this.#container ? bindingsOf(this.#container) : parentContainer?.check();
    return table ? marksOfBindings(table) : [];
  }

  /** Also deactivates what was bound straight on the container. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.#bound.clear();
    await this.#container?.unbindAllAsync();
  }

  #boundFor(bean: ManagedBean): Map<ServiceId, BindingIdentifier> {
    const bound = this.#bound.get(bean) ?? new Map<ServiceId, BindingIdentifier>();
    this.#bound.set(bean, bound);
    return bound;
  }

  #bindBuiltIns(container: Container): void {
    const { host, registry } = this.#factory;
    for (const type of host.builtInTypes) {
      container
        .bind(type)
        .toDynamicValue(() => host.builtIn(type) ?? host.context.getBean(type))
        .when((request) => isNotChosen(request) && registry.localOfType(type).length === 0);
    }
  }
}

/** A module's binding is under its own identifier already. More types would make its other bindings ambiguous. */
function identifiersOf({ name, aliases, types, binding }: Definition): ServiceId[] {
  return binding ? [name, ...aliases].filter((each) => each !== binding.identifier) : [name, ...aliases, ...types];
}

function isHeld({ singleton, definition }: ManagedBean): boolean {
  return singleton !== undefined && !definition.binding;
}

function acceptsNameOf(bean: ManagedBean): (request: ConstraintSubject) => boolean {
  return (request) =>
    isNotChosen(request) && [undefined, bean.name, ...bean.definition.aliases].some((each) => each === request.name);
}
