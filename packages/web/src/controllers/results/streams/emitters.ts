import { type Awaitable, MvcError } from '@mvc/core';
import { LATER_WORK } from '@mvc/core/internal';
import { AsyncRequestTimeoutException } from '../../../http/errors/exceptions.js';
import { LONGEST_TIMER } from '../../../http/request/limits.js';
import { CallbackList } from '../later/callback-list.js';
import type { HandlerInvocation } from '../../arguments/argument-resolver.js';

type Write = (item: unknown, contentType: string | undefined) => Awaitable<void>;

const MAX_EARLY_ITEMS = 10_000;

/** A response that other code writes to over time. Each item goes through the message converters. */
export class ResponseBodyEmitter {
  readonly #early: Parameters<Write>[] = [];
  readonly #onTimeout = new CallbackList();
  readonly #onError = new CallbackList<unknown>();
  readonly #onCompletion = new CallbackList();
  #write: Write | undefined;
  #end: { readonly failure?: { readonly error: unknown } } | undefined;
  #wake: (() => void) | undefined;
  readonly #keep: Write = (item, contentType) => {
    this.#early.push([item, contentType]);
    if (this.#early.length <= MAX_EARLY_ITEMS) return;
    throw new MvcError('MVC_SLOW_READER', `Over ${MAX_EARLY_ITEMS} items were sent before the handler returned.`);
  };

  /** `timeout` is in milliseconds. There is none by default. */
  constructor(
    /** How long the response may stay open, in milliseconds. Default: no limit. */
    readonly timeout?: number,
  ) {}

  /** Whether the stream has ended, for any reason. After that, `send` does nothing. */
  get isCompleted(): boolean {
    return this.#end !== undefined;
  }

  /**
   * Sends one item. Await it, so that you send no faster than the client reads. It never rejects, and does nothing once
   * the emitter is complete.
   */
  send(item: unknown, contentType?: string): Promise<void> {
    // Sends that nobody awaits share one promise, so that only their bytes wait for a slow reader.
    try {
      return Promise.resolve(this.#end ? undefined : (this.#write ?? this.#keep)(item, contentType));
    } catch (error) {
      return Promise.resolve(this.completeWithError(error));
    }
  }

  /** Ends the response normally. */
  complete(): void {
    this.#end ??= {};
    this.#wake?.();
  }

  /**
   * Ends the response with an error. If nothing has been sent yet, the error goes to the exception handlers. Otherwise
   * the connection is closed.
   */
  completeWithError(error: unknown): void {
    this.#end ??= { failure: { error } };
    this.#wake?.();
  }

  /** Adds a callback for when the `timeout` has passed. It runs before the stream is ended. */
  onTimeout(callback: () => unknown): this {
    this.#onTimeout.add(callback);
    return this;
  }

  /** Adds a callback for when the stream ends with an error. */
  onError(callback: (error: unknown) => unknown): this {
    this.#onError.add(callback);
    return this;
  }

  /** Runs exactly once, however the stream ends: completed, failed, timed out, left by the client, or shut down. */
  onCompletion(callback: () => unknown): this {
    this.#onCompletion.add(callback);
    return this;
  }

  /** @internal `open` may send the headers ahead of the first item. */
  async emit(
    { request, response }: HandlerInvocation,
    stop: AbortSignal,
    write: Write,
    open: () => unknown,
  ): Promise<void> {
    const report = (err: unknown): void => request.logger.error({ err }, 'A callback of an emitter failed');
    const expire = (): void => {
      this.#onTimeout.fire(undefined, report);
      if (response.hasBody) this.complete();
      else this.completeWithError(new AsyncRequestTimeoutException());
    };
    const timer = this.timeout && this.timeout <= LONGEST_TIMER ? setTimeout(expire, this.timeout) : undefined;
    try {
      if (stop.aborted || request.raw.method === 'HEAD') this.complete();
      stop.addEventListener('abort', () => (response.cutBy ? this.completeWithError(response.cutBy) : this.complete()));
      if (!this.#end?.failure) open();
      for (const [item, contentType] of this.#early.splice(0)) void write(item, contentType);
      this.#write = write;
      if (!this.#end) await new Promise<void>((wake) => (this.#wake = wake));
      if (this.#end?.failure) throw this.#end.failure.error;
    } catch (error) {
      this.#onError.fire(error, report);
      throw error;
    } finally {
      clearTimeout(timer);
      this.complete();
      this.#write = undefined;
      this.#onCompletion.fire(undefined, report);
    }
  }
}

/**
 * A stream of server-sent events. Return it from a handler, and `send` it data or an {@link SseEvent}.
 *
 * @example
 * ```ts
 * const emitter = new SseEmitter();
 * const timer = setInterval(() => void emitter.send({ time: Date.now() }), 1000);
 * emitter.onCompletion(() => clearInterval(timer));
 * ```
 */
export class SseEmitter extends ResponseBodyEmitter {}

/**
 * A body that a function writes. Await each `write`, so that you write no faster than the client reads. When the client
 * has left, the signal fires and `write` rejects. That rejection is harmless if you do not await it.
 */
export class StreamingResponseBody {
  constructor(
    /** Writes the body. The response ends when this function does. */
    readonly writeTo: (write: (chunk: string | Uint8Array) => Promise<void>, signal: AbortSignal) => Awaitable<void>,
  ) {}

  /** @internal */
  [LATER_WORK](wrap: <Part>(part: Part) => Part): void {
    Reflect.set(this, 'writeTo', wrap(this.writeTo));
  }
}
