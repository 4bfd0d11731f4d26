import type { ApplicationContext } from '@mvc/core';
import type { HttpRequest } from '../http/request/request.js';
import { exchangeOf, type HeldResource } from '../servlet/servlet-exchange.js';

/** Milliseconds for the streams that were told to end to run their clean-up. */
const UNWINDING_TIME = 1000;

const usages = new WeakMap<ApplicationContext, ContextUsage>();

/** Who is using one context: the servlets that serve from it, and their requests. A replaced context waits for those. */
export class ContextUsage implements HeldResource {
  readonly servlets = new Set<object>();
  /** What ends each event stream that is open on this context. */
  readonly endlessStreams = new Set<() => void>();
  /** The context that a live refresh has put in its place. */
  successor: ApplicationContext | undefined;
  /** What ends each upgraded connection. It is absent once the context has been replaced. */
  #upgraded: Set<() => void> | undefined = new Set();
  #requests = 0;
  #onIdle: (() => void) | undefined;

  private constructor(readonly context: ApplicationContext) {}

  /** Every servlet that shares a context gets the same one. */
  static of(context: ApplicationContext): ContextUsage {
    const usage = usages.get(context) ?? new ContextUsage(context);
    usages.set(context, usage);
    return usage;
  }

  /** Counts a request until it is over. Its scoped beans are destroyed first, since they may need their context. */
  holdFor(request: HttpRequest): void {
    this.#requests++;
    exchangeOf(request).hold(this);
  }

  release(): void {
    if (--this.#requests === 0) this.#onIdle?.();
  }

  whenReplaced(callback: () => void): () => void {
    if (!this.#upgraded?.add(callback)) callback();
    return () => void this.#upgraded?.delete(callback);
  }

  /** Closes the context after its last request, or after the time limit, or as soon as `shutdown` fires. */
  async closeWhenIdle(timeout: number, shutdown: AbortSignal): Promise<void> {
    const upgraded = this.#upgraded ?? [];
    this.#upgraded = undefined;
    for (const stop of upgraded) stop();
    await this.#idle(timeout, shutdown);
    // Their clients reconnect, and so reach the new context.
    for (const stop of this.endlessStreams) stop();
    if (this.endlessStreams.size > 0) await this.#idle(UNWINDING_TIME, shutdown);
    if (this.#requests > 0 && !shutdown.aborted) {
      this.context.logger.warn(`Requests outlast their replaced context, after ${timeout} ms (refreshTimeout).`);
    }
    await this.context.close();
  }

  async #idle(timeout: number, shutdown: AbortSignal): Promise<void> {
    if (this.#requests === 0 || shutdown.aborted) return;
    await new Promise<void>((resolve) => {
      const done = (): void => {
        clearTimeout(timer);
        shutdown.removeEventListener('abort', done);
        resolve();
      };
      this.#onIdle = done;
      const timer = setTimeout(done, timeout);
      shutdown.addEventListener('abort', done);
    });
  }
}
