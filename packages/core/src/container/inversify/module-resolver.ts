import type { BindingIdentifier, Container } from 'inversify';
import { type ConstraintSubject, type ModuleBinding, serviceName } from '../../beans/service.js';
import type { Problem } from '../../errors/problem.js';
import { type Awaitable, andThen, inTurn, isPromise, orElse } from '../../flow/awaitable.js';
import { postOrder } from '../../flow/post-order.js';
import { call, run, type Task, wait } from '../../flow/task.js';
import type { BeanFactory } from '../bean-factory.js';
import { Construction, creationFailure, type Made, type Supplied } from '../construction.js';
import type { Creation } from '../creations.js';
import type { ManagedBean, Wiring } from '../managed-bean.js';
import { CHOSEN, injectOptions, refusal } from './library.js';
import { dependingOnPath, neededBindings, type PlannedArgument, plannedArguments } from './module-plan.js';

type Outcome = { readonly bean: ManagedBean; readonly value: unknown } | { readonly error: unknown };

/**
 * Binds what a context's modules asked for in its container, with their scopes, constraints and handlers, and
 * has inversify resolve and deactivate them. inversify calls back for each new instance, which is wired as checked.
 */
export class ModuleResolver {
  readonly #factory: BeanFactory;
  readonly #bound = new Map<ManagedBean, BindingIdentifier>();
  readonly #byPath = new Set<ManagedBean>();
  /** Kept from the making of an instance that will be destroyed, until it has been activated. */
  readonly #made = new Map<ManagedBean, Made>();
  /** How inversify's latest call into us ended, if it ended at once. */
  #latest: Outcome | undefined;

  constructor(factory: BeanFactory) {
    this.#factory = factory;
  }

  /** For when the wiring is checked. Gives what inversify finds wrong with the plans that only it can check. */
  bindAll(): Problem[] {
    // What a factory post-processor needed was bound early, and its wiring may have changed since.
    for (const [bean, binding] of this.#bound) {
      if (bean.singleton) continue;
      this.#container.unbind(binding);
      this.#bound.delete(bean);
    }
    const beans = this.#factory.registry.beans.filter((bean) => bean.definition.binding);
    this.#bind(beans);

    // Only the start of a path can be resolved by itself.
    const inner = new Set(beans.flatMap(neededBindings));
    const problems: Problem[] = [];
    for (const bean of this.#byPath) {
      if (inner.has(bean)) bean.definition = { ...bean.definition, lazy: true };
      else problems.push(...this.#planProblems(bean));
    }
    return problems;
  }

  *resolve(bean: ManagedBean, creation: Creation | undefined): Task<Made> {
    if (!this.#bound.has(bean)) this.#bind(postOrder([bean], neededBindings));
    // In this order, a long chain of singletons never nests.
    for (const { to, isProxied } of bean.edges) {
      const isReady = to.singleton || isProxied || to.definition.scope !== 'singleton' || this.#byPath.has(to);
      if (!isReady) yield* call(to.factory.obtain(to, creation));
    }
    const instance = yield* wait(this.#factory.creations.within(creation, () => this.#ask(bean)));
    const made = this.#made.get(bean);
    this.#made.delete(bean);
    // A singleton was kept when it was activated, whoever asked for it.
    return { original: instance, collaborators: [], ...made, instance, isShareable: false };
  }

  /** inversify calls the binding's deactivation, after any that were registered straight on a container. */
  async deactivate(bean: ManagedBean): Promise<void> {
    const binding = this.#bound.get(bean);
    this.#bound.delete(bean);
    try {
      if (binding) await this.#container.unbindAsync(binding);
    } catch (err) {
      this.#factory.host.logger.warn({ err }, `Deactivating the bean "${bean.name}" failed`);
    }
  }

  get #container(): Container {
    return this.#factory.bindings.container;
  }

  /** `get` abandons a promise, and `getAsync` always gives one, though it runs at once as far as it can. */
  #ask(bean: ManagedBean): Awaitable<unknown> {
    const [problem] = this.#byPath.has(bean) ? this.#planProblems(bean) : [];
    if (problem) throw creationFailure(bean, new Error(problem.details?.Cause));

    this.#take();
    const pending = this.#container.getAsync(bindingOf(bean).identifier, { tag: { key: CHOSEN, value: bean } });
    const latest = this.#take();
    if (!latest || ('bean' in latest && latest.bean !== bean)) return pending;
    pending.catch(() => {});
    if ('error' in latest) throw latest.error;
    return latest.value;
  }

  #take(): Outcome | undefined {
    const latest = this.#latest;
    this.#latest = undefined;
    return latest;
  }

