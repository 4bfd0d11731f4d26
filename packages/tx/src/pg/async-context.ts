import { AsyncResource } from 'node:async_hooks';
import { withoutFrames } from '../frames.js';
import { type Method, wrapMethod } from '../wrap-method.js';
import { type Connect, cursorOf, isSubmittable, type PgClient } from './driver.js';

/** What pg calls on a query object as the server answers. */
const HANDLERS = [
  'handleRowDescription',
  'handleDataRow',
  'handlePortalSuspended',
  'handleEmptyQuery',
  'handleCommandComplete',
  'handleReadyForQuery',
  'handleError',
  'handleCopyInResponse',
  'handleCopyData',
];

const prepared = new WeakSet<PgClient>();

/**
 * pg calls back in the async context of whoever opened the socket, or freed it, and so in a stranger's transaction.
 * With this `connect`, sockets belong to no transaction, and each callback runs in the context of its own caller.
 */
export function keepingContext(connect: Connect): Connect {
  return (callback) => {
    const answer = inThisContext(callback);
    withoutFrames(() =>
      connect((error, client, done) => {
        if (!client) return answer(error, client, done);
        prepare(client);
        // The pool gives a client a new `release` each time.
        wrapMethod(client, 'release', (release, args) => withoutFrames(() => release(...args)));
        answer(error, client, client.release);
      }),
    );
  };
}

/** It costs less than `AsyncResource.bind`, which matters once for each query. */
export function inThisContext<Args extends unknown[], Result>(
  call: (...args: Args) => Result,
): (...args: Args) => Result {
  const context = new AsyncResource('MvcPgCallback');
  return (...args) => context.runInAsyncScope(call, undefined, ...args);
}

/** Calls a function, and has the callbacks among its arguments run in the present context. */
export function callKeepingContext(call: Method, args: unknown[]): unknown {
  return call(...args.map((each) => (typeof each === 'function' ? inThisContext(each as Method) : each)));
}

function prepare(client: PgClient): void {
  if (prepared.has(client)) return;
  prepared.add(client);
  wrapMethod(client, 'query', (send, args) => {
    const [query] = args;
    if (isSubmittable(query)) {
      const handle = inThisContext((handler: Method, given: unknown[]) => handler(...given));
      for (const name of HANDLERS) wrapMethod(query, name, handle);
      const cursor = cursorOf(query);
      if (cursor) for (const name of ['read', 'close']) wrapMethod(cursor, name, callKeepingContext);
    }
    return callKeepingContext(send, args);
  });
}
