import { Container } from 'inversify';
import type { Awaitable } from '../../flow/awaitable.js';
import { begin, type Task } from '../../flow/task.js';
import { forgetPlans } from '../declared/inversify.js';
import type { ManagedBean } from '../declared/managed-bean.js';

/** One instance whose arguments are ready, and the steps of its life. */
export interface Instructions {
  /** Calls the constructor or the factory. */
  instantiate(): void;
  /** Injects the properties and runs the start callbacks. */
  start(): Task<void>;
  destroy(): Awaitable<void>;
}

/** What inversify caches. Given the instance itself, it would call a `then` method, and keep a rejection for ever. */
interface Cell {
  readonly instructions: Instructions;
  /** What is left of the start once it has to wait, or needs a bean that does not exist yet. */
  rest?: Task<void>;
}

/**
 * The binding by which inversify makes, caches, activates and deactivates each bean of a context. They are kept apart
 * from `context.container`, where a user's `unbindAll` or `restore` would end beans out of order, or lose them.
 */
export class PrivateBindings {
  readonly #container = new Container();
  /** Apart, since a factory post-processor may change the scope of a bean that has been made. */
  readonly #singletons = new Map<ManagedBean, symbol>();
  readonly #others = new Map<ManagedBean, symbol>();
  /** What `createBean` makes is no bean of the context, and would leave a binding behind for each call. */
  readonly #unregistered = this.#bind(Symbol('createBean'), false);
  /** A binding's function takes no arguments, so it finds them here. */
  #next: Instructions | undefined;

  *make(bean: ManagedBean, instructions: Instructions): Task<void> {
    const key = this.#keyOf(bean);
    this.#next = instructions;
    const cell = this.#container.get<Cell>(key);
    // Outside inversify's call, a chain of property injections grows on the heap, and not on the stack.
    yield* cell.rest ?? [];
    cell.rest = undefined;
  }

  /** Has inversify deactivate a singleton. */
  async end(bean: ManagedBean): Promise<void> {
    const key = this.#singletons.get(bean);
    this.#singletons.delete(bean);
    if (key) await this.#container.unbindAsync(key);
  }

  /** Drops a singleton's cell that has failed or is not to be shared, so that the next request makes another. */
  discard(bean: ManagedBean): void {
    const key = this.#singletons.get(bean);
    if (!key) return;
    this.#singletons.delete(bean);
    this.#container.unbind(key);
    this.forgetPlans();
  }

  /** inversify keeps the plan for every key that it was asked for, though a singleton's is used once. */
  forgetPlans(): void {
    forgetPlans(this.#container);
  }

  #keyOf(bean: ManagedBean): symbol {
    const isSingleton = bean.definition.scope === 'singleton';
    if (!isSingleton && bean.registry.findLocal(bean.name) !== bean) return this.#unregistered;
    const keys = isSingleton ? this.#singletons : this.#others;
    if (!keys.has(bean)) keys.set(bean, this.#bind(Symbol(bean.name), isSingleton));
    return keys.get(bean) as symbol;
  }

  #bind(key: symbol, isSingleton: boolean): symbol {
    const binding = this.#container.bind<Cell>(key).toDynamicValue(() => {
      const instructions = this.#next as Instructions;
      this.#next = undefined;
      instructions.instantiate();
      return { instructions };
    });
    binding.onActivation((_, cell) => Object.assign(cell, { rest: begin(cell.instructions.start()) }));
    if (isSingleton) binding.inSingletonScope().onDeactivation((cell) => cell.instructions.destroy());
    return key;
  }
}
