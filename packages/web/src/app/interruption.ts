/** Milliseconds that whatever is starting gets when the boot is interrupted. It may be waiting for ever. */
export const PATIENCE = 3000;

/** The order to stop that may come while an app boots. */
export class Interruption {
  #reason: Error | undefined;
  #giveUp: ((reason: Error) => void) | undefined;

  begin(reason: Error): void {
    this.#reason = reason;
    setTimeout(() => this.#giveUp?.(reason), PATIENCE).unref();
  }

  throwIfAny(): void {
    if (this.#reason) throw this.#reason;
  }

  /** Waits for one step of the boot, but no longer than `PATIENCE` after an interruption. */
  limit<T>(step: T | PromiseLike<T>): Promise<T> {
    return Promise.race([step, new Promise<never>((_, reject) => (this.#giveUp = reject))]);
  }
}
