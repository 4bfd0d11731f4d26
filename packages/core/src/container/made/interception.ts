import { isProxy } from 'node:util/types';
import { type BeanType, classOf, lineage, typeName } from '../../beans/bean-type.js';
import { canSee } from '../../beans/membership.js';
import type { AbstractClass } from '../../conversion/value-type.js';
import { annotatedIn } from '../../decorators/annotations.js';
import { MvcError } from '../../errors/mvc-error.js';
import { collecting, distinctProblems, type Problem, StartupError } from '../../errors/problem.js';
import { postOrder } from '../../flow/post-order.js';
import { type BeanFinder, BeanMethod, methodNamesOf } from '../../interception/bean-method.js';
import { marksOf, unservedMark } from '../../interception/marks.js';
import { MethodInterceptor, ServedMark } from '../../interception/method-interceptor.js';
import { isBare, isWrapped, noteReplacement } from '../../interception/originals.js';
import { type Chain, wrapMethod } from '../../interception/wrap-method.js';
import type { BeanRegistry } from '../declared/bean-registry.js';
import type { OwningContext } from '../declared/host.js';
import type { ManagedBean } from '../declared/managed-bean.js';
import { ownCandidate } from '../linked/candidates.js';
import { unservedMarks } from '../linked/unserved-marks.js';
import { isBeanProxy } from './proxy.js';

interface Entry {
  readonly bean: ManagedBean;
  readonly interceptor: MethodInterceptor;
  /** It would call itself without end if it intercepted these. */
  readonly needs: ReadonlySet<ManagedBean>;
}

/** For a marked method of a bean that is made before the interceptors, such as one that a post-processor needs. */
const TOO_EARLY: Chain['interceptors'][number] = {
  invoke({ method }) {
    throw new MvcError(
      'MVC_ILLEGAL_STATE',
      `${method.toString()} is called before the method interceptors of its context exist.`,
    );
  },
};

/** Which context has put its interceptors on an instance. A factory may give an object that is a bean already. */
const owners = new WeakMap<object, BeanRegistry>();

/** Puts a context's method interceptors on the instances of its beans. */
export class Interception {
  #entries: readonly Entry[] | undefined;
  /** What is to be done again once the interceptors exist. */
  readonly #early: (() => void)[] = [];
  readonly #chains = new WeakMap<ManagedBean, Map<AbstractClass, readonly Chain[]>>();

  constructor(
    private readonly registry: BeanRegistry,
    private readonly context: OwningContext,
  ) {}

