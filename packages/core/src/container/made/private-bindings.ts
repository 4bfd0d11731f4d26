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

/** What `createBean` makes is no bean of the context, and would leave a binding behind for each call. */
const UNREGISTERED = Symbol('createBean');

/**
 * The binding by which inversify makes, caches, activates and deactivates each bean of a context. They are kept apart
 * from `context.container`, where a user's `unbindAll` or `restore` would end beans out of order, or lose them.
 */
export class PrivateBindings {
  readonly #container = new Container();
  readonly #keys = new Map<ManagedBean, symbol>();
  /** A binding's function takes no arguments, so it finds them here. */
  #next: Instructions | undefined;

  constructor() {
    this.#bind(UNREGISTERED, false);
  }

  *make(bean: ManagedBean, instructions: Instructions): Task<void> {
    const key = this.#keyOf(bean);
    this.#next = instructions;
    // Outside inversify's call, a chain of property injections grows on the heap, and not on the stack.
    const cell = this.#container.get<Cell>(key);
    yield* cell.rest ?? [];
    cell.rest = undefined;
  }

  /** Has inversify deactivate a singleton. */
  async end(bean: ManagedBean): Promise<void> {
    const key = this.#keys.get(bean);
    this.#keys.delete(bean);
    if (key) await this.#container.unbindAsync(key);
  }

  /** Drops a singleton's cell that has failed or is not to be shared, so that the next request makes another. */
  discard(bean: ManagedBean): void {
    const key = this.#keys.get(bean);
    if (!key) return;
    this.#keys.delete(bean);
    this.#container.unbind(key);
    this.forgetPlans();
  }

  /** inversify keeps the plan for every key that it was asked for, though a singleton's is used once. */
  forgetPlans(): void {
    forgetPlans(this.#container);
  }

  #keyOf(bean: ManagedBean): symbol {
    if (!bean.registry.has(bean) && bean.definition.scope === 'prototype') return UNREGISTERED;
    let key = this.#keys.get(bean);
    if (!key) {
      this.#keys.set(bean, (key = Symbol(bean.name)));
      this.#bind(key, bean.definition.scope === 'singleton');
    }
    return key;
  }

  #bind(key: symbol, isSingleton: boolean): void {
    const binding = this.#container.bind<Cell>(key).toDynamicValue(this.#instantiate);
    binding.onActivation(activate);
    if (isSingleton) binding.inSingletonScope().onDeactivation(deactivate);
  }

  readonly #instantiate = (): Cell => {
    const instructions = this.#next as Instructions;
    this.#next = undefined;
    instructions.instantiate();
    return { instructions };
  };
}

function activate(_: unknown, cell: Cell): Cell {
  cell.rest = begin(cell.instructions.start());
  return cell;
}

function deactivate({ instructions }: Cell): Awaitable<void> {
  return instructions.destroy();
}
