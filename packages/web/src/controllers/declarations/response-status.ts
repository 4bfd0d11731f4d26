import { annotate, type StandardDecorator } from '@mvc/core';

/** What `@ResponseStatus` says. */
export class DeclaredStatus {
  /** @internal */
  constructor(
    readonly status: number,
    readonly reason: string | undefined,
  ) {}
}

/** The status of a handler method, a controller or an error class. With a reason, the answer is an error that shows it. */
export function ResponseStatus(
  status: number,
  reason?: string,
): StandardDecorator<'class' | 'method'> & ClassDecorator & MethodDecorator {
  return annotate(new DeclaredStatus(status, reason));
}
