import type { HttpRequest } from '../request/request.js';

/**
 * For a handler that fails when its request has been answered without it. One that stops at its signal, whose reason is
 * `abortReason`, or whose result merely comes too late, has done nothing wrong.
 */
export function logLateFailure(request: HttpRequest, err: unknown, abortReason: unknown): void {
  const { name, code } = (err ?? {}) as { name?: unknown; code?: unknown };
  if (err === abortReason || name === 'AbortError' || code === 'MVC_BAD_RESPONSE') return;
  const { id: reqId, method, requestURI: path } = request;
  request.logger.error({ err, reqId, method, path }, 'A handler failed after its request had been answered');
}
