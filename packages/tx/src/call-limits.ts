import { type Deadline, isPromise } from '@mvc/core';
import { TransactionTimedOutException } from './errors.js';
import type { Transaction } from './transaction.js';

/** The time limits of a call that has begun a transaction: its own `timeout`, and that of the work around it. */
export class CallLimits {
  readonly #end: number;
  readonly #abandon = (): void => this.transaction.abandon();
  #timer: NodeJS.Timeout | undefined;
  #hasTimedOut = false;
  #isWatching = false;
  #onTimeout: ((error: Error) => void) | undefined;

  constructor(
    private readonly name: string,
    private readonly transaction: Transaction,
    private readonly timeout?: number,
    private readonly deadline?: Deadline,
  ) {
    this.#end = performance.now() + (timeout ?? Infinity);
  }

  get hasTimedOut(): boolean {
    return this.#hasTimedOut || performance.now() > this.#end;
  }

  get havePassed(): boolean {
    return this.hasTimedOut || (this.deadline?.hasPassed ?? false);
  }

  /** Rolls back, and gives the error for the caller. */
  expire(): Error {
    this.transaction.abandon();
    if (!this.hasTimedOut) return pastDeadline(this.name);
    return new TransactionTimedOutException(
      `${this.name} took longer than its timeout of ${this.timeout} ms. It will not commit, and is being rolled back.`,
    );
  }

  /**
   * Either limit rolls back at once. Only `timeout` also frees the caller, since whoever has set the deadline has
   * answered already, and wants to know when the method really ends.
   */
  within(value: unknown): unknown {
    if (!isPromise(value)) return value;
    this.#watch();
    if (this.timeout === undefined) return value;
    return new Promise((resolve, reject) => {
      this.#onTimeout = reject;
      value.then(resolve, reject);
    });
  }

  /** From now until the function that this gives is called, the work around it waits for the outcome. */
  beginCommit(): (() => void) | undefined {
    return this.transaction.options.readOnly ? undefined : this.deadline?.postpone();
  }

  stop(): void {
    clearTimeout(this.#timer);
    if (this.#isWatching) this.deadline?.signal.removeEventListener('abort', this.#abandon);
  }

  #watch(): void {
    if (this.#isWatching) return;
    this.#isWatching = true;
    this.deadline?.signal.addEventListener('abort', this.#abandon);
    if (this.timeout === undefined) return;
    const timeOut = (): void => {
      this.#hasTimedOut = true;
      const error = this.expire();
      this.#onTimeout?.(error);
    };
    this.#timer = setTimeout(timeOut, Math.max(0, this.#end - performance.now()));
  }
}

export function pastDeadline(name: string): Error {
  return new TransactionTimedOutException(
    `${name} does not commit, since the request that it works for is over its time limit. If it works for no request, start it in DeadlineHolder's outside().`,
  );
}
