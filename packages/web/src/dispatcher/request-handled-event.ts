import { ApplicationEvent } from '@mvc/core';
import type { HttpRequest } from '../http/request.js';
import type { HttpResponse } from '../http/response.js';

/** Follows each request that a `FrameworkServlet` has handled. It is made only when something listens for it. */
export class ServletRequestHandledEvent extends ApplicationEvent {
  readonly servletName: string;
  readonly method: string;
  readonly requestURI: string;
  /** The path pattern that matched, if one did. */
  readonly pattern: string | undefined;
  readonly clientAddress: string;
  readonly userName: string | undefined;
  readonly #response: HttpResponse;

  /** @internal */
  constructor(
    source: unknown,
    request: HttpRequest,
    response: HttpResponse,
    readonly statusCode: number,
    readonly processingTimeMillis: number,
    /** What was thrown and not resolved. */
    readonly failureCause: unknown,
  ) {
    super(source);
    this.servletName = request.servletName;
    this.method = request.method;
    this.requestURI = request.requestURI;
    this.pattern = request.match?.pattern;
    this.clientAddress = request.ip;
    this.userName = request.principal?.name;
    this.#response = response;
  }

  /**
   * The status that the access log has, once the response has left: 499 if the client left before
   * it had all of it, and 500 if it failed midway.
   */
  finalStatus(): Promise<number> {
    return new Promise((resolve) => this.#response.onClose(() => resolve(this.#response.outcome)));
  }
}
