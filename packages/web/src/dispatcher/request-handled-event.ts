import { ApplicationEvent, type Awaitable } from '@mvc/core';
import { attempt } from '@mvc/core/internal';
import { ErrorResponseException } from '../http/exceptions.js';
import type { HttpRequest } from '../http/request.js';
import type { HttpServlet } from '../servlet/http-servlet.js';
import type { Dispatch } from './dispatch.js';

/** Follows each request that a dispatcher has handled. It is made only when something listens for it. */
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

/** Runs a dispatch, and publishes its event however it ends. */
export function runObserved(servlet: HttpServlet, dispatch: Dispatch, request: HttpRequest): Awaitable<void> {
  const start = performance.now();
  const { context } = dispatch;
  const publish = (status: number, failure: unknown): void => {
    const event = new ServletRequestHandledEvent(servlet, request, status, performance.now() - start, failure);
    context
      .publishEvent(event)
      .catch((err: unknown) => context.logger.error({ err }, 'A listener of ServletRequestHandledEvent failed'));
  };
  return attempt(
    () => dispatch.run(),
    () => publish(request.response.statusCode, undefined),
    (error) => {
      publish(error instanceof ErrorResponseException ? error.status : 500, error);
      throw error;
    },
  );
}
