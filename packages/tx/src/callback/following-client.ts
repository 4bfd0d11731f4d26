import { AsyncResource } from 'node:async_hooks';
import { isPromise } from 'node:util/types';
import { alreadyEnded, IllegalTransactionStateException } from '../errors.js';
import type { QueuedUnit } from '../queued-unit.js';
import { isThenable } from '../steps.js';
import type { Transaction } from '../transaction.js';

type Callable = (...args: unknown[]) => unknown;

/** Runs `work` as a `nested` call. */
type Nest = (work: () => Promise<unknown>) => Promise<unknown>;

/** The methods with which Knex, Drizzle, Kysely and Prisma begin a transaction or a savepoint. */
const BEGINNING: readonly unknown[] = ['transaction', '$transaction', 'savepoint', 'transactionProvider'];

/**
 * Stands for the library's client outside a transaction, and for the transaction's own client inside one.
 *
 * A builder keeps the client that made it. So whatever comes out of this one remembers its transaction,
 * and refuses to be called in another, where it would write past the rollback.
 */
export function followingClient<Client extends object>(
  client: Client,
  current: () => Transaction | undefined,
  nest: Nest,
): Client {
  const targets = new WeakMap<object, () => object>();
  const unwrap = (value: unknown): unknown => targets.get(value as object)?.() ?? value;

  /** `isMember` is for what is reached by names alone, such as Prisma's `client.user`. */
  function standIn(
    target: () => object,
    origin: () => Transaction | undefined,
    isMember: boolean,
    name?: string | symbol,
  ): object {
    const guarded = (value: object, isOfClient: boolean, key?: string | symbol): object => {
      const madeIn = origin();
      return standIn(
        () => value,
        () => madeIn,
        isOfClient,
        key,
      );
    };
    const proxy = new Proxy(typeof target() === 'function' ? () => {} : {}, {
      get(_, key) {
        const value: unknown = Reflect.get(target(), key);
        const isGuarded = typeof value === 'function' ? key !== 'constructor' : isMember && isObject(value);
        return isGuarded ? guarded(value as object, isMember, key) : value;
      },
      apply(_, self, args) {
        const transaction = current();
        requireUsable(origin(), transaction);
        const call: Callable = (...given) => Reflect.apply(target() as Callable, unwrap(self), given.map(unwrap));
        if (transaction && isMember && BEGINNING.includes(name)) return nestOwn(call, args);
        requireNoSavepoint(transaction);
        const result = call(...args);
        return isBuilder(result) ? guarded(result, false) : result;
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
      const session = await (savepoint.unit as QueuedUnit<object>).open();
      const callback = AsyncResource.bind((inner: object): unknown => {
        session.client = inner;
        return work(
          standIn(
            () => inner,
            () => savepoint,
            true,
          ),
        );
      });
      return begin(callback, ...options);
    });
  }

  return standIn(() => (current()?.unit as QueuedUnit<Client> | undefined)?.client ?? client, current, true) as Client;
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
      'This query builder was made outside the current transaction, and would not take part in it. Make it from the client inside the method.',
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

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Anything but data and a promise of it. */
function isBuilder(value: unknown): value is object {
  if (typeof value === 'function') return true;
  if (!isObject(value) || isPromise(value)) return false;
  return isThenable(value) || Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}) !== null;
}
