import type { Awaitable } from '@mvc/core';
import { attempt } from '@mvc/core/internal';
import type { HandlerInvocation } from '../invocation/argument-resolver.js';
import { AsyncRequestTimeoutException } from '../../http/exceptions.js';
import { LONGEST_TIMER } from '../../http/limits.js';
import { CallbackList } from './callback-list.js';

/** A function that a handler returns, to be run under a time limit. The signal fires when its result is no longer wanted. */
export type Callable<T = unknown> = (signal: AbortSignal) => Awaitable<T>;

type Outcome = { readonly value: unknown } | { readonly error: unknown } | { readonly isAbandoned: true };

/** A result that other code sets later. The first one counts; with none in time, the answer is 503. */
export class DeferredResult<T = unknown> {
  readonly #onTimeout = new CallbackList();
  readonly #onCompletion = new CallbackList();
  #outcome: Outcome | undefined;
  readonly #waiting: (() => void)[] = [];

  /** `timeout` is in milliseconds, and defaults to the servlet's `asyncTimeout`. */
  constructor(
    readonly timeout?: number,
    readonly timeoutResult?: unknown,
  ) {}

  get isSetOrExpired(): boolean {
    return this.#outcome !== undefined;
  }

  /** Gives false when it came too late. */
  setResult(value: T): boolean {
    return this.#settle({ value });
  }

  /** The error goes to the exception handlers, as if the handler had thrown it. */
  setErrorResult(error: unknown): boolean {
    return this.#settle({ error });
  }

  /** The callback may still set a result. */
  onTimeout(callback: () => unknown): this {
    this.#onTimeout.add(callback);
    return this;
  }

  /** Runs once when the request is over, also when the client has left. */
  onCompletion(callback: () => unknown): this {
    this.#onCompletion.add(callback);
    return this;
  }

  /** @internal Gives nothing when the client has left. */
  async awaitResult(
    { request, response }: HandlerInvocation,
    defaultTimeout: number,
  ): Promise<{ value: unknown } | undefined> {
    const report = (err: unknown): void =>
      request.services.logger.error({ err }, 'A callback of a DeferredResult failed');
    request.onCompletion(() => this.#onCompletion.fire(undefined, report));
    const expire = (): void => {
      this.#onTimeout.fire(undefined, (error) => {
        if (!this.#settle({ error })) report(error);
      });
      this.#settle(
        this.timeoutResult === undefined
          ? { error: new AsyncRequestTimeoutException() }
          : { value: this.timeoutResult },
      );
    };
    const abandon = (): boolean => this.#settle({ isAbandoned: true });
    const limit = this.timeout ?? defaultTimeout;
    const timer = limit > 0 && limit <= LONGEST_TIMER ? setTimeout(expire, limit) : undefined;
    if (response.signal.aborted) abandon();
    response.signal.addEventListener('abort', abandon);
    if (!this.#outcome) await new Promise<void>((wake) => this.#waiting.push(wake));
    clearTimeout(timer);

    const outcome = this.#outcome as Outcome;
    if ('error' in outcome) throw outcome.error;
    return 'value' in outcome ? outcome : undefined;
  }

  #settle(outcome: Outcome): boolean {
    if (this.#outcome) return false;
    this.#outcome = outcome;
    for (const wake of this.#waiting.splice(0)) wake();
    return true;
  }
}

/** A {@link Callable} with a time limit of its own, in milliseconds. */
export class WebAsyncTask<T = unknown> {
  readonly #callable: Callable<T>;
  readonly #result: DeferredResult;

  constructor(callable: Callable<T>, timeout?: number) {
    this.#callable = callable;
    this.#result = new DeferredResult(timeout);
  }

  /** What the callback returns is the result. */
  onTimeout(callback: () => unknown): this {
    this.#result.onTimeout(() => {
      const value = callback();
      if (value !== undefined) this.#result.setResult(value);
    });
    return this;
  }

  onCompletion(callback: () => unknown): this {
    this.#result.onCompletion(callback);
    return this;
  }

  /** @internal */
  start(): DeferredResult {
    const result = this.#result;
    const unwanted = new AbortController();
    result.onCompletion(() => unwanted.abort());
    void attempt(
      () => this.#callable(unwanted.signal),
      (value) => result.setResult(value),
      (error) => result.setErrorResult(error),
    );
    return result;
  }
}
