import { type Awaitable, MvcError } from '@mvc/core';
import { AsyncRequestTimeoutException } from '../../http/exceptions.js';
import { LONGEST_TIMER } from '../../http/limits.js';
import { CallbackList } from '../async/callback-list.js';
import type { HandlerInvocation } from '../invocation/argument-resolver.js';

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
  constructor(readonly timeout?: number) {}

  get isCompleted(): boolean {
    return this.#end !== undefined;
  }

  /** Await it to go at the client's pace. It never rejects, and does nothing once the emitter is complete. */
  send(item: unknown, contentType?: string): Promise<void> {
    // Sends that nobody awaits share one promise, so that only their bytes wait for a slow reader.
    try {
      return Promise.resolve(this.#end ? undefined : (this.#write ?? this.#keep)(item, contentType));
    } catch (error) {
      return Promise.resolve(this.completeWithError(error));
    }
  }

  complete(): void {
    this.#end ??= {};
    this.#wake?.();
  }

  /** Before anything is sent, the error goes to the exception handlers. Afterwards it cuts the connection. */
  completeWithError(error: unknown): void {
    this.#end ??= { failure: { error } };
    this.#wake?.();
  }

  onTimeout(callback: () => unknown): this {
    this.#onTimeout.add(callback);
    return this;
  }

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

/** A stream of server-sent events. Send data, or an `SseEvent`. */
export class SseEmitter extends ResponseBodyEmitter {}

/**
 * A body that a function writes. Await each `write` to go at the client's pace. When the client has left, the signal
 * fires and `write` rejects, which does no harm where its promise is dropped.
 */
export class StreamingResponseBody {
  constructor(
    readonly writeTo: (write: (chunk: string | Uint8Array) => Promise<void>, signal: AbortSignal) => Awaitable<void>,
  ) {}
}
