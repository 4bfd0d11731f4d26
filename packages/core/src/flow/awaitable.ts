import { types } from 'node:util';

/** A value, or a promise of one. Returning the bare value keeps the caller synchronous. */
export type Awaitable<T> = T | Promise<T>;

/** Whether `await` would wait for the value, because it has a `then` method. */
export function isPromise<T>(value: Awaitable<T>): value is Promise<T> {
  // This one place sees values of every shape, which makes the look-up slow. Most results are spared it.
  if (typeof value !== 'object' && typeof value !== 'function') return false;
  return typeof (value as { then?: unknown } | null)?.then === 'function';
}

/** Like `next(await value)`, but with no promise when there is nothing to wait for. It keeps a synchronous caller so. */
export function andThen<T, R>(value: Awaitable<T>, next: (value: T) => Awaitable<R>): Awaitable<R> {
  return isPromise(value) ? Promise.resolve(value).then(next) : next(value);
}

/** `try { next(await action()) }` with `recover` catching the failures of `action` alone. */
export function attempt<T, R>(
  action: () => Awaitable<T>,
  next: (value: T) => Awaitable<R>,
  recover: (error: unknown) => Awaitable<R>,
): Awaitable<R> {
  let value: Awaitable<T>;
  try {
    value = action();
  } catch (error) {
    return recover(error);
  }
  return isPromise(value) ? Promise.resolve(value).then(next, recover) : next(value);
}

/** `try`/`catch` around an action that may be asynchronous. */
export function orElse<T>(action: () => Awaitable<T>, recover: (error: unknown) => Awaitable<T>): Awaitable<T> {
  return attempt(action, same, recover);
}

/** Runs `action` on each item, waiting for one before starting the next. */
export function inTurn<T>(items: readonly T[], action: (item: T, index: number) => unknown, from = 0): Awaitable<void> {
  for (let index = from; index < items.length; index++) {
    const result = action(items[index] as T, index);
    if (isPromise(result)) return Promise.resolve(result).then(() => inTurn(items, action, index + 1));
  }
}

/** Maps each item, waiting for one result before starting the next. */
export function mapInTurn<T, R>(items: readonly T[], map: (item: T) => Awaitable<R>, done: R[] = []): Awaitable<R[]> {
  while (done.length < items.length) {
    const result = map(items[done.length] as T);
    if (isPromise(result)) {
      return Promise.resolve(result).then((late) => {
        done.push(late);
        return mapInTurn(items, map, done);
      });
    }
    done.push(result);
  }
  return done;
}

function same<T>(value: T): T {
  return value;
}

/** Lets a promise be dropped, or awaited late, without its rejection ending the process. Whoever awaits it still gets the error. */
export function handled<T>(value: T): T {
  // Calling `then` would start the work of a lazy thenable, such as a query builder.
  if (types.isPromise(value)) value.catch(() => {});
  return value;
}
