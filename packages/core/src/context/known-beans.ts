import type { BeanDefinition } from '../beans/bean-definition.js';
import { type BeanType, classOf, isSubclass } from '../beans/bean-type.js';
import { BeanPostProcessor } from '../beans/extension-points.js';
import type { Addressed } from '../container/declared/bean-registry.js';
import { linksOf, type ManagedBean } from '../container/declared/managed-bean.js';
import { handlersOf } from '../container/declared/module-handlers.js';
import type { AbstractClass, Class } from '../conversion/value-type.js';
import type { Problem } from '../errors/problem.js';
import type { Warnings } from '../errors/warnings.js';
import type { ApplicationContext } from './application-context.js';

/** What can be told of a bean at this moment, without creating it. */
export class KnownBean {
  readonly #bean: ManagedBean;
  readonly #context: ApplicationContext;

  constructor(bean: ManagedBean, context: ApplicationContext) {
    this.#bean = bean;
    this.#context = context;
  }

  /** The context that declares it. In a descendant, its name may mean another bean. */
  get context(): ApplicationContext {
    return this.#context;
  }

  get definition(): BeanDefinition {
    return this.#bean.definition;
  }

  get name(): string {
    return this.#bean.name;
  }

  get types(): readonly BeanType[] {
    return this.#bean.definition.types;
  }

  /** The value that was given, or the singleton once it exists. */
  get instance(): unknown {
    const { singleton, definition } = this.#bean;
    return definition.recipe.kind === 'value' ? definition.recipe.value : singleton?.instance;
  }

  /** For what a function makes, this is the declared class until the singleton exists, and then the singleton's own. */
  get beanClass(): AbstractClass | undefined {
    const { singleton, definition } = this.#bean;
    const declared = definition.beanClass;
    const actual = definition.recipe.kind === 'class' ? undefined : classOf(singleton?.original);
    return actual && (!declared || isSubclass(actual, declared)) ? actual : declared;
  }

  /** Whether the container constructs it, so that no other code can hold it without asking the container. */
  get isConstructed(): boolean {
    return this.#bean.definition.recipe.kind === 'class';
  }

  /** Whether a post-processor or an activation handler may put another object in its place. */
  get mayBeReplaced(): boolean {
    const { definition, registry } = this.#bean;
    return (
      registry.localOfType(BeanPostProcessor, 'everything').length > 0 ||
      handlersOf('activations', definition, registry.levels).length > 0
    );
  }

  /** Whether a context is injected into it, through which it can look up any bean. */
  get injectsContext(): boolean {
    return linksOf(this.#bean).some((link) => link.kind === 'value' && link.value === this.#context);
  }

  isHiddenIn(descendant: ApplicationContext): boolean {
    return descendant.beanRegistry.hides(this.#bean);
  }

  /** Makes an object that is no bean, and that can inject what this bean can. */
  createBeside<T>(type: Class<T>): T {
    const { definition } = this.#bean;
    return definition.feature === undefined
      ? this.#context.createBean(type)
      : this.#context.createMember(type, definition);
  }

  /**
   * Gives its instance in a context that is only being checked, if making it takes no bean but the class that declares it.
   * Any other could connect to something.
   */
  async createAlone(): Promise<unknown> {
    const { edges, wiring, definition } = this.#bean;
    const isAlone = edges.every(
      ({ to }) => to.definition.recipe.kind === 'value' || (to === wiring?.maker && to.edges.length === 0),
    );
    return isAlone && definition.scope === 'singleton' ? this.#context.obtainWhileChecked(this.name) : undefined;
  }

  /** Whether it injects the other bean, or is made by it. */
  needs(other: KnownBean): boolean {
    return this.#bean.edges.some(({ to }) => to === other.#bean);
  }
}

/** A context's own beans, in the order of registration. */
export function ownBeans(context: ApplicationContext): KnownBean[] {
  return context.beanRegistry.beans.map((bean) => new KnownBean(bean, context));
}

/** A context's own beans, then those of its ancestors that no nearer name hides. */
export function visibleBeans(context: ApplicationContext): KnownBean[] {
  const inherited = context.parent ? visibleBeans(context.parent) : [];
  return [...ownBeans(context), ...inherited.filter((bean) => !bean.isHiddenIn(context))];
}

/** Whether the `parentContainer` above the hierarchy has a binding of this type. */
export function isInParentContainer(context: ApplicationContext, type: BeanType): boolean {
  return context.parentContainerHas(type);
}

/** Has a context keep the beans that are addressed to its children for those, wherever `handsDown` says so. */
export function handDown(context: ApplicationContext, handsDown: (address: string | undefined) => boolean): void {
  context.beanRegistry.handsDown = handsDown;
}

export function addressedBeans(context: ApplicationContext): readonly Addressed[] {
  return context.beanRegistry.addressed;
}

export function warningsOf(context: ApplicationContext): Warnings {
  return context.warnings;
}

export function interruptStart(context: ApplicationContext, reason: Error, patience: number): void {
  context.interruptStart(reason, patience);
}

/** Keeps a context that is not refreshed yet from starting its schedule and taking stored events, until `startWork`. */
export function holdWork(context: ApplicationContext, isReplacement = false): void {
  context.holdWork(isReplacement);
}

/** The work of `replaced` ends, so that nothing is done in both. */
export function startWork(context: ApplicationContext, replaced?: ApplicationContext): void {
  if (context.state === 'active') context.startWork(replaced);
}

/** What a context under `distributed` has been told that it keeps in the process. It ends the gathering. */
export function takeUnshared(context: ApplicationContext): Problem[] {
  return context.distribution.take();
}

export function offerParent(context: ApplicationContext, parent: ApplicationContext): void {
  context.offerParent(parent);
}
