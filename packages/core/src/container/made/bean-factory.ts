import type { BeanPostProcessor, ScopedBean } from '../../beans/extension-points.js';
import { MvcError, startsAsynchronously } from '../../errors/mvc-error.js';
import { StartupError } from '../../errors/problem.js';
import { call, runNow, type Task, wait } from '../../flow/task.js';
import type { BeanRegistry } from '../declared/bean-registry.js';
import type { Host } from '../declared/host.js';
import type { ManagedBean } from '../declared/managed-bean.js';
import { checkGraph } from '../linked/graph-check.js';
import { type Resolution, resolutionOf } from '../linked/resolution.js';
import { Construction, type Workshop } from './construction.js';
import { Creation, Creations, Making } from './creations.js';
import { destructionOrder, namingDelay } from './destruction.js';
import { Forwarders } from './forwarders.js';
import { Holders } from './holders.js';
import { type BeanSupplier, Injector } from './injector.js';
import { Interception } from './interception.js';
import { PrivateBindings } from './private-bindings.js';

/** Decides when the beans of one context are made and destroyed, and has inversify do it. */
export class BeanFactory implements BeanSupplier {
  readonly forwarders: Forwarders;
  readonly interception: Interception;
  readonly postProcessors: BeanPostProcessor[] = [];
  /** Why no more singletons are to be created at the start. */
  interruption: Error | undefined;
  /** Whether `destroySingletons` waits for the beans that are still starting. */
  awaitsCreations = true;
  readonly #bindings = new PrivateBindings();
  readonly #workshop: Workshop;
  readonly #ownCreations = new Creations();
  readonly #underWay = new Map<ManagedBean, Creation>();
  readonly #created: ManagedBean[] = [];
  readonly #scoped = new Map<ManagedBean, ScopedBean>();
  #parent: BeanFactory | undefined;
  #isClosed = false;

