import { AsyncResource } from 'node:async_hooks';
import { isAsyncFunction, isGeneratorFunction, isPromise as isNativePromise, isProxy } from 'node:util/types';
import { isPromise } from '@mvc/core';
import { alreadyEnded, IllegalTransactionStateException } from '../errors.js';
import { currentFrame, transactionToUse } from '../frames.js';
import type { QueuedUnit } from '../queued-unit.js';
import { ignore } from '../steps.js';
import type { Transaction } from '../transaction.js';
import type { Queries } from './queries.js';

type Callable = (...args: unknown[]) => unknown;

/** Runs `work` as a `nested` call. */
type Nest = (work: () => Promise<unknown>) => Promise<unknown>;

/** The methods with which Knex, Drizzle, Kysely and Prisma begin a transaction or a savepoint. */
const BEGINNING: readonly unknown[] = ['transaction', '$transaction', 'savepoint', 'transactionProvider'];

const AWAITING: readonly unknown[] = ['then', 'catch', 'finally'];
/** The methods that run a query at once, without being declared `async`. */
const RUNNING = /^(execute\w*|query)$/;

/**
 * Stands for the library's client outside a transaction, and for the transaction's own client inside one.
 *
 * A builder, or a derived client, keeps the client that made it. So whatever comes out of this one remembers its
 * transaction, and refuses to be called in another, where it would write past the rollback.
 */
export function followingClient<Client extends object>(client: Client, queries: Queries, nest: Nest): Client {
  const targets = new WeakMap<object, () => object>();
  const unwrap = (value: unknown): unknown => targets.get(value as object)?.() ?? value;
  const current = (): Transaction | undefined => currentFrame(client)?.transaction;

  /** `isOfClient` is for what is reached from the client by names alone, such as Prisma's `client.user`. */
  function standIn(
    target: () => object,
    origin: () => Transaction | undefined,
    isOfClient: boolean,
    name?: string | symbol,
  ): object {
    const guarded = (value: object, isMember: boolean, key?: string | symbol): object => {
      const madeIn = origin();
      return standIn(
        () => value,
        () => madeIn,
        isMember,
        key,
      );
    };
    const proxy = new Proxy(typeof target() === 'function' ? () => {} : {}, {
      get(_, key) {
        const value: unknown = Reflect.get(target(), key);
        const isGuarded = typeof value === 'function' ? key !== 'constructor' : isObject(value) && !isFragment(value);
        return isGuarded ? guarded(value as object, isOfClient, key) : value;
      },
      apply(_, self, args) {
        const transaction = transactionToUse(client);
        requireUsable(origin(), transaction);
        const owner = unwrap(self);
        const call: Callable = (...given) => Reflect.apply(target() as Callable, owner, given.map(unwrap));
        // A query by itself never waits for another. What runs the app's code may.
        const isPlain = RUNNING.test(String(name)) && !args.some(isFunction);
        if (transaction) {
          queries.requireOpen(transaction);
          if (isOfClient && BEGINNING.includes(name)) return nestOwn(call, args);
          requireNoSavepoint(transaction);
          // Kysely's `case()` has a `then` that is SQL's.
          if (AWAITING.includes(name) && isPromise(owner) && 'catch' in owner) {
            return awaitBuilder(owner, transaction, name as string, args);
          }
          const isQuery = RUNNING.test(String(name)) || (isAsyncFunction(target()) && !isGeneratorFunction(target()));
          if (isQuery && queries.mustWait(transaction)) {
            return queries.inTurn(transaction, () => call(...args), isPlain);
          }
        } else if (BEGINNING.includes(name) || name === 'execute') {
          return beginApart(call, args, name !== 'execute');
        }
        const result = call(...args);
        if (!isNativePromise(result)) return isBuilder(result) ? guarded(result, false) : result;
        if (!transaction) return result;
        const followed = withMembersOf(result, queries.follow(transaction, result, isPlain));
        // Knex's callback has been given the error.
        if (name === 'asCallback') followed.catch(ignore);
        return followed;
      },
      set: (_, key, value) => Reflect.set(target(), key, value),
      has: (_, key) => Reflect.has(target(), key),
      getPrototypeOf: () => Reflect.getPrototypeOf(target()),
      ownKeys: () => Reflect.ownKeys(target()),
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Reflect.getOwnPropertyDescriptor(target(), key);
        return descriptor && { ...descriptor, configurable: true };
      },
    });
    targets.set(proxy, target);
    return proxy;
  }

  /** A builder runs when it is awaited. What is followed is its query, and not the app's callbacks. */
  function awaitBuilder(
    builder: PromiseLike<unknown>,
    transaction: Transaction,
    name: string,
    args: unknown[],
  ): unknown {
    const begin = (): Promise<unknown> => new Promise((resolve, reject) => void builder.then(resolve, reject));
    const query = queries.mustWait(transaction)
      ? queries.inTurn(transaction, begin, true)
      : queries.follow(transaction, begin(), true);
    return Reflect.apply(Reflect.get(query, name) as Callable, query, args);
  }

  /** The client of a library's own transaction, begun outside any of ours, must not be used inside one either. */
  function beginApart(begin: Callable, [work, ...options]: unknown[], givesClient: boolean): unknown {
    const apart = (value: unknown): unknown => (isBuilder(value) ? standIn(() => value, noTransaction, false) : value);
    if (isFunction(work)) return begin((inner: unknown) => work(apart(inner)), ...options);
    const result = work === undefined ? begin() : begin(work, ...options);
    if (!isNativePromise(result)) return apart(result);
    return givesClient && !Array.isArray(work) ? result.then(apart) : result;
  }

  /** A library's own transaction runs as a nested call, so that it is the current one in its callback, and only there. */
  function nestOwn(begin: Callable, [work, ...options]: unknown[]): Promise<unknown> {
    if (Array.isArray(work)) return nest(() => runBatch(work));
    if (typeof work !== 'function') {
      throw new IllegalTransactionStateException(
        "Inside a managed transaction, a library's own transaction needs a callback. Give it one, or use propagation: 'nested'.",
      );
    }
    return nest(async () => {
      const savepoint = current() as Transaction;
      const unit = savepoint.unit as QueuedUnit<object>;
      let stop: (error: Error) => void = ignore;
      const stopped = new Promise<never>((_, reject) => (stop = reject));
      const callback = AsyncResource.bind((inner: object): unknown => {
        unit.client = inner;
        const client = standIn(
          () => inner,
          () => savepoint,
          true,
        );
        // Knex waits for `commit` or `rollback` when the callback gives no promise.
        const result: unknown = work(client);
        return isPromise(result) ? Promise.race([stopped, result]) : result;
      });
      const running = Promise.resolve(begin(callback, ...options));
      // If it is given up, the library must send its last statements while the connection is still ours.
      stopped.catch(ignore);
      unit.beforeEnd(() => (stop(alreadyEnded()), running));
      return running;
    });
  }

  return standIn(() => (current()?.unit as QueuedUnit<Client> | undefined)?.client ?? client, current, true) as Client;
}

