import { AsyncLocalStorage } from 'node:async_hooks';
import { BeanScope, MvcError, type ScopedBean } from '@mvc/core';
import type { RequestSlot } from '../http/container-contracts.js';
import type { HttpRequest } from '../http/request.js';

/** Follows each request of one app across awaits, once something has asked for that. */
export class CurrentRequest {
  #storage: AsyncLocalStorage<RequestSlot> | undefined;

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

  run(request: HttpRequest, action: (request: HttpRequest) => unknown): void {
    const storage = this.#storage;
    if (!storage) {
      action(request);
      return;
    }
    const slot = { request };
    request.slot = slot;
    if (request.hasBody) {
      // The events of a body come from the connection, which knows nothing of the request.
      const { raw } = request;
      const emit = raw.emit.bind(raw) as (...args: unknown[]) => boolean;
      raw.emit = (...args: unknown[]) => (request.isOver ? emit(...args) : storage.run(slot, emit, ...args));
    }
    storage.run(slot, action, request);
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

  /** `undefined` outside a request. */
  get request(): HttpRequest | undefined {
    return this.#current.request;
  }

  /** Throws `MVC_NO_REQUEST` outside a request. */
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

  /** `en` outside a request. */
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
    const beans = (request.scopedBeans ??= new Map());
    const known: unknown = beans.get(bean);
    if (known !== undefined) return known;
    const { instance, destroy } = bean.create();
    beans.set(bean, instance);
    request.onCompletion(destroy);
    return instance;
  }
}
