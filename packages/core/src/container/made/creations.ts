import { AsyncLocalStorage } from 'node:async_hooks';
import { isThenable } from '../../beans/methods.js';
import { messageOf, MvcError } from '../../errors/mvc-error.js';
import { ProblemError } from '../../errors/problem.js';
import { type Task, wait } from '../../flow/task.js';
import type { ManagedBean } from '../declared/managed-bean.js';
import { circular } from '../linked/diagnosis.js';

/** Unlike an injection, a look-up stays on the call stack. An overflow there would skip the clean-up. */
const MAX_DEPTH = 200;

/** A singleton on its way into being. */
export class Creation {
  /** The creations that this one cannot finish without. */
  readonly awaited = new Set<Creation>();
  isOver = false;
  #waiters: (() => void)[] = [];
  #failure: { error: unknown } | undefined;

  constructor(readonly label: string) {}

  end(failure?: { error: unknown }): void {
    this.isOver = true;
    this.#failure = failure;
    for (const wake of this.#waiters.splice(0)) wake();
  }

  async outcome(): Promise<void> {
    if (!this.isOver) await new Promise<void>((wake) => this.#waiters.push(wake));
    if (this.#failure) throw this.#failure.error;
  }

  /** Throws when waiting for `target` would be waiting for ever, because it waits for this creation. */
  refuseDeadlock(target: Creation): void {
    const cameFrom = new Map<Creation, Creation | undefined>([[target, undefined]]);
    for (const creation of cameFrom.keys()) {
      for (const next of creation.awaited) if (!cameFrom.has(next)) cameFrom.set(next, creation);
    }
    if (!cameFrom.has(this)) return;
    const steps = [this.label, target.label];
    for (let step = cameFrom.get(this); step; step = cameFrom.get(step)) steps.unshift(step.label);
    const fix = 'A bean was looked up, or sent an event, while it was starting. Do that once the context is refreshed.';
    throw new ProblemError(circular(steps, fix));
  }
}

/** Knows which creation the running user code belongs to, across its awaits. One serves a whole hierarchy. */
export class Creations {
  readonly #storage = new AsyncLocalStorage<Creation>();
  #open = 0;
  #depth = 0;

  get current(): Creation | undefined {
    const creation = this.#open > 0 ? this.#storage.getStore() : undefined;
    return creation?.isOver ? undefined : creation;
  }

  within<T>(creation: Creation | undefined, action: () => T): T {
    try {
      if (++this.#depth > MAX_DEPTH) throw new Error(`More than ${MAX_DEPTH} beans look one another up as they start.`);
      return creation ? this.#storage.run(creation, action) : action();
    } finally {
      this.#depth--;
    }
  }

  open(): void {
    this.#open++;
  }

  close(): void {
    // While the storage is enabled, every promise in the process pays for it.
    if (--this.#open === 0) this.#storage.disable();
  }
}

/** Calls user code for one instance, as part of the creation that waits for it. What that code throws names the bean. */
export class Making {
  constructor(
    readonly bean: ManagedBean,
    readonly creation: Creation | undefined,
    private readonly creations: Creations,
  ) {}

  guarded<T>(step: () => T): T {
    try {
      return this.creations.within(this.creation, step);
    } catch (error) {
      throw this.failure(error);
    }
  }

  *awaited(step: () => unknown): Task<unknown> {
    const result = this.guarded(step);
    try {
      return isThenable(result) ? yield* wait(result) : result;
    } catch (error) {
      throw this.failure(error);
    }
  }

  failure(cause: unknown): MvcError {
    const { name, registry } = this.bean;
    const message = `The bean "${name}" of context "${registry.id}" could not be created: ${messageOf(cause)}`;
    return new MvcError('MVC_BEAN_CREATION', message, { cause });
  }
}
