import { ApplicationEvent } from '@mvc/core';
import type { HttpRequest } from '../http/request/request.js';
import type { HttpResponse } from '../http/response/response.js';

/** Is published after each request that a `FrameworkServlet` has handled, if anything listens for it. */
export class ServletRequestHandledEvent extends ApplicationEvent {
  readonly servletName: string;
  readonly method: string;
  /** The path as the client sent it, not decoded and without the query. */
  readonly requestURI: string;
  /** The path pattern that matched, if one did. */
  readonly pattern: string | undefined;
  /** The client's IP address, as `request.ip` gives it. */
  readonly clientAddress: string;
  /** The name of `request.principal`, if there is one. */
  readonly userName: string | undefined;
  readonly #response: HttpResponse;

  /** @internal */
  constructor(
    source: unknown,
    request: HttpRequest,
    response: HttpResponse,
    /** The status when the servlet finished. The response may not have been sent yet: see `finalStatus`. */
    readonly statusCode: number,
    /** The time spent in the servlet, in milliseconds. It does not include filters. */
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
