import type { Definition } from '../beans/bean-definition.js';
import type { BeanType } from '../beans/bean-type.js';
import type { BeanPostProcessor, BeanScope, ScopedBean } from '../beans/extension-points.js';
import type { ConversionService } from '../conversion/conversion-service.js';
import type { Environment } from '../environment/environment.js';
import { MvcError } from '../errors/mvc-error.js';
import { StartupError } from '../errors/problem.js';
import type { Warnings } from '../errors/warnings.js';
import { type Awaitable, inTurn, orElse } from '../flow/awaitable.js';
import { runNow, type Task, wait } from '../flow/task.js';
import type { Logger } from '../logging/logger.js';
import { BeanRegistry } from './bean-registry.js';
import { Construction } from './construction.js';
import { Creation, Creations } from './creations.js';
import { uncalledDestroy } from './destroy-method.js';
import { destructionOrder } from './destruction-order.js';
import { checkGraph } from './graph-check.js';
import { destroySteps } from './initialization.js';
import type { ManagedBean, Wiring } from './managed-bean.js';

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
  getBean(name: string): unknown;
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
  relatives(): Iterable<Relative>;
  onSingleton(bean: ManagedBean): void;
}

/** Creates, holds and destroys the beans of one context. */
export class BeanFactory {
  readonly registry: BeanRegistry;
  readonly creations: Creations;
  readonly postProcessors: BeanPostProcessor[] = [];
  readonly #created: ManagedBean[] = [];
  readonly #underWay = new Set<Creation>();
  readonly #scoped = new Map<ManagedBean, ScopedBean>();
  #isClosed = false;

  constructor(
    id: string,
    readonly host: FactoryHost,
    parent: BeanFactory | undefined,
  ) {
    this.registry = new BeanRegistry(id, parent?.registry);
    this.creations = parent?.creations ?? new Creations();
  }

  /** The instance that the bean's scope calls for. `asker` is the singleton under creation that waits for it. */
  *obtain(bean: ManagedBean, asker = this.creations.current): Task<unknown> {
    if (bean.singleton) return bean.singleton.instance;
    if (bean.hasCustomScope) return this.getScoped(bean);
    if (bean.definition.scope === 'prototype') return (yield* this.#construct(bean, asker)).instance;

    const underWay = bean.creation;
    if (underWay) asker?.refuseDeadlock(underWay);
    const creation = underWay ?? new Creation(bean.definition.label);
    asker?.awaited.add(creation);
    try {
      if (!underWay) return yield* this.#createSingleton(bean, creation);
      yield* wait(underWay.outcome());
    } finally {
      asker?.awaited.delete(creation);
    }
    return yield* this.obtain(bean, asker);
  }

  getNow(bean: ManagedBean): unknown {
    return bean.singleton ? bean.singleton.instance : runNow(this.obtain(bean), () => startsAsynchronously(bean));
  }

  getScoped(bean: ManagedBean): unknown {
    let scoped = this.#scoped.get(bean);
    if (!scoped) {
      scoped = {
        name: bean.name,
        contextId: this.registry.id,
        create: () => {
          const task = this.#construct(bean, this.creations.current);
          const { instance, original, collaborators } = runNow(task, () => startsAsynchronously(bean));
          return { instance, collaborators, destroy: () => this.#destroy(bean, original) };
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
        await this.#destroy(bean, bean.singleton?.original);
        destroyed.push(bean);
      }
    }
    this.#isClosed = true;
    for (const bean of destroyed) bean.singleton = undefined;
  }

  *#createSingleton(bean: ManagedBean, creation: Creation): Task<unknown> {
    bean.creation = creation;
    this.#underWay.add(creation);
    this.creations.open();
    try {
      const { instance, original, isShareable } = yield* this.#construct(bean, creation);
      if (isShareable) {
        bean.singleton = { instance, original };
        this.#created.push(bean);
        this.host.onSingleton(bean);
      }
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

  *#construct(bean: ManagedBean, creation: Creation | undefined): Task<Construction> {
    const { id } = this.registry;
    if (this.#isClosed) throw new MvcError('MVC_ILLEGAL_STATE', `"${bean.name}" belongs to "${id}", which is closed.`);
    if (!bean.wiring) {
      const problems = yield* checkGraph([bean]);
      if (problems.length > 0) throw new StartupError(`The bean "${bean.name}" of context "${id}"`, problems);
    }
    return yield* new Construction(bean, creation).run(bean.wiring as Wiring);
  }

  #destroy(bean: ManagedBean, instance: unknown): Awaitable<void> {
    this.host.warnings.printNew(uncalledDestroy(instance, bean.definition));
    return inTurn(destroySteps(instance, bean.definition), (step) =>
      orElse(step, (err) => this.host.logger.warn({ err }, `Destroying the bean "${bean.name}" failed`)),
    );
  }
}

function startsAsynchronously(bean: ManagedBean): MvcError {
  return new MvcError(
    'MVC_ASYNC_BEAN',
    `The bean "${bean.name}" starts asynchronously. Use getBeanAsync, or make it eager.`,
  );
}
