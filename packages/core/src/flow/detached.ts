import { AsyncResource } from 'node:async_hooks';

const outsideAnyCall = new AsyncResource('MvcBackground');

/** Background work may be started during a request or a transaction, and must not take itself for a part of that. */
export function detached<T>(call: () => T): T {
  return outsideAnyCall.runInAsyncScope(call);
}
