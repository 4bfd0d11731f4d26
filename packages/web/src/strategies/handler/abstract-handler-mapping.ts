import { andThen, type ApplicationContext, type Awaitable, type BeanType, MvcError } from '@mvc/core';
import { isWrittenAsClass } from '@mvc/core/internal';
import type { HttpRequest } from '../../http/request/request.js';
import { type CorsOptions, declaredCors } from '../cors/cors-options.js';
import { dispatchOf } from '../dispatch-state.js';
import { HandlerMapping } from './contracts.js';
import { HandlerExecutionChain } from './execution-chain.js';

/** A handler, or the name or type of its bean. */
export type HandlerReference = object | string | BeanType;

/** The base of the standard mappings. Extend it and write `getHandlerInternal`. Each step may be async. */
export abstract class AbstractHandlerMapping extends HandlerMapping {
  /** The handler for every request that `getHandlerInternal` has none for. Without it, the next mapping is asked. */
  declare defaultHandler?: HandlerReference;
  #context: ApplicationContext | undefined;

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }

  /** The context that the mapping is a bean of. The names and types of handlers are looked up there. */
  get contextOfMapping(): ApplicationContext | undefined {
    return this.#context;
  }

  /** Calls the three steps below. It returns a promise only when one of them does. */
  getHandler(request: HttpRequest): Awaitable<HandlerExecutionChain | undefined> {
    return andThen(this.getHandlerInternal(request), (found) => {
      const reference = found ?? this.defaultHandler;
      if (reference === undefined || reference === null) return undefined;
      return andThen(this.getHandlerExecutionChain(resolveHandler(reference, this.#context), request), (chain) =>
        andThen(this.getCorsConfiguration(chain.handler, request), (options) => {
          const dispatch = dispatchOf(request);
          if (dispatch) dispatch.mappedCors = { handler: chain.handler, options };
          return chain;
        }),
      );
    });
  }

  /** Returns the handler, or the name or type of its bean. Returns `undefined` when there is none. */
  protected abstract getHandlerInternal(request: HttpRequest): unknown;

  /** Puts the handler in a chain. Override it to add interceptors, which run after the servlet's. */
  protected getHandlerExecutionChain(handler: unknown, _request: HttpRequest): Awaitable<HandlerExecutionChain> {
    return handler instanceof HandlerExecutionChain ? handler : new HandlerExecutionChain(handler);
  }

  /** The CORS settings of this handler, which are combined with the servlet's. By default, its `@CrossOrigin`. */
  protected getCorsConfiguration(handler: unknown, _request: HttpRequest): Awaitable<CorsOptions | undefined> {
    return declaredCors(handler);
  }
}

/** A name that was read from a file may have spaces around it. A bean of exactly that name still wins. */
export function trimmed<T>(reference: T, context: ApplicationContext | undefined): T {
  return typeof reference === 'string' && !context?.containsBean(reference) ? (reference.trim() as T) : reference;
}

export function resolveHandler(reference: unknown, context: ApplicationContext | undefined): unknown {
  if (!isBeanReference(reference)) return reference;
  if (!context) throw new MvcError('MVC_ILLEGAL_STATE', 'A mapping that names beans must itself be a bean.');
  return context.getBean(trimmed(reference, context) as BeanType);
}

export function isBeanReference(reference: unknown): reference is string | BeanType {
  return typeof reference === 'string' || typeof reference === 'symbol' || isWrittenAsClass(reference);
}