  /** Asks the interceptors, which are in order, about every bean whose class is known. Throws with all that is wrong. */
  start(interceptors: readonly (readonly [ManagedBean, MethodInterceptor])[]): void {
    const { beans, id } = this.registry;
    this.#entries = interceptors.map(([bean, interceptor]) => {
      return { bean, interceptor, needs: new Set(postOrder([bean], ({ edges }) => edges.map(({ to }) => to))) };
    });
    const problems: Problem[] = [];
    for (const bean of interceptors.length > 0 ? beans : []) {
      const { recipe } = bean.definition;
      if (recipe.kind === 'class') collecting(problems, () => this.#chainsOf(bean, recipe.class));
    }
    for (const apply of this.#early.splice(0)) collecting(problems, apply);
    if (problems.length > 0) throw new StartupError(`Context "${id}"`, distinctProblems(problems));
  }

  /** A ready-made value belongs to its giver, and is left as it is. */
  apply(bean: ManagedBean, instance: unknown): void {
    const type = bean.definition.recipe.kind === 'value' ? undefined : classOf(instance);
    if (!type || isLeftAlone(instance, type)) return;
    if (!this.#entries) this.#early.push(() => this.apply(bean, instance));
    const chains = this.#chainsFor(bean, type);
    if (chains.length === 0) return;
    const isInterceptedAbove = this.registry.parent?.levels.some((level) => level === owners.get(instance as object));
    if (isInterceptedAbove) return;
    owners.set(instance as object, this.registry);
    for (const chain of chains) wrapMethod(instance as object, chain);
  }

  /** A start callback or a post-processor may have put the class's own methods back, as a helper that binds them does. */
  restore(bean: ManagedBean, instance: unknown): void {
    const type = classOf(instance);
    if (!type || bean.definition.recipe.kind === 'value' || isLeftAlone(instance, type)) return;
    for (const chain of this.#chainsFor(bean, type)) {
      if (isBare(instance as object, chain.method.name)) wrapMethod(instance as object, chain);
    }
  }

  /**
   * Gives what a post-processor or an activation handler has put in the place of `previous`, with its own marks served.
   * A proxy or an heir of `previous` has the interceptors already, and so has another bean.
   */
  replace(bean: ManagedBean, previous: unknown, replacement: unknown): unknown {
    if (replacement === previous || Object(replacement) !== replacement) return replacement;
    const instance = replacement as object;
    if (Object(previous) === previous) noteReplacement(instance, previous as object);
    const type = classOf(instance);
    const { recipe } = bean.definition;
    const isBean =
      owners.has(instance) || isBeanProxy(instance) || (recipe.kind === 'value' && recipe.value === instance);
    if (type && isAnnotated(type) && !isBean) this.#wrapReplacement(bean, instance, type, []);
    return instance;
  }

  /** `guards` were put on it before the interceptors existed. */
  #wrapReplacement(bean: ManagedBean, instance: object, type: AbstractClass, guards: readonly Chain[]): void {
    const chains = this.#chainsFor(bean, type).filter(
      ({ method: { name } }) => !isWrapped(instance, name) || guards.some(({ method }) => method.name === name),
    );
    for (const chain of chains) wrapMethod(instance, chain);
    if (!this.#entries) this.#early.push(() => this.#wrapReplacement(bean, instance, type, chains));
  }

  #chainsFor(bean: ManagedBean, type: AbstractClass): readonly Chain[] {
    return this.#entries ? this.#chainsOf(bean, type) : this.#guardsOf(type);
  }

  #chainsOf(bean: ManagedBean, type: AbstractClass): readonly Chain[] {
    const byClass = this.#chains.get(bean) ?? new Map<AbstractClass, readonly Chain[]>();
    let chains = byClass.get(type);
    if (!chains) {
      chains = this.#ask(bean, type);
      this.#chains.set(bean, byClass.set(type, chains));
    }
    return chains;
  }

  #ask(bean: ManagedBean, type: AbstractClass): Chain[] {
    const isInterceptor = bean.definition.types.includes(MethodInterceptor);
    const entries = isInterceptor ? [] : (this.#entries ?? []).filter((entry) => mayIntercept(entry, bean));
    const problems = unservedMarks(bean, type);
    if (entries.length === 0 && marksOf(type).length === 0) return [];

    const chains = this.#methodsOf(type, this.#finderFor(bean)).map((method): Chain => {
      const serving = collecting(problems, () => entries.filter(({ interceptor }) => interceptor.supports(method)));
      const unserved = method
        .getAnnotations(ServedMark)
        .find(
          (mark) =>
            mark.isIntercepted(type, method.name) &&
            serving?.every((each) => !each.bean.definition.types.includes(mark.servedBy)),
        );
      if (unserved && problems.length === 0) {
        problems.push(
          unservedMark(
            unserved,
            method.toString(),
            `no ${typeName(unserved.servedBy)} intercepts it`,
            'Move the method to a bean that is no interceptor, and that this interceptor does not need.',
          ),
        );
      }
      return { method, interceptors: serving?.map(({ interceptor }) => interceptor) ?? [] };
    });
    if (problems.length > 0) throw new StartupError(`The bean "${bean.name}"`, problems);
    return chains.filter(({ interceptors }) => interceptors.length > 0);
  }

  #guardsOf(type: AbstractClass): Chain[] {
    return (marksOf(type).length > 0 ? this.#methodsOf(type) : [])
      .filter((method) => method.getAnnotations(ServedMark).some((mark) => mark.isIntercepted(type, method.name)))
      .map((method) => ({ method, interceptors: [TOO_EARLY] }));
  }

  #methodsOf(type: AbstractClass, finder = this.context as BeanFinder): BeanMethod[] {
    return methodNamesOf(type).map((name) => new BeanMethod(type, name, finder));
  }

  /** An interceptor finds what the bean itself would be given, such as its feature's own transaction manager. */
  #finderFor(bean: ManagedBean): BeanFinder {
    const context = this.context as BeanFinder;
    if (bean.definition.feature === undefined) return context;
    const getBean = (key: string, type?: BeanType): unknown =>
      context.getBean(ownCandidate(bean, key)?.name ?? key, type);
    return { id: context.id, getBean } as BeanFinder;
  }
}

function mayIntercept({ bean: interceptor, needs }: Entry, bean: ManagedBean): boolean {
  return !needs.has(bean) && canSee(bean.definition.sees, interceptor.definition);
}

/** A proxy may stand for an object that is intercepted already, or for a library's client that changes. */
function isLeftAlone(instance: unknown, type: AbstractClass): boolean {
  return isProxy(instance) && (isBeanProxy(instance) || !isAnnotated(type));
}

function isAnnotated(type: AbstractClass): boolean {
  return lineage(type).some((owner) => annotatedIn(owner).size > 0);
}
