import type { Definition } from '../../beans/bean-definition.js';
import type { BeanType } from '../../beans/bean-type.js';
import type { BeanPostProcessor, BeanScope, ScopedBean } from '../../beans/extension-points.js';
import type { Qualifiers } from '../../beans/service.js';
import type { ConversionService } from '../../conversion/conversion-service.js';
import type { Environment } from '../../environment/environment.js';
import { MvcError } from '../../errors/mvc-error.js';
import { StartupError } from '../../errors/problem.js';
import type { Warnings } from '../../errors/warnings.js';
import { type Awaitable, inTurn, orElse } from '../../flow/awaitable.js';
import { runNow, type Task, wait } from '../../flow/task.js';
import type { Logger } from '../../logging/logger.js';
import { BeanRegistry } from '../declared/bean-registry.js';
import { Construction, type Made } from './construction.js';
import { Creation, Creations } from './creations.js';
import { uncalledDestroy } from '../linked/destroy-method.js';
import { destructionOrder } from './destruction.js';
import { startsAsynchronously } from '../linked/diagnosis.js';
import { checkGraph } from '../linked/graph-check.js';
import { destroySteps } from './callbacks.js';
import { Interception } from './interception.js';
import { BeanBindings } from './forwarders.js';
import type { Container } from '../declared/inversify.js';
import { ModuleResolver } from './module-resolver.js';
import { ParentContainer } from '../declared/parent-container.js';
import { ServiceHandlers } from '../declared/service-handlers.js';
import type { ManagedBean, Wiring } from '../declared/managed-bean.js';

/** A context that cannot be seen from another, consulted only to explain a missing bean. */
export interface Relative {
  readonly id: string;
  readonly relation: 'child' | 'sibling';
  readonly definitions: readonly Definition[];
}

/** The part of an `ApplicationContext` that its factory uses, and passes on to the beans that ask for it. */
export interface OwningContext {
  readonly id: string;
  readonly state: string;
  readonly parent: OwningContext | undefined;
  getBean(key: BeanType | string): unknown;
  getBeanAsync(name: string): Promise<unknown>;
}

/** What the factory needs from its context. */
export interface FactoryHost {
  readonly context: OwningContext;
  readonly environment: Environment;
  readonly conversionService: ConversionService;
  readonly logger: Logger;
  readonly warnings: Warnings;
  readonly scopes: ReadonlyMap<string, BeanScope>;
  /** The context's own object of this type, which can be injected although it is no bean. */
  builtIn(type: BeanType): unknown;
  readonly builtInTypes: readonly BeanType[];
  /** Throws unless the context is in a state to give beans. */
  requireBeans(): void;
  relatives(): Iterable<Relative>;
  onSingleton(bean: ManagedBean): void;
}

/** Creates, holds and destroys the beans of one context. */
export class BeanFactory {
  readonly registry: BeanRegistry;
  readonly creations: Creations;
  readonly bindings = new BeanBindings(this);
  readonly modules = new ModuleResolver(this);
  readonly interception = new Interception(this);
  readonly handlers: ServiceHandlers;
  readonly parentContainer: ParentContainer | undefined;
  /** The instances that have been told of this context, through their `Aware` methods. */
  readonly introduced = new WeakSet<object>();
  readonly postProcessors: BeanPostProcessor[] = [];
  readonly #created: ManagedBean[] = [];
  /** Why no more singletons are to be created at the start. */
  interruption: Error | undefined;
  readonly #underWay = new Set<Creation>();
  readonly #scoped = new Map<ManagedBean, ScopedBean>();
  #isClosed = false;

  constructor(
    id: string,
    readonly host: FactoryHost,
    readonly parent: BeanFactory | undefined,
    parentContainer: Container | undefined,
  ) {
    this.registry = new BeanRegistry(id, parent?.registry, this.bindings);
    this.handlers = new ServiceHandlers(parent?.handlers);
    this.parentContainer = parent ? parent.parentContainer : parentContainer && new ParentContainer(parentContainer);
    this.creations = parent?.creations ?? new Creations();
  }

