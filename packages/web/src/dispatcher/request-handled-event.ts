import { ApplicationEvent } from '@mvc/core';
import type { HttpRequest } from '../http/request.js';

/** Follows each request that a `FrameworkServlet` has handled. It is made only when something listens for it. */
export class ServletRequestHandledEvent extends ApplicationEvent {
  readonly servletName: string;
  readonly method: string;
  readonly requestURI: string;
  /** The path pattern that matched, if one did. */
  readonly pattern: string | undefined;
  readonly clientAddress: string;
  readonly userName: string | undefined;

  /** @internal */
  constructor(
    source: unknown,
    request: HttpRequest,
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
  }
}
