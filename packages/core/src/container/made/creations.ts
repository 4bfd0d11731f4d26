import { AsyncLocalStorage } from 'node:async_hooks';
import { ProblemError } from '../../errors/problem.js';
import { circular } from '../linked/diagnosis.js';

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

  get current(): Creation | undefined {
    const creation = this.#open > 0 ? this.#storage.getStore() : undefined;
    return creation?.isOver ? undefined : creation;
  }

  within<T>(creation: Creation | undefined, action: () => T): T {
    return creation ? this.#storage.run(creation, action) : action();
  }

  open(): void {
    this.#open++;
  }

  close(): void {
    // While the storage is enabled, every promise in the process pays for it.
    if (--this.#open === 0) this.#storage.disable();
  }
}
