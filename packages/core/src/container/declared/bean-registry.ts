import type { Definition } from '../../beans/bean-definition.js';
import type { BeanType } from '../../beans/bean-type.js';
import type { Feature } from '../../beans/feature.js';
import { canSee, type Members, qualified, type Sight } from '../../beans/membership.js';
import { replaces } from '../../beans/replacement.js';
import type { ServiceId } from '../../beans/service.js';
import { ProblemError } from '../../errors/problem.js';
import { addTo } from '../../flow/groups.js';
import type { ManagedBean } from './managed-bean.js';
import type { ModuleHandlers } from './module-handlers.js';
import type { ParentContainer } from './parent-container.js';

/** A definition that a profile or a condition switched off, or that the app has replaced. */
interface SkippedBean {
  readonly definition: Definition;
  /** Follows "but": `its profile "prod" is not active`. */
  readonly reason: string;
  readonly replacedBy?: string;
}

/** Beans that were listed for a child context. */
export interface Addressed {
  readonly address: string | undefined;
  readonly members: Members;
  /** False when they were registered here. */
  readonly isHandedDown: boolean;
}

const NO_BEANS: readonly ManagedBean[] = [];

/** The definitions of one context, in their order, which can be searched without creating a bean. */
export class BeanRegistry {
  readonly skipped: SkippedBean[] = [];
  readonly features = new Map<string, Feature>();
  readonly addressed: Addressed[] = [];
  /** Set by whoever makes this context's children, if it takes the beans that are addressed to them. */
  handsDown: ((address: string | undefined) => boolean) | undefined;
  readonly handlers: ModuleHandlers = { activations: new Map(), deactivations: new Map() };
  parent: BeanRegistry | undefined;
  readonly #byName = new Map<string, ManagedBean>();
  readonly #beans = new Set<ManagedBean>();
  readonly #byType = new Map<BeanType, ManagedBean[]>();
  readonly #byIdentifier = new Map<ServiceId, ManagedBean[]>();
  #hasInternalBeans = false;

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
    this.#hasInternalBeans ||= bean.definition.internalTo !== undefined;
    for (const type of types) addTo(this.#byType, type, bean);
    if (binding) addTo(this.#byIdentifier, binding.identifier, bean);
  }

  remove(bean: ManagedBean): void {
    const { types, binding } = bean.definition;
    this.#releaseNames(bean);
    this.#beans.delete(bean);
    const isOther = (other: ManagedBean): boolean => other !== bean;
    for (const type of types) this.#byType.set(type, this.localOfType(type, 'everything').filter(isOther));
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

  /** What a name means to a bean that sees these features. Their own beans come first. */
  findFor(name: string, sight: Sight = []): ManagedBean | undefined {
    const own = sight === 'everything' ? [] : sight.map((feature) => this.#findOf(feature, name));
    return [...own, this.find(name)].find((bean) => bean && canSee(sight, bean.definition));
  }

  #findOf(feature: string, name: string): ManagedBean | undefined {
    const plain = this.levels
      .map((level) => level.findLocal(name))
      .find((bean) => bean?.definition.feature === feature);
    return this.find(qualified(feature, name)) ?? (plain && !this.hides(plain) ? plain : undefined);
  }

  /** Whether a bean, a module or the parent container has anything under this type or name. */
  offers(key: ServiceId, sight?: Sight): boolean {
    const isBean =
      typeof key === 'string' ? this.findFor(key, sight) !== undefined : this.visibleOfType(key, sight).length > 0;
    const isBound = this.bindingsOf(key).some(({ definition }) => definition.binding?.isPlain);
    return isBean || isBound || (this.parentContainer?.has({ identifier: key }) ?? false);
  }

  findLocal(name: string): ManagedBean | undefined {
    return this.#byName.get(name);
  }

  /** By default, without the internal beans of features. */
  localOfType(type: BeanType, sight?: Sight): readonly ManagedBean[] {
    const beans = this.#byType.get(type) ?? NO_BEANS;
    return this.#hasInternalBeans ? beans.filter(({ definition }) => canSee(sight, definition)) : beans;
  }

  /** The beans of every level, nearest first, except those whose name a nearer level has taken. */
  visibleOfType(type: BeanType, sight?: Sight): readonly ManagedBean[] {
    const inherited = this.parent?.visibleOfType(type, sight).filter((bean) => !this.hides(bean));
    return inherited ? [...this.localOfType(type, sight), ...inherited] : this.localOfType(type, sight);
  }

  /** Whether a bean here has the name of an ancestor's. Between the app and a feature, or two features, only a replacement hides. */
  hides(inherited: ManagedBean): boolean {
    const nearer = this.findLocal(inherited.name) ?? inherited;
    const { definition } = inherited;
    return (
      nearer !== inherited &&
      (definition.feature === nearer.definition.feature || replaces(nearer.definition, definition))
    );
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
      const describe = ({ label, binding, feature }: Definition): string =>
        label + (feature ? ` (of the feature "${feature}")` : '') + (binding ? ' (in a module)' : '');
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
