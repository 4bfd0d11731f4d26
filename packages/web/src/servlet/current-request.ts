import { AsyncLocalStorage } from 'node:async_hooks';
import { BeanScope, MvcError, type ScopedBean } from '@mvc/core';
import { withoutActor } from '@mvc/core/internal';
import type { HttpRequest } from '../http/request/request.js';
import { exchangeOf, type HeldResource, type ServletExchange } from './servlet-exchange.js';

/**
 * What AsyncLocalStorage holds, emptied when the request is over. A timer or a pooled connection
 * that a request starts keeps its store, and would keep the request's body and context with it.
 */
class AsyncStore implements HeldResource {
  constructor(public request: HttpRequest | undefined) {}

  release(): void {
    this.request = undefined;
  }
}

/** Follows each request of one app across awaits, once something has asked for that. */
export class CurrentRequest {
  #storage: AsyncLocalStorage<AsyncStore> | undefined;

  get request(): HttpRequest | undefined {
    return this.#storage?.getStore()?.request;
  }

  /** It slows every promise of the process down, so it waits to be needed. */
  enable(): void {
    this.#storage ??= new AsyncLocalStorage();
  }

  disable(): void {
    this.#storage?.disable();
  }

  require(what: string): HttpRequest {
    const { request } = this;
    if (!request) throw new MvcError('MVC_NO_REQUEST', `${what} was used outside a request.`);
    return request;
  }

  run<T>(exchange: ServletExchange, action: (exchange: ServletExchange) => T): T {
    const storage = this.#storage;
    if (!storage) return action(exchange);

    const { request } = exchange;
    const store = new AsyncStore(request);
    exchange.hold(store);
    if (request.hasBody) {
      // The events of a body come from the connection, which knows nothing of the request.
      const { raw } = request;
      const emit = raw.emit.bind(raw) as (...args: unknown[]) => boolean;
      raw.emit = (...args: unknown[]) => (exchange.isOver ? emit(...args) : storage.run(store, emit, ...args));
    }
    return withoutActor(() => storage.run(store, action, exchange));
  }
}

/** Gives any bean the request that it is working for. Inject it. */
export class RequestContextHolder {
  readonly #current: CurrentRequest;

  /** @internal */
  constructor(current: CurrentRequest) {
    this.#current = current;
    current.enable();
  }

  /** The current request, or `undefined` outside a request. */
  get request(): HttpRequest | undefined {
    return this.#current.request;
  }

  /** Returns the current request. Throws `MVC_NO_REQUEST` outside a request. */
  currentRequest(): HttpRequest {
    return this.#current.require('The RequestContextHolder');
  }
}

/** Gives any bean the locale of the request that it is working for. Inject it. */
export class LocaleContextHolder {
  readonly #current: CurrentRequest;

  /** @internal */
  constructor(current: CurrentRequest) {
    this.#current = current;
    current.enable();
  }

  /** The locale of the current request, as a BCP 47 tag, or `en` outside a request. */
  get locale(): string {
    return this.#current.request?.locale ?? 'en';
  }
}

/** One instance for each request, destroyed when the request is over. */
export class RequestScope extends BeanScope {
  constructor(readonly current: CurrentRequest) {
    super();
  }

  get(bean: ScopedBean): unknown {
    const request = this.current.request ?? this.current.require(`The request-scoped bean "${bean.name}"`);
    const exchange = exchangeOf(request);
    const known = exchange.scopedBeans?.find((each) => each.bean === bean);
    if (known) return known.instance;
    const { instance, destroy } = bean.create();
    if (exchange.scopedBeans) exchange.scopedBeans.push({ bean, instance });
    else exchange.scopedBeans = [{ bean, instance }];
    request.onCompletion(destroy);
    return instance;
  }
}
