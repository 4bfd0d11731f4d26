import type { BindingIdentifier, Container } from 'inversify';
import { type ModuleBinding, type Qualifiers, serviceName } from '../../beans/service.js';
import type { Problem } from '../../errors/problem.js';
import { type Awaitable, andThen, inTurn, isPromise, orElse } from '../../flow/awaitable.js';
import { postOrder } from '../../flow/post-order.js';
import { call, run, type Task, wait } from '../../flow/task.js';
import type { BeanFactory } from './bean-factory.js';
import { Construction, creationFailure, type Made, type Supplied } from './construction.js';
import type { Creation } from './creations.js';
import type { ManagedBean, Wiring } from '../declared/managed-bean.js';
import { choosing, isAccepted, isChosen } from './choice.js';
import { bindAfresh, injectOptions, refusal } from '../declared/inversify.js';
import { dependingOnPath, neededBindings, type PlannedArgument, plannedArguments } from '../linked/module-plan.js';

type Outcome = { readonly bean: ManagedBean; readonly value: unknown } | { readonly error: unknown };

/**
 * Binds what a context's modules asked for in its container, with their scopes, constraints and handlers, and
 * has inversify resolve and deactivate them. inversify calls back for each new instance, which is wired as checked.
 */
export class ModuleResolver {
  readonly #factory: BeanFactory;
  readonly #bound = new Map<ManagedBean, BindingIdentifier>();
  /** What answers plain calls on the container for a binding that must be reached through its context. */
  readonly #forwarders = new Map<ManagedBean, BindingIdentifier>();
  readonly #byPath = new Set<ManagedBean>();
  /** Kept from the making of an instance that will be destroyed, until it has been activated. */
  readonly #made = new Map<ManagedBean, Made>();
  /** How inversify's latest call into us ended, if it ended at once. */
  #latest: Outcome | undefined;

  constructor(factory: BeanFactory) {
    this.#factory = factory;
  }

  /** A factory post-processor runs before the wiring is checked, and what it needs may look up any binding. */
  offerEarly(): void {
    for (const bean of this.#beans) if (!this.#forwarders.has(bean)) this.#forward(bean);
  }

  /** For when the wiring is checked. Gives what inversify finds wrong with the plans that only it can check. */
  bindAll(): Problem[] {
    // The wiring of what was bound early may have changed since. A singleton that exists keeps its binding.
    for (const [bean, binding] of this.#bound) {
      if (bean.singleton) continue;
      this.#container.unbind(binding);
      this.#bound.delete(bean);
    }
    for (const forwarder of this.#forwarders.values()) this.#container.unbind(forwarder);
    this.#forwarders.clear();
    const beans = this.#beans;
    for (const bean of dependingOnPath(beans)) this.#byPath.add(bean);
    for (const bean of beans) {
      if (bean.singleton || bean.hasCustomScope) this.#forward(bean);
      this.#bind(bean);
    }

    // Only the start of a path can be resolved by itself.
    const inner = new Set(beans.flatMap(neededBindings));
    const problems: Problem[] = [];
    for (const bean of this.#byPath) {
      if (inner.has(bean) || !bindingOf(bean).isPlain) bean.definition = { ...bean.definition, lazy: true };
      else problems.push(...this.#planProblems(bean));
    }
    return problems;
  }

  *resolve(bean: ManagedBean, creation: Creation | undefined, asked?: Qualifiers): Task<Made> {
    if (!this.#bound.has(bean)) {
      for (const each of dependingOnPath([bean])) this.#byPath.add(each);
      for (const each of postOrder([bean], neededBindings)) this.#bind(each);
    }
    // In this order, a long chain of singletons never nests.
    for (const { to, isProxied } of bean.edges) {
      const isReady = to.singleton || isProxied || to.definition.scope !== 'singleton' || this.#byPath.has(to);
      if (!isReady) yield* call(to.factory.obtain(to, creation));
    }
    const answer = yield* wait(this.#factory.creations.within(creation, () => this.#ask(bean, asked)));
    const made = this.#made.get(bean);
    // A handler that was registered straight on the container runs after ours.
    const instance = this.#factory.interception.replace(bean, made?.instance, answer);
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
    // Until the context has closed, a look-up must not fall through to an ancestor's binding.
    if (!this.#forwarders.has(bean)) this.#forward(bean);
  }

  get #beans(): ManagedBean[] {
    return this.#factory.registry.beans.filter((bean) => bean.definition.binding);
  }

  get #container(): Container {
    return this.#factory.bindings.container;
  }

  /** `get` abandons a promise, and `getAsync` always gives one, though it runs at once as far as it can. */
  #ask(bean: ManagedBean, asked: Qualifiers | undefined): Awaitable<unknown> {
    const [problem] = this.#byPath.has(bean) ? this.#planProblems(bean, asked) : [];
    if (problem) throw creationFailure(bean, new Error(problem.details?.Cause));

    this.#take();
    const pending = this.#container.getAsync(bindingOf(bean).identifier, choosing(bean, asked));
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

  #planProblems(bean: ManagedBean, asked?: Qualifiers): Problem[] {
    const { identifier } = bindingOf(bean);
    try {
      this.#container.inspectCurrentPlan(identifier, choosing(bean, asked));
      return [];
    } catch (error) {
      return [refusal(`inversify cannot plan ${serviceName(identifier)}`, error).problem];
    }
  }

  #bind(bean: ManagedBean): void {
    if (this.#bound.has(bean)) return;
    const { identifier, isPerResolution } = bindingOf(bean);
    const planned = plannedArguments(bean, this.#byPath);
    const wiring = bean.wiring as Wiring;
    const syntax = bindAfresh(this.#container, identifier).toResolvedValue(
      (...values: unknown[]) => this.#noting(undefined, () => this.#make(bean, wiring, supplied(planned, values))),
      planned.map(({ query }) => injectOptions(query)),
    );
    if (bean.definition.scope === 'singleton') {
      syntax.inSingletonScope().onDeactivation(() => this.#factory.destroy(bean));
    } else if (isPerResolution) syntax.inRequestScope();
    const isForwarded = this.#forwarders.has(bean);
    syntax.when((request) => isChosen(bean, request) || (!isForwarded && isAccepted(bean, request)));
    syntax.onActivation((_, value) => this.#noting(bean, () => this.#activate(bean, value)));
    this.#bound.set(bean, syntax.getIdentifier());
  }

  #forward(bean: ManagedBean): void {
    const syntax = bindAfresh(this.#container, bindingOf(bean).identifier)
      .toDynamicValue(() => run(this.#factory.obtain(bean)))
      .when((request) => isAccepted(bean, request));
    this.#forwarders.set(bean, syntax.getIdentifier());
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
          andThen(activate(value), (next) => void (value = this.#factory.interception.replace(bean, value, next))),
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

function supplied(planned: readonly PlannedArgument[], values: readonly unknown[]): Supplied {
  return planned.flatMap(({ link, target }, index) => {
    return (target ? (values[index] as unknown[]) : [values[index]]).map((value) => ({ link, target, value }));
  });
}
