import { annotate, type StandardDecorator } from '@mvc/core';

/** The annotation that `@ResponseStatus` adds. Read it with `handlerMethod.getAnnotation(DeclaredStatus)`. */
export class DeclaredStatus {
  /** @internal */
  constructor(
    readonly status: number,
    /** When present, the client gets an error response with this text. It may also be a message code. */
    readonly reason: string | undefined,
  ) {}
}

/**
 * Sets the response status for a handler method, for all methods of a controller, or for an error class. With a
 * `reason`, the client gets an error response that shows the reason.
 *
 * @example
 * ```ts
 * ;@ResponseStatus(404, 'There is no such book.')
 * class NoSuchBook extends Error {}
 * ```
 */
export function ResponseStatus(
  status: number,
  reason?: string,
): StandardDecorator<'class' | 'method'> & ClassDecorator & MethodDecorator {
  return annotate(new DeclaredStatus(status, reason));
}
