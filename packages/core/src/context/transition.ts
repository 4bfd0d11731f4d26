import { AsyncLocalStorage } from 'node:async_hooks';

/** The start or the shutdown of a context. User code that it runs must not be made to wait for it. */
export class Transition {
  readonly #storage = new AsyncLocalStorage<true>();
  #outcome: Promise<void> | undefined;
  #isRunning = false;

  /** Whether the caller is code that the transition is running, across its awaits. */
  get isCaller(): boolean {
    return this.#isRunning && this.#storage.getStore() === true;
  }

  run(steps: () => Promise<void>): Promise<void> {
    this.#isRunning = true;
    return (this.#outcome = this.#storage.run(true, steps).finally(() => {
      this.#isRunning = false;
      // While the storage is enabled, every promise in the process pays for it.
      this.#storage.disable();
    }));
  }

  /** Resolves when nothing is running, whatever the outcome was. */
  async ended(): Promise<void> {
    while (this.#isRunning) await this.#outcome?.catch(() => {});
  }
}
