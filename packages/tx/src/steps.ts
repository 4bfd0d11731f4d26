import { type Awaitable, isPromise } from '@mvc/core';

/** Work that yields what it waits for, so that it stays synchronous unless that is a promise. */
export type Steps<T> = Generator<unknown, T, unknown>;

export function runSteps<T>(steps: Steps<T>, next: IteratorResult<unknown, T> = steps.next()): Awaitable<T> {
  let step = next;
  while (!step.done && !isPromise(step.value)) step = steps.next(step.value);
  if (step.done) return step.value;
  return Promise.resolve(step.value).then(
    (value) => runSteps(steps, steps.next(value)),
    (error: unknown) => runSteps(steps, steps.throw(error)),
  );
}

export function ignore(): void {}

/** Rejects with `expired()` if the promise takes too long. What it gives after that goes to `release`. */
export function withinTime<T>(
  promise: Promise<T>,
  time: number,
  expired: () => Error,
  release: (late: T) => unknown = ignore,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      reject(expired());
      promise.then(release).catch(ignore);
    }, time);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