  #planProblems(bean: ManagedBean): Problem[] {
    const { identifier } = bindingOf(bean);
    try {
      this.#container.inspectCurrentPlan(identifier, { tag: { key: CHOSEN, value: bean } });
      return [];
    } catch (error) {
      return [refusal(`inversify cannot plan ${serviceName(identifier)}`, error).problem];
    }
  }

  #bind(beans: readonly ManagedBean[]): void {
    for (const bean of dependingOnPath(beans)) this.#byPath.add(bean);
    for (const bean of beans) {
      if (this.#bound.has(bean)) continue;
      const { identifier, isPerResolution } = bindingOf(bean);
      const planned = plannedArguments(bean, this.#byPath);
      const wiring = bean.wiring as Wiring;
      const syntax = this.#container.bind(identifier).toResolvedValue(
        (...values: unknown[]) => this.#noting(undefined, () => this.#make(bean, wiring, supplied(planned, values))),
        planned.map(({ query }) => injectOptions(query)),
      );
      if (bean.definition.scope === 'singleton') {
        syntax.inSingletonScope().onDeactivation(async () => this.#factory.destroy(bean));
      } else if (isPerResolution) syntax.inRequestScope();
      syntax.when((request) => accepts(bean, request));
      syntax.onActivation((_, value) => this.#noting(bean, () => this.#activate(bean, value)));
      this.#bound.set(bean, syntax.getIdentifier());
    }
  }

  #make(bean: ManagedBean, wiring: Wiring, values: Supplied): Awaitable<unknown> {
    this.#factory.host.requireBeans();
    const construction = new Construction(bean, this.#factory.creations.current, values);
    return andThen(run(construction.run(wiring)), () => {
      if (bean.definition.scope !== 'prototype') this.#made.set(bean, construction);
      return construction.instance;
    });
  }

  #activate(bean: ManagedBean, made: unknown): Awaitable<unknown> {
    let value = made;
    const activating = orElse(
      () =>
        inTurn(this.#factory.handlers.activationsOf(bean), (activate) =>
          andThen(activate(value), (next) => void (value = next)),
        ),
      (error) => {
        throw creationFailure(bean, error);
      },
    );
    return andThen(activating, () => {
      if (bean.definition.scope === 'singleton') this.#factory.keep(bean, value, this.#made.get(bean)?.original);
      return value;
    });
  }

  /** With `bean`, the result is that bean's final value. */
  #noting(bean: ManagedBean | undefined, action: () => unknown): unknown {
    try {
      const value = action();
      this.#latest = bean && !isPromise(value) ? { bean, value } : undefined;
      return value;
    } catch (error) {
      this.#latest = { error };
      throw error;
    }
  }
}

function bindingOf({ definition }: ManagedBean): ModuleBinding {
  return definition.binding as ModuleBinding;
}

/** Our tag names one binding, or a context among whose bindings the constraints decide. They must not see the tag. */
function accepts(bean: ManagedBean, request: ConstraintSubject): boolean {
  const { accepts: test } = bindingOf(bean);
  const chosen = request.tags.get(CHOSEN);
  if (chosen === undefined) return test(request);
  if (chosen !== bean.factory) return chosen === bean;
  const { serviceIdentifier, name } = request;
  const tags = new Map([...request.tags].filter(([key]) => key !== CHOSEN));
  return test({ serviceIdentifier, name, tags, getAncestor: () => request.getAncestor() });
}

function supplied(planned: readonly PlannedArgument[], values: readonly unknown[]): Supplied {
  return planned.flatMap(({ link, target }, index) => {
    return (target ? (values[index] as unknown[]) : [values[index]]).map((value) => ({ link, target, value }));
  });
}
