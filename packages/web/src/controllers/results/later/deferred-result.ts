import type { Awaitable } from '@mvc/core';
import { LATER_WORK, TimeLimit } from '@mvc/core/internal';
import { AsyncRequestTimeoutException } from '../../../http/errors/exceptions.js';
import { logLateFailure } from '../../../http/errors/late-failure.js';
import { LONGEST_TIMER } from '../../../http/request/limits.js';
import type { HttpRequest } from '../../../http/request/request.js';
import type { HttpResponse } from '../../../http/response/response.js';
import { CallbackList } from './callback-list.js';

/**
 * A function that a handler returns, to be run under the servlet's `asyncTimeout`. The signal fires when the request is
 * over, such as after a timeout.
 */
export type Callable<T = unknown> = (signal: AbortSignal) => Awaitable<T>;

/** How the waiting ended. It is abandoned when the client leaves. */
export type Outcome =
  { readonly value: unknown } | { readonly error: unknown; readonly isTimeout?: true } | { readonly isAbandoned: true };

/**
 * A result that a handler returns at once, and that other code sets later. Only the first result counts. If none is set
 * in time, the client gets 503.
 *
 * @example
 * ```ts
 * const result = new DeferredResult<string>(5000);
 * setTimeout(() => result.setResult('done'), 100);
 * ```
 */
export class DeferredResult<T = unknown> {
  /** @internal That of the task whose result this is. */
  timeLimit: TimeLimit | undefined;
  readonly #onTimeout = new CallbackList();
  readonly #onCompletion = new CallbackList();
  readonly #wrappers: ((value: unknown) => unknown)[] = [];
  #outcome: Outcome | undefined;
  readonly #waiting: (() => void)[] = [];

  /** `timeout` is in milliseconds, and defaults to the servlet's `asyncTimeout`. */
  constructor(
    /** How long to wait for a result, in milliseconds. 0 is no limit. Default: the servlet's `asyncTimeout`. */
    readonly timeout?: number,
    /** The result to answer with when the time is up, instead of a 503. */
    readonly timeoutResult?: unknown,
  ) {}

  /** Whether it is too late to set a result: one was set, the time is up, or the request is over. */
  get isSetOrExpired(): boolean {
    return this.#outcome !== undefined;
  }

  /** Answers the request as if the handler had returned this value. Returns false when it is too late. */
  setResult(value: T): boolean {
    return this.#settle({ value });
  }

  /** Passes the error to the exception handlers, as if the handler had thrown it. Returns false when it is too late. */
  setErrorResult(error: unknown): boolean {
    return this.#settle({ error });
  }

  /** Adds a callback for when the time is up. The callback may still set a result. */
  onTimeout(callback: () => unknown): this {
    this.#onTimeout.add(callback);
    return this;
  }

  /** Runs once when the request is over, also when the client has left. */
  onCompletion(callback: () => unknown): this {
    this.#onCompletion.add(callback);
    return this;
  }

  /** @internal */
  [LATER_WORK](wrap: <Part>(part: Part) => Part): void {
    this.#onTimeout.wrapEach(wrap);
    this.#wrappers.push(wrap);
  }

  /** @internal `handleTimeout` is asked for a result when the time is up, and the callbacks have set none. */
  async awaitOutcome(
    request: HttpRequest,
    response: HttpResponse,
    defaultTimeout: number,
    handleTimeout: () => Promise<unknown>,
  ): Promise<Outcome> {
    const report = (err: unknown): void => request.logger.error({ err }, 'A callback of a DeferredResult failed');
    const fail = (error: unknown): void => {
      if (!this.#settle({ error, isTimeout: true })) report(error);
    };
    const limit = this.timeout ?? defaultTimeout;
    const expire = async (): Promise<void> => {
      await this.timeLimit?.pass(limit);
      if (this.#outcome) return;
      this.#onTimeout.fire(undefined, fail);
      if (this.#outcome) return;
      try {
        const value = this.timeoutResult === undefined ? await handleTimeout() : this.timeoutResult;
        this.#settle(value === undefined ? { error: new AsyncRequestTimeoutException(), isTimeout: true } : { value });
      } catch (error) {
        fail(error);
      }
    };
    const abandon = (): boolean => this.#settle({ isAbandoned: true });
    const timer = limit > 0 && limit <= LONGEST_TIMER ? setTimeout(expire, limit) : undefined;
    if (response.signal.aborted) abandon();
    response.signal.addEventListener('abort', abandon);
    if (!this.#outcome) await new Promise<void>((wake) => this.#waiting.push(wake));
    clearTimeout(timer);

    const outcome = this.#outcome as Outcome;
    return 'value' in outcome ? { value: this.#wrappers.reduce((value, wrap) => wrap(value), outcome.value) } : outcome;
  }

  /** @internal Ties it to a request, at whose end it takes no more result and its completion callbacks run. */
  completeWith(request: HttpRequest): void {
    request.onCompletion(() => {
      this.#settle({ isAbandoned: true });
      this.#onCompletion.fire(undefined, (err) =>
        request.logger.error({ err }, 'A callback of a DeferredResult failed'),
      );
    });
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
  #callable: Callable<T>;
  readonly #result: DeferredResult;

  constructor(callable: Callable<T>, timeout?: number) {
    this.#callable = callable;
    this.#result = new DeferredResult(timeout);
  }

  /** Adds a callback for when the time is up. What it returns becomes the result, unless that is `undefined`. */
  onTimeout(callback: () => unknown): this {
    this.#result.onTimeout(() => {
      const value = callback();
      if (value !== undefined) this.#result.setResult(value);
    });
    return this;
  }

  /** Adds a callback that runs once when the request is over, also when the client has left. */
  onCompletion(callback: () => unknown): this {
    this.#result.onCompletion(callback);
    return this;
  }

  /** @internal */
  get result(): DeferredResult {
    return this.#result;
  }

  /** @internal */
  [LATER_WORK](wrap: <Part>(part: Part) => Part): void {
    this.#callable = wrap(this.#callable);
    wrap(this.#result);
  }

  /** @internal It never rejects: a failure becomes the result, or is logged if it is too late for that. */
  async run(request: HttpRequest): Promise<void> {
    const result = this.#result;
    const unwanted = new AbortController();
    const limit = (result.timeLimit = new TimeLimit());
    result.onCompletion(() => {
      unwanted.abort();
      if (limit.hasPassed) limit.abort(unwanted.signal.reason);
    });
    try {
      result.setResult(await limit.run(() => this.#callable(unwanted.signal)));
    } catch (error) {
      if (!result.setErrorResult(error)) logLateFailure(request, error, unwanted.signal.reason);
    } finally {
      limit.end();
    }
  }
}
