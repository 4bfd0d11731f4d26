import { type Definition, withoutFactoryPrefix } from '../../beans/bean-definition.js';
import type { BeanType } from '../../beans/bean-type.js';
import type { BeanPostProcessor, FactoryBean } from '../../beans/extension-points.js';
import { orderOf, sortByOrder } from '../../beans/order.js';
import { type Qualifiers, serviceName } from '../../beans/service.js';
import { usableClass } from '../../decorators/reflected-type.js';
import { messageOf, MvcError } from '../../errors/mvc-error.js';
import { StartupError } from '../../errors/problem.js';
import { call, runNow, type Task, wait } from '../../flow/task.js';
import type { Creation } from './creations.js';
import { startsAsynchronously, wrongType } from '../linked/diagnosis.js';
import { awareSteps, initSteps, type Step } from './callbacks.js';
import type { Link, ManagedBean, Wiring } from '../declared/managed-bean.js';
import { has, isThenable } from '../../beans/methods.js';
import { proxyFor } from './proxy.js';

/** An instance that has been made and initialised. */
export interface Made {
  /** What post-processors made of `original`. */
  readonly instance: unknown;
  readonly original: unknown;
  readonly collaborators: readonly unknown[];
  /** False when the factory is not to keep it as the singleton, as for the product of a `FactoryBean` that does not share. */
  readonly isShareable: boolean;
}

/** The dependencies that inversify has resolved already, each for its link. */
export type Supplied = readonly { readonly link: Link; readonly target?: ManagedBean; readonly value: unknown }[];

type BeanLink = Exclude<Link, { kind: 'value' | 'open' }>;

/** The making of one instance: its dependencies, its constructor or factory, its properties, its callbacks. */
export class Construction implements Made {
  instance: unknown;
  original: unknown;
  readonly collaborators: unknown[] = [];
  isShareable = true;
  readonly #bean: ManagedBean;
  readonly #creation: Creation | undefined;
  readonly #supplied: Supplied;

  constructor(bean: ManagedBean, creation: Creation | undefined, supplied: Supplied = []) {
    this.#supplied = supplied;
    this.#bean = bean;
    this.#creation = creation;
  }

