import { type ApplicationContext, type Logger, MvcError, type Problem, StartupError } from '@mvc/core';
import { classOf, collecting } from '@mvc/core/internal';
import { distinct } from '../controllers/adapter/check-controllers.js';
import type { HandlerAdapter } from '../strategies/handler/contracts.js';
import { type MvcSettings, settingsOf } from '../controllers/settings/mvc-settings.js';
import type { Strategies } from '../strategies/dispatch-state.js';
import type { DispatcherOptions } from './dispatcher-options.js';
import { Guards } from './handler-policies.js';

/** Milliseconds for the streams that were told to end to run their clean-up. */
const UNWINDING_TIME = 1000;

/** One context of a servlet, with all that was found in it. A request stays with the one that it started on. */
export class Generation {
  readonly settings: MvcSettings;
  readonly guards: Guards;
  /** Present when the debug level was on at start-up. */
  readonly debugLogger: Logger | undefined;
  readonly endlessStreams = new Set<() => void>();
  #requests = 0;
  #onIdle: (() => void) | undefined;

  /** Prepares every handler that the mappings know of, and reports all their problems at once. */
  constructor(
    readonly context: ApplicationContext,
    readonly strategies: Strategies,
    readonly options: DispatcherOptions,
  ) {
    this.settings = settingsOf(context);
    this.debugLogger = context.logger.isLevelEnabled('debug') ? context.logger : undefined;
    const problems: Problem[] = [];
    this.guards = collecting(problems, () => new Guards(this.settings)) as Guards;
    for (const mapping of strategies.handlerMappings) {
      for (const handler of collecting(problems, () => [...(mapping.getHandlers?.() ?? [])]) ?? []) {
        collecting(problems, () => this.adapterFor(handler).prepare?.(handler));
      }
    }
    if (problems.length > 0) throw new StartupError(`Context "${context.id}"`, distinct(problems));
  }

  get isInUse(): boolean {
    return this.#requests > 0;
  }

  adapterFor(handler: unknown): HandlerAdapter {
    for (const adapter of this.strategies.handlerAdapters) if (adapter.supports(handler)) return adapter;
    const advice =
      handler === undefined
        ? 'A HandlerMapping must return new HandlerExecutionChain(handler).'
        : 'Extend HttpRequestHandler or SimpleController, or add a HandlerAdapter for it.';
    throw new MvcError(
      'MVC_NO_ADAPTER',
      `No adapter supports the handler ${classOf(handler)?.name ?? typeof handler}. ${advice}`,
    );
  }

  enter(): void {
    this.#requests++;
  }

  leave(): void {
    if (--this.#requests === 0) this.#onIdle?.();
  }

  /** Closes the context after its last request, or after the time limit, or as soon as `hurry` fires. */
  async retire(timeout: number, hurry: AbortSignal): Promise<void> {
    await this.#idle(timeout, hurry);
    // Their clients reconnect, and so reach the new context.
    for (const stop of this.endlessStreams) stop();
    if (this.endlessStreams.size > 0) await this.#idle(UNWINDING_TIME, hurry);
    if (this.isInUse && !hurry.aborted) {
      this.context.logger.warn(`Requests outlast their replaced context, after ${timeout} ms (refreshTimeout).`);
    }
    await this.context.close();
  }

  async #idle(timeout: number, hurry: AbortSignal): Promise<void> {
    if (!this.isInUse || hurry.aborted) return;
    await new Promise<void>((resolve) => {
      const done = (): void => {
        clearTimeout(timer);
        hurry.removeEventListener('abort', done);
        resolve();
      };
      this.#onIdle = done;
      const timer = setTimeout(done, timeout);
      hurry.addEventListener('abort', done);
    });
  }
}
