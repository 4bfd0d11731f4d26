import type { Definition } from '../../beans/bean-definition.js';
import type { BeanType } from '../../beans/bean-type.js';
import type { ServiceId } from '../../beans/service.js';
import { ProblemError } from '../../errors/problem.js';
import { addTo } from '../../flow/groups.js';
import type { ManagedBean } from './managed-bean.js';
import type { ModuleHandlers } from './module-handlers.js';
import type { ParentContainer } from './parent-container.js';

/** A definition that a profile or a condition switched off. */
interface SkippedBean {
  readonly definition: Definition;
  /** Follows "but": `its profile "prod" is not active`. */
  readonly reason: string;
}

const NO_BEANS: readonly ManagedBean[] = [];

/** The definitions of one context, in their order, which can be searched without creating a bean. */
export class BeanRegistry {
  readonly skipped: SkippedBean[] = [];
  readonly handlers: ModuleHandlers = { activations: new Map(), deactivations: new Map() };
  parent: BeanRegistry | undefined;
  readonly #byName = new Map<string, ManagedBean>();
  readonly #beans = new Set<ManagedBean>();
  readonly #byType = new Map<BeanType, ManagedBean[]>();
  readonly #byIdentifier = new Map<ServiceId, ManagedBean[]>();

  constructor(
    readonly id: string,
    private readonly ownParentContainer: ParentContainer | undefined,
  ) {}

  /** This registry, then its ancestors'. */
  get levels(): BeanRegistry[] {
    return [this, ...(this.parent?.levels ?? [])];
  }

  /** The inversify container above the whole hierarchy. */
  get parentContainer(): ParentContainer | undefined {
    return this.parent ? this.parent.parentContainer : this.ownParentContainer;
  }

  /** In the order of registration. */
  get beans(): ManagedBean[] {
    return [...this.#beans];
  }

  /** Every name and alias here. An alias may be for an ancestor's bean. */
  get names(): ReadonlyMap<string, ManagedBean> {
    return this.#byName;
  }

  add(bean: ManagedBean): void {
    const { types, binding } = bean.definition;
    this.#claimNames(bean, bean.definition);
    this.#beans.add(bean);
    for (const type of types) addTo(this.#byType, type, bean);
    if (binding) addTo(this.#byIdentifier, binding.identifier, bean);
  }

  remove(bean: ManagedBean): void {
    const { types, binding } = bean.definition;
    this.#releaseNames(bean);
    this.#beans.delete(bean);
    const isOther = (other: ManagedBean): boolean => other !== bean;
    for (const type of types) this.#byType.set(type, this.localOfType(type).filter(isOther));
    if (binding) this.#byIdentifier.set(binding.identifier, this.localBindingsOf(binding.identifier).filter(isOther));
  }

  /** Changes anything but a bean's types, keeping its place. */
  redefine(bean: ManagedBean, definition: Definition): void {
    this.#releaseNames(bean);
    this.#claimNames(bean, definition);
    bean.definition = definition;
  }

  aliasInherited(bean: ManagedBean, alias: string): void {
    this.#claimNames(bean, { ...bean.definition, name: alias, aliases: [], binding: undefined });
  }

  /** The nearest bean with this name or alias. */
  find(name: string): ManagedBean | undefined {
    return this.#byName.get(name) ?? this.parent?.find(name);
  }

  /** Whether a bean, a module or the parent container has anything under this type or name. */
  offers(key: ServiceId): boolean {
    const isBean = typeof key === 'string' ? this.find(key) !== undefined : this.visibleOfType(key).length > 0;
    const isBound = this.bindingsOf(key).some(({ definition }) => definition.binding?.isPlain);
    return isBean || isBound || (this.parentContainer?.has({ identifier: key }) ?? false);
  }

  findLocal(name: string): ManagedBean | undefined {
    return this.#byName.get(name);
  }

  localOfType(type: BeanType): readonly ManagedBean[] {
    return this.#byType.get(type) ?? NO_BEANS;
  }

  /** The beans of every level, nearest first, except those whose name a nearer level has taken. */
  visibleOfType(type: BeanType): readonly ManagedBean[] {
    const inherited = this.parent?.visibleOfType(type).filter((bean) => this.find(bean.name) === bean);
    return inherited ? [...this.localOfType(type), ...inherited] : this.localOfType(type);
  }

  /** What this context's modules bind under an identifier, whatever the constraints. */
  localBindingsOf(identifier: ServiceId): readonly ManagedBean[] {
    return this.#byIdentifier.get(identifier) ?? NO_BEANS;
  }

  /** The same for every level, nearest first. */
  bindingsOf(identifier: ServiceId): readonly ManagedBean[] {
    return [...this.localBindingsOf(identifier), ...(this.parent?.bindingsOf(identifier) ?? NO_BEANS)];
  }

  /** Several bindings may share a string identifier, but no bean may have it as a name. */
  #claimNames(bean: ManagedBean, definition: Definition): void {
    const names = namesOf(definition);
    const identifier = definition.binding?.identifier;
    for (const name of typeof identifier === 'string' ? [identifier, ...names] : names) {
      const holder = this.findLocal(name) ?? (name === identifier ? undefined : this.localBindingsOf(name)[0]);
      if (!holder) continue;
      const describe = ({ label, binding }: Definition): string => (binding ? `${label} (in a module)` : label);
      throw new ProblemError({
        code: 'MVC_DUPLICATE_BEAN',
        message: `The name "${name}" is taken twice.`,
        details: {
          Beans: `${describe(holder.definition)}, ${describe(definition)}`,
          Fix: 'Give one of them another name, or list it only once.',
        },
      });
    }
    for (const name of names) this.#byName.set(name, bean);
  }

  #releaseNames(bean: ManagedBean): void {
    for (const name of namesOf(bean.definition)) this.#byName.delete(name);
  }
}

function namesOf({ name, aliases }: Definition): string[] {
  return aliases.length === 0 ? [name] : [...new Set([name, ...aliases])];
}