  *run({ dependsOn, maker, parameters, members }: Wiring): Task<this> {
    for (const first of dependsOn) yield* this.#obtain(first);
    const owner = maker && (yield* this.#obtain(maker));
    const args: unknown[] = [];
    for (const link of parameters) {
      // Most dependencies exist already, and three generators for each would add a twentieth to a refresh.
      const ready = link.kind === 'bean' && !link.lazy && !link.required && link.bean.singleton;
      if (ready) this.collaborators.push(ready.instance);
      args.push(ready ? ready.instance : yield* this.#supply(link));
    }
    this.instance = this.original = yield* this.#instantiate(maker?.singleton?.original ?? owner, args as never[]);
    this.#redirectBeanMethods();
    this.#bean.factory.interception.apply(this.#bean, this.original);
    for (const { key, link } of members) {
      const value = yield* this.#supply(link);
      // An absent optional value leaves the property's own default in place.
      if (value !== undefined) Object.assign(this.original as object, key === undefined ? value : { [key]: value });
    }
    yield* this.#initialize();
    return this;
  }

  *#instantiate(owner: unknown, args: never[]): Task<unknown> {
    const { recipe, binding } = this.#bean.definition;
    if (recipe.kind === 'value') return recipe.value;
    if (recipe.kind === 'class') return this.#guarded(() => new recipe.class(...args));
    return yield* this.#awaited(() => {
      if (recipe.kind === 'factory') return recipe.factory(...args);
      if (recipe.kind === 'method') return recipe.method.apply(owner, args);
      this.isShareable = (owner as FactoryBean).isSingleton?.() ?? true;
      return (owner as FactoryBean).getObject();
    }, !binding);
  }

  *#initialize(): Task<void> {
    const { definition, factory } = this.#bean;
    const { recipe, binding } = definition;
    // What a module's function gives is ready, and may well be another bean.
    const isReady = binding !== undefined && recipe.kind === 'factory';
    const processors = recipe.kind === 'value' || isReady ? [] : factory.postProcessors;
    if (recipe.kind !== 'product' && !(isReady && factory.hasIntroduced(this.original))) {
      for (const step of awareSteps(this.original, definition, factory.host)) {
        factory.introduced.add(this.original as object);
        yield* this.#awaited(step);
      }
    }
    if (recipe.kind !== 'product' && !isReady) {
      this.#requireMethod(definition.init);
      for (const processor of processors) yield* this.#process(processor, 'postProcessBeforeInitialization');
      for (const step of initSteps(this.instance, this.original, definition)) yield* this.#awaited(step);
      this.#requireMethod(definition.destroy);
    }
    for (const processor of processors) yield* this.#process(processor, 'postProcessAfterInitialization');
    // inversify activates a module's binding itself.
    for (const activate of binding ? [] : factory.handlers.activationsOf(this.#bean)) {
      this.#replace(yield* this.#awaited(() => activate(this.instance)));
    }
  }

  /** The method may be a field, which only an instance shows. A field that is filled later counts. */
  #requireMethod(method: Definition['init']): void {
    const { definition, factory } = this.#bean;
    if (typeof method !== 'string' || definition.recipe.kind !== 'class') return;
    if (method in (this.original as object) || has(this.original, method)) return;
    const message = `${definition.label} has no method "${method}" to call.`;
    throw new StartupError(`Context "${factory.registry.id}"`, [{ code: 'MVC_BAD_DEFINITION', message }]);
  }

  *#process(processor: BeanPostProcessor, stage: keyof BeanPostProcessor): Task<void> {
    const name = withoutFactoryPrefix(this.#bean.name);
    this.#replace(yield* this.#awaited(() => processor[stage]?.(this.instance, name)));
  }

  #replace(replacement: unknown): void {
    this.instance = this.#bean.factory.interception.replace(this.#bean, this.instance, replacement ?? this.instance);
  }

  /** One `@Bean` method that calls another gets the container's bean, never a second one. */
  #redirectBeanMethods(): void {
    const { definition, factory } = this.#bean;
    for (const { key, isAsync, definition: made } of definition.beanMethods) {
      const name = made.productTypes ? `&${made.name}` : made.name;
      const { context } = factory.host;
      const value = (): unknown => (isAsync ? context.getBeanAsync(name) : context.getBean(name));
      Object.defineProperty(this.original, key, { value, configurable: true, writable: true });
    }
  }

  *#supply(link: Link): Task<unknown> {
    let value: unknown;
    if (link.kind === 'value') value = link.value;
    else if (link.kind === 'open') value = this.#supplied.find((each) => each.link === link)?.value;
    else if (link.lazy) value = lazyProxy(link);
    else value = yield* this.#resolve(link);
    this.collaborators.push(value);
    return value;
  }

  *#resolve(link: BeanLink): Task<unknown> {
    if (link.kind === 'bean') return checked(link.bean, yield* this.#reach(link.bean, link), link.required);
    if (link.kind === 'outer') return yield* this.#awaited(link.outer);
    const entries: ListEntry[] = [];
    for (const bean of link.beans) entries.push([bean, yield* this.#reach(bean, link)]);
    const outer = link.outer ? ((yield* this.#awaited(link.outer)) as unknown[]) : [];
    return sortedInstances(entries, outer);
  }

  *#reach(bean: ManagedBean, link: BeanLink): Task<unknown> {
    for (const each of this.#supplied) if (each.link === link && each.target === bean) return each.value;
    return bean.hasCustomScope ? scopedProxy(bean) : yield* this.#obtain(bean, link.query);
  }

  *#obtain(bean: ManagedBean, asked?: Qualifiers): Task<unknown> {
    return bean.singleton ? bean.singleton.instance : yield* call(bean.factory.obtain(bean, this.#creation, asked));
  }

  #guarded(step: Step): unknown {
    try {
      return this.#bean.factory.creations.within(this.#creation, step);
    } catch (error) {
      throw creationFailure(this.#bean, error);
    }
  }

  *#awaited(step: Step, mustGiveValue = false): Task<unknown> {
    let result = this.#guarded(step);
    try {
      if (isThenable(result)) result = yield* wait(result);
    } catch (error) {
      throw creationFailure(this.#bean, error);
    }
    if (mustGiveValue && result === undefined) {
      throw creationFailure(this.#bean, new Error('Its factory returned nothing.'));
    }
    return result;
  }
}

export function creationFailure({ name, factory }: ManagedBean, cause: unknown): MvcError {
  const message = `The bean "${name}" of context "${factory.registry.id}" could not be created: ${messageOf(cause)}`;
  return new MvcError('MVC_BEAN_CREATION', message, { cause });
}

type ListEntry = readonly [ManagedBean, unknown];

/** A definition's order outranks the instance's own. `outer` are instances of the parent container. */
export function sortedInstances(entries: readonly ListEntry[], outer: readonly unknown[] = []): unknown[] {
  const ranked = [
    ...withoutRepeats(entries).map(([bean, instance]) => {
      return { instance, order: bean.definition.order ?? (bean.hasCustomScope ? undefined : orderOf(instance)) };
    }),
    ...outer.map((instance) => ({ instance, order: orderOf(instance) })),
  ];
  return sortByOrder(ranked).map(({ instance }) => instance);
}

/** A module's function may only stand for another entry, as `toDynamicValue((context) => context.get(Other))` does. */
function withoutRepeats(entries: readonly ListEntry[]): readonly ListEntry[] {
  const isSupplied = ([{ definition }]: ListEntry): boolean =>
    !!definition.binding && definition.recipe.kind === 'factory';
  if (!entries.some(isSupplied)) return entries;
  const made = new Set(
    entries.flatMap((entry) => (isSupplied(entry) || Object(entry[1]) !== entry[1] ? [] : [entry[1]])),
  );
  return entries.filter((entry) => !isSupplied(entry) || !made.has(entry[1]));
}

export function checked(bean: ManagedBean, instance: unknown, type: BeanType | undefined): unknown {
  if (!type || bean.definition.types.includes(type) || (typeof type === 'function' && instance instanceof type)) {
    return instance;
  }
  throw wrongType(bean, type);
}

function lazyProxy(link: BeanLink): unknown {
  if (link.kind === 'bean' && link.bean.hasCustomScope) return scopedProxy(link.bean);
  const now = (bean: ManagedBean): unknown => (bean.hasCustomScope ? scopedProxy(bean) : bean.factory.getNow(bean));
  let target: unknown;
  if (link.kind === 'bean') return proxyFor(link.bean.definition.beanClass, () => (target ??= now(link.bean)));

  const { identifier } = link.query;
  const outer = (): unknown => runNow(wait(link.outer?.() ?? []), () => startsAsynchronously(serviceName(identifier)));
  if (link.kind === 'outer') return proxyFor(usableClass(identifier), () => (target ??= outer()));
  const list = (): unknown[] =>
    sortedInstances(
      link.beans.map((bean) => [bean, now(bean)]),
      outer() as unknown[],
    );
  return proxyFor(Array, () => (target ??= list()));
}

function scopedProxy(bean: ManagedBean): unknown {
  return proxyFor(bean.definition.beanClass, () => bean.factory.getScoped(bean));
}
