import { isPromise } from '@mvc/core';
import { handled } from '@mvc/core/internal';

/** What is wrong with a result, or with its type, at `path`. */
export class ResultFault extends Error {
  constructor(
    public path: string,
    message: string,
  ) {
    super(message);
  }
}

/** Puts a step in front of a fault's path, as the fault leaves that member or item. */
export function within(step: string, error: unknown): unknown {
  if (error instanceof ResultFault) error.path = joinSteps(step, error.path);
  return error;
}

export function joinSteps(outer: string, inner: string): string {
  return outer && inner && !inner.startsWith('[') ? `${outer}.${inner}` : outer + inner;
}

/** Nobody will await a promise inside a result, so its rejection must not end the process. */
export function refusePromise(value: unknown): void {
  if (isPromise<unknown>(handled(value))) throw new ResultFault('', 'is a promise');
}
