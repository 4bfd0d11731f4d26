import { type Definition, withoutFactoryPrefix } from '../../beans/bean-definition.js';
import type { BeanPostProcessor, FactoryBean } from '../../beans/extension-points.js';
import { has } from '../../beans/methods.js';
import { StartupError } from '../../errors/problem.js';
import { type Awaitable, inTurn, orElse } from '../../flow/awaitable.js';
import type { Task } from '../../flow/task.js';
import type { OwningContext } from '../declared/host.js';
import type { Made, ManagedBean, Wiring } from '../declared/managed-bean.js';
import { type Handler, handlersOf } from '../declared/module-handlers.js';
import { destroyMistakes } from '../linked/destroy-method.js';
import { awareSteps, destroySteps, initSteps, isReadyMade } from './callbacks.js';
import type { Making } from './creations.js';
import type { Holders } from './holders.js';
import type { Injector } from './injector.js';
import type { Interception } from './interception.js';
import type { Instructions } from './private-bindings.js';

/** What the instances of one context go through. */
export interface Workshop {
  readonly context: OwningContext;
  readonly interception: Interception;
  readonly postProcessors: readonly BeanPostProcessor[];
  readonly holders: Holders;
  /** The deactivation handlers that are registered straight on a container. */
  rawDeactivations(bean: ManagedBean): Handler[];
}

/** The life of one instance: its arguments, its constructor or factory, its properties, and its callbacks. */
export class Construction implements Instructions, Made {
  instance: unknown;
  original: unknown;
  earlier: readonly Made[] = [];
  /** False for the product of a `FactoryBean` that does not share it. */
  isShareable = true;
  readonly #args: unknown[] = [];
  #maker: unknown;

  constructor(
    readonly bean: ManagedBean,
    private readonly making: Making,
    readonly injector: Injector,
    private readonly workshop: Workshop,
  ) {}

  *gatherArguments(): Task<void> {
    const { dependsOn, maker, parameters } = this.bean.wiring as Wiring;
    for (const first of dependsOn) yield* this.injector.obtain(first);
    const owner = maker && (yield* this.injector.obtain(maker));
    this.#maker = maker?.singleton?.original ?? owner;
    for (const link of parameters) this.#args.push(yield* this.injector.supply(link));
  }

  instantiate(): void {
    const { recipe } = this.bean.definition;
    const args = this.#args as never[];
    this.original = this.making.guarded(() => {
      if (recipe.kind === 'value') return recipe.value;
      if (recipe.kind === 'class') return new recipe.class(...args);
      if (recipe.kind === 'factory') return recipe.factory(...args);
      if (recipe.kind === 'method') return recipe.method.apply(this.#maker, args);
      this.isShareable = (this.#maker as FactoryBean).isSingleton?.() ?? true;
      return (this.#maker as FactoryBean).getObject();
    });
  }

  *start(): Task<void> {
    const { recipe, binding } = this.bean.definition;
    const { parameters, members } = this.bean.wiring as Wiring;
    const { interception, holders } = this.workshop;
    if (recipe.kind !== 'value' && recipe.kind !== 'class') {
      this.original = yield* this.making.awaited(() => this.original);
      if (!binding && this.original === undefined) {
        throw this.making.failure(new Error('Its factory returned nothing.'));
      }
      const link = parameters[this.#args.indexOf(this.original)];
      this.earlier = holders.of(this.original, link?.kind === 'bean' ? link.bean : undefined);
    }
    this.instance = this.original;
    this.#redirectBeanMethods();
    interception.apply(this.bean, this.original);
    for (const { key, link } of members) {
      const value = yield* this.injector.supply(link);
      // An absent optional value leaves the property's own default in place.
      if (value !== undefined) Object.assign(this.original as object, key === undefined ? value : { [key]: value });
    }
    yield* this.#initialize();
    interception.restore(this.bean, this.original);
  }

  /** Failures are logged, and stop nothing. */
  destroy(): Awaitable<void> {
    const { definition, registry, name, hasCustomScope, singleton } = this.bean;
    const { context } = this.workshop;
    // A singleton that failed to start, or that is not shared, was never the context's.
    if (!hasCustomScope && singleton !== this) return;
    if (this.earlier.length === 0) context.warnings.printNew(destroyMistakes(this.original, definition));
    const raw = hasCustomScope ? [] : this.workshop.rawDeactivations(this.bean);
    const handlers = [...raw, ...handlersOf('deactivations', definition, registry.levels)];
    const steps = [...handlers.map((handler) => () => handler(this.instance)), ...destroySteps(this)];
    return inTurn(steps, (step) =>
      orElse(step, (err) => context.logger.warn({ err }, `Destroying the bean "${name}" failed`)),
    );
  }

  *#initialize(): Task<void> {
    const { definition, registry } = this.bean;
    const processors =
      isReadyMade(definition) && definition.recipe.kind !== 'product' ? [] : this.workshop.postProcessors;
    for (const step of awareSteps(this, this.workshop.context)) yield* this.making.awaited(step);
    if (definition.recipe.kind !== 'product') {
      this.#requireMethod(definition.init);
      for (const processor of processors) yield* this.#process(processor, 'postProcessBeforeInitialization');
      for (const step of initSteps(this)) yield* this.making.awaited(step);
      this.#requireMethod(definition.destroy);
    }
    for (const processor of processors) yield* this.#process(processor, 'postProcessAfterInitialization');
    for (const activate of handlersOf('activations', definition, registry.levels)) {
      const activated = yield* this.making.awaited(() => activate(this.instance));
      this.#replace(definition.binding ? activated : (activated ?? this.instance));
    }
  }

  /** The method may be a field, which only an instance shows. A field that is filled later counts. */
  #requireMethod(method: Definition['init']): void {
    const { definition, registry } = this.bean;
    if (typeof method !== 'string' || definition.recipe.kind !== 'class') return;
    if (method in (this.original as object) || has(this.original, method)) return;
    const message = `${definition.label} has no method "${method}" to call. Correct its init or destroy option.`;
    throw new StartupError(`Context "${registry.id}"`, [{ code: 'MVC_BAD_DEFINITION', message }]);
  }

  *#process(processor: BeanPostProcessor, stage: keyof BeanPostProcessor): Task<void> {
    const name = withoutFactoryPrefix(this.bean.name);
    this.#replace((yield* this.making.awaited(() => processor[stage]?.(this.instance, name))) ?? this.instance);
  }

  #replace(replacement: unknown): void {
    this.instance = this.workshop.interception.replace(this.bean, this.instance, replacement);
  }

  /** One `@Bean` method that calls another gets the container's bean, never a second one. */
  #redirectBeanMethods(): void {
    const { context } = this.workshop;
    for (const { key, isAsync, definition: made } of this.bean.definition.beanMethods) {
      const name = made.productTypes ? `&${made.name}` : made.name;
      const value = (): unknown => (isAsync ? context.getBeanAsync(name) : context.getBean(name));
      Object.defineProperty(this.original, key, { value, configurable: true, writable: true });
    }
  }
}
