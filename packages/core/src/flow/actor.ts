import { AsyncLocalStorage } from 'node:async_hooks';
import { type Awaitable, isPromise } from './awaitable.js';

/** Whom a piece of work is done for, such as a user. */
export interface Actor {
  /** Default: the tenant of the calling code. */
  readonly tenant?: string | undefined;
}

/** One call of `runFor`. */
export interface ActorCall {
  readonly actor: Actor;
  readonly outer: ActorCall | undefined;
  isOver: boolean;
}

/** It holds nothing but each call's own actor, and costs nothing until there is one. */
const storage = new AsyncLocalStorage<ActorCall | undefined>();

export function currentActorCall(): ActorCall | undefined {
  return storage.getStore();
}

/** A timer or a connection that the work leaves behind may later serve others, so the call is marked as over. */
export function runFor<T>(actor: Actor, work: () => Awaitable<T>): Awaitable<T> {
  const call: ActorCall = { actor, outer: storage.getStore(), isOver: false };
  return storage.run(call, () => {
    let result: Awaitable<T> | undefined;
    try {
      result = work();
      return isPromise(result) ? Promise.resolve(result).finally(() => (call.isOver = true)) : result;
    } finally {
      call.isOver = !isPromise(result);
    }
  });
}

/** For work that brings its own user, such as a request, whatever the code that has caused it was doing. */
export function withoutActor<T>(work: () => T): T {
  return storage.getStore() ? storage.run(undefined, work) : work();
}

/** Gives a function that runs for the actor and the tenant of this moment, whenever it is called. */
export function forCurrentActor(work: () => unknown): () => unknown {
  const calls: ActorCall[] = [];
  for (let call = storage.getStore(); call; call = call.outer) calls.push({ ...call });
  const again = ([call, ...outer]: ActorCall[], inner: () => unknown): unknown => {
    if (!call) return withoutActor(inner);
    return call.isOver ? storage.run(call, inner) : again(outer, () => runFor(call.actor, inner));
  };
  return () => again(calls, work);
}