/** Knex's `batchInsert` gives a promise with methods, which set it up and give it back. */
function withMembersOf(given: Promise<unknown>, followed: Promise<unknown>): Promise<unknown> {
  for (const [key, member] of Object.entries(given)) {
    const chained = (...args: unknown[]): unknown => {
      const result: unknown = Reflect.apply(member as Callable, given, args);
      return result === given ? followed : result;
    };
    Reflect.set(followed, key, isFunction(member) ? chained : member);
  }
  return followed;
}

/** Prisma would run a batch in a transaction apart. Its queries start only when they are awaited. */
async function runBatch(queries: readonly unknown[]): Promise<unknown[]> {
  const results = [];
  for (const query of queries) results.push(await query);
  return results;
}

function requireUsable(origin: Transaction | undefined, current: Transaction | undefined): void {
  if (origin?.root.hasEnded || current?.hasEnded) throw alreadyEnded();
  if (origin?.root !== current?.root) {
    throw new IllegalTransactionStateException(
      'This query builder or client was made outside the current transaction, and would not take part in it. Make it from the client inside the method.',
    );
  }
}

function requireNoSavepoint(current: Transaction | undefined): void {
  if ((current?.unit as QueuedUnit<unknown> | undefined)?.isBusy) {
    throw new IllegalTransactionStateException(
      'A query was made beside a nested transaction, whose rollback would undo it too. Await that one first.',
    );
  }
}

function noTransaction(): undefined {}

function isFunction(value: unknown): value is Callable {
  return typeof value === 'function';
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Anything but data. */
function isBuilder(value: unknown): value is object {
  if (!isObject(value)) return isFunction(value);
  if (isProxy(value) || Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}) !== null) return true;
  return Object.values(value).some((member) => isFunction(member) || isProxy(member));
}

/** A piece of SQL that cannot run by itself, such as a column of a subquery of Drizzle. It may go into any query. */
function isFragment(value: object): boolean {
  return 'getSQL' in value && !('execute' in value);
}