  /** The instance that the bean's scope calls for. `asker` is the singleton under creation that waits for it, and `asked` what it asked with. */
  *obtain(bean: ManagedBean, asker = this.creations.current, asked?: Qualifiers): Task<unknown> {
    if (bean.singleton) return bean.singleton.instance;
    if (bean.hasCustomScope) return this.getScoped(bean);
    if (bean.definition.scope === 'prototype') return (yield* this.#construct(bean, asker, asked)).instance;

    const underWay = bean.creation;
    if (underWay) asker?.refuseDeadlock(underWay);
    const creation = underWay ?? new Creation(bean.definition.label);
    asker?.awaited.add(creation);
    try {
      if (!underWay) return yield* this.#createSingleton(bean, creation, asked);
      yield* wait(underWay.outcome());
    } finally {
      asker?.awaited.delete(creation);
    }
    return yield* this.obtain(bean, asker);
  }

  getNow(bean: ManagedBean): unknown {
    return bean.singleton
      ? bean.singleton.instance
      : runNow(this.obtain(bean), () => startsAsynchronously(`"${bean.name}"`));
  }

  getScoped(bean: ManagedBean): unknown {
    let scoped = this.#scoped.get(bean);
    if (!scoped) {
      scoped = {
        name: bean.name,
        contextId: this.registry.id,
        create: () => {
          const task = this.#construct(bean, this.creations.current);
          const { instance, original, collaborators } = runNow(task, () => startsAsynchronously(`"${bean.name}"`));
          return { instance, collaborators, destroy: () => this.destroy(bean, { instance, original }) };
        },
      };
      this.#scoped.set(bean, scoped);
    }
    return this.host.scopes.get(bean.definition.scope)?.get(scoped);
  }

  /** Destroys dependents before their dependencies. Failures are logged, and stop nothing. */
  async destroySingletons(): Promise<void> {
    const others = [...this.#underWay].filter((creation) => creation !== this.creations.current);
    await Promise.allSettled(others.map((creation) => creation.outcome()));
    // A destroy callback may be the first to use a lazy bean, which then needs destroying too.
    const destroyed: ManagedBean[] = [];
    while (this.#created.length > 0) {
      for (const bean of destructionOrder(this.#created.splice(0))) {
        await (bean.definition.binding ? this.modules.deactivate(bean) : this.destroy(bean));
        destroyed.push(bean);
      }
    }
    this.#isClosed = true;
    for (const bean of destroyed) bean.singleton = undefined;
    await this.bindings.close().catch((err: unknown) => {
      // inversify keeps an async singleton's failure, which has been reported, and throws it again here.
      if (err instanceof MvcError && err.code === 'MVC_BEAN_CREATION') return;
      this.host.logger.warn({ err }, `Unbinding the container of context "${this.registry.id}" failed`);
    });
  }

  /** Lets `destroySingletons` go on without the beans that are still starting. */
  abandonCreations(): void {
    this.#underWay.clear();
  }

  /** Makes an instance the bean's singleton. */
  keep(bean: ManagedBean, instance: unknown, original: unknown): void {
    this.bindings.hold(bean, instance);
    bean.singleton = { instance, original };
    this.#created.push(bean);
    this.host.onSingleton(bean);
  }

  /** Runs the callbacks that end an instance, by default the singleton. Failures are logged, and stop nothing. */
  destroy(bean: ManagedBean, made = bean.singleton): Awaitable<void> {
    if (!made) return;
    this.host.warnings.printNew(uncalledDestroy(made.original, bean.definition));
    const handlers = this.handlers.deactivationsOf(bean).map((deactivate) => () => deactivate(made.instance));
    const own = destroySteps(made.original, bean.definition);
    return inTurn(handlers.length > 0 ? [...handlers, ...own] : own, (step) =>
      orElse(step, (err) => this.host.logger.warn({ err }, `Destroying the bean "${bean.name}" failed`)),
    );
  }

  hasIntroduced(instance: unknown): boolean {
    return this.introduced.has(instance as object) || (this.parent?.hasIntroduced(instance) ?? false);
  }

  /** Whether a bean, a module or the parent container has anything under this type or name. */
  offers(key: BeanType | string): boolean {
    const { registry } = this;
    const isBean = typeof key === 'string' ? registry.find(key) !== undefined : registry.visibleOfType(key).length > 0;
    const isBound = registry.bindingsOf(key).some(({ definition }) => definition.binding?.isPlain);
    return isBean || isBound || (this.parentContainer?.has({ identifier: key }) ?? false);
  }

  *#createSingleton(bean: ManagedBean, creation: Creation, asked?: Qualifiers): Task<unknown> {
    bean.creation = creation;
    this.#underWay.add(creation);
    this.creations.open();
    try {
      const { instance, original, isShareable } = yield* this.#construct(bean, creation, asked);
      if (isShareable) this.keep(bean, instance, original);
      creation.end();
      return instance;
    } catch (error) {
      creation.end({ error });
      throw error;
    } finally {
      bean.creation = undefined;
      this.#underWay.delete(creation);
      this.creations.close();
    }
  }

  *#construct(bean: ManagedBean, creation: Creation | undefined, asked?: Qualifiers): Task<Made> {
    const { id } = this.registry;
    if (this.#isClosed) throw new MvcError('MVC_ILLEGAL_STATE', `"${bean.name}" belongs to "${id}", which is closed.`);
    if (!bean.wiring) {
      const problems = yield* checkGraph([bean]);
      if (problems.length > 0) throw new StartupError(`The bean "${bean.name}" of context "${id}"`, problems);
    }
    if (bean.definition.binding) return yield* this.modules.resolve(bean, creation, asked);
    return yield* new Construction(bean, creation).run(bean.wiring as Wiring);
  }
}