  constructor(
    readonly registry: BeanRegistry,
    readonly host: Host,
    private readonly onSingleton: (bean: ManagedBean) => void,
  ) {
    this.forwarders = new Forwarders(registry, host, this);
    this.interception = new Interception(registry, host.context);
    this.#workshop = {
      context: host.context,
      interception: this.interception,
      postProcessors: this.postProcessors,
      holders: new Holders(),
      rawDeactivations: (bean) => this.forwarders.release(bean),
    };
  }

  setParent(parent: BeanFactory | undefined): void {
    this.#parent = parent;
    this.registry.parent = parent?.registry;
    this.#workshop.holders.parent = parent && parent.#workshop.holders;
    this.forwarders.setParent(parent?.forwarders);
  }

  *obtain(bean: ManagedBean, asker?: Creation, way?: Resolution): Task<unknown> {
    if (bean.singleton) return bean.singleton.instance;
    if (bean.hasCustomScope) return this.getScoped(bean);
    const owner = this.#ownerOf(bean);
    const waiting = asker ?? this.#creations.current;
    if (bean.definition.scope === 'prototype') {
      if (way?.shared.has(bean)) return way.shared.get(bean);
      const { instance } = yield* call(owner.#construct(bean, waiting, way));
      if (bean.definition.binding?.isPerResolution) way?.shared.set(bean, instance);
      return instance;
    }

    const underWay = owner.#underWay.get(bean);
    if (underWay) waiting?.refuseDeadlock(underWay);
    const creation = underWay ?? new Creation(bean.definition.label);
    waiting?.awaited.add(creation);
    try {
      if (!underWay) return yield* call(owner.#createSingleton(bean, creation, way));
      yield* wait(underWay.outcome());
    } finally {
      waiting?.awaited.delete(creation);
    }
    return yield* this.obtain(bean, waiting, way);
  }

  getNow(bean: ManagedBean): unknown {
    return bean.singleton ? bean.singleton.instance : now(bean, this.obtain(bean));
  }

  getScoped(bean: ManagedBean): unknown {
    const owner = this.#ownerOf(bean);
    let scoped = owner.#scoped.get(bean);
    if (!scoped) owner.#scoped.set(bean, (scoped = owner.#scopedBean(bean)));
    return owner.host.scopes.get(bean.definition.scope)?.get(scoped);
  }

  /** Creates the singletons that are not lazy, in the order of registration. */
  *createSingletons(): Task<void> {
    this.#creations.open();
    try {
      for (const bean of this.registry.beans) {
        if (bean.definition.scope === 'singleton' && !bean.definition.lazy) yield* this.obtain(bean);
        if (this.interruption) throw this.interruption;
      }
    } finally {
      this.#creations.close();
    }
    this.#bindings.forgetPlans();
  }

  /** Destroys dependents before their dependencies. Failures are logged, and stop nothing. */
  async destroySingletons(): Promise<void> {
    const { context } = this.host;
    const others = [...this.#underWay.values()].filter((creation) => creation !== this.#creations.current);
    if (this.awaitsCreations) await Promise.allSettled(others.map((creation) => creation.outcome()));
    // A destroy callback may be the first to use a lazy bean, which then needs destroying too.
    const destroyed: ManagedBean[] = [];
    while (this.#created.length > 0) {
      for (const bean of destructionOrder(this.#created.splice(0))) {
        await namingDelay(bean, this.#bindings.end(bean), context.logger);
        destroyed.push(bean);
      }
    }
    this.#isClosed = true;
    for (const bean of destroyed) bean.singleton = undefined;
    await this.forwarders.close().catch((err: unknown) => {
      context.logger.warn({ err }, `Unbinding the container of context "${context.id}" failed`);
    });
  }

  get #creations(): Creations {
    return this.#parent ? this.#parent.#creations : this.#ownCreations;
  }

  #ownerOf(bean: ManagedBean): BeanFactory {
    if (bean.registry === this.registry) return this;
    if (!this.#parent) throw closed(bean);
    return this.#parent.#ownerOf(bean);
  }

  #scopedBean(bean: ManagedBean): ScopedBean {
    const create: ScopedBean['create'] = () => {
      const made = now(bean, this.#construct(bean, this.#creations.current));
      return { instance: made.instance, collaborators: made.injector.collaborators, destroy: () => made.destroy() };
    };
    return { name: bean.name, contextId: this.registry.id, create };
  }

  *#createSingleton(bean: ManagedBean, creation: Creation, way?: Resolution): Task<unknown> {
    this.#underWay.set(bean, creation);
    this.#creations.open();
    try {
      const made = yield* this.#construct(bean, creation, way);
      if (made.isShareable) {
        bean.singleton = made;
        this.#created.push(bean);
        this.#workshop.holders.add(made);
        this.forwarders.hold(bean);
        this.onSingleton(bean);
      }
      creation.end();
      return made.instance;
    } catch (error) {
      creation.end({ error });
      throw error;
    } finally {
      if (!bean.singleton) this.#bindings.discard(bean);
      this.#underWay.delete(bean);
      this.#creations.close();
    }
  }

  *#construct(bean: ManagedBean, creation: Creation | undefined, way = resolutionOf(bean)): Task<Construction> {
    const { id } = this.registry;
    if (this.#isClosed) throw closed(bean);
    if (!bean.wiring) {
      const problems = yield* checkGraph([bean], this.host);
      if (problems.length > 0) throw new StartupError(`The bean "${bean.name}" of context "${id}"`, problems);
    }
    const making = new Making(bean, creation, this.#creations);
    const construction = new Construction(bean, making, new Injector(this, making, way), this.#workshop);
    yield* construction.gatherArguments();
    yield* this.#bindings.make(bean, construction);
    return construction;
  }
}

function closed({ name, registry }: ManagedBean): MvcError {
  return new MvcError('MVC_ILLEGAL_STATE', `"${name}" belongs to "${registry.id}", which is closed.`);
}

function now<T>(bean: ManagedBean, task: Task<T>): T {
  return runNow(task, () => startsAsynchronously(`"${bean.name}"`));
}
