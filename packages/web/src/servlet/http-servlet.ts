import { andThen, type Awaitable } from '@mvc/core';
import { HttpRequestMethodNotSupportedException } from '../http/errors/exceptions.js';
import type { HttpRequest } from '../http/request/request.js';
import { checkNotModified } from '../http/response/conditional.js';
import type { HttpResponse } from '../http/response/response.js';
import { bindInitParameters, type ServletConfig } from './init-parameters.js';
import { ServletContext } from './servlet-context.js';
import type { UpgradeRoutes } from './upgrade-routes.js';

export const STANDARD_METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];

/** Answers the requests of its mappings. Define `doGet` and its siblings, or override `service`. */
export abstract class HttpServlet {
  /** The `initParams` without which the boot fails. Each parameter is set as a property before `init`. */
  declare static readonly requiredInitParams?: readonly string[];

  #config: ServletConfig = { name: 'dispatcher', servletContext: new ServletContext(), initParams: {} };

  /** The `name` in the servlet's definition. */
  get servletName(): string {
    return this.#config.name;
  }

  /** The attributes and `initParams` that all servlets and filters of the app share. */
  get servletContext(): ServletContext {
    return this.#config.servletContext;
  }

  /** Returns one of this servlet's `initParams`, as a string. */
  getInitParameter(name: string): string | undefined {
    return Object.hasOwn(this.#config.initParams, name) ? this.#config.initParams[name] : undefined;
  }

  /** @internal Whether `/ADMIN` can reach what it serves at `/admin`. */
  get mayIgnoreCase(): boolean {
    return false;
  }

  /** @internal Absent until it has started. */
  get upgradeRoutes(): UpgradeRoutes | undefined {
    return undefined;
  }

  /** @internal Whether it has such routes, or may turn out to have some. */
  get mayUpgrade(): boolean {
    return false;
  }

  /** @internal */
  configure(config: ServletConfig): void {
    this.#config = config;
    bindInitParameters(this, config);
  }

  /** Runs once before the first request. If it fails for a lazy servlet, the next request tries again. */
  init(): Awaitable<void> {}

  /** Runs at shutdown, if `init` succeeded. */
  destroy(): Awaitable<void> {}

  /**
   * Calls `doGet`, `doPost` and so on, by the request's method. Without such a method, `HEAD` uses `doGet`, `OPTIONS`
   * lists the methods that are defined, and anything else gets 405.
   */
  service(request: HttpRequest, response: HttpResponse): Awaitable<void> {
    const callback = this.#callbackFor(request.method);
    if (!callback) return this.serviceOtherMethod(request, response);
    const isRead = (request.method === 'GET' || request.method === 'HEAD') && request.dispatcherType !== 'ERROR';
    return andThen(isRead ? this.lastModifiedAtEntry(request) : undefined, (lastModified) => {
      if (!lastModified || !checkNotModified(request, response, { lastModified })) {
        return callback.call(this, request, response);
      }
    });
  }

  /** Returns when the resource of a `GET` or `HEAD` last changed. If the client's copy is current, it gets 304. */
  protected getLastModified(_request: HttpRequest): Awaitable<Date | undefined> {
    return undefined;
  }

  /** @internal */
  protected lastModifiedAtEntry(request: HttpRequest): Awaitable<Date | undefined> {
    return this.getLastModified(request);
  }

  /** Answers `GET`, and also `HEAD` when there is no `doHead`. */
  doGet?(request: HttpRequest, response: HttpResponse): Awaitable<void>;
  doHead?(request: HttpRequest, response: HttpResponse): Awaitable<void>;
  doPost?(request: HttpRequest, response: HttpResponse): Awaitable<void>;
  doPut?(request: HttpRequest, response: HttpResponse): Awaitable<void>;
  doPatch?(request: HttpRequest, response: HttpResponse): Awaitable<void>;
  doDelete?(request: HttpRequest, response: HttpResponse): Awaitable<void>;
  /** Answers `OPTIONS`. Without it, the response lists the defined methods in `Allow`. */
  doOptions?(request: HttpRequest, response: HttpResponse): Awaitable<void>;

  /** @internal Is called for each response of 400 or over under the servlet's mappings, whoever gave it. */
  addErrorHeaders?(request: HttpRequest, response: HttpResponse): void;

  /** @internal Answers for a method that has no `do…` method. */
  protected serviceOtherMethod(request: HttpRequest, response: HttpResponse): Awaitable<void> {
    const allowed = STANDARD_METHODS.filter((method) => method === 'OPTIONS' || this.#callbackFor(method));
    if (request.method === 'OPTIONS') response.header('allow', allowed.join(', ')).send();
    else response.fail(new HttpRequestMethodNotSupportedException(request.method, allowed));
  }

  #callbackFor(method: string): HttpServlet['doGet'] {
    switch (method) {
      case 'GET':
        return this.doGet;
      case 'HEAD':
        return this.doHead ?? this.doGet;
      case 'POST':
        return this.doPost;
      case 'PUT':
        return this.doPut;
      case 'PATCH':
        return this.doPatch;
      case 'DELETE':
        return this.doDelete;
      case 'OPTIONS':
        return this.doOptions;
      default:
        return undefined;
    }
  }
}
